package lesson

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// barHeight is the room that the number line takes.
const barHeight = 52

// A layout divides a surface among a lesson's plot and its insets.
type layout struct {
	plot, bar, matrix surface.Rect
	key               surface.Pixel // where the matrix's key starts
}

// layout puts the number line at the bottom.
func (l *Lesson) layout(w, h float64, t plot.Theme) layout {
	switch l {
	case &matrix:
		return matrixLayout(w, h, t)
	case &parametric, &approximate:
		bar := barUnder(w, h, t)
		return layout{plot: screen.Area(w, bar.Y, t), bar: bar}
	}
	return layout{plot: screen.Area(w, h, t)}
}

func barUnder(w, h float64, t plot.Theme) surface.Rect {
	height := math.Round(barHeight * t.Scale)
	return surface.Rect{X: 36 * t.Scale, Y: h - height, W: w - 36*t.Scale - 24, H: height}
}

// matrixLayout gives the matrix all the room it can use. Its plot has no axes, as the
// points go by their numbers. On a narrow surface, that plot moves into the empty
// triangle under the diagonal, and the key out of it.
func matrixLayout(w, h float64, t plot.Theme) layout {
	keyWidth := 76 * t.Scale
	if left := math.Round(w - min(0.6*w, h)); left >= 230*t.Scale && w-left > 0.85*h {
		square := surface.Rect{X: left, Y: (h - (w - left)) / 2, W: w - left, H: w - left}.Grow(-4)
		bar := barUnder(left, h, t)
		return layout{surface.Rect{W: left, H: bar.Y}.Grow(-4), bar, square, surface.Pixel{X: square.X + 24*t.Scale, Y: square.Bottom() - 64*t.Scale}}
	}
	bar := barUnder(w, h, t)
	side := max(40, math.Round(min(w-keyWidth, bar.Y)))
	square := surface.Rect{X: w - side, Y: (bar.Y - side) / 2, W: side, H: side}
	under := surface.Rect{Y: square.Y + 0.38*side, W: square.X + 0.45*side, H: 0.62 * side}
	return layout{under, bar, square.Grow(-2), surface.Pixel{X: 12, Y: square.Y + 14*t.Scale}}
}

// Frame lays a camera's view out on a surface of a size, with better up and to
// the right. Discs must be round, so the plot is only as wide as its points need; a
// lesson without discs stretches them to fill it.
func (l *Lesson) Frame(camera plot.Camera, size surface.Pixel, t plot.Theme) plot.Frame {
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
func (r *Recording) Fitted(s surface.Surface, size surface.Pixel, t plot.Theme) plot.Plot {
	return plot.Plot{Surface: s, Theme: t, Frame: r.Frame(plot.Fit(r.Space, false), size, t), Space: r.Space}
}
