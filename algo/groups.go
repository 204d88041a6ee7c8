package algo

import "slices"

// Groups holds the skylines of t = ⌈n/κ⌉ groups of κ points. It answers
// questions about the front of all the points with a binary search in each
// group, O(t log κ), and never builds that front.
type Groups struct {
	run      *Run
	skylines []Front
	first    Site // the front's left end
}

// Group is the preprocessing of the paper's DecisionSkyline2: it cuts the points
// into runs of kappa and finds the skyline of each. O(n log κ). The result
// counts its work in r and reports to r's observer.
func (r *Run) Group(points []Point, kappa int) (*Groups, error) {
	if kappa < 1 {
		return nil, ErrSize
	}
	if err := r.check(points, 1, 0); err != nil {
		return nil, err
	}
	return r.group(points, kappa), nil
}

func (r *Run) group(points []Point, kappa int) *Groups {
	g := &Groups{r, make([]Front, 0, len(points)/kappa+1), None()}
	for members := range slices.Chunk(sites(points), kappa) {
		skyline := r.slowSkyline(members, false)
		g.skylines = append(g.skylines, skyline)
		g.first = r.higher(g.first, skyline[0])
	}
	emit(r, Grouped{Size: kappa, Skylines: g.skylines})
	return g
}

// kappa returns the group size in force, given the one that the paper prescribes.
func (r *Run) kappa(prescribed float64, n int) int {
	if r.Kappa > 0 {
		return r.Kappa
	}
	return groupSize(prescribed, n)
}

// groupSize clamps a size to [1, n]. Sizes are floats because their formulas
// overflow an int.
func groupSize(size float64, n int) int {
	if size < float64(n) {
		n = int(size)
	}
	return max(1, n)
}

// Successor returns the first front point strictly right of x, or [None]. It is
// the highest of the groups' own successors.
func (g *Groups) Successor(x float64) Site {
	r, best := g.run, None()
	for i, s := range g.skylines {
		offer := s.at(r.search(len(s), func(j int) bool { return s[j].X > x }))
		emit(r, Offered{Group: i, Site: offer})
		best = r.higher(best, offer)
	}
	emit(r, Advanced{Site: best})
	return best
}

// Locate is the paper's TestSkylineAndPredecessor. It reports whether p is a
// front point, and returns the last front point strictly left of p, or [None].
func (g *Groups) Locate(p Point) (onFront bool, predecessor Site) {
	r, top := g.run, None()
	for _, s := range g.skylines {
		top = r.higher(top, s.at(r.search(len(s), func(j int) bool { return s[j].X >= p.X })))
	}
	// top is the first front point not left of p. The one before it is the
	// rightmost point that is higher.
	predecessor = None()
	for _, s := range g.skylines {
		higher := r.search(len(s), func(j int) bool { return top.Exists() && s[j].Y <= top.Y })
		predecessor = r.righter(predecessor, s.at(higher-1))
	}
	return top.Exists() && top.Point == p, predecessor
}
