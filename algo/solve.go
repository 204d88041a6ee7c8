package algo

import "math"

// Solve returns the optimum for k: exactly min(k, h) centers, balanced, with the
// smallest radius that any k centers reach. Deciding that radius is feasible,
// and deciding the next smaller float is not.
//
// It runs the greedy at most 64 times, so it takes O(k log(h/k)) time.
func (f Front) Solve(k int, m Metric) (Solution, error) {
	radius, err := chain{f, m}.optimum(k)
	if err != nil {
		return Solution{}, err
	}
	return f.Balance(k, radius, m)
}

func (c chain) optimum(k int) (float64, error) {
	if err := check(c.m, k, 0); err != nil || k >= len(c.f) {
		return 0, err
	}
	s := newSearch(c, k)
	return s.finish()
}

// A search closes in on the optimum for one k < h.
//
// The greedy is a walk of 2k steps: to a center, to the cluster's right end, to
// the next center, and so on. No step lands further left when the radius grows,
// so the walks of the last failed and the last successful radius fence in every
// step of the next, and late probes cost two distances a step.
type search struct {
	chain
	lo, hi      float64 // lo ≤ optimum ≤ hi
	short, long []int   // the walks just under lo and at hi
	walk        []int
}

func newSearch(c chain, k int) *search {
	s := &search{chain: c, hi: c.dist(0, len(c.f)-1)}
	for range 2 * k {
		s.short = append(s.short, 0)
		s.long = append(s.long, len(c.f)-1)
	}
	s.walk = make([]int, 2*k)
	return s
}

// finish bisects until the bounds meet. Floats that are not negative are in the
// order of their bits, and halving that range ends within 64 probes.
func (s *search) finish() (float64, error) {
	for s.lo < s.hi {
		s.probe(math.Float64frombits((math.Float64bits(s.lo) + math.Float64bits(s.hi)) / 2))
	}
	if math.IsInf(s.hi, 1) {
		return 0, ErrOverflow
	}
	return s.hi, nil
}

// probe walks with a radius r in [lo, hi) and reports whether it covers the
// front. It moves a bound past r to a real distance: down to the longest step
// taken, or up to the shortest step refused.
func (s *search) probe(r float64) bool {
	last := len(s.f) - 1
	taken, refused := 0.0, math.Inf(1)
	from := 0
	for i := range s.walk {
		to := last
		if from < last {
			var near, far float64
			to, near, far = s.step(from, max(from, s.short[i]), s.long[i], r)
			if near > taken {
				taken = near
			}
			if far < refused {
				refused = far
			}
		}
		s.walk[i] = to
		from = to + i%2 // the next cluster starts one past this one's end
	}
	if from > last {
		s.hi, s.long, s.walk = taken, s.walk, s.long
		return true
	}
	s.lo, s.short, s.walk = refused, s.walk, s.short
	return false
}

// step returns the last position within r of from, known to lie in [in, limit],
// with its distance and that of the position after it.
func (s *search) step(from, in, limit int, r float64) (to int, near, far float64) {
	near, far = -1, -1
	out := limit + 1
	// A fence can be as wide as the front. Doubling a stride of about one
	// cluster keeps a walk within O(k log(h/k)).
	stride := 1 + len(s.f)/len(s.walk)
	for in+1 < out { // in is within r; out is not, or is past the end
		mid := min((in+out)/2, in+stride)
		if d := s.dist(from, mid); d <= r {
			in, near = mid, d
			stride = min(2*stride, len(s.f))
		} else {
			out, far = mid, d
		}
	}
	if near < 0 {
		near = s.dist(from, in)
	}
	if out == len(s.f) {
		far = math.Inf(1)
	} else if far < 0 {
		far = s.dist(from, out)
	}
	return in, near, far
}
