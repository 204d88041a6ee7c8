package exercise

import (
	"hash/crc32"
	"math/rand/v2"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
)

// random uses only the generator's raw output, which its definition fixes. How package
// rand turns that into a range may change.
type random struct {
	source *rand.PCG
	seed   int
}

func newRandom(name string, seed int) *random {
	return &random{rand.NewPCG(uint64(seed), uint64(crc32.ChecksumIEEE([]byte(name)))), seed}
}

// between returns a number from lo to hi, both included.
func (r *random) between(lo, hi int) int { return lo + int(r.source.Uint64()%uint64(hi-lo+1)) }

// coordinates returns n different ones, in random order.
func (r *random) coordinates(n int) []float64 {
	all := make([]float64, Side-1)
	for i := range all {
		j := r.between(0, i)
		all[i] = all[j]
		all[j] = float64(i + 1)
	}
	return all[:n]
}

// staircase returns a front of h points.
func (r *random) staircase(h int) []algo.Point {
	xs := r.coordinates(h)
	return staircaseOf(xs, r.coordinates(h))
}

// staircaseOf pairs rising xs with falling ys. It sorts both.
func staircaseOf(xs, ys []float64) []algo.Point {
	slices.Sort(xs)
	slices.Sort(ys)
	points := make([]algo.Point, len(xs))
	for i, x := range xs {
		points[i] = algo.Point{X: x, Y: ys[len(ys)-1-i]}
	}
	return points
}

// apart reports whether a finger can pick any one of the points on a phone.
func apart(points []algo.Point) bool {
	for i, p := range points {
		if slices.ContainsFunc(points[:i], func(q algo.Point) bool { return algo.L2.Distance(p, q) <= 2 }) {
			return false
		}
	}
	return true
}
