package algo

import (
	"math"
	"slices"
)

// A Run carries out the paper's algorithms, counts their work and reports their
// steps. The zero value measures in L2 and reports to nobody. A Run must not be
// used by two goroutines at once.
//
// Solvers return at most k centers, as the algorithm finds them; pass an exact
// radius to [Front.Balance] for evenly spread ones. docs/algorithms.md in the
// repository maps the paper to these methods and lists where they depart from it.
type Run struct {
	Metric Metric

	// Kappa, if positive, replaces the group size κ that the paper prescribes
	// for DecideByGroups, Parametric and Approximate.
	Kappa int

	// Observer, if not nil, is called with each step as it happens. It may keep
	// the slices in an event but must not change them.
	Observer func(Event)

	// Counts grows with every call.
	Counts Counts
}

// Counts tallies elementary operations.
type Counts struct {
	Comparisons int64 // of two points, two coordinates or two distances
	Distances   int64 // evaluations of the metric
}

// Total returns the number of operations of both kinds.
func (c Counts) Total() int64 { return c.Comparisons + c.Distances }

// emit is generic so that the event is boxed, and thus allocated, only when
// somebody is watching.
func emit[E Event](r *Run, e E) {
	if r.Observer != nil {
		r.Observer(e)
	}
}

func (r *Run) check(points []Point, k int, lambda float64) error {
	if err := check(r.Metric, k, lambda); err != nil {
		return err
	}
	return checkPoints(points)
}

// The methods below are the counted operations.

func (r *Run) dist(s, t Site) float64 {
	r.Counts.Distances++
	return r.Metric.Distance(s.Point, t.Point)
}

func (r *Run) less(a, b float64) bool {
	r.Counts.Comparisons++
	return a < b
}

func (r *Run) higher(s, t Site) Site {
	r.Counts.Comparisons++
	if t.above(s) {
		return t
	}
	return s
}

func (r *Run) righter(s, t Site) Site {
	r.Counts.Comparisons++
	if t.rightOf(s) {
		return t
	}
	return s
}

func (r *Run) sort(all []Site) {
	slices.SortFunc(all, func(s, t Site) int {
		r.Counts.Comparisons++
		return sweepOrder(s, t)
	})
}

// search returns the first position in [0, n) that is beyond, or n.
func (r *Run) search(n int, beyond func(int) bool) int {
	lo, hi := 0, n
	for lo < hi { // all before lo are not beyond; all from hi on are
		r.Counts.Comparisons++
		if mid := int(uint(lo+hi) / 2); beyond(mid) {
			hi = mid
		} else {
			lo = mid + 1
		}
	}
	return lo
}

// ends returns the highest and the rightmost point: the two ends of the front.
func (r *Run) ends(all []Site) (first, last Site) {
	first, last = None(), None()
	for _, s := range all {
		first, last = r.higher(first, s), r.righter(last, s)
	}
	return first, last
}

// solved ends a solver.
func (r *Run) solved(centers []Site, radius float64) (Solution, error) {
	if math.IsInf(radius, 1) {
		return Solution{}, ErrOverflow
	}
	s := Solution{centers, radius}
	emit(r, Solved{Solution: s})
	return s, nil
}
