package app_test

import (
	"strings"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestASceneSurvivesAReloadAndANewVisit(t *testing.T) {
	b := drawing(t, 3)
	b.Set("k", "2")
	radius := b.Hook("radius")
	b.Reload().WantHook("radius", radius)
	b.Visit(t, "").WantHook("radius", radius)
	if !b.Persisted {
		t.Error("the browser was not asked to keep it")
	}
}

func TestAnEditJustBeforeOpeningAnotherSceneIsSaved(t *testing.T) {
	b := drawing(t, 3)
	b.ClickAt(xy(700, 500))
	b.Click("clear")
	if got := savedTitles(b); !strings.Contains(got, "4 points") {
		t.Errorf("saved: %s", got)
	}
}

func TestLinksAndExamplesNeverDestroyTheSavedScene(t *testing.T) {
	b := drawing(t, 3).Visit(t, "paretoscope=1&n=10&example=zdt1")
	b.WantHook("points", "10")
	b.Wait()
	b.Visit(t, "").WantHook("points", "3")
	b.Click("undo")
	b.WantHook("points", "3")
	for range 8 {
		b.Click("examples", "example-convex", "shuffle")
	}
	if got := savedTitles(b); !strings.HasSuffix(got, "Drawn by hand, 3 points, k = 4") || strings.Count(got, ";") != 5 {
		t.Errorf("saved: %s", got)
	}
}

func TestSavedScenesHaveTitlesOfTheirOwnAndOpen(t *testing.T) {
	b := opened(t, three)
	b.Open(three)
	b.Open(three)
	b.Set("y-column", "4")
	const want = "file.csv, mass against cost, k = 3; file.csv, loss against cost, k = 3 (2); file.csv, loss against cost, k = 3"
	if got := savedTitles(b); got != want {
		t.Errorf("saved: %s", got)
	}
	b.Click("open", "remove-1", "choice-0", "saved-2")
	b.WantHook("points", "3")
	if got := savedTitles(b); strings.Count(got, ";") != 2 {
		t.Errorf("saved: %s", got)
	}
}

func TestChangingALinkedSceneSurvivesAReload(t *testing.T) {
	b := tab.Start(t, "n=10&example=zdt1")
	if b.Wait(); b.Fragment() == "" || len(b.Storage.Items) > 0 {
		t.Error("a link that was only looked at left the address, or was saved")
	}
	b.Set("k", "7")
	b.Reload().WantHook("centers", "7")
}

func TestALinksRestrictionsLastForTheTabOnly(t *testing.T) {
	b := tab.Start(t, "lock=1&present=1&hide=lambda&n=10&example=zdt1")
	b.Set("k", "7")
	if b.Reload().Has("clear") {
		t.Error("a reload dropped the lock")
	}
	later := b.Visit(t, "")
	if later.WantHook("centers", "7"); !later.Has("clear") || !later.Has("lambda") || later.Attr("present", "aria-pressed") != "false" {
		t.Error("a later visit is restricted")
	}
}

func TestTwoTabsKeepTheirOwnScenes(t *testing.T) {
	first := drawing(t, 3)
	second := first.Visit(t, "")
	first.ClickAt(xy(700, 500))
	first.Wait()
	second.Set("k", "1")
	second.Wait()
	second.ClickAt(xy(500, 500))
	second.ClickAt(xy(600, 500))
	second.Wait()
	first.Reload().WantHook("points", "4")
	second.Reload().WantHook("points", "5")
	if got := savedTitles(first); got != "Drawn by hand, 5 points, k = 1; Drawn by hand, 4 points, k = 4" {
		t.Errorf("saved: %s", got)
	}
}

func TestATabNeverOverwritesAnothersSettings(t *testing.T) {
	first := drawing(t, 3)
	second := first.Visit(t, "")
	second.Set("k", "1")
	second.Wait()
	first.Set("k", "2")
	if got := savedTitles(first); got != "Drawn by hand, 3 points, k = 2; Drawn by hand, 3 points, k = 1" {
		t.Errorf("saved: %s", got)
	}
}

func TestUnsavedWorkStaysVisibleAndLeavingAsks(t *testing.T) {
	b := drawing(t, 2)
	if b.App.WouldLose() || b.Has("unsaved") {
		t.Fatal("saved work is called unsaved")
	}
	b.Storage.Full = true
	b.ClickAt(xy(700, 500))
	if !b.App.WouldLose() {
		t.Error("leaving at once does not ask")
	}
	b.Wait()
	b.WantText("notice", "storage is full or blocked")
	b.Visit(t, "").WantHook("points", "2")

	b.Click("dismiss")
	b.Set("k", "1")
	b.Pass(time.Hour)
	b.Click("unsaved")
	if _, file := b.Download("choice-0"); b.App.WouldLose() || b.Has("unsaved") {
		t.Error("the scene file does not count as saving")
	} else {
		opened(t, file).WantHook("points", "3")
	}

	b.ClickAt(xy(750, 520))
	b.Click("examples", "example-convex")
	if b.Wait(); !b.App.WouldLose() {
		t.Error("opening an example forgot the unsaved drawing")
	}
	b.Click("open", "remove-1", "close") // which makes room
	if b.App.WouldLose() || b.Has("unsaved") || !strings.Contains(savedTitles(b), "4 points") {
		t.Error("the drawing was not saved once there was room")
	}
}

func TestATableTooLargeToSaveAsksOnlyOnceItIsWorkedOn(t *testing.T) {
	b := opened(t, "a,b,c\n"+strings.Repeat("1,2,"+strings.Repeat("x", 1000)+"\n", 7100))
	b.WantText("notice", "too large to keep")
	if !b.Has("unsaved") || b.App.WouldLose() {
		t.Error("the table as it was opened is not marked, or counts as work")
	}
	if b.Click("xgoal-max"); !b.App.WouldLose() {
		t.Error("its settings do not count as work")
	}
}

func TestADamagedAutosaveIsLeftAlone(t *testing.T) {
	const newer = "5\nA title\nparetoscope=99&example=none"
	browser := tab.NewBrowser()
	browser.Storage.Items["old"] = newer
	b := browser.Visit(t, "")
	b.WantText("notice", "newer Paretoscope")
	b.Set("k", "2")
	if b.Wait(); browser.Storage.Items["old"] != newer {
		t.Error("it was overwritten")
	}
}

func TestAVersion1AutosaveOpens(t *testing.T) {
	browser := tab.NewBrowser()
	browser.Storage.Items["mjbq1x2c"] = "1797620000000\nZDT1, 10 points\nparetoscope=1&k=2&xgoal=min&ygoal=min&n=10&example=zdt1"
	browser.Visit(t, "").WantHook("front", "10")
}

func TestEmbedsNeitherSaveNorLetPointsChange(t *testing.T) {
	b := tab.Start(t, "embed=1&hide=k,axes&lock=1&n=10&example=convex")
	b.ClickAt(xy(100, 500))
	b.Set("lambda", "20")
	b.Wait()
	b.WantHook("points", "10")
	if b.Has("share") || b.Has("k") || b.Has("metric-l1") || b.Has("clear") || len(b.Storage.Items)+len(b.Session.Items) > 0 {
		t.Errorf("the embed has a hidden control, or saved %v", b.Storage.Items)
	}
}

func TestBackReturnsToTheSceneBefore(t *testing.T) {
	for _, reload := range []bool{false, true} {
		b := tab.Start(t, "")
		first := b.Hook("points")
		b.Follow("paretoscope=1&n=10&example=zdt1")
		b.Set("k", "7")
		b.Open(three)
		b.Follow("paretoscope=1&lock=1&n=20&example=zdt2")
		if reload {
			b.Reload()
		}
		b.Go(-1)
		b.WantHook("points", "3")
		b.Go(-1)
		b.WantHook("centers", "7")
		b.Go(-1)
		b.WantHook("points", first)
		b.Go(3)
		b.WantHook("points", "20")
		b.Follow("someones-anchor")
		b.Go(-1)
		b.WantHook("points", "20")
	}
}
