package figure

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A room knows which parts of the plot's area hold marks, to within a cell.
type room struct {
	area         surface.Rect
	across, down int
	filled       []bool
	sums         []int32 // at (x, y), the filled cells above and to the left; nil when stale
}

const cell = 0.3 * mm

func newRoom(area surface.Rect) *room {
	r := &room{area: area, across: int(area.W/cell) + 1, down: int(area.H/cell) + 1}
	r.filled = make([]bool, r.across*r.down)
	return r
}

// cells returns the half-open ranges of the cells that a box touches.
func (r *room) cells(box surface.Rect) (x0, y0, x1, y1 int) {
	index := func(offset float64, n int) int { return int(max(0, min(offset/cell, float64(n)))) }
	x, y := box.X-r.area.X, box.Y-r.area.Y
	return index(x, r.across), index(y, r.down), index(x+box.W+cell, r.across), index(y+box.H+cell, r.down)
}

func (r *room) fill(box surface.Rect) {
	x0, y0, x1, y1 := r.cells(box)
	for y := y0; y < y1; y++ {
		for x := x0; x < x1; x++ {
			r.filled[y*r.across+x] = true
		}
	}
	r.sums = nil
}

// free reports whether a box touches no mark. It takes O(1) time, but for the first call after a fill.
func (r *room) free(box surface.Rect) bool {
	stride := r.across + 1
	if r.sums == nil {
		r.sums = make([]int32, stride*(r.down+1))
		for y := range r.down {
			var inRow int32
			for x := range r.across {
				if r.filled[y*r.across+x] {
					inRow++
				}
				r.sums[(y+1)*stride+x+1] = r.sums[y*stride+x+1] + inRow
			}
		}
	}
	x0, y0, x1, y1 := r.cells(box)
	return r.sums[y1*stride+x1]-r.sums[y0*stride+x1]-r.sums[y1*stride+x0]+r.sums[y0*stride+x0] == 0
}

// crossed returns about how much of a line's length runs over marks.
func (r *room) crossed(s segment) float64 {
	length := 0.0
	for at := 0.0; at < s.length(); at += cell {
		if !r.free(around(s.at(at), 0)) {
			length += cell
		}
	}
	return length
}

// A segment is a straight line. The zero value is none.
type segment struct{ a, b surface.Pixel }

func distance(a, b surface.Pixel) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

func (s segment) length() float64 { return distance(s.a, s.b) }

// at returns the place at a distance from a.
func (s segment) at(d float64) surface.Pixel {
	share := d / s.length()
	return s.a.Add(share*(s.b.X-s.a.X), share*(s.b.Y-s.a.Y))
}

func (s segment) bounds() surface.Rect {
	return surface.Rect{X: min(s.a.X, s.b.X), Y: min(s.a.Y, s.b.Y), W: math.Abs(s.a.X - s.b.X), H: math.Abs(s.a.Y - s.b.Y)}
}

// side is positive on one side of the line through s, and negative on the other.
func (s segment) side(p surface.Pixel) float64 {
	return (s.b.X-s.a.X)*(p.Y-s.a.Y) - (s.b.Y-s.a.Y)*(p.X-s.a.X)
}

func (s segment) crosses(t segment) bool {
	return s.side(t.a)*s.side(t.b) < 0 && t.side(s.a)*t.side(s.b) < 0
}

// enters reports whether s passes through a box.
func (s segment) enters(box surface.Rect) bool {
	if s == (segment{}) || !s.bounds().Overlaps(box) {
		return false
	}
	lo, hi := math.Inf(1), math.Inf(-1)
	for _, corner := range corners(box) {
		lo, hi = min(lo, s.side(corner)), max(hi, s.side(corner))
	}
	return lo < 0 && hi > 0
}

func corners(r surface.Rect) [4]surface.Pixel {
	return [4]surface.Pixel{{X: r.X, Y: r.Y}, {X: r.Right(), Y: r.Y}, {X: r.X, Y: r.Bottom()}, {X: r.Right(), Y: r.Bottom()}}
}
