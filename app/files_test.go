package app_test

import (
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestAFailureLeavesTheScene(t *testing.T) {
	b := tab.Start(t, "")
	before := b.Link()
	b.Open("name\nonly\n words\n")
	b.WantText("notice", "file.csv cannot be read")
	b.Follow("paretoscope=70&example=none")
	b.WantText("notice", "newer Paretoscope")
	b.Follow("paretoscope=1&later=1&example=none")
	b.WantNoText("notice", "damaged")
	b.Follow("paretosco") // a link cut very short
	b.WantText("notice", "The link cannot be opened")
	b.Drop("slow.csv", three)
	b.Click("reading-cancel")
	b.Wait()
	if b.Link() != before {
		t.Error("the scene changed")
	}
}

func TestALoneWinnerPointsToTheGoals(t *testing.T) {
	opened(t, "a,b\n450,6\n520,8.5\n").WantText("", "Expected a trade-off?")
}

func TestAmbiguityOffersBothReadings(t *testing.T) {
	for choice, front := range map[string]string{"choice-0": "1", "choice-1": "2"} {
		b := opened(t, "a\tb\n1,250\t2\n3\t1\n")
		b.Click(choice)
		b.Wait()
		b.WantHook("front", front)
	}
}

func TestReadingOptionsReadTheFileAgain(t *testing.T) {
	b := opened(t, "1,9\n2,4\n7,1\n")
	b.Click("reading-options")
	b.Set("header", "yes")
	b.Wait()
	b.WantHook("points", "2")
}

func TestColumnsChangeWithoutOpeningAgain(t *testing.T) {
	b := opened(t, three)
	b.Set("y-max", "5")
	b.WantHook("points", "2")
	b.Set("y-column", "4") // which drops that bound
	b.WantText("skipped", "row 2: mass is empty")
	b.WantHook("points", "2")
	b.Set("x-max", "5")
	b.WantHook("points", "1")
	b.Click("undo", "undo", "undo")
	b.WantHook("points", "3")
}

func TestAnExportIsOfItsMomentAndCanBeCancelled(t *testing.T) {
	b := tab.Start(t, "k=2&n=100&example=convex")
	b.Click("export", "export-all-csv")
	b.WantText("writing", "Writing paretoscope-all.csv: 3 MB so far")
	b.Click("writing-cancel", "export-centers-csv", "close", "clear")
	b.Wait()
	if len(b.Files) != 1 || strings.Count(b.Files["paretoscope-centers.csv"], "\n") != 3 || b.Has("writing") {
		t.Errorf("got %v", b.Files)
	}
}

func TestEachExportHasItsOwnRows(t *testing.T) {
	b := opened(t, three+"d,9,9,1\n")
	b.Set("k", "1")
	b.Click("export")
	for what, lines := range map[string]int{"centers": 1, "front": 3, "all": 4, "radii": 3} {
		if name, text := b.Download("export-" + what + "-csv"); name != "file-"+what+".csv" || strings.Count(text, "\n") != 1+lines {
			t.Errorf("%s: %s", name, text)
		}
	}
}

func TestExportsKeepTheFilesWholeName(t *testing.T) {
	for name, want := range map[string]string{
		"v1.2-results.csv": "v1.2-results", "runs.tsv.gz": "runs", "lr0.01": "lr0.01", "v1.2-results": "v1.2-results", ".csv": ".csv", "a.b.PF": "a.b",
	} {
		b := tab.Start(t, "")
		b.Drop(name, three)
		b.Wait()
		b.Click("export")
		if got, _ := b.Download("export-centers-csv"); got != want+"-centers.csv" {
			t.Errorf("%s exports as %s", name, got)
		}
	}
}

func TestALinkOpensWithTheProseAroundIt(t *testing.T) {
	for _, link := range []string{opened(t, three).Link(), "paretoscope=1&n=3&example=zdt1", "paretoscope=1&example=zdt1&n=3"} {
		for _, tail := range []string{").", ",", ">", `"`, "]!", " and more"} {
			b := tab.Start(t, "")
			b.Paste("(see " + tab.Address + "#" + link + tail)
			b.WantHook("points", "3")
			tab.NewBrowser().Visit(t, link+tail).WantHook("points", "3")
		}
	}
	tab.NewBrowser().Visit(t, "paretoscope=1&n=3&example=zdt1%22%3E").WantHook("points", "3")
}

func TestShareOptionsReachTheLinkAndNotThePage(t *testing.T) {
	b := tab.Start(t, "n=10&example=convex")
	b.Click("share")
	for _, id := range []string{"share-present", "share-lock", "share-embed", "hide-lambda", "hide-k", "hide-chart"} {
		b.Set(id, "1")
	}
	b.Set("hide-chart", "0")
	b.Click("copy", "close")
	const want = `<iframe src="http://site.test/#paretoscope=3&amp;present=1&amp;embed=1&amp;hide=k,lambda&amp;lock=1&amp;n=10&amp;example=convex"`
	if !strings.HasPrefix(b.Clipboard, want) || !b.Usable("clear") {
		t.Errorf("copied %s", b.Clipboard)
	}
}

func TestTooBigForALinkOffersTheFile(t *testing.T) {
	b := opened(t, rows(9000))
	b.Click("share")
	b.WantText("dialog", "too big for a link")
	_, file := b.Download("share-file")
	opened(t, file).WantHook("points", "9000")
}
