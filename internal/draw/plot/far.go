package plot

import (
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// Renderers work in 32-bit floats and flatten huge arcs coarsely. So a shape that
// reaches further than this many pixels, as under a deep zoom, is cut down to the view here.
const farAway = 1e4

// Segment adds the line from a to b, either of which may be far out of view.
func (f Frame) Segment(path *surface.Path, a, b surface.Pixel) *surface.Path {
	near := f.Area.Grow(farAway)
	if near.Has(a) && near.Has(b) {
		return path.Line(a, b)
	}
	path.Move(f.border().Nearest(a))
	f.follow(path, surface.Segment{A: a, B: b}.Along, 0, 1)
	return path
}

// hugeDisc adds the part of a disc that is in view.
func (f Frame) hugeDisc(path *surface.Path, m algo.Metric, c surface.Pixel, rx, ry float64) {
	corners := [4]surface.Pixel{c.Add(rx, 0), c.Add(0, ry), c.Add(-rx, 0), c.Add(0, -ry)}
	if m == algo.LInf {
		corners = [4]surface.Pixel{c.Add(rx, ry), c.Add(-rx, ry), c.Add(-rx, -ry), c.Add(rx, -ry)}
	}
	path.Move(f.border().Nearest(corners[0]))
	for i, corner := range corners {
		edge := surface.Segment{A: corner, B: corners[(i+1)%4]}.Along
		if m == algo.L2 {
			edge = func(t float64) surface.Pixel {
				sin, cos := math.Sincos((float64(i) + t) * math.Pi / 2)
				return c.Add(rx*cos, ry*sin)
			}
		}
		f.follow(path, edge, 0, 1)
	}
	path.Close()
}

// border is far enough out that a stroke along it is clipped away.
func (f Frame) border() surface.Rect { return f.Area.Grow(16) }

// follow continues a path along a curve that turns back on neither axis, so that the
// box of a piece's ends holds the piece. A piece in view is halved until it is short.
// One out of view lies wholly to one side, and is pressed flat against the border there.
func (f Frame) follow(path *surface.Path, curve func(t float64) surface.Pixel, from, to float64) {
	a, b, middle := curve(from), curve(to), (from+to)/2
	if surface.Between(a, b).Overlaps(f.border()) && !a.Near(b, 12) && from < middle && middle < to {
		f.follow(path, curve, from, middle)
		f.follow(path, curve, middle, to)
		return
	}
	path.To(f.border().Nearest(b))
}
