package algo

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
	if err := check(m, k, lambda); err != nil {
		return Decision{}, err
	}
	c := chain{f, m}
	var centers []Site
	next := 0
	for next < len(f) && len(centers) < k {
		center := c.reach(next, 1, lambda)
		centers = append(centers, f[center])
		next = c.reach(center, 1, lambda) + 1
	}
	return Decision{next == len(f), centers, f.at(next - 1)}, nil
}

// Fewest returns the smallest number of centers whose discs of radius lambda
// cover f, balanced. For k centers it takes O(k log(h/k)) time.
func (f Front) Fewest(lambda float64, m Metric) (Solution, error) {
	if err := check(m, 1, lambda); err != nil {
		return Solution{}, err
	}
	c := chain{f, m}
	cuts := c.cuts(len(f), lambda)
	return c.balance(cuts, len(cuts)-1, lambda), nil
}

// Witnesses proves the optimum for k: it returns k+1 front points such that no
// disc around a front point holds two of them unless its radius is at least the
// optimum. Smaller discs would thus need k+1 centers. When k ≥ h the optimum is
// 0, and there are no witnesses. It costs as much as [Front.Solve].
func (f Front) Witnesses(k int, m Metric) ([]Site, error) {
	c := chain{f, m}
	radius, err := c.optimum(k)
	if err != nil || radius == 0 {
		return nil, err
	}
	return f.pick(c.cuts(k, below(radius))), nil
}

// A chain is a front with the metric that measures it. Its methods speak of
// points by their position.
type chain struct {
	f Front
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

// cuts runs the greedy for at most k clusters. It returns where each starts,
// then where the last one stops, which is h if they cover the front.
func (c chain) cuts(k int, r float64) []int {
	cuts := []int{0}
	for i := 0; i < len(c.f) && len(cuts) <= k; {
		i = c.past(i, 1, r)
		cuts = append(cuts, i)
	}
	return cuts
}
