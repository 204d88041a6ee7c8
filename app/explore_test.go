package app

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/words"
)

const three = "name,cost,loss,mass\na,1,9,5\nb,2,4,\nc,7,1,6\n"

func (b *tab) exactRadius() string {
	return words.Exact(fixture.Must(new(answer.Model).Of(b.scene)).Disc)
}

func TestADragIsOneUndoStepAndKeepsK(t *testing.T) {
	b := start(t, "example=none")
	b.click(plot.Pixel{X: 200, Y: 100})
	b.click(plot.Pixel{X: 600, Y: 400})
	before := b.scene.Edits
	b.point(host.Down, plot.Pixel{X: 604, Y: 400})
	for _, y := range []float64{300, 200, 80} {
		b.point(host.Move, plot.Pixel{X: 604, Y: y})
	}
	if b.wantHook("front", "1"); !b.pixel(1).Near(plot.Pixel{X: 600, Y: 80}, 1.5) {
		t.Errorf("the point is at %v, and did not keep its offset from the pointer", b.pixel(1))
	}
	b.point(host.Up, plot.Pixel{X: 604, Y: 80})
	b.do("slide.k", "", "1")
	if b.do("plot.undo", "", ""); b.scene.Edits != before || b.scene.K != 1 {
		t.Errorf("undo gave %v with k = %d", b.scene.Edits, b.scene.K)
	}
	b.do("plot.redo", "", "")
	b.wantHook("front", "1")
}

func TestLambdaSnapsToTheExactOptimum(t *testing.T) {
	for _, n := range []string{"3", "100000"} {
		b := start(t, "k=2&n="+n+"&example=zdt1")
		optimum := b.hook("radius")
		mark := trackOf(b.derive()).position(b.derive().result.Optimum)
		slide := func(position int, pointer bool) {
			b.Dispatch(host.Event{Action: "slide.lambda", Value: strconv.Itoa(position), Live: true, Pointer: pointer})
			b.wait()
		}
		slide(mark-1, false)
		b.wantHook("feasible", "false")
		slide(mark+snapWithin, true)
		b.wantHook("radius", optimum)
		slide(0, true)
		b.wantText("This λ needs " + words.Int(fixture.Must(strconv.Atoi(n))) + " centers.")
		slide(trackLength, true)
		b.wantHook("centers", "1")
		b.do("slide.k", "", "2")
		b.wantHook("radius", optimum)
	}
}

func TestLargeScenesAreSketchedThenExact(t *testing.T) {
	b := start(t, "n=60000&example=zdt2")
	at := b.pixel(0)
	b.point(host.Down, at)
	b.point(host.Move, at.Add(-40, 40))
	b.wait() // holding still must not bring the exact work back
	if b.wantHook("radius", ""); len(b.derive().space.Points) > 2000 {
		t.Error("the drag was not sketched")
	}
	b.point(host.Up, at.Add(-40, 40))
	b.wantHook("points", "60000")
	b.wantHook("radius", b.exactRadius())
}

func TestOnlyWhatChangedIsPainted(t *testing.T) {
	b := start(t, "n=30000&example=independent")
	if b.do("slide.k", "", "5"); !slices.Equal(b.painted, []string{"overlay", "curve"}) {
		t.Errorf("moving k painted %v", b.painted)
	}
	if b.wait(); len(b.painted) > 0 || len(b.timers) > 0 {
		t.Errorf("an idle page painted %v and has %d timers", b.painted, len(b.timers))
	}
}

func TestKeyboardPlacesMovesAndDeletes(t *testing.T) {
	b := start(t, "k=1&example=none")
	b.press("Enter", "ArrowRight", "ArrowRight", "ArrowDown", "ArrowDown", "Enter")
	b.wantHook("front", "2")
	b.press("Enter", "ArrowUp", "ArrowUp", "ArrowUp", "Enter")
	b.wantHook("front", "1")
	b.press("Escape", "n")
	b.wait()
	b.wantText(`role="status">Point 2 at`)
	b.press("Delete")
	b.wantHook("points", "1")
}

func TestAFailureLeavesTheScene(t *testing.T) {
	b := start(t, "")
	before := b.scene
	b.openText("name\nonly\n words\n")
	b.wantText("Two columns of numbers are needed")
	b.OpenLink("paretoscope=7&example=none")
	b.draw()
	b.wantText("newer Paretoscope")
	b.do("set", "k", "-3")
	b.wantText("k must be a whole number")
	b.OpenFile(textFile{"slow.csv", three, b})
	b.do("file.cancel", "", "")
	if b.wait(); b.scene != before {
		t.Error("the scene changed")
	}
}

func TestALoneWinnerPointsToTheGoals(t *testing.T) {
	b := start(t, "")
	b.openText("price,hours\n450,6\n520,8.5\n")
	b.wantHook("front", "1")
	b.wantText("Expected a trade-off?")
}

func TestAnExportIsOfItsMomentAndCanBeCancelled(t *testing.T) {
	b := start(t, "k=2&n=100&example=convex")
	b.do("export", "all.csv", "")
	b.wantText("Writing paretoscope-all.csv: 3 MB so far")
	b.do("export.cancel", "", "")
	b.do("export", "centers.csv", "")
	b.do("plot.clear", "", "")
	if b.wait(); len(b.files) != 1 || strings.Count(b.files["paretoscope-centers.csv"], "\n") != 3 || strings.Contains(b.markup, "Writing") {
		t.Errorf("got %v", b.files)
	}
}

func TestAmbiguityOffersBothReadings(t *testing.T) {
	b := start(t, "")
	b.openText("a\tb\n1,250\t2\n3\t1\n")
	b.wantText("Decimal comma")
	b.do("page.notice", "1", "")
	b.wait()
	b.wantHook("front", "2")
}

func TestColumnsChangeWithoutOpeningAgain(t *testing.T) {
	b := start(t, "")
	b.openText(three + "twin,7,1,8\n")
	b.point(host.Move, b.pixel(2))
	b.wantText("<dt>mass</dt><dd>6</dd>")
	b.wantText("2 rows share this position: 3, 4")
	b.do("set", "y", "4")
	b.wantText("row 2: mass is empty")
	b.do("set", "xmax", "5")
	b.wantHook("points", "1")
	b.do("plot.undo", "", "")
	b.do("plot.undo", "", "")
	b.wantHook("points", "4")
}

func TestApproximationsShowTheirRatio(t *testing.T) {
	b := start(t, "k=2&n=40&example=zdt1")
	exact := b.hook("radius")
	b.do("set", "algorithm", "parametric")
	b.wantHook("radius", exact)
	b.do("set", "algorithm", "gonzalez")
	b.wantText("times the optimum")
	b.do("set", "algorithm", "linear")
	b.wantHook("centers", "1")
}

func TestRecoveryReturnsToAWorkingScene(t *testing.T) {
	b := start(t, "")
	b.openText(three)
	b.scene.Selection.Y = 99 // as a bug might
	func() {
		defer func() { b.Recover(recover()) }()
		b.draw()
	}()
	b.draw()
	b.wantHook("points", "3")
	b.wantText("Something went wrong")
}

// TestMonkey presses whatever is on the page. Nothing may panic, and at rest the
// summary must be the exact answer to the scene.
func TestMonkey(t *testing.T) {
	controls := regexp.MustCompile(`data-action="([^"]+)"(?: data-arg="([^"]*)")?`)
	values := []string{"", "0", "1", "2", "3", "30", "0.5", "-1", "1e308", "gonzalez", "dp", "matrix", "farthest", "parametric", "next", "comma"}
	keys := []string{"Enter", "Enter", "n", "P", "Delete", "ArrowLeft", "ArrowRight", "PageDown", "PageDown", "End", " ", "+", "]", "[", "f", "Escape"}
	files := []string{three, "1e308 -1e308\n-1e308 1e308\n0 0\n", "x,y\n5,5\n5,5\n", "bad"}
	for seed := range uint64(24) {
		r, b := rand.New(rand.NewPCG(seed, 0)), start(t, "")
		for range 250 {
			switch n := r.IntN(20); {
			case n < 9:
				found := controls.FindAllStringSubmatch(b.markup, -1)
				c, value := found[r.IntN(len(found))], values[r.IntN(len(values))]
				b.do(c[1], c[2], value)
			case n < 14:
				at := plot.Pixel{X: r.Float64() * 800, Y: r.Float64() * 600}
				if p, ok := b.pixelOf(r.IntN(20)); ok && n < 12 {
					at = p
				}
				b.point(host.Down, at)
				b.point(host.Move, at.Add(float64(r.IntN(2)*r.IntN(200)), 0))
				b.point(host.Up, at)
			case n < 18:
				b.press(keys[r.IntN(len(keys))])
			case r.IntN(4) == 0:
				b.openText(files[r.IntN(len(files))])
			default:
				b.wait()
				if v := b.derive(); b.scene.Mode == "explore" && v.err == nil && v.aside == "" {
					b.wantHook("radius", b.exactRadius())
				}
			}
		}
		if again := b.reload(); again.notice.failure && b.derive().err == nil {
			t.Errorf("seed %d: after a reload, %s", seed, again.notice.text)
		}
	}
}
