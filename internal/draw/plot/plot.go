// Package plot is what all pictures of a front share: the frame that maps the plane onto a surface,
// the themes, the marks, the scale of groups, ticks, and shapes that stay right at any zoom.
package plot

import (
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// A Plot is a space, framed and themed on a surface.
type Plot struct {
	surface.Surface
	Theme
	Frame
	Space    *answer.Space
	Grouping *answer.Groups // if set, the points have their groups' colours, and clusters none
}

// At returns where the point with an index is drawn.
func (p Plot) At(index int) surface.Pixel { return p.Pixel(p.Space.Points[index]) }

// OnFront returns where the point at a position on the front is drawn.
func (p Plot) OnFront(position int) surface.Pixel { return p.Pixel(p.Space.Front[position].Point) }

// Measured returns where a position in measured coordinates is drawn.
func (p Plot) Measured(m algo.Point) surface.Pixel {
	s := p.Space
	return p.Pixel(algo.Point{X: s.Origin.X + s.Unit.X*m.X, Y: s.Origin.Y + s.Unit.Y*m.Y})
}

// Radii returns the half-axes in pixels of a disc with a measured radius.
func (p Plot) Radii(r float64) (rx, ry float64) {
	return r * math.Abs(p.Space.Unit.X/p.Step.X), r * math.Abs(p.Space.Unit.Y/p.Step.Y)
}

// Disc draws the true set of points within a measured radius of a pixel.
func (p Plot) Disc(m algo.Metric, at surface.Pixel, radius float64, style surface.Style) {
	p.AddDisc(new(surface.Path), m, at, radius).Paint(p, style)
}

// AddDisc adds a disc to a path. It leaves out a disc that is out of view, or hidden by its center's mark.
func (p Plot) AddDisc(path *surface.Path, m algo.Metric, at surface.Pixel, radius float64) *surface.Path {
	rx, ry := p.Radii(radius)
	switch near := p.Area.Nearest(at); {
	case math.Abs(near.X-at.X) > rx || math.Abs(near.Y-at.Y) > ry || max(rx, ry) < 3:
	case max(rx, ry) > farAway:
		p.hugeDisc(path, m, at, min(rx, 1e100), min(ry, 1e100))
	default:
		path.Disc(m, at, rx, ry)
	}
	return path
}

// Ring circles a pixel.
func (p Plot) Ring(at surface.Pixel, radius float64, style surface.Style) {
	p.Mark(surface.Circle, radius, style).Draw(p, at)
}

// RingAround circles the point with an id, if there is one in view.
func (p Plot) RingAround(id int, radius float64, style surface.Style) {
	if i, ok := p.Space.IndexOf(id); ok && p.Area.Has(p.At(i)) {
		p.Ring(p.At(i), radius, style)
	}
}

// Crosshair draws the keyboard's cursor.
func (p Plot) Crosshair(at surface.Pixel) {
	var lines surface.Path
	lines.Line(surface.XY(p.Area.X, at.Y), surface.XY(p.Area.Right(), at.Y)).Line(surface.XY(at.X, p.Area.Y), surface.XY(at.X, p.Area.Bottom()))
	lines.Paint(p, p.Dashes(p.Accent, 1))
	p.Ring(at, 4, p.Pen(p.Accent, 2))
}
