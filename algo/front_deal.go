package algo

import (
	"math"
	"slices"
)

const (
	pileSize  = 2048 // about how many points are dealt to one pile
	mostPiles = 1024
	dropped   = math.MaxUint16 // in place of a pile's number
)

// distribute computes a front that the sieve cannot: one that is large, or has many
// points close behind it or equal to its own. It works in n goroutines, and fails if
// a point is not finite.
func (g grid) distribute(points []Point, n int) (Front, bool) {
	r, shares := newRuler(g.stairs, min(mostCells, len(points)/32)), divide(points, n)
	together(n, func(i int) { shares[i].survey(r) })
	if slices.ContainsFunc(shares, func(s share) bool { return s.cells == nil }) {
		return nil, false
	}
	gates, passed := newGates(shares), 0
	for _, s := range g.sample {
		if gates[r.cell(s.X)].admits(s.Point, s.Index) {
			passed++
		}
	}
	if passed > len(g.sample)/4 {
		piles, pileOf := newPiles(shares, gates, max(pileSize, len(points)/mostPiles))
		dealt := make([]Site, piles[len(piles)-1].end)
		together(n, func(i int) { shares[i].deal(dealt, pileOf, openings(piles, pileOf, shares[:i])) })
		return sweepPiles(dealt, piles, min(n, len(piles))), true
	}
	survivors, expected := make([][]Site, n), len(points)/n/len(g.sample)*(passed+passed/4+8)
	survivors[0] = make([]Site, 0, n*expected) // with room for the others
	together(n, func(i int) { survivors[i] = shares[i].pass(gates, slices.Grow(survivors[i], expected)) })
	for _, later := range survivors[1:] {
		survivors[0] = append(survivors[0], later...)
	}
	return sweepAll(survivors[0]), true
}

// A pile is the stretch of a slice that takes the points of some neighbouring cells.
type pile struct {
	start, end int
	bar        float64 // the highest y to its right
}

// newPiles groups the cells into piles of about size points, and returns each cell's pile.
// It drops the cells that are wholly dominated.
func newPiles(shares []share, gates []gate, size int) (piles []pile, pileOf []uint16) {
	piles, pileOf = []pile{{}}, slices.Repeat([]uint16{dropped}, len(gates))
	for at, g := range gates {
		if g.top.Y <= g.bar {
			continue
		}
		if last := piles[len(piles)-1]; last.end-last.start >= size {
			piles = append(piles, pile{start: last.end, end: last.end})
		}
		p := &piles[len(piles)-1]
		pileOf[at], p.bar = uint16(len(piles)-1), g.bar
		for _, s := range shares {
			p.end += s.cells[at].count
		}
	}
	return piles, pileOf
}

// openings returns the first free place in each pile once some shares are dealt.
func openings(piles []pile, pileOf []uint16, dealt []share) []int {
	next := make([]int, len(piles))
	for i, p := range piles {
		next[i] = p.start
	}
	for _, s := range dealt {
		for at, i := range pileOf {
			if i != dropped {
				next[i] += s.cells[at].count
			}
		}
	}
	return next
}

// deal puts each point at the next place of its pile.
func (s *share) deal(dealt []Site, pileOf []uint16, next []int) {
	cellOf, offset := s.cellOf[:len(s.points)], s.offset
	for i, p := range s.points {
		if pile := pileOf[cellOf[i]]; pile != dropped {
			to := next[pile]
			next[pile], dealt[to] = to+1, Site{p, offset + i}
		}
	}
}

// sweepPiles sweeps n rows of piles at the same time, and closes the gaps between their fronts.
func sweepPiles(dealt []Site, piles []pile, n int) Front {
	sweepers := make([]*sweeper, n)
	together(n, func(i int) {
		row := piles[i*len(piles)/n : (i+1)*len(piles)/n]
		last := row[len(row)-1]
		s := newSweeper(dealt[:last.end], last.bar)
		for _, p := range slices.Backward(row) {
			s.sweep(dealt[p.start:p.end])
		}
		sweepers[i] = s
	})
	whole := sweepers[n-1]
	for _, s := range slices.Backward(sweepers[:n-1]) {
		part := s.all[s.first:]
		whole.first -= len(part)
		copy(dealt[whole.first:], part)
	}
	return whole.front()
}
