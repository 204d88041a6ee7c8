package app_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

// TestMonkey presses whatever is on the page. Nothing may panic, and at rest the
// summary must be the exact answer to the scene.
func TestMonkey(t *testing.T) {
	files := []string{three, rows(40), "1e308 -1e308\n-1e308 1e308\n0 0\n", "x,y\n5,5\n5,5\n", "bad"}
	for seed := range uint64(16) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r, b := rand.New(rand.NewPCG(seed, 0)), tab.Start(t, "")
			for range 250 {
				switch n := r.IntN(30); {
				case n < 27:
					actAtRandom(r, b, b.Controls())
				case n == 27:
					b.Open(files[r.IntN(len(files))])
				default:
					b.Wait()
					checkAnswer(t, b)
				}
			}
			b.Wait()
			if radius := b.Hook("radius"); exploring(b) {
				b.Reload().WantHook("radius", radius)
			}
		})
	}
}

// TestMonkeyOnALargeTable does the same while sliced work stands half-way.
func TestMonkeyOnALargeTable(t *testing.T) {
	var file strings.Builder
	file.WriteString("a,b,c,kind\n")
	for i := range document.ManyRows + 1 { // every eighth row is on the front
		fmt.Fprintf(&file, "%d,%d,%d,k%d\n", 1+i/8*8+i%8*3, 1+document.ManyRows-i/8*8+i%8*5, i*31%1009, i%3)
	}
	interrupted := 0
	for seed := range uint64(4) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r, b := rand.New(rand.NewPCG(seed, 2)), opened(t, file.String())
			for range 10 {
				for range 12 {
					controls := slices.DeleteFunc(b.Controls(), func(c tab.Control) bool { return leavesTheTable(c.ID) })
					actAtRandom(r, b, controls)
					b.Advance(1 << r.IntN(8))
				}
				if b.Has("dialog") {
					b.Click("close")
				}
				b.Wait()
				checkAnswer(t, b)
				if b.Pass(time.Minute); !b.Idle() { // notices take a while to go
					t.Fatal("work goes on at rest")
				}
				if !strings.Contains(b.Text(""), "file.csv") { // undo has closed it
					b.Open(file.String())
				}
			}
			interrupted += b.Interrupted
		})
	}
	if interrupted < 20 {
		t.Errorf("only %d jobs were interrupted", interrupted)
	}
}

// leavesTheTable reports whether a control opens a dialog, another mode or another scene, or
// is one of a list's many rows, which would crowd out the other controls.
func leavesTheTable(id string) bool {
	name, _, _ := strings.Cut(id, "-")
	return slices.Contains([]string{"learn", "practice", "race", "examples", "open", "share", "export", "help", "present", "clear"}, name) ||
		(name == "row" || name == "center") && !strings.HasSuffix(id, "-1")
}

// actAtRandom uses one of the controls, the plot or a key.
func actAtRandom(r *rand.Rand, b *tab.Tab, controls []tab.Control) {
	values := []string{"", "0", "1", "1", "2", "3", "30", "600", "0.5", "-1", "1e308", "a"}
	keys := []string{"Enter", "Enter", "n", "Shift+P", "Delete", "ArrowLeft", "ArrowRight", "PageDown", "PageDown", "End", " ", "+", "]", "[", "f", "Escape", "Ctrl+z"}
	switch n := r.IntN(18); {
	case n < 11:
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
	default:
		b.Press(keys[r.IntN(len(keys))])
	}
}

func exploring(b *tab.Tab) bool { return b.Attr("explore", "aria-current") != "" }

// checkAnswer solves the page's scene with a new model. The page must show that answer, or if
// there is none, say so and give the same cause.
func checkAnswer(t *testing.T, b *tab.Tab) {
	t.Helper()
	if !b.Usable("share") || !exploring(b) {
		return
	}
	s := sharedScene(b)
	if strings.Contains(b.Text(""), "the fast path solved") {
		s.Algorithm = "auto"
	}
	var m answer.Model
	var r *answer.Result
	space, err := m.Space(s, nil)
	if err == nil {
		r, err = m.Answer(space, s.Question, false, nil)
	}
	if err != nil {
		b.WantText("summary", "There is no result. "+words.Sentence(err.Error()))
		return
	}
	b.WantNoText("summary", "There is no result")
	b.WantHook("radius", words.Exact(r.Disc))
	b.WantHook("points", fmt.Sprint(len(r.Points)))
	b.WantHook("centers", fmt.Sprint(len(r.Clusters)))
}

// sharedScene returns the scene that Share gives, as a link or else as a file.
func sharedScene(b *tab.Tab) scene.Scene {
	b.Click("share")
	defer b.Click("close")
	_, stored, linked := strings.Cut(b.Attr("link", "value"), "#")
	if !linked {
		_, stored = b.Download("share-file")
	}
	return fixture.Must(scene.Decode([]byte(stored), table.MaxBytes))
}
