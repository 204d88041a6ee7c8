package surface

import (
	"math"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
)

// A Path gathers shapes that share a style, so that they reach the surface in one call.
type Path []Command

// A Command is one step of a path.
type Command struct {
	Verb  Verb
	At    Pixel
	Radii Pixel // an ellipse's half-axes
}

// A Verb says what a command does.
type Verb uint8

// The verbs.
const (
	MoveTo Verb = iota
	LineTo
	DotAt
	EllipseAt
	Close
)

// Move starts a line at a.
func (p *Path) Move(a Pixel) { *p = append(*p, Command{Verb: MoveTo, At: a}) }

// To continues the line to a, or starts one in an empty path.
func (p *Path) To(a Pixel) {
	if len(*p) == 0 {
		p.Move(a)
	} else {
		*p = append(*p, Command{Verb: LineTo, At: a})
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

// Close joins the last line's end to its start.
func (p *Path) Close() *Path {
	*p = append(*p, Command{Verb: Close})
	return p
}

// Dot adds a line so short that, stroked, only its round ends show. That is a disc
// as wide as the stroke, for far less than a circle costs to send and to draw.
func (p *Path) Dot(at Pixel) { *p = append(*p, Command{Verb: DotAt, At: at}) }

// Rect adds a rectangle.
func (p *Path) Rect(r Rect) *Path { return p.Line(r.Corners()...).Close() }

// Disc adds the ball of a metric with the given half-axes.
func (p *Path) Disc(m algo.Metric, c Pixel, rx, ry float64) *Path {
	rx, ry = math.Min(rx, farthest/2), math.Min(ry, farthest/2)
	switch m {
	case algo.L1:
		return p.Line(c.Add(-rx, 0), c.Add(0, -ry), c.Add(rx, 0), c.Add(0, ry)).Close()
	case algo.LInf:
		return p.Rect(Rect{c.X - rx, c.Y - ry, 2 * rx, 2 * ry})
	}
	*p = append(*p, Command{EllipseAt, c, Pixel{rx, ry}})
	return p
}

// Paint draws the path, unless it is empty.
func (p *Path) Paint(s Surface, style Style) {
	if len(*p) > 0 {
		s.Path(*p, style)
	}
}

// AppendData appends the path as SVG's d attribute and the canvas's Path2D take it.
func (p *Path) AppendData(text []byte) []byte {
	put := func(before string, at Pixel) {
		text = appendNumber(append(appendNumber(append(text, before...), at.X), ' '), at.Y)
	}
	for _, c := range *p {
		switch c.Verb {
		case MoveTo:
			put("M", c.At)
		case LineTo:
			put("L", c.At)
		case DotAt:
			put("M", c.At)
			text = append(text, "h.01"...)
		case EllipseAt:
			put("M", c.At.Add(-c.Radii.X, 0))
			for _, dx := range [...]float64{c.Radii.X, -c.Radii.X} {
				put("A", c.Radii)
				put(" 0 1 0 ", c.At.Add(dx, 0))
			}
			fallthrough
		case Close:
			text = append(text, 'Z')
		}
	}
	return text
}

// farthest keeps coordinates where every renderer is still exact enough.
const farthest = 1e7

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
