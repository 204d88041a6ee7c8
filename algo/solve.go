package algo

import (
	"math"
	"slices"
)

// Solve returns the optimum for k: exactly min(k, h) centers, balanced, with the
// smallest radius that any k centers reach. Deciding that radius is feasible,
// and deciding the next smaller float is not.
//
// It runs the greedy at most 64 times, so it takes O(k log(h/k)) time.
func (f Front) Solve(k int, m Metric) (Solution, error) {
	return Pinned{f: f}.Solve(k, m)
}

func (c chain) optimum(k int) (float64, error) {
	if err := c.check(k, 0); err != nil || k >= len(c.f) {
		return 0, err
	}
	s := newSearch(c, k)
	return s.finish()
}

// A search closes in on the optimum for one k < h.
//
// The greedy is a walk of two steps for each center that is not pinned: to the
// center, then to its cluster's right end. No step lands further left when the
// radius grows, so the walks of the last failed and the last successful radius
// bound every step of the next, and late probes cost two distances a step.
type search struct {
	chain
	lo, hi      float64 // lo ≤ optimum ≤ hi
	short, long []int   // the walks just under lo and at hi
	walk        []int

	taken, refused float64 // the latest probe's longest distance within r, and shortest beyond
}

func newSearch(c chain, k int) *search {
	steps := 2 * (k - len(c.pins))
	return &search{
		chain: c, hi: c.dist(0, len(c.f)-1),
		short: make([]int, steps), long: slices.Repeat([]int{len(c.f) - 1}, steps), walk: make([]int, steps),
	}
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
	s.taken, s.refused = 0, math.Inf(1)
	from, pins := s.passPins(0, s.pins, r)
	for i := range s.walk {
		s.pause(i)
		to := last
		if from < last {
			to = s.step(from, max(from, s.short[i]), s.long[i], r)
		}
		s.walk[i], from = to, to
		if i%2 == 1 { // the next cluster starts past this one's end
			from, pins = s.passPins(to+1, pins, r)
		}
	}
	if from > last {
		s.hi, s.long, s.walk = s.taken, s.walk, s.long
		return true
	}
	s.lo, s.short, s.walk = s.refused, s.walk, s.short
	return false
}

// passPins is [chain.unpinned] for a probe. It also returns the pins still ahead.
func (s *search) passPins(from int, pins []int, r float64) (int, []int) {
	for ; len(pins) > 0; pins = pins[1:] {
		if from < pins[0] {
			d := s.dist(from, pins[0])
			if d > r {
				s.refused = min(s.refused, d)
				break
			}
			s.taken = max(s.taken, d)
		}
		from = max(from, s.step(pins[0], pins[0], len(s.f)-1, r)+1)
	}
	return from, pins
}

// step returns the last position within r of from, known to lie in [in, limit].
// It notes that position's distance as taken, and the next one's as refused.
func (s *search) step(from, in, limit int, r float64) int {
	near, far := -1.0, -1.0
	out := limit + 1
	// That range can be as wide as the front. Doubling a stride of about one
	// cluster keeps a walk within O(k log(h/k)).
	stride := 1 + len(s.f)/(len(s.walk)+2*len(s.pins))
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
	if near > s.taken {
		s.taken = near
	}
	if far < s.refused {
		s.refused = far
	}
	return in
}
