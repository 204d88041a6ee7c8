package exercise

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
)

// drawWitnesses makes a front on which only one pair of points is nearly λ* apart.
func drawWitnesses(e *Exercise, r *random) bool {
	e.K = r.between(3, 4)
	e.Points = r.staircase(8 + e.K)
	if !apart(e.Points) {
		return false
	}
	e.Radius = e.optimum()
	near := 0
	for _, cell := range e.Cells() {
		if math.Abs(e.Entry(cell)-e.Radius) < margin {
			near++
		}
	}
	return near == 1
}

func solveWitnesses(e *Exercise) []int { return indices(must(e.front().Witnesses(e.K, algo.L2))) }

// checkWitnesses accepts any k + 1 points that prove λ*, not only the greedy's.
func checkWitnesses(e *Exercise, answer []int) Fault {
	for step, b := range answer {
		for _, a := range answer[:step] {
			center := e.middle(a, b)
			if a != b && max(e.Distance(center, a), e.Distance(center, b)) < e.Radius {
				return fault(Shared, step, b, a, center)
			}
		}
	}
	switch picked := distinct(answer); {
	case len(picked) <= e.K:
		return fault(TooFew, len(picked))
	case len(picked) > e.K+1:
		return fault(TooMany, e.K+1, slices.Max(picked))
	}
	return Fault{}
}

// middle returns the center of the smallest disc around a front point that holds two others.
func (e *Exercise) middle(a, b int) int {
	run := e.front()[min(a, b) : max(a, b)+1]
	return must(run.Solve(1, algo.L2)).Centers[0].Index
}
