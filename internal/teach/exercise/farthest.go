package exercise

import (
	"cmp"
	"slices"
)

// drawFarthest makes a front on which each round's farthest points lead the others clearly.
func drawFarthest(e *Exercise, r *random) bool {
	e.Points, e.K = r.staircase(r.between(10, 12)), 5
	return apart(e.Points) && e.clearRounds(nil)
}

// clearRounds reports whether all rounds after some picks are clear, however ties are broken.
func (e *Exercise) clearRounds(picks []int) bool {
	centers := e.WithEnds(picks)
	if len(centers) == e.K {
		return true
	}
	widest := e.gap(centers, e.farthest(centers))
	for i := range e.Points {
		gap := e.gap(centers, i)
		if gap < widest && gap > widest-2*margin || gap == widest && !e.clearRounds(append(slices.Clip(picks), i)) {
			return false
		}
	}
	return true
}

// WithEnds returns farthest-first's centers: the front's two ends, and the picks.
func (e *Exercise) WithEnds(picks []int) []int { return append([]int{0, len(e.Points) - 1}, picks...) }

// Nearest returns the center that is nearest to a point.
func (e *Exercise) Nearest(centers []int, i int) int {
	return slices.MinFunc(centers, func(a, b int) int { return cmp.Compare(e.Distance(i, a), e.Distance(i, b)) })
}

// gap returns the distance from a point to the nearest center.
func (e *Exercise) gap(centers []int, i int) float64 { return e.Distance(i, e.Nearest(centers, i)) }

func (e *Exercise) farthest(centers []int) int {
	return slices.MaxFunc(e.Front(), func(a, b int) int { return cmp.Compare(e.gap(centers, a), e.gap(centers, b)) })
}

func solveFarthest(e *Exercise) (picks []int) {
	for range e.K - 2 {
		picks = append(picks, e.farthest(e.WithEnds(picks)))
	}
	return picks
}

// checkFarthest lets the student break ties either way.
func checkFarthest(e *Exercise, answer []int) Fault {
	for step := range e.K - 2 {
		if step == len(answer) {
			return fault(TooFew, step)
		}
		centers := e.WithEnds(answer[:step])
		if want := e.farthest(centers); e.gap(centers, answer[step]) < e.gap(centers, want) {
			return fault(NotFarthest, step, answer[step], want)
		}
	}
	if len(answer) > e.K-2 {
		return fault(TooMany, e.K-2, answer[e.K-2])
	}
	return Fault{}
}
