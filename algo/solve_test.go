package algo

import (
	"errors"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestSolveMatchesExhaustiveSearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t)
		s, err := p.front.Solve(p.k, p.m)
		p.validateExact(t, "Solve", s, err)
		if want := min(p.k, len(p.front)); len(s.Centers) != want {
			t.Fatalf("%d centers, want %d", len(s.Centers), want)
		}
		if !must(p.front.Decide(p.k, s.Radius, p.m)).Feasible {
			t.Fatal("the optimum is not feasible")
		}
		if s.Radius > 0 && must(p.front.Decide(p.k, below(s.Radius), p.m)).Feasible {
			t.Fatal("a radius under the optimum is feasible")
		}
		for i, radius := range must(p.front.Curve(p.k, p.m)) {
			if want := newProblem(p.points, i+1, p.m).optimum; radius != want {
				t.Fatalf("the curve has %v for k = %d, want %v", radius, i+1, want)
			}
		}
	})
}

func TestFewestIsFewest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t)
		s, err := p.front.Fewest(p.optimum, p.m)
		p.validateExact(t, "Fewest", s, err)
		if n := len(s.Centers); n > 1 && newProblem(p.points, n-1, p.m).optimum <= p.optimum {
			t.Fatalf("%d centers are more than are needed", n)
		}
	})
}

func TestWitnessesProveTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t)
		witnesses := must(p.front.Witnesses(p.k, p.m))
		want := p.k + 1
		if p.k >= len(p.front) {
			want = 0
		}
		if len(witnesses) != want {
			t.Fatalf("%d witnesses, want %d", len(witnesses), want)
		}
		for _, center := range p.front {
			held := 0
			for _, w := range witnesses {
				if p.m.Distance(center.Point, w.Point) < p.optimum {
					held++
				}
			}
			if held > 1 {
				t.Fatalf("a smaller disc around %v holds %d witnesses", center, held)
			}
		}
	})
}

func TestLargeOptimaAreTightAndMatchTheCurve(t *testing.T) {
	for _, shape := range []string{"line", "heavy tails", "many twins", "thin band"} {
		f := must(NewFront(generate(shape, 3000)))
		for _, m := range metrics {
			for i, radius := range must(f.Curve(40, m)) {
				p := problem{front: f, k: i + 1, m: m, optimum: radius}
				s, err := f.Solve(p.k, m)
				p.validateExact(t, shape, s, err)
				if len(s.Centers) != p.k || must(f.Decide(p.k, below(radius), m)).Feasible {
					t.Fatalf("%s, k = %d: %d centers, or the radius is not the least", shape, p.k, len(s.Centers))
				}
			}
		}
	}
}

func evenLine(h int) Front {
	f := make(Front, h)
	for i := range f {
		f[i] = Site{Point{float64(i), float64(-i)}, i}
	}
	return f
}

func TestCentersAreBalanced(t *testing.T) {
	for h := 3; h <= 60; h++ {
		f := evenLine(h)
		for k := 1; 3*k <= h; k++ {
			centers := must(f.Solve(k, LInf)).Centers
			left, right := centers[0].Index, h-1-centers[k-1].Index
			if left == 0 || right == 0 || max(left-right, right-left) > 2 {
				t.Errorf("h = %d, k = %d: margins of %d and %d points", h, k, left, right)
			}
		}
	}
	// The greedy alone gives 1 4 7 9 here, and 40 99 below.
	if got := must(evenLine(10).Solve(4, LInf)).Centers; got[3].Index != 8 {
		t.Errorf("got %v, want the last center at 8", got)
	}
	if got := must(evenLine(100).Fewest(40, LInf)); got.Radius != 25 {
		t.Errorf("got %v, want two centers of radius 25", got)
	}
}

// The wasm run of this test pins the result across platforms.
// One round of recentering is not enough, as it moves the borders between clusters.
func TestEachCenterIsTheBestOfItsCluster(t *testing.T) {
	for h := 8; h < 40; h++ {
		f := must(NewFront(withFront(h, h)))
		for k := 2; k < 8; k++ {
			for _, c := range f.Clusters(must(f.Solve(k, L2)).Centers, L2) {
				if best := must(f[c.First:c.Last+1].Solve(1, L2)); best.Radius < c.Radius {
					t.Errorf("h = %d, k = %d: %+v would do with a radius of %v", h, k, c, best.Radius)
				}
			}
		}
	}
}

func TestResultIsTheSameEverywhere(t *testing.T) {
	s := must(must(NewFront(withFront(20_000, 5000))).Solve(4, L2))
	var got []int
	for _, c := range s.Centers {
		got = append(got, c.Index)
	}
	if want := []int{7970, 12327, 11819, 3699}; !slices.Equal(got, want) || s.Radius != 0.1946621856773666 {
		t.Errorf("got %v at radius %v", got, s.Radius)
	}
}

func TestBadArguments(t *testing.T) {
	f, points, r := evenLine(3), pts(0, 1, 1, 0), new(Run)
	far := pts(-1.7e308, 1.7e308, 1.7e308, -1.7e308)
	second := func(_ any, err error) error { return err }
	for name, c := range map[string]struct{ got, want error }{
		"solve k":        {second(f.Solve(0, L2)), ErrK},
		"solve metric":   {second(f.Solve(1, 9)), ErrMetric},
		"curve k":        {second(f.Curve(-1, L2)), ErrK},
		"witness k":      {second(f.Witnesses(0, L2)), ErrK},
		"decide λ":       {second(f.Decide(1, -1, L2)), ErrLambda},
		"decide NaN":     {second(f.Decide(1, math.NaN(), L2)), ErrLambda},
		"fewest Inf":     {second(f.Fewest(math.Inf(1), L2)), ErrLambda},
		"balance":        {second(f.Balance(1, 0.5, L2)), ErrNoCover},
		"scan k":         {second(r.DecideByScan(f, 0, 1)), ErrK},
		"groups λ":       {second(r.DecideByGroups(points, 1, -1)), ErrLambda},
		"κ":              {second(r.Group(points, 0)), ErrSize},
		"ε":              {second(r.Approximate(points, 1, 0)), ErrEpsilon},
		"solve overflow": {second(must(NewFront(far)).Solve(1, L2)), ErrOverflow},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
	for name, solve := range solvers {
		for want, got := range map[error]error{
			ErrK:        second(solve(r, points, 0)),
			ErrPoint:    second(solve(r, pts(0, math.NaN()), 1)),
			ErrOverflow: second(solve(r, far, 1)),
		} {
			if !errors.Is(got, want) {
				t.Errorf("%s: got %v, want %v", name, got, want)
			}
		}
		if s, err := solve(r, points, math.MaxInt); err != nil || len(s.Centers) != 2 {
			t.Errorf("%s with the largest k: got %v, %v", name, s, err)
		}
	}
}
