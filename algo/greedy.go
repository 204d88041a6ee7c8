package algo

import "slices"

// A Solution is a choice of centers.
type Solution struct {
	Centers []Site  // distinct front points, from left to right
	Radius  float64 // the largest distance from a front point to its nearest center
}

// A Decision says whether k discs of radius λ around front points can cover
// the front.
type Decision struct {
	Feasible bool
	Centers  []Site // at most k, from left to right; if not Feasible, those that get furthest
	Last     Site   // their discs cover the front from its left end to here
}

// Decide reports whether k discs of radius lambda can cover f, in
// O(k log(h/k)) time. The centers are the greedy's: each is as far to the right
// as it can be. [Front.Balance] spreads them evenly.
func (f Front) Decide(k int, lambda float64, m Metric) (Decision, error) {
	return Pinned{f: f}.Decide(k, lambda, m)
}

// Fewest returns the smallest number of centers whose discs of radius lambda
// cover f, balanced. For k centers it takes O(k log(h/k)) time.
func (f Front) Fewest(lambda float64, m Metric) (Solution, error) {
	return Pinned{f: f}.Fewest(lambda, m)
}

// Witnesses proves the optimum for k: it returns k+1 front points such that no
// disc around a front point holds two of them unless its radius is at least the
// optimum. Smaller discs would thus need k+1 centers. When k ≥ h the optimum is
// 0, and there are no witnesses. It costs as much as [Front.Solve].
func (f Front) Witnesses(k int, m Metric) ([]Site, error) {
	return Pinned{f: f}.Witnesses(k, m)
}

// A chain is a front and its pins, with the metric that measures it. Its methods
// speak of points by their position.
type chain struct {
	Pinned
	m Metric
}

func (c chain) dist(i, j int) float64 { return c.m.Distance(c.f[i].Point, c.f[j].Point) }

// reach returns the furthest position within r of i in direction dir, 1 or −1.
// Distances from i never shrink along the front, so it gallops: O(log|j-i|).
func (c chain) reach(i, dir int, r float64) int {
	in, out := i, i+dir
	for step := dir; uint(out) < uint(len(c.f)) && c.dist(i, out) <= r; step *= 2 {
		in, out = out, out+step
	}
	out = max(-1, min(out, len(c.f)))
	for in+dir != out { // in is within r; out is not, or is past the end
		if mid := (in + out) / 2; c.dist(i, mid) <= r {
			in = mid
		} else {
			out = mid
		}
	}
	return in
}

// past returns the first position that a cluster starting at i cannot include.
func (c chain) past(i, dir int, r float64) int {
	return c.reach(c.reach(i, dir, r), dir, r) + dir
}

// unpinned returns the first position from i on that is not within r of a pin.
// Of all pins, only the nearest on either side of a point need be asked.
func (c chain) unpinned(i int, r float64) int {
	next, _ := slices.BinarySearch(c.pins, i)
	if next > 0 {
		i = max(i, c.reach(c.pins[next-1], 1, r)+1)
	}
	for _, pin := range c.pins[next:] {
		if i < pin && c.dist(i, pin) > r {
			break
		}
		i = max(i, c.reach(pin, 1, r)+1)
	}
	return i
}

// cuts runs the greedy until there are k centers, pins included. It returns where
// each of its own clusters starts, then the first position that is left uncovered,
// which is h if there is none.
func (c chain) cuts(k int, r float64) []int {
	i := c.unpinned(0, r)
	cuts := []int{i}
	for i < len(c.f) && len(cuts) <= k-len(c.pins) {
		c.pause(len(cuts))
		i = c.unpinned(c.past(i, 1, r), r)
		cuts = append(cuts, i)
	}
	return cuts
}

// centers returns the greedy's centers for its cuts, and the pins, in order. None
// is both, since no pin reaches the start of one of the greedy's clusters.
func (c chain) centers(cuts []int, r float64) []int {
	centers := make([]int, 0, len(cuts)-1+len(c.pins))
	for i, first := range cuts[:len(cuts)-1] {
		c.pause(i)
		centers = append(centers, c.reach(first, 1, r))
	}
	centers = append(centers, c.pins...)
	slices.Sort(centers)
	return centers
}
