package algo

import (
	"math"
	"testing"
)

// Each test here is a counterexample from docs/algorithms.md.

func TestDepartureParametricRoundsDown(t *testing.T) {
	points := pts(0, 2, 1, 1, 4, 0)
	s := must(new(Run).Parametric(points, 1))
	if s.Centers[0].Index != 1 || s.Radius != math.Sqrt(10) {
		t.Errorf("got %v, want (1, 1) at radius √10", s)
	}
	// Rounding √10 up to the next distance from (0, 2) overshoots.
	g := must(new(Run).Group(points, 3))
	if got := must(g.NextRelevant(g.first, math.Sqrt(20))); got.Index != 2 {
		t.Errorf("the printed rule gives %v, want (4, 0)", got)
	}
}

func TestDepartureRestOfFrontWithinOptimum(t *testing.T) {
	// From the second center, all that remains is nearer than the optimum.
	s := must((&Run{Metric: LInf}).Parametric(pts(0, 20, 3, 17, 19, 1, 20, 0), 2))
	if s.Radius != 3 || s.Centers[1].Index != 3 {
		t.Errorf("got %v, want radius 3 with the last point as a center", s)
	}
}

func TestDepartureGridStartsAtHalf(t *testing.T) {
	points, r := pts(0, 5, 1, 4, 2, 3, 3, 2, 4, 1, 5, 0), &Run{Metric: LInf}
	if rough, fine := must(r.FarthestFirst(points, 2)), must(r.Approximate(points, 2, 0.1)); rough.Radius != 2 || fine.Radius != 1 {
		t.Errorf("radii %v and %v, want 2 and 1", rough.Radius, fine.Radius)
	}
}

func TestDepartureSmallestFeasibleEntry(t *testing.T) {
	if s := must((&Run{Metric: LInf}).MatrixOnFront(evenLine(3), 1)); s.Radius != 1 {
		t.Errorf("radius %v, want 1 and not the largest feasible entry, 2", s.Radius)
	}
}

func TestDepartureSelectionEnds(t *testing.T) {
	decisions := 0
	r := Run{Metric: LInf, Observer: func(e Event) {
		if _, ok := e.(Decided); ok {
			decisions++
		}
	}}
	if s := must(r.Parametric(pts(0, 1, 1, 0), 1)); s.Radius != 1 || decisions != 1 {
		t.Errorf("radius %v after %d decisions, want 1 after 1", s.Radius, decisions)
	}
}

func TestDepartureKappaIsClamped(t *testing.T) {
	size := 0
	r := Run{Observer: func(e Event) {
		if g, ok := e.(Grouped); ok {
			size = g.Size
		}
	}}
	if must(r.Parametric(pts(0, 1, 1, 0), 1<<30)); size != 2 {
		t.Errorf("κ = %d, want 2", size)
	}
}

func TestDepartureNoDummyPoints(t *testing.T) {
	// 1 + 2⁶⁰ is 2⁶⁰, so a dummy end point would share its x with a real one.
	if f := must(new(Run).OptimalSkyline(pts(0, 1, 0x1p60, 0))); len(f) != 2 {
		t.Errorf("got %v, want both points", f)
	}
}

func TestDepartureSlabIgnoresPointsUnderItsEnd(t *testing.T) {
	// (1, −20) is dominated, and in L∞ it is nearer the slab's right end.
	points := pts(0, 10, 4, 6, 10, 0, 1, -20, 9, -40)
	s, err := (&Run{Metric: LInf}).OneCenter(points)
	newProblem(points, 1, LInf).validateExact(t, "linear", s, err)
}
