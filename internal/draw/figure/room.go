package figure

import "github.com/paretoscope/paretoscope/internal/draw/surface"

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

func (r *room) fill(box surface.Rect, _ bool) {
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
func (r *room) crossed(s surface.Segment) float64 {
	length := 0.0
	for at := 0.0; at < s.Length(); at += cell {
		if !r.free(surface.Around(s.Along(at/s.Length()), 0)) {
			length += cell
		}
	}
	return length
}
