package plot

import (
	"math"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
)

// A Path gathers shapes that share a style, so that they reach the surface in
// one call. The zero value is empty.
type Path struct{ data []byte }

// farthest keeps coordinates where every renderer is still exact enough.
const farthest = 1e7

func (p *Path) put(command byte, numbers ...float64) {
	p.data = append(p.data, command)
	for i, x := range numbers {
		if i > 0 {
			p.data = append(p.data, ' ')
		}
		p.data = appendNumber(p.data, x)
	}
}

// appendNumber writes hundredths of a pixel, far faster than a general float.
func appendNumber(text []byte, x float64) []byte {
	if x < 0 {
		text, x = append(text, '-'), -x
	}
	if !(x < farthest) {
		x = farthest
	}
	n := int64(x*100 + 0.5)
	text = strconv.AppendInt(text, n/100, 10)
	n %= 100
	if n != 0 {
		text = append(text, '.', byte('0'+n/10), byte('0'+n%10))
	}
	return text
}

// Move starts a line at a.
func (p *Path) Move(a Pixel) { p.put('M', a.X, a.Y) }

// To continues the line to a, or starts one in an empty path.
func (p *Path) To(a Pixel) {
	if len(p.data) == 0 {
		p.Move(a)
	} else {
		p.put('L', a.X, a.Y)
	}
}

// Line adds a line through the points.
func (p *Path) Line(through ...Pixel) *Path {
	p.Move(through[0])
	for _, a := range through[1:] {
		p.To(a)
	}
	return p
}

// Dot adds a line so short that, stroked, only its round ends show. That is a disc
// as wide as the stroke, for far less than a circle costs to send and to draw.
func (p *Path) Dot(at Pixel) {
	p.Move(at)
	p.data = append(p.data, "h.01"...)
}

func (p *Path) polygon(corners ...Pixel) *Path {
	p.Line(corners...).put('Z')
	return p
}

// Rect adds a rectangle.
func (p *Path) Rect(r Rect) *Path {
	return p.polygon(Pixel{r.X, r.Y}, Pixel{r.Right(), r.Y}, Pixel{r.Right(), r.Bottom()}, Pixel{r.X, r.Bottom()})
}

// Disc adds the ball of a metric with the given half-axes.
func (p *Path) Disc(m algo.Metric, c Pixel, rx, ry float64) *Path {
	rx, ry = math.Min(rx, farthest/2), math.Min(ry, farthest/2)
	switch m {
	case algo.L1:
		return p.polygon(c.Add(-rx, 0), c.Add(0, -ry), c.Add(rx, 0), c.Add(0, ry))
	case algo.LInf:
		return p.Rect(Rect{c.X - rx, c.Y - ry, 2 * rx, 2 * ry})
	}
	p.Move(c.Add(-rx, 0))
	p.put('A', rx, ry, 0, 1, 0, c.X+rx, c.Y)
	p.put('A', rx, ry, 0, 1, 0, c.X-rx, c.Y)
	p.put('Z')
	return p
}

// A Shape is a kind of mark.
type Shape int

// The shapes. A cross has no inside, so it needs a stroke.
const (
	Circle Shape = iota
	Square
	Triangle
	Diamond
	Wedge
	Cross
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
		return p.polygon(c.Add(0, -1.3*r), c.Add(1.15*r, 0.75*r), c.Add(-1.15*r, 0.75*r))
	case Cross:
		r *= 0.85
		return p.Line(c.Add(-r, -r), c.Add(r, r)).Line(c.Add(-r, r), c.Add(r, -r))
	}
	return p.Disc(algo.L2, c, r, r)
}

// Paint draws the path, unless it is empty.
func (p *Path) Paint(s Surface, style Style) {
	if len(p.data) > 0 {
		s.Path(string(p.data), style)
	}
}
