package exercise

import (
	"math"
	"slices"
	"sort"

	"github.com/paretoscope/paretoscope/algo"
)

// MaxDecisions is one more than halving the matrix's 28 entries takes.
const MaxDecisions = 6

// Tenths returns an entry as the matrix shows it. Entries that differ, differ in that too.
func Tenths(entry float64) float64 { return math.Round(10*entry) / 10 }

func drawMatrix(e *Exercise, r *random) bool {
	e.Points = r.staircase(8)
	e.K = r.between(2, 3)
	cells := e.inDoubt(Bounds{0, math.Inf(1)})
	for i, cell := range cells[1:] {
		if Tenths(e.Entry(cell)) == Tenths(e.Entry(cells[i])) {
			return false
		}
	}
	return apart(e.Points)
}

// Cell returns the number of the matrix's cell for points i < j.
func (e *Exercise) Cell(i, j int) int { return i*len(e.Points) + j }

// Pair is the inverse of Cell.
func (e *Exercise) Pair(cell int) (i, j int) { return cell / len(e.Points), cell % len(e.Points) }

// Entry returns the distance in a cell.
func (e *Exercise) Entry(cell int) float64 { return e.Distance(e.Pair(cell)) }

// Cells returns all cells, row by row.
func (e *Exercise) Cells() (cells []int) {
	for i := range e.Points {
		for j := i + 1; j < len(e.Points); j++ {
			cells = append(cells, e.Cell(i, j))
		}
	}
	return cells
}

// Decide runs the greedy with a cell's entry as its radius.
func (e *Exercise) Decide(cell int) algo.Decision {
	return must(e.front().Decide(e.K, e.Entry(cell), algo.L2))
}

// Bounds says that Lo < λ* ≤ Hi.
type Bounds struct{ Lo, Hi float64 }

// Bounds returns what deciding some cells shows.
func (e *Exercise) Bounds(decided []int) Bounds {
	b := Bounds{0, math.Inf(1)}
	for _, cell := range decided {
		if e.Decide(cell).Feasible {
			b.Hi = min(b.Hi, e.Entry(cell))
		} else {
			b.Lo = max(b.Lo, e.Entry(cell))
		}
	}
	return b
}

// inDoubt returns a cell for each value that may be λ*, from the smallest up.
func (e *Exercise) inDoubt(b Bounds) []int {
	cells := slices.DeleteFunc(e.Cells(), func(cell int) bool { return e.Entry(cell) <= b.Lo || e.Entry(cell) > b.Hi })
	sort.SliceStable(cells, func(a, b int) bool { return e.Entry(cells[a]) < e.Entry(cells[b]) })
	return slices.CompactFunc(cells, func(a, b int) bool { return e.Entry(a) == e.Entry(b) })
}

func median(cells []int) int { return cells[(len(cells)-1)/2] }

func solveMatrix(e *Exercise) (answer []int) {
	for {
		cells := e.inDoubt(e.Bounds(answer))
		answer = append(answer, median(cells))
		if len(cells) == 1 {
			return answer
		}
	}
}

// checkMatrix accepts any way to λ* within the allowed decisions, a lucky one included.
func checkMatrix(e *Exercise, answer []int) Fault {
	if len(answer) == 0 {
		return fault(TooFew, 0)
	}
	last := len(answer) - 1
	if last > MaxDecisions {
		return e.wasted(answer[:last])
	}
	switch claim, optimum := e.Entry(answer[last]), e.optimum(); {
	case claim < optimum:
		return fault(TooSmall, last, answer[last])
	case claim > optimum:
		upTo := e.inDoubt(Bounds{0, claim})
		return fault(TooLarge, last, answer[last], upTo[len(upTo)-2])
	}
	return Fault{}
}

// wasted returns the first of too many decisions that was needless, or that left more values
// in doubt than the decisions still allowed can halve to one.
func (e *Exercise) wasted(decided []int) Fault {
	for step, cell := range decided[:MaxDecisions] {
		before := e.Bounds(decided[:step])
		if entry := e.Entry(cell); entry <= before.Lo || entry >= before.Hi {
			return fault(Settled, step, cell)
		}
		if len(e.inDoubt(e.Bounds(decided[:step+1]))) > 1<<(MaxDecisions-step-1) {
			return fault(Lopsided, step, cell, median(e.inDoubt(before)))
		}
	}
	return fault(Settled, MaxDecisions, decided[MaxDecisions])
}
