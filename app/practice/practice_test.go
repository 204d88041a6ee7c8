package practice_test

import (
	"testing"

	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

// puzzle has two runs of three points, whose middles are the best two centers.
func puzzle(t *testing.T) *tab.Tab {
	b := tab.Start(t, "k=2&example=none")
	for _, at := range []float64{100, 150, 200, 400, 450, 500} {
		b.ClickAt(plot.Pixel{X: at, Y: at})
	}
	return b.Visit(t, "paretoscope=1&mode=practice"+b.Link()[len("paretoscope=2"):])
}

func TestPicksAreScoredAgainstTheOptimum(t *testing.T) {
	b := puzzle(t)
	b.ClickAt(b.Spot(1))
	b.ClickAt(b.Spot(6))
	b.WantText("summary", "The worst served point is")
	b.Click("reveal")
	b.WantText("summary", "% larger")
	b.WantText("", "The 3 triangles are witnesses")
	b.ClickAt(b.Spot(2))
	b.ClickAt(b.Spot(5))
	b.WantText("summary", "That is the optimum")
	b.ClickAt(b.Spot(5))
	b.WantHook("centers", "1")
	b.WantHook("points", "6")
}

func TestExportKeepsThePuzzlesSecret(t *testing.T) {
	b := puzzle(t)
	b.Click("export")
	for _, c := range b.Controls() {
		if c.ID != "export-scene" && c.ID != "close" && c.ID != "dialog" {
			t.Errorf("%s is offered", c.ID)
		}
	}
	b.Click("close", "reveal", "export")
	b.Download("export-centers-csv")
}
