package course

import (
	"strings"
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

// The page's patcher reads no element without a closing tag.
func TestFiguresCloseEveryElement(t *testing.T) {
	for _, f := range Figures() {
		if markup := html(t, f.Render(f.Still).SVG); strings.Count(markup, "<") != 2*strings.Count(markup, "</") {
			t.Errorf("%s leaves an element open", f.Name)
		}
	}
}
