package exercise

import (
	"slices"

	"github.com/paretoscope/paretoscope/algo"
)

// GroupCount is the number of groups in a hop. Each is a front of groupSize points.
const (
	GroupCount = 3
	groupSize  = 5
)

// drawHop takes the three cases of a hop in turn, by the seed: a is dominated, b is, or neither.
func drawHop(e *Exercise, r *random) bool {
	xs := r.coordinates(GroupCount * groupSize)
	ys := r.coordinates(GroupCount * groupSize)
	groupOf := map[algo.Point]int{}
	for group := range GroupCount {
		from, to := group*groupSize, (group+1)*groupSize
		for _, p := range staircaseOf(xs[from:to], ys[from:to]) {
			e.Points = append(e.Points, p)
			groupOf[p] = group
		}
	}
	if !apart(e.Points) {
		return false
	}
	e.sortPoints()
	for _, p := range e.Points {
		e.Groups = append(e.Groups, groupOf[p])
	}
	front := e.Front()
	e.From = front[r.between(0, 1)]
	e.Radius = float64(r.between(7, 14))
	hop := solveHop(e)
	a, b, landing := hop[0], hop[1], hop[2]
	if b == Nobody || landing == e.From || !e.clearOfRim(e.From, 2*margin) {
		return false
	}
	onFront := [2]bool{slices.Contains(front, a), slices.Contains(front, b)}
	return onFront == [3][2]bool{{false, true}, {true, false}, {true, true}}[r.seed%3]
}

// Group returns a group's points, from left to right.
func (e *Exercise) Group(group int) (members []int) {
	for i, g := range e.Groups {
		if g == group {
			members = append(members, i)
		}
	}
	return members
}

// solveHop returns a, the rightmost point before the fence; b, the highest after it; and
// the point where the hop lands.
func solveHop(e *Exercise) []int {
	var dealt []algo.Point
	for group := range GroupCount {
		for _, i := range e.Group(group) {
			dealt = append(dealt, e.Points[i])
		}
	}
	var sides algo.Shortlisted
	run := algo.Run{Observer: func(event algo.Event) {
		if s, ok := event.(algo.Shortlisted); ok {
			sides = s
		}
	}}
	from := algo.Site{Point: e.Points[e.From], Index: slices.Index(dealt, e.Points[e.From])}
	landing := must(must(run.Group(dealt, groupSize)).NextRelevant(from, e.Radius))
	place := func(s algo.Site) int {
		if !s.Exists() {
			return Nobody
		}
		return slices.Index(e.Points, s.Point)
	}
	return []int{place(sides.Before), place(sides.After), place(landing)}
}

// pastFence reports whether a point is right of the hop's start and outside its disc.
func (e *Exercise) pastFence(i int) bool { return i > e.From && e.Distance(e.From, i) > e.Radius }

func checkHop(e *Exercise, answer []int) Fault {
	hop := solveHop(e)
	for step, want := range hop {
		if step == len(answer) {
			return fault(TooFew, step)
		}
		switch got := answer[step]; {
		case got == want:
		case step < 2 && e.pastFence(got) != e.pastFence(want):
			return fault(WrongSide, step, got)
		case step < 2:
			return fault(Outdone, step, got, want)
		case e.Distance(e.From, got) > e.Radius:
			return fault(OutOfDisc, step, got, Nobody, e.From)
		case len(e.dominators(got)) > 0:
			return e.dominated(step, got)
		default:
			return fault(StopsShort, step, got, want, e.From)
		}
	}
	if len(answer) > len(hop) {
		return fault(TooMany, len(hop), answer[len(hop)])
	}
	return Fault{}
}
