package lesson

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/plot"
)

// barHeight is the room that the number line takes.
const barHeight = 52

// A layout divides a surface among a lesson's plot and its insets.
type layout struct{ plot, bar, matrix plot.Rect }

// layout puts the number line at the bottom.
func (l *Lesson) layout(w, h float64, t plot.Theme) layout {
	switch l {
	case &matrix:
		return matrixLayout(w, h, t)
	case &parametric, &approximate:
		bar := barUnder(w, h, t)
		return layout{plot: plot.Area(w, bar.Y, t), bar: bar}
	}
	return layout{plot: plot.Area(w, h, t)}
}

func barUnder(w, h float64, t plot.Theme) plot.Rect {
	height := math.Round(barHeight * t.Scale)
	return plot.Rect{X: 36 * t.Scale, Y: h - height, W: w - 36*t.Scale - 24, H: height}
}

// matrixLayout gives the matrix the larger share. Its plot has no axes, as the points
// go by their numbers.
func matrixLayout(w, h float64, t plot.Theme) layout {
	const share = 0.58
	bar := barUnder(w, h, t)
	if h > 1.3*w { // one above the other
		top := math.Round(bar.Y - min(w, share*bar.Y))
		return layout{plot.Rect{W: w, H: top}.Grow(-4), bar, plot.Rect{Y: top, W: w, H: bar.Y - top}.Grow(-2)}
	}
	left, height := math.Round(w-min(share*w, h)), bar.Y
	if left >= 230*t.Scale { // the number line fits beside the matrix
		bar, height = barUnder(left, h, t), h
	}
	return layout{plot.Rect{W: left, H: bar.Y}.Grow(-4), bar, plot.Rect{X: left, W: w - left, H: height}.Grow(-2)}
}

// Frame lays a camera's view out on a surface of a size, with better up and to
// the right. Discs must be round, so the plot is only as wide as its points need; a
// lesson without discs stretches them to fill it.
func (l *Lesson) Frame(camera plot.Camera, size plot.Pixel, t plot.Theme) plot.Frame {
	area := l.layout(size.X, size.Y, t).plot
	if l == &sweep || l == &skyline {
		camera.Unit.X, camera.Unit.Y = camera.Half.X/area.W, camera.Half.Y/area.H
	}
	f := camera.Frame(area, false, false)
	if needed := math.Round(1.08 * 2 * camera.Half.X / f.Step.X); needed < area.W {
		f.Area.X += math.Round((area.W - needed) / 2)
		f.Area.W = needed
	}
	return f
}

// Fitted returns the plot of all the recording's points on a surface of a size.
func (r *Recording) Fitted(s plot.Surface, size plot.Pixel, t plot.Theme) plot.Plot {
	return plot.Plot{Surface: s, Theme: t, Frame: r.Frame(plot.Fit(r.Space, false), size, t), Space: r.Space}
}
