package practice_test

import (
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

// puzzle has two runs of three points, whose middles are the best two centers.
func puzzle(t *testing.T) *tab.Tab {
	b := tab.Start(t, "k=2&example=none")
	for _, at := range []float64{100, 150, 200, 400, 450, 500} {
		b.ClickAt(surface.Pixel{X: at, Y: at})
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
	b.WantText("", "The 3 stars are witnesses")
	b.ClickAt(b.Spot(2))
	b.ClickAt(b.Spot(5))
	b.WantText("summary", "You win.")
	b.WantText("", "The 3 stars are witnesses")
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

func TestTheFirstPuzzleIsNotTheSceneJustSolved(t *testing.T) {
	b := tab.Start(t, "k=5&n=100&example=concave")
	b.Click("practice")
	b.WantHook("points", "40")
	b.WantText("summary", "Pick 3 centers.")
	b.Click("new-puzzle")
	b.Set("k", "2")
	other := b.Visit(t, b.Link())
	other.WantText("", "Puzzle 2")
	other.WantText("summary", "Pick 2 centers.")
	b.Click("my-points")
	b.WantHook("points", "100")
	b.WantText("summary", "Pick 5 centers.")
}

// Links name puzzles by number.
func TestPuzzlesNeverChange(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("practice")
	var optima []string
	for range 4 {
		b.Click("reveal")
		optima = append(optima, b.Text("summary"))
		b.Click("new-puzzle")
	}
	for i, want := range []string{"22.99", "13.3", "10.8", "20.13"} {
		if !strings.Contains(optima[i], "The optimum is "+want) {
			t.Errorf("puzzle %d: %s", i+1, optima[i])
		}
	}
}
