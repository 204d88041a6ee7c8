package algo

import "math"

// Parametric is the paper's ParametricSearchAlgorithm. It runs the greedy of
// [Groups.Decide] for the optimal radius without knowing it: whenever a step
// depends on the radius, ordinary decisions tell which way it goes. It never
// builds the front. O(n log k + n log log n), expected, for k up to n^¼; beyond
// that κ = n, and each decision costs O(k log n).
func (r *Run) Parametric(points []Point, k int) (Solution, error) {
	if err := r.check(points, k, 0); err != nil {
		return Solution{}, err
	}
	n, logN := len(points), math.Log2(float64(len(points)+1))
	g := r.group(points, r.kappa(math.Ceil(math.Pow(float64(k), 3)*logN*logN), n))
	s := parametricSearch{Groups: g, k: k, hi: math.Inf(1), arrays: make([]Front, len(g.skylines))}
	d := g.greedy(k, s.nextRelevantAtOptimum)
	if !d.Feasible {
		return Solution{}, ErrOverflow // only a step of infinite length was left to take
	}
	return r.solved(d.Centers, s.longest)
}

type parametricSearch struct {
	*Groups
	k       int
	lo, hi  float64 // lo ≤ optimum < hi, kept from one step to the next
	longest float64 // of the greedy's steps so far; in the end, the optimum
	arrays  []Front
	random  generator
}

// nextRelevantAtOptimum is the paper's ParamNextRelevantPoint. Once no distance
// from p lies strictly between the bounds, a disc of radius lo holds the same
// points as one of the optimal radius.
func (s *parametricSearch) nextRelevantAtOptimum(p Site) Site {
	r := s.run
	for i, skyline := range s.skylines {
		s.arrays[i] = skyline[r.search(len(skyline), func(j int) bool { return skyline[j].X > p.X }):]
	}
	s.selectRadius(s.arrays, p)
	q := s.nextRelevant(p, s.lo)
	s.longest = max(s.longest, r.dist(p, q))
	return q
}

// compare moves one of the bounds to c > 0. The optimum is less than c exactly
// when open discs of radius c can cover the front.
func (s *parametricSearch) compare(c float64) {
	if s.decide(s.k, below(c)).Feasible {
		s.hi = c
	} else {
		s.lo = c
	}
	emit(s.run, Narrowed{Lo: s.lo, Hi: s.hi})
}
