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
		if perUnit := (columns - 3) / (g.stairs[h-1-trim].X - g.left); perUnit > 0 && perUnit <= math.MaxFloat64 {
			g.perUnit = perUnit
		}
	}
	return g
}

// column returns which of n columns holds x. It never falls as x rises, which is all
// that correctness needs.
func column(x, left, perUnit float64, n int) int {
	c := (x - left) * perUnit
	if c >= float64(n-2) {
		return n - 1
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
