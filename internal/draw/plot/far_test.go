package plot

import (
	"math"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/answertest"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func corners(p *surface.Path) (list []surface.Pixel) {
	for _, c := range *p {
		if c.Verb != surface.Close {
			list = append(list, c.At)
		}
	}
	return list
}

func inside(polygon []surface.Pixel, at surface.Pixel) (in bool) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		if a.Y > at.Y != (b.Y > at.Y) && at.X < a.X+(at.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			in = !in
		}
	}
	return in
}

func TestAHugeDiscIsRightInView(t *testing.T) {
	p := Plot{Frame: Frame{Area: surface.Rect{X: 0, Y: 0, W: 800, H: 600}, Step: algo.Point{X: 1, Y: 2}}, Space: &answer.Space{Unit: algo.Point{X: 1, Y: 1}}}
	for _, m := range []algo.Metric{algo.L2, algo.L1, algo.LInf} {
		for _, far := range []float64{2e4, 1e7, 1e10} {
			center := surface.XY(-0.6*far, 0.35*far)
			distance := func(at surface.Pixel) float64 { return m.Distance(p.Plane(center), p.Plane(at)) }
			radius := distance(p.Area.Center())
			outline := corners(p.AddDisc(new(surface.Path), m, center, radius))
			for i := range 1200 {
				at := surface.XY(float64(i%40)*20+1, float64(i/40)*20+1)
				if d := distance(at) - radius; math.Abs(d) > 1 && inside(outline, at) != (d < 0) {
					t.Fatalf("metric %v, %g away: %v is %g outside, and is drawn otherwise", m, far, at, d)
				}
			}
		}
	}
}

func TestALongLineKeepsItsDirection(t *testing.T) {
	f, seen := Frame{Area: surface.Rect{X: 0, Y: 0, W: 800, H: 600}}, 0
	for _, at := range corners(f.Segment(new(surface.Path), surface.XY(100, 100), surface.XY(100+3e9, 100+1e9))) {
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

func TestATablesPointsFillThePlot(t *testing.T) {
	r := answertest.Of(fixture.Must(scene.Open("t", []byte("0,1\n1,0\n1.5,2\n"), reader.Options{})))
	f := Fit(r.Space, false).Upright(surface.Rect{X: 0, Y: 0, W: 900, H: 600}, r.Axes)
	if width := f.Pixel(r.Points[2]).X - f.Pixel(r.Points[0]).X; width < 700 {
		t.Errorf("they take %v of 900 pixels", width)
	}
}
