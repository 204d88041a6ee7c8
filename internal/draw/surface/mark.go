package surface

import (
	"math"

	"github.com/paretoscope/paretoscope/algo"
)

// A Shape is a mark's outline.
type Shape int

// The shapes. A cross, a dash and a plus have no inside, so they need a stroke.
const (
	Circle Shape = iota
	Square
	Triangle
	Diamond
	Wedge
	Cross
	Star
	Dash
	Plus
	Target
)

// Mark adds a shape that looks as large as a circle of radius r.
func (p *Path) Mark(s Shape, c Pixel, r float64) *Path {
	switch s {
	case Square:
		return p.Disc(algo.LInf, c, 0.88*r, 0.88*r)
	case Diamond:
		return p.Disc(algo.L1, c, 1.25*r, 1.25*r)
	case Wedge:
		r = -r
		fallthrough
	case Triangle:
		return p.Line(c.Add(0, -1.3*r), c.Add(1.15*r, 0.75*r), c.Add(-1.15*r, 0.75*r)).Close()
	case Cross:
		r *= 0.85
		return p.Line(c.Add(-r, -r), c.Add(r, r)).Line(c.Add(-r, r), c.Add(r, -r))
	case Star:
		var corners [10]Pixel
		for i := range corners {
			sin, cos := math.Sincos(float64(i) * math.Pi / 5)
			reach := r * [...]float64{1.3, 0.7}[i%2]
			corners[i] = c.Add(reach*sin, -reach*cos)
		}
		return p.Line(corners[:]...).Close()
	case Target:
		return p.Mark(Circle, c, 0.8*r).Mark(Plus, c, 1.3*r)
	case Plus:
		return p.Mark(Dash, c, r).Line(c.Add(0, -r), c.Add(0, r))
	case Dash:
		return p.Line(c.Add(-r, 0), c.Add(r, 0))
	}
	return p.Disc(algo.L2, c, r, r)
}

// A Mark is a way to draw points.
type Mark struct {
	Shape  Shape
	Radius float64
	Style
	Halo Color // drawn around it, to lift it off what is behind
}

// Draw marks places, all in one path.
func (m Mark) Draw(s Surface, places ...Pixel) {
	size, dots := len(places), m.Shape == Circle && m.Stroke == 0
	if m.Shape != Circle {
		size *= 5 // four corners, and the way back
	}
	path := make(Path, 0, size)
	for _, at := range places {
		if dots {
			path.Dot(at)
		} else {
			path.Mark(m.Shape, at, m.Radius)
		}
	}
	if dots {
		m.Style = Style{Stroke: m.Fill, Width: 2 * m.Radius}
	}
	if m.Halo != 0 {
		path.Paint(s, Style{Stroke: m.Halo, Width: m.Width + 0.4*m.Radius})
	}
	path.Paint(s, m.Style)
}

// Scaled returns the mark larger by a factor.
func (m Mark) Scaled(factor float64) Mark {
	m.Radius, m.Width, m.Dash = factor*m.Radius, factor*m.Width, factor*m.Dash
	return m
}

// Reach returns how far from its place the mark can extend.
func (m Mark) Reach() float64 {
	if m.Shape == Circle || m.Shape == Square {
		return m.Radius + m.Width/2
	}
	return 1.3*m.Radius + m.Width/2
}
