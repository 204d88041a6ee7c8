package exercise

import (
	"slices"

	"github.com/paretoscope/paretoscope/algo"
)

// drawCloud makes points of which one is dominated only by a point straight above it,
// and one only by a point straight to its right.
func drawCloud(e *Exercise, r *random) bool {
	for len(e.Points) < 15 {
		x := r.between(1, Side-1)
		y := r.between(1, Side-1)
		more := append(slices.Clip(e.Points), algo.Point{X: float64(x), Y: float64(y)})
		if x+y >= 12 && x+y <= 32 && apart(more) {
			e.Points = more
		}
	}
	e.sortPoints()
	var below, beside bool
	for i, p := range e.Points {
		if by := e.dominators(i); len(by) == 1 {
			below = below || e.Points[by[0]].X == p.X
			beside = beside || e.Points[by[0]].Y == p.Y
		}
	}
	return below && beside && len(e.Front()) >= 5
}

// dominators returns the points that dominate one.
func (e *Exercise) dominators(i int) (by []int) {
	for j, q := range e.Points {
		if j != i && q.X >= e.Points[i].X && q.Y >= e.Points[i].Y {
			by = append(by, j)
		}
	}
	return by
}

// dominated returns the fault of picking a point that is not on the front. The last of
// its dominators is on the front.
func (e *Exercise) dominated(step, i int) Fault {
	by := e.dominators(i)
	return fault(Dominated, step, i, by[len(by)-1])
}

func checkFront(e *Exercise, answer []int) Fault {
	front := e.Front()
	for step, i := range answer {
		if !slices.Contains(front, i) {
			return e.dominated(step, i)
		}
	}
	for _, i := range front {
		if !slices.Contains(answer, i) {
			return fault(Missed, len(answer), i)
		}
	}
	return Fault{}
}
