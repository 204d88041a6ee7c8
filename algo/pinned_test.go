package algo

import (
	"errors"
	"math"
	"math/bits"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// pinnedOptima returns, by exhaustive search, the optimum for k at index k−1 among
// the sets of positions that include the set pins.
func pinnedOptima(f Front, pins uint, m Metric) []float64 {
	optima := slices.Repeat([]float64{math.Inf(1)}, len(f))
	for set := uint(1); set < 1<<len(f); set++ {
		if k := bits.OnesCount(set); set&pins == pins {
			optima[k-1] = min(optima[k-1], naiveCost(f, subset(f, set), m))
		}
	}
	return optima
}

func subset(f Front, set uint) []Site {
	var picked []Site
	for i, s := range f {
		if set>>i&1 == 1 {
			picked = append(picked, s)
		}
	}
	return picked
}

func TestPinnedMatchesExhaustiveSearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, m := naiveFront(awkwardPoints(t)), rapid.SampledFrom(metrics).Draw(t, "metric")
		if len(f) == 0 {
			return
		}
		var set uint
		var points []Point
		for _, at := range rapid.SliceOfN(rapid.IntRange(0, len(f)-1), 1, 4).Draw(t, "pins") {
			set, points = set|1<<at, append(points, f[at].Point)
		}
		pinned, pins, optima := must(f.Pin(points...)), subset(f, set), pinnedOptima(f, set, m)
		if curve := must(pinned.Curve(99, m)); !slices.Equal(curve, optima) {
			t.Fatalf("curve %v, want %v", curve, optima)
		}
		for k := len(pins); k <= len(f); k++ {
			p := problem{front: f, k: k, m: m, optimum: optima[k-1]}
			s, err := pinned.Solve(k, m)
			p.validateExact(t, "Solve", s, err)
			fewest, err := pinned.Fewest(p.optimum, m)
			p.validateExact(t, "Fewest", fewest, err)
			if len(s.Centers) != k || len(fewest.Centers) != slices.Index(optima, p.optimum)+1 {
				t.Fatalf("k = %d: %d centers, and %d at the fewest", k, len(s.Centers), len(fewest.Centers))
			}
			d := must(pinned.Decide(k, p.optimum, m))
			p.validateExact(t, "Decide", Solution{d.Centers, p.optimum}, nil)
			for _, pin := range pins {
				if !slices.Contains(s.Centers, pin) || !slices.Contains(fewest.Centers, pin) || !slices.Contains(d.Centers, pin) {
					t.Fatalf("k = %d: the pin %v is not a center", k, pin)
				}
			}
			if !d.Feasible || p.optimum > 0 && must(pinned.Decide(k, below(p.optimum), m)).Feasible {
				t.Fatalf("k = %d: the decision does not turn at %v", k, p.optimum)
			}
			if p.optimum > 0 {
				p.checkPinnedProof(t, pins, must(pinned.Witnesses(k, m)))
			}
		}
	})
}

func (p problem) checkPinnedProof(t failer, pins, witnesses []Site) {
	if len(witnesses) != p.k-len(pins)+1 {
		t.Fatalf("%d witnesses for k = %d and %d pins", len(witnesses), p.k, len(pins))
	}
	for _, center := range p.front {
		held := 0
		for _, w := range witnesses {
			if p.m.Distance(center.Point, w.Point) < p.optimum {
				held++
			}
		}
		if held > 1 || held > 0 && slices.Contains(pins, center) {
			t.Fatalf("a smaller disc around %v holds %d of %v", center, held, witnesses)
		}
	}
}

func TestPinnedCurveAgreesWithTheDecisionOnALargeFront(t *testing.T) {
	f := must(NewFront(withFront(5000, 5000)))
	pinned := must(f.Pin(f[4999].Point, f[700].Point, f[701].Point))
	for i, radius := range must(pinned.Curve(60, L2))[2:] {
		if k := i + 3; !must(pinned.Decide(k, radius, L2)).Feasible || must(pinned.Decide(k, below(radius), L2)).Feasible {
			t.Errorf("%v is not the optimum for k = %d", radius, k)
		}
	}
}

func TestBadPinsAreRefused(t *testing.T) {
	f := must(NewFront(pts(0, 2, 1, 1, 2, 0)))
	for _, p := range pts(1, 0, 3, 0, math.NaN(), 1) {
		if _, err := f.Pin(p); !errors.Is(err, ErrPin) {
			t.Errorf("pinning %v: %v", p, err)
		}
	}
	if _, err := must(f.Pin(pts(0, 2, 2, 0)...)).Solve(1, L2); !errors.Is(err, ErrPins) {
		t.Errorf("two pins for k = 1: %v", err)
	}
}

func TestALongSearchYieldsOftenAndAnswersTheSame(t *testing.T) {
	f := must(NewFront(generate("line", 40_000)))
	plain := must(f.Pin(f[77].Point))
	calls := 0
	yielding := plain.Yielding(func() { calls++ })
	const k = 10_000
	best := must(plain.Solve(k, L2))
	for name, ask := range map[string]func(Pinned) any{
		"Solve":     func(p Pinned) any { return must(p.Solve(k, L2)) },
		"Decide":    func(p Pinned) any { return must(p.Decide(k, best.Radius, L2)) },
		"Fewest":    func(p Pinned) any { return must(p.Fewest(best.Radius, L2)) },
		"Balance":   func(p Pinned) any { return must(p.Balance(k, 1, L2)) },
		"Witnesses": func(p Pinned) any { return must(p.Witnesses(k, L2)) },
		"Clusters":  func(p Pinned) any { return p.Clusters(best.Centers, L2) },
		"Curve":     func(p Pinned) any { return must(p.Curve(20, L2)) },
	} {
		calls = 0
		// Each makes at least two passes over its centers, or a probe for each k.
		if !reflect.DeepEqual(ask(yielding), ask(plain)) || calls < 2*k/1024 {
			t.Errorf("%s: the answers differ, or it yields only %d times", name, calls)
		}
	}
}
