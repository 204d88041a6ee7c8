package algo

import (
	"math"
	"testing"
)

// TestOperationCountsFollowTheBounds divides each count by its stated bound as
// n, h and k grow tenfold. The quotient must stay under a constant for that
// algorithm, and must not drift upwards.
func TestOperationCountsFollowTheBounds(t *testing.T) {
	lg := func(x float64) float64 { return math.Log2(x + 2) }
	type input struct {
		points []Point
		front  Front
		k      int
		lambda float64
	}
	cases := []struct {
		name     string
		constant float64
		bound    func(n, h, k float64) float64
		run      func(r *Run, in input)
	}{
		{"SlowSkyline", 1.3, func(n, _, _ float64) float64 { return n * lg(n) },
			func(r *Run, in input) { must(r.SlowSkyline(in.points)) }},
		{"BoundedSkyline", 3, func(n, _, k float64) float64 { return n * lg(k) },
			func(r *Run, in input) { _, _, _ = r.BoundedSkyline(in.points, in.k) }},
		{"OptimalSkyline", 7, func(n, h, _ float64) float64 { return n * lg(h) },
			func(r *Run, in input) { must(r.OptimalSkyline(in.points)) }},
		{"DecideByScan", 2.5, func(_, h, _ float64) float64 { return h },
			func(r *Run, in input) { must(r.DecideByScan(in.front, in.k, in.lambda)) }},
		{"MatrixOnFront", 14, func(_, h, _ float64) float64 { return h * lg(h) },
			func(r *Run, in input) { must(r.MatrixOnFront(in.front, in.k)) }},
		{"DecideByGroups", 13, func(n, _, k float64) float64 { return n * lg(k) },
			func(r *Run, in input) { must(r.DecideByGroups(in.points, in.k, in.lambda)) }},
		{"Parametric", 4, func(n, _, k float64) float64 { return n*lg(k) + n*lg(lg(n)) },
			func(r *Run, in input) { must(r.Parametric(in.points, in.k)) }},
		{"OneCenter", 13, func(n, _, _ float64) float64 { return n },
			func(r *Run, in input) { must(r.OneCenter(in.points)) }},
		{"FarthestFirst", 9, func(n, _, k float64) float64 { return k * n },
			func(r *Run, in input) { must(r.FarthestFirst(in.points, in.k)) }},
		{"Approximate", 9, func(n, _, k float64) float64 { return k*n + n*lg(lg(100)) },
			func(r *Run, in input) { must(r.Approximate(in.points, in.k, 0.01)) }},
		{"DynamicProgram", 7, func(n, h, k float64) float64 { return n*lg(h) + k*h*lg(h) },
			func(r *Run, in input) { must(r.DynamicProgram(in.points, in.k)) }},
	}
	for grows, series := range map[string][][3]int{
		"n":       {{1000, 100, 3}, {10_000, 100, 3}, {100_000, 100, 3}},
		"h":       {{30_000, 300, 3}, {30_000, 3000, 3}, {30_000, 30_000, 3}},
		"n and h": {{1000, 500, 3}, {10_000, 5000, 3}, {100_000, 50_000, 3}},
		"k":       {{20_000, 2000, 3}, {20_000, 2000, 30}, {20_000, 2000, 300}},
	} {
		first := make([]float64, len(cases))
		for i, size := range series {
			in := input{points: withFront(size[0], size[1]), k: size[2]}
			in.front = must(NewFront(in.points))
			in.lambda = must(in.front.Solve(in.k, L2)).Radius
			for j, c := range cases {
				var r Run
				c.run(&r, in)
				q := float64(r.Counts.Total()) / c.bound(float64(size[0]), float64(size[1]), float64(size[2]))
				if i == 0 {
					first[j] = q
				}
				if q <= 0 || q > c.constant || q > 2*first[j] {
					t.Errorf("%s as %s grows, at %v: %.2f times its bound, from %.2f", c.name, grows, size, q, first[j])
				}
			}
		}
	}
}

func TestDecisionCostPerPointIsFlat(t *testing.T) {
	var perPoint []float64
	for _, n := range []int{2000, 20_000, 200_000} {
		var r Run
		must(r.DecideByGroups(withFront(n, n), 8, 0.09))
		perPoint = append(perPoint, float64(r.Counts.Total())/float64(n))
		if ratio := perPoint[len(perPoint)-1] / perPoint[0]; ratio < 0.95 || ratio > 1.05 {
			t.Fatalf("operations per point: %.1f", perPoint)
		}
	}
}

// Equal distances everywhere are the worst case for pruning by medians.
func TestMatrixKeepsFewBlocksAmongTies(t *testing.T) {
	const h = 4096
	decisions := 0
	r := Run{Metric: L1, Observer: func(e Event) {
		switch e := e.(type) {
		case BlocksSplit:
			if across := h / e.Size; len(e.Blocks) > 5*across {
				t.Errorf("%d blocks of side %d", len(e.Blocks), e.Size)
			}
		case Decided:
			decisions++
		}
	}}
	must(r.MatrixOnFront(evenLine(h), 7))
	if decisions == 0 || decisions > 4*12 {
		t.Errorf("%d decisions", decisions)
	}
}
