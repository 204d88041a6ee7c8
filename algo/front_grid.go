package algo

import (
	"math"
	"slices"
)

const (
	columns    = 1024 // a table with one entry per column stays in the first-level cache
	sampleSize = 2048
)

// A grid cuts the plane into columns of equal width over the x range of a
// sample's front. The two outer columns take everything beyond, so that
// outliers cannot squeeze the rest together.
type grid struct {
	left, perUnit float64
	sample        []Site
	stairs        Front // the sample's front
}

func newGrid(points []Point) grid {
	// Random picks, because a stride can fall in step with a pattern in the data.
	var random generator
	sample := make([]Site, 0, sampleSize)
	for range min(sampleSize, len(points)/8) {
		if i := random.intN(len(points)); points[i].finite() {
			sample = append(sample, Site{points[i], i})
		}
	}
	g := grid{perUnit: 1, sample: sample, stairs: sweepAll(slices.Clone(sample))}
	if h := len(g.stairs); h > 1 {
		trim := h / 512
		g.left = g.stairs[trim].X
		if perUnit := (columns - 2) / (g.stairs[h-1-trim].X - g.left); perUnit > 0 && perUnit <= math.MaxFloat64 {
			g.perUnit = perUnit
		}
	}
	return g
}

// column never falls as x rises, which is all that correctness needs.
func column(x, left, perUnit float64) int {
	c := (x - left) * perUnit
	if c >= columns-2 {
		return columns - 1
	}
	if c >= 0 {
		return int(c) + 1
	}
	return 0
}

// bars holds a height for each column.
type bars [columns]float64

func newBars() *bars {
	b := new(bars)
	for c := range b {
		b[c] = -math.MaxFloat64
	}
	return b
}

// cast turns each column's top into the highest top to its right: a point under
// that bar is dominated.
func (b *bars) cast() {
	bar := -math.MaxFloat64
	for c := columns - 1; c >= 0; c-- {
		b[c], bar = bar, max(bar, b[c])
	}
}

// sieve drops, in one pass, the points that the sample's front clearly
// dominates. It gives up if too many survive for that to be worth while.
func (g grid) sieve(points []Point) ([]Site, bool) {
	if len(g.stairs) == 0 {
		return nil, false
	}
	bar := newBars()
	for _, s := range slices.Backward(g.stairs) {
		bar[column(s.X, g.left, g.perUnit)] = s.Y
	}
	bar.cast()

	corner, beaten := g.bestCorner()
	passed := 0
	for _, s := range g.sample {
		if s.Y >= bar[column(s.X, g.left, g.perUnit)] && !(s.X < corner.X && s.Y <= corner.Y) {
			passed++
		}
	}
	if passed > len(g.sample)/8 {
		return nil, false
	}
	if beaten < len(g.sample)*7/8 {
		// A test that often fails costs more in mispredictions than it saves.
		corner.X = math.Inf(-1)
	}

	survivors := make([]Site, 0, len(points)/len(g.sample)*(passed+4)*3/2)
	for i := skip(points, 0, corner); i < len(points); i = skip(points, i+1, corner) {
		p := points[i]
		if !p.finite() {
			return nil, false
		}
		if p.Y >= bar[column(p.X, g.left, g.perUnit)] {
			if len(survivors) > len(points)/6 {
				return nil, false
			}
			survivors = append(survivors, Site{p, i})
		}
	}
	return survivors, true
}

// skip returns the index of the first point from i on that corner does not
// plainly dominate. NaN and +Inf fail the comparisons, and −Inf fails the sum.
func skip(points []Point, i int, corner Point) int {
	for ; uint(i) < uint(len(points)); i++ {
		if p := points[i]; !(p.X < corner.X && p.Y <= corner.Y && p.X+p.Y >= -math.MaxFloat64) {
			break
		}
	}
	return i
}

// bestCorner tries a few points of the sample's front and returns the one that
// dominates most of the sample, with how many.
func (g grid) bestCorner() (corner Point, beaten int) {
	corner = g.stairs[0].Point
	for i := 0; i < len(g.stairs); i += 1 + len(g.stairs)/12 {
		c, n := g.stairs[i].Point, 0
		for _, s := range g.sample {
			if s.X < c.X && s.Y <= c.Y {
				n++
			}
		}
		if n > beaten {
			corner, beaten = c, n
		}
	}
	return corner, beaten
}

// distribute computes a front that may be large: it deals the points into their
// columns, leaving out columns that are wholly dominated, and sweeps those.
func (g grid) distribute(points []Point) (Front, bool) {
	var next [columns]int
	top := newBars()
	for _, p := range points {
		if !p.finite() {
			return nil, false
		}
		c := column(p.X, g.left, g.perUnit)
		next[c]++
		if p.Y > top[c] {
			top[c] = p.Y
		}
	}
	bar := *top
	bar.cast()

	total := 0
	for c, count := range next {
		next[c] = total
		if top[c] >= bar[c] {
			total += count
		}
	}
	start := next
	dealt := make([]Site, total)
	for i, p := range points {
		if c := column(p.X, g.left, g.perUnit); p.Y >= bar[c] {
			dealt[next[c]] = Site{p, i}
			next[c]++
		}
	}

	s := newSweeper(dealt)
	for c := columns - 1; c >= 0; c-- {
		s.sweep(dealt[start[c]:next[c]])
	}
	return s.front(), true
}
