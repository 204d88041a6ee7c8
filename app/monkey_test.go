package app_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

// TestMonkey presses whatever is on the page. Nothing may panic, and at rest the
// summary must be the exact answer to the scene.
func TestMonkey(t *testing.T) {
	values := []string{"", "0", "1", "1", "2", "3", "30", "0.5", "-1", "1e308", "a"}
	keys := []string{"Enter", "Enter", "n", "Shift+P", "Delete", "ArrowLeft", "ArrowRight", "PageDown", "PageDown", "End", " ", "+", "]", "[", "f", "Escape", "Ctrl+z"}
	files := []string{three, rows(40), "1e308 -1e308\n-1e308 1e308\n0 0\n", "x,y\n5,5\n5,5\n", "bad"}
	for seed := range uint64(16) {
		r, b := rand.New(rand.NewPCG(seed, 0)), tab.Start(t, "")
		for range 250 {
			switch n := r.IntN(20); {
			case n < 11:
				controls := b.Controls()
				c := controls[r.IntN(len(controls))]
				if c.Values == nil || strings.HasSuffix(c.ID, "size") { // a million points are slow
					c.Values = values
				}
				b.Send(host.Event{Kind: c.Kind, ID: c.ID, Value: c.Values[r.IntN(len(c.Values))], Live: c.Kind == host.Change && r.IntN(4) == 0})
			case n < 14 && !b.Has("dialog"):
				at := xy(r.Float64()*tab.Size.X, r.Float64()*tab.Size.Y)
				for range r.IntN(4) { // the second time, it hits the point that the first has added
					b.Drag(at, at.Add(float64(r.IntN(2)*r.IntN(200)), 0))
				}
			case n < 18:
				b.Press(keys[r.IntN(len(keys))])
			case r.IntN(3) == 0:
				b.Open(files[r.IntN(len(files))])
			default:
				b.Wait()
				checkAnswer(b)
			}
		}
		b.Wait()
		if radius := b.Hook("radius"); b.Attr("explore", "aria-current") != "" {
			b.Reload().WantHook("radius", radius)
		}
	}
}

func checkAnswer(b *tab.Tab) {
	page := b.Text("")
	if b.Usable("share") && b.Attr("explore", "aria-current") != "" && !strings.Contains(page, "There is no result") && !strings.Contains(page, "fast path") {
		b.WantHook("radius", exactRadius(b.Link()))
	}
}
