package course

import (
	"strconv"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// Run with -update to rewrite the pictures, and look at them.
func TestGoldenFigures(t *testing.T) {
	for _, f := range Figures {
		golden := func(name string, s State) {
			svg := new(surface.SVG)
			f.Draw(svg, plot.Light, s)
			fixture.Golden(t, "testdata/"+name+".svg", svg.File(surface.Sheet{W: Width, H: Height, Title: f.Title}))
		}
		golden(f.Name, f.Still)
		for step := 1; step < f.Steps; step++ {
			golden(f.Name+"-"+strconv.Itoa(step), State{step, f.Still[1]})
		}
	}
}

// The page's patcher reads no element without a closing tag.
func TestFiguresCloseEveryElement(t *testing.T) {
	for _, f := range Figures {
		if markup := html(t, f.Render(f.Still).SVG); strings.Count(markup, "<") != 2*strings.Count(markup, "</") {
			t.Errorf("%s leaves an element open", f.Name)
		}
	}
}
