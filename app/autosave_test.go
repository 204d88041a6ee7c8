package app

import (
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// drawing returns a tab with n points drawn by hand and saved.
func drawing(t *testing.T, n int) *tab {
	b := start(t, "")
	b.do("plot.clear", "", "")
	for i := range n {
		b.click(plot.Pixel{X: float64(100 + 50*i), Y: float64(100 + 40*i)})
	}
	b.wait()
	return b
}

func (b *tab) savedTitles() string {
	var titles []string
	for _, s := range fixture.Must(b.savedScenes()) {
		titles = append(titles, s.title)
	}
	return strings.Join(titles, "; ")
}

func TestASceneSurvivesAReloadAndANewVisit(t *testing.T) {
	b := drawing(t, 3)
	b.do("slide.k", "", "2")
	radius := b.hook("radius")
	b.reload().wantHook("radius", radius)
	b.another("").wantHook("radius", radius)
}

func TestLinksAndExamplesNeverDestroyTheSavedScene(t *testing.T) {
	b := drawing(t, 3).another("paretoscope=1&n=10&example=zdt1")
	b.wantHook("points", "10")
	b.wait()
	b.another("").wantHook("points", "3")
	b.do("plot.undo", "", "")
	b.wantHook("points", "3")
	for range 3 * keptExamples {
		b.do("example.open", "convex", "")
		b.do("example.shuffle", "", "")
		b.wait()
	}
	if got := b.savedTitles(); !strings.HasSuffix(got, "Drawn by hand, 3 points") || strings.Count(got, ";") != keptExamples {
		t.Errorf("saved: %s", got)
	}
}

func TestChangingALinkedSceneSurvivesAReload(t *testing.T) {
	b := start(t, "n=10&example=zdt1")
	b.do("slide.k", "", "7")
	b.reload().wantHook("centers", "7")
}

func TestTwoTabsKeepTheirOwnScenes(t *testing.T) {
	first := drawing(t, 3)
	second := first.another("")
	first.click(plot.Pixel{X: 700, Y: 500})
	first.wait()
	second.do("slide.k", "", "1")
	second.wait()
	second.click(plot.Pixel{X: 500, Y: 500})
	second.click(plot.Pixel{X: 600, Y: 500})
	second.wait()
	first.reload().wantHook("points", "4")
	second.reload().wantHook("points", "5")
	if got := first.savedTitles(); got != "Drawn by hand, 5 points; Drawn by hand, 4 points" {
		t.Errorf("saved: %s", got)
	}
}

func TestFullStorageIsReportedAndKeepsTheOldScene(t *testing.T) {
	b := drawing(t, 2)
	b.shared.full = true
	b.click(plot.Pixel{X: 700, Y: 500})
	b.wait()
	b.wantText("storage is full or blocked")
	b.another("").wantHook("points", "2")
	b.do("page.notice", "0", "")
	if b.wait(); !strings.HasPrefix(b.files["paretoscope.paretoscope"], "paretoscope=2\n") {
		t.Errorf("no scene file was offered: %v", b.files)
	}
}

func TestADamagedAutosaveIsLeftAlone(t *testing.T) {
	shared := newStore()
	const newer = "5\nA title\nparetoscope=99&example=none"
	shared.items["old"] = newer
	b := newTab(t, shared, newStore(), "")
	b.wantText("newer Paretoscope")
	b.do("slide.k", "", "2")
	if b.wait(); shared.items["old"] != newer {
		t.Error("it was overwritten")
	}
}

func TestAVersion1AutosaveOpens(t *testing.T) {
	shared := newStore()
	shared.items["mjbq1x2c"] = "1797620000000\nZDT1, 10 points\nparetoscope=1&k=2&xgoal=min&ygoal=min&n=10&example=zdt1"
	newTab(t, shared, newStore(), "").wantHook("front", "10")
}

func TestEmbedsNeitherSaveNorLetPointsChange(t *testing.T) {
	b := start(t, "embed=1&hide=k,axes&lock=1&n=10&example=convex")
	b.click(plot.Pixel{X: 100, Y: 500})
	b.do("slide.lambda", "", "20")
	b.wait()
	b.wantHook("points", "10")
	for _, gone := range []string{"<header", `id="k"`, `class="axes"`, `id="clear"`} {
		if strings.Contains(b.markup, gone) || len(b.shared.items) > 0 {
			t.Errorf("the embed has %s, or saved %v", gone, b.shared.items)
		}
	}
}

func TestTooBigForALinkOffersTheFile(t *testing.T) {
	var file strings.Builder
	for i := range 9000 {
		fixture.Must(file.WriteString(pair(float64(i*7919%10007), float64(i*i%9973)) + "\n"))
	}
	b := start(t, "")
	b.openText(file.String())
	b.do("page.dialog", "share", "")
	b.wantText("too big for a link")
	b.do("export", "scene", "")
	b.wait()
	other := start(t, "")
	other.openText(b.files["file.paretoscope"])
	other.wantHook("points", "9000")
}
