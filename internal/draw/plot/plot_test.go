package plot

import (
	"math"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestTicksAreRound(t *testing.T) {
	for want, ticks := range map[string][]Tick{
		"−0.1 0 0.1 0.2 0.3":   LinearTicks(-0.15, 0.33, 5),
		"0 50k 100k":           LinearTicks(0, 120_000, 3),
		"1000.01 1000.02":      LinearTicks(1000.005, 1000.025, 2),
		"2e200 4e200":          LinearTicks(1e200, 5e200, 2),
		"1 2 5 10 20 50":       LogTicks(0, 1.8, 6),
		"1e−6 0.001 1 1000 1M": LogTicks(-6.5, 7, 5),
	} {
		var labels []string
		for _, tk := range ticks {
			labels = append(labels, tk.Label)
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	area, at := surface.Rect{X: 50, Y: 20, W: 600, H: 400}, surface.XY(130, 300)
	camera := cameraOn(algo.Point{X: -3, Y: 10}, algo.Point{X: 5, Y: 900}, algo.Point{X: 1, Y: 1})
	for _, flip := range []bool{false, true} {
		before := camera.Frame(area, flip, !flip)
		after := camera.Moved(before, at, at.Add(10, 0), 3).Frame(area, flip, !flip)
		if got := after.Pixel(before.Plane(at)); !got.Near(at.Add(10, 0), 1e-6) || math.Abs(before.Step.X/after.Step.X-3) > 1e-9 {
			t.Errorf("the point went to %v", got)
		}
	}
}

func TestDiscsAreTrue(t *testing.T) {
	s := fixture.Must(scene.Open("t", []byte("x,y\n0,500\n1,90\n4,0\n400,600\n"), reader.Options{}))
	space := fixture.Must(new(answer.Model).Space(s, nil))
	p := Plot{Frame: Fit(space, false).Frame(surface.Rect{X: 0, Y: 0, W: 600, H: 400}, true, true), Space: space}
	a, b := space.Measured[0], space.Measured[1]
	rx, ry := p.Radii(algo.L2.Distance(a.Point, b.Point))
	if from, to := p.At(a.Index), p.At(b.Index); math.Abs(math.Hypot((to.X-from.X)/rx, (to.Y-from.Y)/ry)-1) > 1e-9 || ry < 10*rx {
		t.Errorf("a point at the radius is not on the rim of the %v by %v ellipse", rx, ry)
	}
}
