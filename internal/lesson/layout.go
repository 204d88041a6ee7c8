package lesson

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/plot"
)

// barHeight is the room that the number line takes.
const barHeight = 52

// A layout divides a surface among a lesson's plot and its insets.
type layout struct{ plot, bar, matrix plot.Rect }

// layout puts the number line at the bottom, and the matrix beside the plot or, on
// an upright surface, under it.
func (l *Lesson) layout(w, h float64, t plot.Theme) (out layout) {
	if l == &matrix || l == &parametric || l == &approximate {
		h -= math.Round(barHeight * t.Scale)
		out.bar = plot.Rect{X: 56 * t.Scale, Y: h, W: w - 56*t.Scale - 36, H: barHeight * t.Scale}
	}
	if l == &matrix && h > 1.4*w {
		side := math.Round(h / 2)
		h -= side
		out.matrix = plot.Rect{X: 8, Y: h, W: w - 16, H: side}
	} else if l == &matrix {
		side := math.Round(min(w/2, h))
		w -= side
		out.matrix = plot.Rect{X: w, Y: 2, W: side - 4, H: h - 4}
	}
	out.plot = plot.Area(w, h, t)
	return out
}

// Frame returns where the recording's points go on a surface, with better up and to
// the right. Discs must be round, so the plot is only as wide as its points need; a
// lesson without discs stretches them to fill it.
func (r *Recording) Frame(w, h float64, t plot.Theme) plot.Frame {
	area, camera := r.layout(w, h, t).plot, plot.Fit(r.Space, false)
	if r.Lesson == &sweep || r.Lesson == &skyline {
		camera.Unit.X, camera.Unit.Y = camera.Half.X/area.W, camera.Half.Y/area.H
	}
	f := camera.Frame(area, false, false)
	if needed := math.Round(1.08 * 2 * camera.Half.X / f.Step.X); needed < area.W {
		f.Area.X += math.Round((area.W - needed) / 2)
		f.Area.W = needed
	}
	return f
}
