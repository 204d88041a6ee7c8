package exercise

import "github.com/paretoscope/paretoscope/algo"

func drawGreedy(e *Exercise, r *random) bool {
	e.Points = r.staircase(r.between(11, 13))
	e.Radius = float64(r.between(4, 6))
	if !apart(e.Points) {
		return false
	}
	centers := solveGreedy(e)
	for step, center := range centers {
		first := e.firstUncovered(centers[:step])
		if !e.clearOfRim(first, margin) || !e.clearOfRim(center, margin) || first == center && step < 2 {
			return false
		}
	}
	return len(centers) >= 3
}

func solveGreedy(e *Exercise) []int {
	return indices(must(e.front().Decide(len(e.Points), e.Radius, algo.L2)).Centers)
}

// firstUncovered returns the leftmost point that is in no disc around the centers, or Nobody.
func (e *Exercise) firstUncovered(centers []int) int {
	for i := range e.Points {
		if len(centers) == 0 || e.Distance(i, e.Nearest(centers, i)) > e.Radius {
			return i
		}
	}
	return Nobody
}

// checkGreedy takes the centers from left to right, in whatever order they were placed.
func checkGreedy(e *Exercise, answer []int) Fault {
	centers := solveGreedy(e)
	answer = distinct(answer)
	for step, want := range centers {
		first := e.firstUncovered(centers[:step])
		switch {
		case step == len(answer):
			return fault(Uncovered, step, first)
		case answer[step] == want:
		case e.Distance(first, answer[step]) > e.Radius:
			return fault(LosesFirst, step, answer[step], first)
		default:
			return fault(StopsShort, step, answer[step], want, first)
		}
	}
	if len(answer) > len(centers) {
		return fault(TooMany, len(centers), answer[len(centers)])
	}
	return Fault{}
}
