package algo

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

var solvers = map[string]func(*Run, []Point, int) (Solution, error){
	"matrix":     (*Run).Matrix,
	"parametric": (*Run).Parametric,
	"dp":         (*Run).DynamicProgram,
	"gonzalez":   (*Run).FarthestFirst,
	"approx":     func(r *Run, points []Point, k int) (Solution, error) { return r.Approximate(points, k, 0.1) },
}

func TestExactAlgorithmsMatchExhaustiveSearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t)
		original := slices.Clone(p.points)
		for _, name := range []string{"matrix", "dp"} {
			s, err := solvers[name](&Run{Metric: p.m}, p.points, p.k)
			p.validateExact(t, name, s, err)
		}
		for kappa := range len(p.points) + 2 {
			s, err := (&Run{Metric: p.m, Kappa: kappa}).Parametric(p.points, p.k)
			p.validateExact(t, "parametric", s, err)
		}
		s, err := (&Run{Metric: p.m}).OneCenter(p.points)
		newProblem(p.points, 1, p.m).validateExact(t, "linear", s, err)
		if !slices.Equal(p.points, original) {
			t.Fatal("the input changed")
		}
	})
}

func TestExactAlgorithmsAgreeOnLargerInputs(t *testing.T) {
	for shape := range shapes {
		if shape == "full range" {
			continue // its distances overflow
		}
		points := generate(shape, 700)
		f := must(NewFront(points))
		for i, k := range []int{1, 3, 17, 150} {
			m := metrics[i%len(metrics)]
			p := problem{front: f, k: k, m: m, optimum: must(f.Solve(k, m)).Radius}
			for _, name := range []string{"matrix", "parametric", "dp"} {
				s, err := solvers[name](&Run{Metric: m, Kappa: 40}, points, k)
				p.validateExact(t, shape+", "+name, s, err)
			}
		}
	}
}

func TestApproximationsKeepTheirGuarantees(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t)
		// The guarantees rest on the triangle inequality, which rounded distances
		// keep only to within their last bits.
		within := func(name string, s Solution, err error, factor float64) {
			p.validate(t, name, s, err)
			if s.Radius > factor*p.optimum*(1+0x1p-50)+2*5e-324 || p.optimum == 0 && s.Radius > 0 {
				t.Fatalf("%s: radius %v is over %v times the optimum %v", name, s.Radius, factor, p.optimum)
			}
		}
		s, err := (&Run{Metric: p.m}).FarthestFirst(p.points, p.k)
		within("gonzalez", s, err, 2)
		epsilon := rapid.SampledFrom([]float64{3, 0.9, 0.3, 0.01, 1e-300}).Draw(t, "ε")
		for kappa := range len(p.points) + 1 {
			s, err = (&Run{Metric: p.m, Kappa: kappa}).Approximate(p.points, p.k, epsilon)
			within("approx", s, err, 1+epsilon)
		}
	})
}

func TestDecisionsAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t)
		for _, lambda := range []float64{0, p.optimum / 2, max(0, below(p.optimum)), p.optimum, p.optimum * 1.5, math.MaxFloat64} {
			want := must(p.front.Decide(p.k, lambda, p.m))
			if want.Feasible != (lambda >= p.optimum) {
				t.Fatalf("λ = %v with optimum %v: feasible is %v", lambda, p.optimum, want.Feasible)
			}
			if got := must((&Run{Metric: p.m}).DecideByScan(p.front, p.k, lambda)); !reflect.DeepEqual(got, want) {
				t.Fatalf("scan: got %v, want %v", got, want)
			}
			for kappa := range len(p.points) + 1 {
				if got := must((&Run{Metric: p.m, Kappa: kappa}).DecideByGroups(p.points, p.k, lambda)); !reflect.DeepEqual(got, want) {
					t.Fatalf("κ = %d: got %v, want %v", kappa, got, want)
				}
			}
		}
	})
}

func TestGroupQueriesMatchTheFront(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t)
		for kappa := 1; kappa <= len(p.points); kappa++ {
			g := must((&Run{Metric: p.m}).Group(p.points, kappa))
			for _, q := range p.points {
				i := p.front.Search(q.X)
				if on, before := g.Locate(q); on != (p.front[i].Point == q) || before != p.front.at(i-1) {
					t.Fatalf("κ = %d: Locate(%v) = %v, %v", kappa, q, on, before)
				}
				if got := g.Successor(q.X); got != p.front.at(p.front.Search(math.Nextafter(q.X, math.Inf(1)))) {
					t.Fatalf("κ = %d: Successor(%v) = %v", kappa, q.X, got)
				}
				if got := must(g.NextRelevant(p.front[i], p.optimum)); got != p.front[chain{Pinned{f: p.front}, p.m}.reach(i, 1, p.optimum)] {
					t.Fatalf("κ = %d: NextRelevant(%v) = %v", kappa, p.front[i], got)
				}
			}
		}
	})
}

func TestWatchingChangesNothing(t *testing.T) {
	points := withFront(200, 60)
	for name, solve := range solvers {
		var last Event
		quiet, watched := &Run{Kappa: 16}, &Run{Kappa: 16, Observer: func(e Event) { last = e }}
		want := must(solve(quiet, points, 4))
		if got := must(solve(watched, points, 4)); !reflect.DeepEqual(got, want) || quiet.Counts != watched.Counts {
			t.Errorf("%s: an observer changed the result or the counts", name)
		}
		if solved, ok := last.(Solved); !ok || !reflect.DeepEqual(solved.Solution, want) {
			t.Errorf("%s: the last event is %#v", name, last)
		}
	}
}

func TestNoObserverNoAllocation(t *testing.T) {
	points := withFront(5000, 2000)
	for name, solve := range solvers {
		events := 0
		must(solve(&Run{Kappa: 50, Observer: func(Event) { events++ }}, points, 8))
		allocations := testing.AllocsPerRun(1, func() { must(solve(&Run{Kappa: 50}, points, 8)) })
		// What remains is working arrays and each decision's centers.
		if limit := map[bool]float64{true: 12, false: 160}[name == "gonzalez"]; allocations > limit {
			t.Errorf("%s: %v allocations for %d unwatched events", name, allocations, events)
		}
	}
	g := must(new(Run).Group(points, 50))
	if n := testing.AllocsPerRun(10, func() { g.Successor(g.nextRelevant(g.first, 0.5).X) }); n != 0 {
		t.Errorf("queries on groups allocate %v times", n)
	}
}
