package algo

import (
	"math"
	"runtime"
	"slices"
	"sync"
)

const (
	leastShare = 1 << 17 // fewer points are not worth a goroutine
	mostShares = 8       // each needs cells and scratch space of its own
)

// A share is a stretch of the input, which one goroutine reads.
type share struct {
	points []Point
	offset int // of points in the input

	// What survey finds; nil if a point is not finite.
	cells  []cell
	cellOf []uint16 // for each point, since looking it up is cheaper than measuring again
}

// A cell is what one pass over a share finds out about a strip of the plane.
type cell struct {
	count int
	top   Site // the first of its highest points
}

// cores returns how many goroutines should work on the points. It is 1 in wasm.
func cores(points []Point) int {
	return max(1, min(runtime.GOMAXPROCS(0), mostShares, len(points)/leastShare))
}

func divide(points []Point, n int) []share {
	shares := make([]share, n)
	for i := range shares {
		from, to := i*len(points)/n, (i+1)*len(points)/n
		shares[i] = share{points: points[from:to], offset: from}
	}
	return shares
}

// together calls f(0) to f(n-1) at the same time, and waits for them.
func together(n int, f func(i int)) {
	var others sync.WaitGroup
	for i := 1; i < n; i++ {
		others.Go(func() { f(i) })
	}
	f(0)
	others.Wait()
}

func (s *share) survey(r ruler) {
	cells := slices.Repeat([]cell{{top: Site{Point: Point{Y: math.Inf(-1)}}}}, r.cells)
	cellOf := make([]uint16, len(s.points))
	for i, p := range s.points {
		if !p.finite() {
			return
		}
		at := r.cell(p.X)
		cellOf[i] = uint16(at)
		c := &cells[at]
		c.count++
		if p.Y > c.top.Y {
			c.top = Site{p, s.offset + i}
		}
	}
	s.cells, s.cellOf = cells, cellOf
}

// A gate lets through those points of a cell that may be on the front.
type gate struct {
	bar float64 // the highest y in the cells to its right
	top Site    // the first of its highest points
}

// newGates joins the surveys of all shares.
func newGates(shares []share) []gate {
	gates, bar := make([]gate, len(shares[0].cells)), math.Inf(-1)
	for at := range slices.Backward(gates) {
		top := shares[0].cells[at].top
		for _, s := range shares[1:] {
			if s.cells[at].top.Y > top.Y {
				top = s.cells[at].top
			}
		}
		gates[at], bar = gate{bar, top}, max(bar, top.Y)
	}
	return gates
}

func (g *gate) admits(p Point, i int) bool {
	return bit(p.Y > g.bar)&(bit(p.X > g.top.X)|bit(i == g.top.Index)) != 0
}

// bit lets tests be joined without a branch for each, where those are hard to predict.
func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

// pass appends the points that the gates admit.
func (s *share) pass(gates []gate, survivors []Site) []Site {
	cellOf, offset := s.cellOf[:len(s.points)], s.offset
	for i, p := range s.points {
		if gates[cellOf[i]].admits(p, offset+i) {
			survivors = append(survivors, Site{p, offset + i})
		}
	}
	return survivors
}
