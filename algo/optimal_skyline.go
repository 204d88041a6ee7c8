package algo

import "math"

// BoundedSkyline is the paper's ComputeSkylineBounded. It returns the front if
// that has at most s points, and otherwise reports it incomplete. O(n log s).
func (r *Run) BoundedSkyline(points []Point, s int) (f Front, complete bool, err error) {
	g, err := r.Group(points, s)
	if err != nil {
		return nil, false, err
	}
	for p := g.Successor(math.Inf(-1)); p.Exists(); p = g.Successor(p.X) {
		if len(f) == s {
			emit(r, Overflowed{Size: s})
			return nil, false, nil
		}
		f = append(f, p)
	}
	emit(r, FrontFound{Front: f})
	return f, true, nil
}

// OptimalSkyline is the paper's OptimalComputeSkyline. It guesses the front's
// size and squares the guess until it is enough. Each try costs twice the one
// before, so the last dominates: O(n log h).
func (r *Run) OptimalSkyline(points []Point) (Front, error) {
	for s := 4; ; s = groupSize(float64(s)*float64(s), math.MaxInt/2) {
		if f, complete, err := r.BoundedSkyline(points, s); complete || err != nil {
			return f, err
		}
	}
}
