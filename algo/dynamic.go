package algo

import "slices"

// DynamicProgram finds the optimum by the recurrence of Tao et al. and of Dupin
// et al., the baseline that the paper improves on. The best cover of a prefix of
// the front is a best cover of a shorter prefix with one center fewer, plus one
// cluster. O(n log h + kh log h) time and O(n) memory.
func (r *Run) DynamicProgram(points []Point, k int) (Solution, error) {
	if err := check(r.Metric, k, 0); err != nil {
		return Solution{}, err
	}
	f, err := r.OptimalSkyline(points)
	if err != nil {
		return Solution{}, err
	}
	if k >= len(f) {
		return r.solved(slices.Clone(f), 0)
	}

	// best[i] is the optimum for f[:i] with as many centers as layers so far.
	best, previous := make([]float64, len(f)+1), make([]float64, len(f)+1)
	for i := range f {
		best[i+1] = r.runRadius(f[:i+1])
	}
	emit(r, LayerFilled{K: 1, Radius: best[len(f)]})
	for layer := 2; layer <= k; layer++ {
		best, previous = previous, best
		// As the last cluster's start moves right, the prefix costs more and the
		// cluster less. The best start is where the two cross, and that place
		// never moves left as the end moves right.
		start := 1
		for end := 1; end <= len(f); end++ {
			for r.less(previous[start], r.runRadius(f[start:end])) {
				start++
			}
			best[end] = min(previous[start], r.runRadius(f[start-1:end]))
		}
		emit(r, LayerFilled{K: layer, Radius: best[len(f)]})
	}
	// The greedy recovers centers from the radius, which saves a k×h table.
	return r.solved(r.decideByScan(f, k, best[len(f)]).Centers, best[len(f)])
}

// runRadius returns the radius of a run of the front with its best single
// center, by a binary search for the bisector of its ends.
func (r *Run) runRadius(run Front) float64 {
	if len(run) < 2 {
		return 0
	}
	first, last := run[0], run[len(run)-1]
	i := r.search(len(run), func(i int) bool { return r.dist(run[i], first) > r.dist(run[i], last) })
	return min(r.dist(run[i-1], last), r.dist(run[i], first))
}
