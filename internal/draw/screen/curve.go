package screen

import (
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A Curve is the chart of the optimal radius against k.
type Curve struct {
	Radii    []float64 // for k = 1, 2, …; +Inf for a k too small to hold the pins
	K        int
	Lambda   float64
	Label    string // Lambda, written out
	Feasible bool
}

func boxFrame(area surface.Rect, x0, x1, y0, y1 float64) plot.Frame {
	return plot.Frame{Area: area, Center: algo.Point{X: x0/2 + x1/2, Y: y0/2 + y1/2}, Step: algo.Point{X: (x1 - x0) / area.W, Y: (y0 - y1) / area.H}}
}

// Largest returns the largest radius that is finite, or 0.
func (c Curve) Largest() float64 {
	for _, radius := range c.Radii {
		if !math.IsInf(radius, 1) {
			return radius
		}
	}
	return 0
}

func (c Curve) frame(w, h float64, t plot.Theme) plot.Frame {
	top := min(c.Largest()*1.2, math.MaxFloat64)
	if top == 0 {
		top = 1
	}
	return boxFrame(surface.Rect{X: math.Round(40 * t.Scale), Y: 6, W: w - 40*t.Scale - 10, H: h - 6 - 22*t.Scale}, 0.5, float64(len(c.Radii))+0.5, 0, top)
}

// KAt returns the k at a pixel of a chart of this size.
func (c Curve) KAt(at surface.Pixel, w, h float64, t plot.Theme) int {
	return max(1, min(int(math.Round(c.frame(w, h, t).Plane(at).X)), len(c.Radii)))
}

// Draw draws the chart. Every (k, λ) in the shade above the steps covers the front.
func (c Curve) Draw(s surface.Surface, w, h float64, t plot.Theme) {
	f := c.frame(w, h, t)
	lo, hi := f.Bounds(0)
	xs := []plot.Tick{{At: 1, Label: "1"}}
	for _, tk := range plot.LinearTicks(1, hi.X, min(7, hi.X-1)) {
		if tk.At > 1 && tk.At == math.Floor(tk.At) {
			xs = append(xs, tk)
		}
	}
	drawGrid(s, t, f, xs, plot.LinearTicks(0, hi.Y, 3.5), "", "")

	var steps, dots surface.Path
	for i, radius := range c.Radii {
		k := float64(i + 1)
		if math.IsInf(radius, 1) {
			lo.X = k + 0.5
			continue
		}
		steps.To(f.Pixel(algo.Point{X: k - 0.5, Y: radius}))
		steps.To(f.Pixel(algo.Point{X: k + 0.5, Y: radius}))
		if len(c.Radii) <= 30 {
			dots.Dot(f.Pixel(algo.Point{X: k, Y: radius}))
		}
	}
	steps.Paint(s, t.Pen(t.Accent, 1.6))
	steps.To(f.Pixel(hi))
	steps.To(f.Pixel(algo.Point{X: lo.X, Y: hi.Y}))
	steps.Paint(s, surface.Style{Fill: t.Accent.Fade(0.08)})
	dots.Paint(s, t.Pen(t.Accent, 4.8))
	corner := surface.XY(f.Area.Right()-8, f.Area.Y+12*t.Scale)
	s.Text(corner, "k = "+words.Int(c.K)+", λ = "+c.Label, t.Font(12, t.Ink, surface.End))
	const key = "shaded pairs cover the front"
	under, font := corner.Add(0, 17*t.Scale), t.Font(11, t.Muted, surface.End)
	if k := c.KAt(under.Add(-font.Width(key), 0), w, h, t); c.Radii[k-1] < f.Plane(under.Add(0, font.Size/2)).Y { // it fits in the shade
		s.Text(under, key, font)
	}

	at := f.Area.Nearest(f.Pixel(algo.Point{X: float64(c.K), Y: c.Lambda}))
	new(surface.Path).Line(surface.XY(f.Area.X, at.Y), at, surface.XY(at.X, f.Area.Bottom())).Paint(s, surface.Style{Stroke: t.Muted, Width: 1, Dash: 3})
	if c.Feasible {
		t.CenterMark(t.Accent).Scaled(0.7).Draw(s, at)
	} else {
		t.LeftOutMark().Draw(s, at)
	}
}
