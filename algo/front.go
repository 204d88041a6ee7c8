package algo

import "sort"

// A Front lists points of which none dominates another, from left to right: x
// strictly rises and y strictly falls. Its methods rely on that order.
type Front []Site

// NewFront returns the points that no other point dominates.
//
// It takes O(n) time whatever the distribution, since it sorts by digits and
// not by comparison. A small front costs little more than reading the input
// and almost no memory; a large one takes up to twice the input's memory, and
// is found on several cores.
func NewFront(points []Point) (Front, error) {
	if len(points) <= 2*sampleSize {
		if err := checkPoints(points); err != nil {
			return nil, err
		}
		return sweepAll(sites(points)), nil
	}
	if f, ok := sweepOrdered(points); ok {
		return f, nil
	}
	g := newGrid(points)
	if survivors, ok := g.sift(points); ok {
		return sweepAll(survivors), nil
	}
	if f, ok := g.distribute(points, cores(points)); ok {
		return f, nil
	}
	// Each of the three gives up on meeting a point that is not finite.
	return nil, checkPoints(points)
}

// Search returns the position of the first point at or right of x, or len(f)
// if there is none. Given a front point's x, it finds that point. O(log h).
func (f Front) Search(x float64) int {
	return sort.Search(len(f), func(i int) bool { return f[i].X >= x })
}

// at returns f[i], or None beyond either end.
func (f Front) at(i int) Site {
	if i < 0 || i >= len(f) {
		return None()
	}
	return f[i]
}

// pick returns the points at the given positions.
func (f Front) pick(positions []int) []Site {
	picked := make([]Site, len(positions))
	for i, p := range positions {
		picked[i] = f[p]
	}
	return picked
}
