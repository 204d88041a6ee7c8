package algo

// median returns the median of values, which it reorders, by quickselect with a
// three-way partition. O(len(values)), expected, however many are equal.
func (r *Run) median(values []float64, random *generator) float64 {
	rank := len(values) / 2
	for {
		pivot := values[random.intN(len(values))]
		lo, hi := 0, len(values)
		for i := 0; i < hi; { // values[:lo] < pivot = values[lo:i] < values[hi:]
			switch v := values[i]; {
			case r.less(v, pivot):
				values[i], values[lo] = values[lo], v
				lo++
				i++
			case r.less(pivot, v):
				hi--
				values[i], values[hi] = values[hi], v
			default:
				i++
			}
		}
		switch {
		case rank < lo:
			values = values[:lo]
		case rank >= hi:
			values, rank = values[hi:], rank-hi
		default:
			return pivot
		}
	}
}

// clip trims each array to the points whose distance from p lies strictly
// between lo and hi, and returns how many are left. Each array must be in order
// of distance from p.
func (r *Run) clip(arrays []Front, p Site, lo, hi float64) int {
	left := 0
	for i, s := range arrays {
		s = s[r.search(len(s), func(j int) bool { return r.dist(p, s[j]) > lo }):]
		s = s[:r.search(len(s), func(j int) bool { return r.dist(p, s[j]) >= hi })]
		arrays[i] = s
		left += len(s)
	}
	return left
}

// selectRadius is the paper's selection in sorted arrays, randomised. The arrays
// hold candidates for the optimum, as distances from p. It compares a random one
// with the optimum, and clips away that one and all that the answer rules out,
// until none is left between the bounds. That takes O(log n) rounds, expected,
// each of one decision and O(t log κ) other work.
func (s *parametricSearch) selectRadius(arrays []Front, p Site) {
	r := s.run
	for {
		left := r.clip(arrays, p, s.lo, s.hi)
		emit(r, Selecting{From: p, Candidates: left})
		if left == 0 {
			return
		}
		i, j := 0, s.random.intN(left)
		for ; j >= len(arrays[i]); i++ {
			j -= len(arrays[i])
		}
		pivot := r.dist(p, arrays[i][j])
		emit(r, Pivoted{From: p, To: arrays[i][j], Distance: pivot})
		s.compare(pivot)
	}
}
