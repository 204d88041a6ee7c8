package screen

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/testing/answertest"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// labelSheet keeps the labels and the leader lines that follow the layers.
type labelSheet struct {
	surface.SVG
	boxes   map[string]surface.Rect
	leaders []surface.Segment
}

func (s *labelSheet) Unclip() { s.boxes, s.leaders = map[string]surface.Rect{}, nil }

func (s *labelSheet) Path(p surface.Path, _ surface.Style) {
	if len(p) == 2 {
		s.leaders = append(s.leaders, surface.Segment{A: p[0].At, B: p[1].At})
	}
}

func (s *labelSheet) Text(at surface.Pixel, text string, f surface.Font) {
	if w := f.Width(text); f.Bold {
		s.boxes[text] = surface.Rect{X: at.X - w*float64(f.Anchor)/2, Y: at.Y - 0.6*f.Size, W: w, H: 1.2 * f.Size}
	}
}

func TestANameIsNearestToItsCenterOrHasALeader(t *testing.T) {
	text := "name,x,y\n"
	for i := 1; i <= 120; i++ {
		text += fmt.Sprintf("a_long_name_of_a_model_%d.in1k,%d,%d\n", i, i*i, 100_000/(i+3))
	}
	for _, lambda := range []string{"0.03", "0.05", "0.1"} {
		for _, size := range []surface.Pixel{{X: 870, Y: 650}, {X: 375, Y: 400}} {
			s, sheet := open(text, "k", "30", "lambda", lambda), new(labelSheet)
			r := answertest.Of(s)
			p := fitted(sheet, size, plot.Light, r)
			Overlay(p, layers.Of(layers.Content{Result: r, Label: s.Label, Hidden: layers.Knee}))
			if len(sheet.boxes) < len(r.Clusters)*2/3 {
				t.Errorf("λ = %s in %v: only %d of %d centers are labelled", lambda, size, len(sheet.boxes), len(r.Clusters))
			}
			for name, box := range sheet.boxes {
				own := r.Numbered(fixture.Must(strconv.Atoi(strings.Fields(name)[0])))
				gap := func(cluster int) float64 {
					at := p.At(r.Center(cluster))
					return math.Sqrt(box.Nearest(at).Dist2(at))
				}
				led := slices.ContainsFunc(sheet.leaders, func(l surface.Segment) bool { return l.A.Near(p.At(r.Center(own)), 9) && box.Grow(1).Has(l.B) })
				for other := range r.Clusters {
					if other != own && (gap(other) < 12 || !led && gap(other) < gap(own)+6) {
						t.Errorf("λ = %s in %v: %q is %.0f from its center, and %.0f from center %d", lambda, size, name, gap(own), gap(other), r.Number(other))
					}
				}
			}
		}
	}
}
