package screen

import (
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A Chart is a set of lines on logarithmic axes.
type Chart struct {
	Lines          [][]algo.Point // line i has the theme's colour and shape i; all values are positive
	From, To       float64        // the range of x
	XTitle, YTitle string
}

// Draw draws the chart.
func (c Chart) Draw(s surface.Surface, w, h float64, t plot.Theme) {
	y0, y1 := math.Inf(1), math.Inf(-1)
	for _, line := range c.Lines {
		for _, p := range line {
			y0, y1 = min(y0, math.Log10(p.Y)), max(y1, math.Log10(p.Y))
		}
	}
	if y0 > y1 {
		y0, y1 = 0, 2
	}
	x0, x1 := math.Log10(c.From), math.Log10(c.To)
	padX, padY := (x1-x0)*0.04, max(0.15, (y1-y0)*0.08)
	x0, x1, y0, y1 = x0-padX, x1+padX, y0-padY, y1+padY
	left := math.Round(56 * t.Scale)
	f := boxFrame(surface.Rect{X: left, Y: 8, W: w - left - 14, H: h - 8 - 42*t.Scale}, x0, x1, y0, y1)
	drawGrid(s, t, f, plot.LogTicks(x0, x1, f.Area.W/(55*t.Scale)), plot.LogTicks(y0, y1, f.Area.H/(36*t.Scale)), c.XTitle, c.YTitle)
	for i, line := range c.Lines {
		var path, marks surface.Path
		for _, p := range line {
			at := f.Pixel(algo.Point{X: math.Log10(p.X), Y: math.Log10(p.Y)})
			path.To(at)
			marks.Mark(plot.ShapeOf(i), at, 4.6*t.Scale)
		}
		path.Paint(s, t.Pen(t.Color(i), 2))
		marks.Paint(s, t.Solid(t.Color(i)))
	}
}

// Swatch draws the sample of line i that a legend shows.
func Swatch(s surface.Surface, w, h float64, t plot.Theme, i int) {
	new(surface.Path).Line(surface.XY(2, h/2), surface.XY(w-2, h/2)).Paint(s, t.Pen(t.Color(i), 2))
	new(surface.Path).Mark(plot.ShapeOf(i), surface.XY(w/2, h/2), 4.6*t.Scale).Paint(s, t.Solid(t.Color(i)))
}
