// Package plot draws fronts, results and charts on a surface that it is handed.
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

// Area returns the part of a surface that is left for the points, inside the
// legend and the axes.
func Area(w, h float64, t Theme) surface.Rect {
	left, top := math.Round(56*t.Scale), math.Round(legendRows(w, t)*legendRow*t.Scale+8)
	return surface.Rect{X: left, Y: top, W: max(40, math.Round(w-left-14)), H: max(40, math.Round(h-top-42*t.Scale))}
}

// At returns where the point with an index is drawn.
func (p Plot) At(index int) surface.Pixel { return p.Pixel(p.Space.Points[index]) }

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
	p.addDisc(new(surface.Path), m, at, radius).Paint(p, style)
}

// addDisc leaves out a disc that is out of view, or hidden by its center's mark.
func (p Plot) addDisc(path *surface.Path, m algo.Metric, at surface.Pixel, radius float64) *surface.Path {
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

// Tint returns the style of a center's disc.
func (t Theme) Tint(c surface.Color) surface.Style {
	return surface.Style{Fill: c.Fade(0.11), Stroke: c.Fade(0.65), Width: 1.2 * t.Scale}
}

// Ring circles a pixel.
func (p Plot) Ring(at surface.Pixel, radius float64, style surface.Style) {
	new(surface.Path).Mark(surface.Circle, at, radius*p.Scale).Paint(p, style)
}

// RingAround circles the point with an id, if there is one in view.
func (p Plot) RingAround(id int, radius float64, style surface.Style) {
	if i, ok := p.Space.IndexOf(id); ok && p.Area.Has(p.At(i)) {
		p.Ring(p.At(i), radius, style)
	}
}

// CenterMark draws the mark of a center.
func (p Plot) CenterMark(at surface.Pixel, c surface.Color) {
	drawCenters(p, p.Theme, new(surface.Path).Mark(surface.Diamond, at, 7*p.Scale), c)
}

func drawCenters(s surface.Surface, t Theme, marks *surface.Path, c surface.Color) {
	marks.Paint(s, t.Pen(t.Paper, 4.5))
	marks.Paint(s, surface.Style{Fill: c, Stroke: t.Ink, Width: 1.4 * t.Scale})
}

// Crosshair draws the keyboard's cursor.
func (p Plot) Crosshair(at surface.Pixel) {
	var lines surface.Path
	lines.Line(surface.XY(p.Area.X, at.Y), surface.XY(p.Area.Right(), at.Y)).Line(surface.XY(at.X, p.Area.Y), surface.XY(at.X, p.Area.Bottom()))
	lines.Paint(p, p.Dashes(p.Accent, 1))
	p.Ring(at, 4, p.Pen(p.Accent, 2))
}

// Backdrop draws what changes only with the points and the camera: axes, the
// dominated region, the dominated points and the staircase. cloud is the image of
// the points if there are too many for marks, or nil while there is none yet.
func (p Plot) Backdrop(cloud *Image) {
	p.Axes()
	p.points(cloud)
}

func (p Plot) points(cloud *Image) {
	p.Clip(p.Area)
	defer p.Unclip()
	stairs := p.Staircase(p.Space.Front)
	p.Shade(stairs)
	if cloud != nil {
		cloud.draw(p)
	} else if !Dense(p.Space.Cloud) {
		p.dominated()
	}
	stairs.Paint(p, p.Pen(p.Muted.Fade(0.75), 1.2))
}

// dominated draws a dot for each point that is not on the front.
func (p Plot) dominated() {
	var dots surface.Path
	radius := 3 * p.Scale
	if len(p.Space.Dominated()) > 400 {
		radius = 2 * p.Scale
	}
	if p.Grouping != nil {
		p.groupMarks(p.Space.Dominated(), 1.1*radius, func(c surface.Color) surface.Style { return surface.Style{Fill: c.Fade(0.5)} })
		return
	}
	for _, i := range p.Space.Dominated() {
		if at := p.At(i); p.Area.Grow(radius).Has(at) {
			dots.Dot(at)
		}
	}
	dots.Paint(p, surface.Style{Stroke: p.Dominated, Width: 2 * radius})
}
