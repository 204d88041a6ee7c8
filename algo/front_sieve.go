package algo

import (
	"math"
	"slices"
)

// A sieve tells, for most points of a cloud with a small front, that they are not on it.
type sieve struct {
	grid
	corner Point          // dominates most points; the cheapest test
	bar    bars           // from the stairs
	top    [columns]Point // the highest point admitted in each column, which stops its twins
}

// sift drops, in one pass, the points that are clearly dominated. It gives up if
// too many survive for that to be worth while.
func (g grid) sift(points []Point) ([]Site, bool) {
	if len(g.stairs) == 0 {
		return nil, false
	}
	s := &sieve{grid: g}
	s.aim()
	s.forget()
	passed := 0
	for _, p := range g.sample {
		if s.admit(p.Point) {
			passed++
		}
	}
	if passed > len(g.sample)/8 {
		return nil, false
	}

	s.forget()
	survivors := make([]Site, 0, len(points)/len(g.sample)*(passed+4)/8)
	review := 16 * sampleSize
	for i := skip(points, 0, s.corner); i < len(points); i = skip(points, i+1, s.corner) {
		if !points[i].finite() || len(survivors) > len(points)/6 {
			return nil, false
		}
		if s.admit(points[i]) {
			survivors = append(survivors, Site{points[i], i})
		}
		// The points so far are a far larger sample, whose front is a finer sieve.
		if i >= review && len(survivors) <= leafSize {
			s.stairs, review = sweepAll(slices.Concat(survivors, s.stairs)), 16*i
			s.aim()
		}
	}
	return survivors, true
}

func (s *sieve) forget() {
	for c := range s.top {
		s.top[c] = Point{math.Inf(-1), math.Inf(-1)}
	}
}

// admit reports whether p may be on the front, given the points admitted before it.
func (s *sieve) admit(p Point) bool {
	c := column(p.X, s.left, s.perUnit, columns)
	top := &s.top[c]
	if bit(p.Y < s.bar[c])|bit(p.Y <= top.Y)&bit(p.X <= top.X) != 0 {
		return false
	}
	if p.Y >= top.Y {
		*top = p
	}
	return true
}

// aim sets the bars from the stairs, and takes as the corner that one of a few
// points on them which dominates most of the sample.
func (s *sieve) aim() {
	s.bar.reset()
	for _, p := range slices.Backward(s.stairs) {
		s.bar[column(p.X, s.left, s.perUnit, columns)] = p.Y
	}
	s.bar.cast()

	// A test that often fails costs more in mispredictions than it saves.
	s.corner = Point{math.Inf(-1), math.Inf(-1)}
	most := len(s.sample) * 7 / 8
	for i := 0; i < len(s.stairs); i += 1 + len(s.stairs)/12 {
		c, n := s.stairs[i].Point, 0
		for _, p := range s.sample {
			if p.X < c.X && p.Y <= c.Y {
				n++
			}
		}
		if n > most {
			s.corner, most = c, n
		}
	}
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
