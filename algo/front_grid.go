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

func (b *bars) reset() {
	for c := range b {
		b[c] = -math.MaxFloat64
	}
}

// cast turns each column's top into the highest top to its right: a point under
// that bar is dominated.
func (b *bars) cast() {
	bar := -math.MaxFloat64
	for c := columns - 1; c >= 0; c-- {
		b[c], bar = bar, max(bar, b[c])
	}
}

// distribute computes a front that may be large: it deals the points into their
// columns, leaving out columns that are wholly dominated, and sweeps those.
func (g grid) distribute(points []Point) (Front, bool) {
	var next [columns]int
	var top bars
	top.reset()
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
	bar := top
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
