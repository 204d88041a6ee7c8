package screen

import (
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// drawGrid draws grid lines and tick labels around a frame, and the axes' titles.
func drawGrid(s surface.Surface, t plot.Theme, f plot.Frame, xs, ys []plot.Tick, xTitle, yTitle string) {
	area := f.Area
	var grid, edge surface.Path
	under, beside := t.Font(11.5, t.Muted, surface.Middle), t.Font(11.5, t.Muted, surface.End)
	lastX, lastWidth := math.Inf(-1), 0.0
	for _, tk := range xs {
		x := math.Floor(f.Pixel(algo.Point{X: tk.At}).X) + 0.5
		grid.Line(surface.XY(x, area.Y), surface.XY(x, area.Bottom()))
		width := under.Width(tk.Label)
		if whole := x-width/2 >= 0 && x+width/2 <= area.Right()+14; whole && math.Abs(x-lastX) > (width+lastWidth)/2+4 {
			s.Text(surface.XY(x, area.Bottom()+12*t.Scale), tk.Label, under)
			lastX, lastWidth = x, width
		}
	}
	widest := 0.0
	for _, tk := range ys {
		widest = max(widest, beside.Width(tk.Label))
	}
	labelX := area.X - 6
	switch room := labelX - 16*t.Scale*float64(min(1, len(yTitle))); {
	case 0.7*widest > room: // cut off at the edge they would read as other numbers, so they move inside
		labelX, beside.Anchor, beside.Halo = area.X+6, surface.Start, t.Paper
	case widest > room:
		beside.Size *= room / widest
	}
	row := func(tk plot.Tick) float64 { return math.Floor(f.Pixel(algo.Point{Y: tk.At}).Y) + 0.5 }
	for _, tk := range ys {
		grid.Line(surface.XY(area.X, row(tk)), surface.XY(area.Right(), row(tk)))
	}
	grid.Paint(s, surface.Style{Stroke: t.Grid, Width: 1})
	for _, tk := range ys {
		s.Text(surface.XY(labelX, row(tk)), tk.Label, beside)
	}
	edge.Line(surface.XY(area.X+0.5, area.Y), surface.XY(area.X+0.5, area.Bottom()-0.5), surface.XY(area.Right(), area.Bottom()-0.5))
	edge.Paint(s, t.Pen(t.Dominated, 1))

	title := t.Font(12.5, t.Ink, surface.Middle)
	if xTitle != "" {
		s.Text(surface.XY(area.Center().X, area.Bottom()+30*t.Scale), xTitle, title)
	}
	title.Upward = true
	if yTitle != "" {
		title.Size *= max(0.8, min(1, (area.H+24*t.Scale)/title.Width(yTitle))) // to keep clear of the legend
		s.Text(surface.XY(10*t.Scale, area.Center().Y), yTitle, title)
	}
}

// Grid draws the grid and the ticks of a frame on bare points.
func Grid(s surface.Surface, t plot.Theme, f plot.Frame) {
	lo, hi := f.Bounds(0)
	drawGrid(s, t, f, plot.LinearTicks(lo.X, hi.X, max(3, f.Area.W/(70*t.Scale))), plot.LinearTicks(lo.Y, hi.Y, max(3, f.Area.H/(70*t.Scale))), "", "")
}

// Axes draws the grid and the axes, in the file's units.
func Axes(p plot.Plot) {
	lo, hi := p.Bounds(0)
	title := func(i int) string {
		return table.Shorten(p.Space.AxisTitle(i), 40) + "  (" + p.Space.Axes[i].Better() + ")"
	}
	drawGrid(p.Surface, p.Theme, p.Frame,
		plot.Ticks(p.Space.Axes[0], lo.X, hi.X, max(3, p.Area.W/(85*p.Scale))),
		plot.Ticks(p.Space.Axes[1], lo.Y, hi.Y, max(3, p.Area.H/(75*p.Scale))), title(0), title(1))
}
