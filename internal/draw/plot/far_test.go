package plot

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/answertest"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func corners(t *testing.T, p *Path) (list []Pixel) {
	for _, text := range strings.FieldsFunc(string(p.data), func(r rune) bool { return strings.ContainsRune("MLZ", r) }) {
		var at Pixel
		if _, err := fmt.Sscan(text, &at.X, &at.Y); err != nil {
			t.Fatalf("%q is no corner", text)
		}
		list = append(list, at)
	}
	return list
}

func inside(polygon []Pixel, at Pixel) (in bool) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		if a.Y > at.Y != (b.Y > at.Y) && at.X < a.X+(at.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			in = !in
		}
	}
	return in
}

func TestAHugeDiscIsRightInView(t *testing.T) {
	p := Plot{Frame: Frame{Area: Rect{0, 0, 800, 600}, Step: algo.Point{X: 1, Y: 2}}, Space: &answer.Space{Unit: algo.Point{X: 1, Y: 1}}}
	for _, m := range []algo.Metric{algo.L2, algo.L1, algo.LInf} {
		for _, far := range []float64{2e4, 1e7, 1e10} {
			center := Pixel{-0.6 * far, 0.35 * far}
			distance := func(at Pixel) float64 { return m.Distance(p.Plane(center), p.Plane(at)) }
			radius := distance(p.Area.Center())
			outline := corners(t, p.addDisc(new(Path), m, center, radius))
			for i := range 1200 {
				at := Pixel{float64(i%40)*20 + 1, float64(i/40)*20 + 1}
				if d := distance(at) - radius; math.Abs(d) > 1 && inside(outline, at) != (d < 0) {
					t.Fatalf("metric %v, %g away: %v is %g outside, and is drawn otherwise", m, far, at, d)
				}
			}
		}
	}
}

func TestALongLineKeepsItsDirection(t *testing.T) {
	f, seen := Frame{Area: Rect{0, 0, 800, 600}}, 0
	for _, at := range corners(t, f.Segment(new(Path), Pixel{100, 100}, Pixel{100 + 3e9, 100 + 1e9})) {
		if f.Area.Has(at) {
			seen++
			if math.Abs(at.X-100-3*(at.Y-100)) > 0.1 {
				t.Errorf("%v is off the line", at)
			}
		}
	}
	if seen < 2 {
		t.Error("the line is not drawn")
	}
}

// labelCheck fails if a text is cut off at the surface's left edge, or is said twice.
type labelCheck struct {
	Surface
	t    *testing.T
	seen map[string]bool
}

func (c labelCheck) Text(at Pixel, text string, f Font) {
	if f.Anchor == End && at.X < f.Width(text) || c.seen[text] {
		c.t.Errorf("%q is cut off, or repeated", text)
	}
	c.seen[text] = true
}

func TestTicksStayWholeAndDistinctAtAnyZoom(t *testing.T) {
	r := answertest.Of(fixture.Must(scene.Open("t", []byte("1000000001,-7654321.9\n1000000002,-7654322.4\n"), reader.Options{})))
	area, camera := Area(800, 600, Light), Fit(r.Space, false)
	for range 40 {
		frame, check := camera.Upright(area, r.Axes), labelCheck{NewSVG(800, 600, "", nil), t, map[string]bool{}}
		Plot{Surface: check, Theme: Light, Frame: frame, Space: r.Space}.Axes()
		if len(check.seen) < 6 {
			t.Fatalf("only %v", check.seen)
		}
		camera = camera.Moved(frame, area.Center(), area.Center(), 2)
	}
}

func TestATablesPointsFillThePlot(t *testing.T) {
	r := answertest.Of(fixture.Must(scene.Open("t", []byte("0,1\n1,0\n1.5,2\n"), reader.Options{})))
	f := Fit(r.Space, false).Upright(Rect{0, 0, 900, 600}, r.Axes)
	if width := f.Pixel(r.Points[2]).X - f.Pixel(r.Points[0]).X; width < 700 {
		t.Errorf("they take %v of 900 pixels", width)
	}
}
