package algo

import (
	"math"
	"slices"
)

const (
	mostCells = 8192 // so that their tables stay in the second-level cache
	pileSize  = 4096 // about how many points are dealt to one pile
	mostPiles = 1024
)

// A ruler cuts the x axis into cells, as a grid does but finer. They are of equal width,
// or of equal width in the floats' bits, which are nearly a logarithm.
type ruler struct {
	cells         int
	byBits        bool
	left, perUnit float64
}

// newRuler returns the kind of ruler that spreads a sample's front over more cells.
func newRuler(stairs Front, cells int) ruler {
	best, most := ruler{cells: cells, perUnit: 1}, 0
	if len(stairs) < 2 {
		return best
	}
	for _, byBits := range [2]bool{false, true} {
		r, trim := ruler{cells: cells, byBits: byBits}, len(stairs)/512
		r.left = r.place(stairs[trim].X)
		r.perUnit = float64(cells-3) / (r.place(stairs[len(stairs)-1-trim].X) - r.left)
		if !(r.perUnit > 0 && r.perUnit <= math.MaxFloat64) {
			continue
		}
		used := 1
		for i := 1; i < len(stairs); i++ {
			used += min(1, r.cell(stairs[i].X)-r.cell(stairs[i-1].X))
		}
		if used > most+most/2 { // bits cost a little more, so they must be clearly better
			best, most = r, used
		}
	}
	return best
}

func (r ruler) place(x float64) float64 {
	if r.byBits {
		return float64(int64(key(x) >> 1))
	}
	return x
}

func (r ruler) cell(x float64) int { return column(r.place(x), r.left, r.perUnit, r.cells) }

// A cell is what one pass over the points finds out about a strip of the plane.
type cell struct {
	count int
	top   float64 // its highest y
}

// A gate lets through those points of a cell that may be on the front.
type gate struct {
	bar   float64 // the highest y in the cells to its right
	first int     // the index of the first of its highest points
	x     float64 // and that point's x
}

func (g *gate) admits(p Point, i int) bool {
	return bit(p.Y > g.bar)&(bit(p.X > g.x)|bit(i == g.first)) != 0
}

// bit lets tests be joined without a branch for each, where those are hard to predict.
func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

// survey fails if a point is not finite.
func (r ruler) survey(points []Point) ([]cell, []gate, bool) {
	cells, gates := slices.Repeat([]cell{{top: math.Inf(-1)}}, r.cells), make([]gate, r.cells)
	for i, p := range points {
		if !p.finite() {
			return nil, nil, false
		}
		at := r.cell(p.X)
		c := &cells[at]
		c.count++
		if p.Y > c.top {
			c.top, gates[at].first, gates[at].x = p.Y, i, p.X
		}
	}
	bar := math.Inf(-1)
	for at, c := range slices.Backward(cells) {
		gates[at].bar, bar = bar, max(bar, c.top)
	}
	return cells, gates, true
}

// distribute computes a front that the sieve cannot: one that is large, or has many
// points close behind it or equal to its own.
func (g grid) distribute(points []Point) (Front, bool) {
	r := newRuler(g.stairs, min(mostCells, len(points)/32))
	cells, gates, ok := r.survey(points)
	if !ok {
		return nil, false
	}
	passed := 0
	for _, s := range g.sample {
		if gates[r.cell(s.X)].admits(s.Point, s.Index) {
			passed++
		}
	}
	if passed > len(g.sample)/4 {
		return r.deal(points, cells, gates), true
	}
	survivors := make([]Site, 0, len(points)/len(g.sample)*(passed+passed/4+8))
	for i, p := range points {
		if gates[r.cell(p.X)].admits(p, i) {
			survivors = append(survivors, Site{p, i})
		}
	}
	return sweepAll(survivors), true
}

// deal puts the points into piles of neighbouring cells, and sweeps those. It leaves out
// the cells that are wholly dominated.
func (r ruler) deal(points []Point, cells []cell, gates []gate) Front {
	const dropped = math.MaxUint16
	pileOf, starts := make([]uint16, len(cells)), []int{0}
	size, total := max(pileSize, len(points)/mostPiles), 0
	for at, c := range cells {
		pileOf[at] = dropped
		if c.top > gates[at].bar {
			if total-starts[len(starts)-1] >= size {
				starts = append(starts, total)
			}
			pileOf[at] = uint16(len(starts) - 1)
			total += c.count
		}
	}
	dealt, next := make([]Site, total), slices.Clone(starts)
	for i, p := range points {
		if pile := pileOf[r.cell(p.X)]; pile != dropped {
			to := next[pile]
			next[pile], dealt[to] = to+1, Site{p, i}
		}
	}
	s := newSweeper(dealt)
	for pile, start := range slices.Backward(starts) {
		s.sweep(dealt[start:next[pile]])
	}
	return s.front()
}
