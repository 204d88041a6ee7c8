package algo

import (
	"math"
	"math/bits"
)

// Approximate returns centers whose radius is at most 1+epsilon times the
// optimum, without building the front. [Run.FarthestFirst] puts the optimum
// within a factor of two, and a binary search over a grid of radii does the
// rest. The radius is the centers' true cost. O(kn + n log log 1/ε).
func (r *Run) Approximate(points []Point, k int, epsilon float64) (Solution, error) {
	if !(epsilon > 0 && epsilon <= math.MaxFloat64) {
		return Solution{}, ErrEpsilon
	}
	initial, err := r.FarthestFirst(points, k)
	if err != nil || initial.Radius == 0 {
		return initial, err
	}

	// A step is at most ε·least ≤ ε·optimum. A grid finer than 2⁻⁵³ would only
	// repeat floats.
	least, most := initial.Radius/2, initial.Radius
	steps := int64(min(math.Ceil(1/epsilon), 1<<53))
	radius := func(j int64) float64 { return least + float64((most-least)*(float64(j)/float64(steps))) }
	emit(r, GridLaid{Lo: least, Hi: most, Steps: steps})

	work := float64(k) * float64(bits.Len64(uint64(steps)))
	g := r.group(points, r.kappa(work*work, len(points)))
	centers := initial.Centers
	for lo, hi := int64(0), steps; lo+1 < hi; { // radius(lo) ≤ optimum ≤ radius(hi)
		mid := (lo + hi) / 2
		if d := g.decide(k, radius(mid)); d.Feasible {
			hi, centers = mid, d.Centers
		} else {
			lo = mid
		}
		emit(r, Narrowed{Lo: radius(lo), Hi: radius(hi)})
	}
	return r.solved(centers, r.cost(points, centers))
}

// cost returns the radius of centers given from left to right. The worst point
// is an end of the front or the furthest point in a slab between two. O(kn).
func (r *Run) cost(points []Point, centers []Site) float64 {
	rest := sites(points)
	first, last := r.ends(rest)
	cost := max(r.dist(first, centers[0]), r.dist(last, centers[len(centers)-1]))
	for i := 1; i < len(centers); i++ {
		var between slab
		between, rest = r.newSlab(centers[i-1], centers[i], rest)
		_, d := r.farthest(between)
		cost = max(cost, d)
	}
	return cost
}
