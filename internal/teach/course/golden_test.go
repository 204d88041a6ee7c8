package course

import (
	"testing"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// Run with -update to rewrite the pictures, and look at them.
func TestGoldenFigures(t *testing.T) {
	for _, f := range Figures() {
		svg := new(surface.SVG)
		f.Draw(svg, plot.Light, f.Still)
		fixture.Golden(t, "testdata/"+f.Name+".svg", svg.File(surface.Sheet{W: Width, H: Height, Title: f.Title}))
	}
}
