package algo

import "math"

// Curve returns the optimal radius for every k up to maxK, that for k at index
// k−1. It stops at k = h, where the radius is 0 and stays so.
//
// Each search starts from what the one before found, which makes it several
// times faster than solving each k afresh. The bound is O(maxK² log h).
func (f Front) Curve(maxK int, m Metric) ([]float64, error) {
	return Pinned{f: f}.Curve(maxK, m)
}

// Curve is [Front.Curve] given the pins. The radius is +Inf for a k that is less
// than their number.
func (p Pinned) Curve(maxK int, m Metric) ([]float64, error) {
	if err := check(m, maxK, 0); err != nil {
		return nil, err
	}
	radii := make([]float64, min(maxK, len(p.f)))
	if len(p.f) < 2 {
		return radii, nil
	}
	least := max(1, len(p.pins))
	for i := range min(least-1, len(radii)) {
		radii[i] = math.Inf(1)
	}
	s := newSearch(chain{p, m}, least)
	miss := 0.0
	for k := least; k <= maxK && k < len(p.f); k++ {
		guess := 0.0
		if k > least+1 {
			// On a smooth front, 1/radius grows by the same amount with each center.
			a, b := radii[k-3], radii[k-2]
			guess = b / (2 - b/a)
			s.surround(guess, miss)
		}
		radius, err := s.finish()
		if err != nil {
			return nil, err
		}
		radii[k-1] = radius
		miss = (miss + math.Abs(guess/radius-1)) / 2
		if k <= least+1 {
			miss = 1.0 / 64
		}
		s.addCenter()
	}
	return radii, nil
}

// addCenter turns a finished search for k into the start of one for k+1. The
// optimum cannot rise, so the upper bound and its walk still hold.
func (s *search) addCenter() {
	last := len(s.f) - 1
	s.lo = 0
	s.long = append(s.long, last, last)
	s.short = append(s.short, 0, 0)
	s.walk = append(s.walk, 0, 0)
	clear(s.short)
}

// surround probes a guess, then ever further from it, starting at a relative
// distance of miss, until the optimum lies between two probes. The guess sways
// only the time taken.
func (s *search) surround(guess, miss float64) {
	if !(s.lo <= guess && guess < s.hi) {
		return
	}
	tooLarge := s.probe(guess)
	for miss = max(miss, 0x1p-24); ; miss *= 4 {
		r := guess * (1 + miss)
		if tooLarge {
			r = guess / (1 + miss)
		}
		if miss > 1 || s.lo <= r && r < s.hi && s.probe(r) != tooLarge {
			return
		}
	}
}
