package plot

import (
	"iter"
	"math"
	"slices"
	"sort"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// span returns the positions [from, to) of the front's points in a box.
func span(f algo.Front, lo, hi algo.Point) (from, to int) {
	from = sort.Search(len(f), func(i int) bool { return f[i].X >= lo.X && f[i].Y <= hi.Y })
	to = sort.Search(len(f), func(i int) bool { return f[i].X > hi.X || f[i].Y < lo.Y })
	return from, max(from, to)
}

// FrontInView returns the positions [from, to) of the front's points whose marks can be seen.
func (p Plot) FrontInView() (from, to int) { return p.InView(p.Space.Front) }

// InView is FrontInView for any front on the plane.
func (p Plot) InView(f algo.Front) (from, to int) {
	lo, hi := p.Bounds(10 * p.Scale)
	return span(f, lo, hi)
}

// grain is the length in pixels under which a run of the front is drawn as a line.
const grain = 5

// Trace yields positions from first to last, both included, passing over points within apart
// pixels, or at least grain, of the one before. It also says whether any were passed over. The
// cost depends on the length in pixels, and hardly on the number of points.
func (f Frame) Trace(front algo.Front, first, last int, apart float64) iter.Seq2[int, bool] {
	dx, dy := max(apart, grain)*math.Abs(f.Step.X), max(apart, grain)*math.Abs(f.Step.Y)
	return func(yield func(int, bool) bool) {
		stride := 1
		for i, skipped := first, false; i <= last && yield(i, skipped); {
			// Neighbouring runs are much alike, so start from the last one's length.
			x, y := front[i].X+dx, front[i].Y-dy
			for stride > 1 && (i+stride > last || front[i+stride].X > x || front[i+stride].Y < y) {
				stride /= 2
			}
			for i+2*stride <= last && front[i+2*stride].X <= x && front[i+2*stride].Y >= y {
				stride *= 2
			}
			i, skipped = i+stride, stride > 1
		}
	}
}

// Stairs is the outline of what a front dominates.
type Stairs struct {
	surface.Path
	corner surface.Pixel // the worst corner, which closes the region
}

// Staircase returns the visible part of the outline of a front on the plane.
func (f Frame) Staircase(front algo.Front) *Stairs {
	stairs := new(Stairs)
	if len(front) == 0 {
		return stairs
	}
	lo, hi := f.Bounds(8)
	box := f.Area.Grow(8)
	at := func(i int) surface.Pixel { return box.Nearest(f.Pixel(front[i].Point)) }
	stairs.corner = f.Pixel(lo)
	from, to := span(front, lo, hi)
	from = max(0, from-1)
	previous := surface.XY(stairs.corner.X, at(from).Y)
	stairs.Path = make(surface.Path, 0, min(2*(to-from)+4, 512))
	stairs.Move(previous)
	for i, skipped := range f.Trace(front, from, min(to, len(front)-1), 0) {
		if !skipped {
			stairs.To(surface.XY(previous.X, at(i).Y))
		}
		previous = at(i)
		stairs.To(previous)
	}
	stairs.To(surface.XY(previous.X, stairs.corner.Y))
	return stairs
}

// Shade fills the region under a staircase.
func (p Plot) Shade(s *Stairs) {
	if len(s.Path) > 0 {
		region := slices.Clip(s.Path) // so that adding to it makes a copy
		region.To(s.corner)
		region.Paint(p, surface.Style{Fill: p.Region})
	}
}

// Run adds the front's points from first to last to a path that is to be stroked:
// a line where they are dense, and dots elsewhere.
func (p Plot) Run(path *surface.Path, first, last int) {
	var previous surface.Pixel
	for i, skipped := range p.Trace(p.Space.Front, first, last, 0) {
		at := p.OnFront(i)
		if i > first && (skipped || at.Near(previous, grain/2)) {
			path.To(at)
		} else {
			path.Dot(at)
		}
		previous = at
	}
}
