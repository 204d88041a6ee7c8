// Package sketch draws the exercises, and the runs of students' programs, with the marks that
// all plots share.
package sketch

import (
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A pen draws bare points, so its plot needs no space.
type pen struct{ plot.Plot }

func (p pen) put(m surface.Mark, points ...algo.Point) {
	places := make([]surface.Pixel, len(points))
	for i, point := range points {
		places[i] = p.Pixel(point)
	}
	m.Draw(p, places...)
}

func (p pen) disc(center algo.Point, radius float64, style surface.Style) {
	const covering = 1e5 // pixels; a larger disc looks the same
	rx, ry := min(radius/math.Abs(p.Step.X), covering), min(radius/math.Abs(p.Step.Y), covering)
	new(surface.Path).Disc(algo.L2, p.Pixel(center), rx, ry).Paint(p, style)
}

func (p pen) line(a, b algo.Point, style surface.Style) {
	new(surface.Path).Line(p.Pixel(a), p.Pixel(b)).Paint(p, style)
}

func (p pen) ring(at algo.Point, c surface.Color) { p.Ring(p.Pixel(at), 12, p.Pen(c, 2.4)) }

// staircase joins points with steps that go down and then right.
func (p pen) staircase(points []algo.Point, style surface.Style) {
	var path surface.Path
	for i, point := range points {
		if i > 0 {
			path.To(p.Pixel(algo.Point{X: points[i-1].X, Y: point.Y}))
		}
		path.To(p.Pixel(point))
	}
	path.Paint(p, style)
}

func (p pen) faint() surface.Style { return p.Pen(p.Muted.Fade(0.45), 1.2) }

func (p pen) label(at surface.Pixel, text string, size float64, c surface.Color) {
	font := p.Font(size, c, surface.Middle)
	font.Halo = p.Paper
	p.Text(at, text, font)
}
