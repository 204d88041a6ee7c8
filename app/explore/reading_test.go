package explore_test

import (
	"os"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestASelectedRowShowsHowItsCellsAreRead(t *testing.T) {
	b := opened(t, "name;cost;loss;took;size;mass;rank\na;**1**;9;1m30s;1.250;3 kg;first\nb;7;1,5;500 ms;2,5;4 kg;2\nc;8;1;2 s;3;5 kg;3\n")
	b.Set("x-column", "2")
	b.Set("y-column", "3")
	b.ClickAt(b.Spot(1))
	b.WantText("selection", "name a cost **1** → 1 loss 9 took 1m30s → 90 s size 1.250 → 1250 mass 3 kg rank first → no number")
	b.ClickAt(b.Spot(2))
	b.WantText("selection", "cost 7 loss 1,5 → 1.5 took 500 ms → 0.5 s")
}

// Version 2 wrote the scene, and misread its pinned row 5 and its moved row 6.
func TestASceneWithMisreadNumbersOpens(t *testing.T) {
	file := string(fixture.Must(os.ReadFile(fixture.Path("internal/cli/testdata/v2-misread.paretoscope"))))
	link := strings.Join(strings.Fields(file), "&")
	for _, b := range []*tab.Tab{opened(t, file), tab.NewBrowser().Visit(t, link)} {
		b.WantText("notice", "1 pin is dropped. Row 5 (eagle + flips) cannot be pinned")
		b.WantHook("points", "4")
		b.WantText("centers", "finch pinned")
		b.ClickAt(b.Spot(6))
		b.WantText("selection", "Weights 90 (edited) Error 17 (edited)")
	}
}
