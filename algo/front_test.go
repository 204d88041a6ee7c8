package algo

import (
	"errors"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestFrontsMatchTheDefinition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		points := awkwardPoints(t)
		want := naiveFront(points)
		var r Run
		for name, find := range map[string]func([]Point) (Front, error){"fast": NewFront, "slow": r.SlowSkyline, "optimal": r.OptimalSkyline} {
			if got := must(find(points)); !slices.Equal(got, want) {
				t.Fatalf("%s: got %v, want %v", name, got, want)
			}
		}
		for s := 1; s <= len(points); s++ {
			got, complete, err := r.BoundedSkyline(points, s)
			if err != nil || complete != (len(want) <= s) || complete && !slices.Equal(got, want) {
				t.Fatalf("bounded by %d: got %v, %v, %v; front %v", s, got, complete, err, want)
			}
		}
	})
}

// shapes send NewFront down each of its paths.
var shapes = map[string]func(r *rand.Rand, i int) Point{
	"square":       func(r *rand.Rand, _ int) Point { return Point{r.Float64(), r.Float64()} },
	"line":         func(r *rand.Rand, _ int) Point { x := r.NormFloat64(); return Point{x, -x} },
	"band":         func(r *rand.Rand, _ int) Point { x := r.Float64(); return Point{x, r.Float64()/5 - x} },
	"thin band":    func(r *rand.Rand, _ int) Point { x := r.Float64(); return Point{x, r.Float64()/500 - x} },
	"heavy tails":  func(r *rand.Rand, _ int) Point { x := math.Exp(r.NormFloat64() * 60); return Point{x, -x} },
	"full range":   func(r *rand.Rand, _ int) Point { x := (r.Float64()*2 - 1) * math.MaxFloat64; return Point{x, -x} },
	"subnormal":    func(r *rand.Rand, _ int) Point { x := float64(r.IntN(9000)) * 5e-324; return Point{x, -x} },
	"few values":   func(r *rand.Rand, _ int) Point { x := float64(r.IntN(3)); return Point{x, float64(r.IntN(2)) - 2*x} },
	"small grid":   func(r *rand.Rand, _ int) Point { return Point{float64(r.IntN(40)), float64(r.IntN(40))} },
	"many twins":   func(r *rand.Rand, _ int) Point { x := float64(r.IntN(5000)); return Point{x, -x} },
	"log-normal":   func(r *rand.Rand, _ int) Point { x := -math.Exp(3 * r.NormFloat64()); return Point{x, 1 / x} },
	"sorted runs":  func(r *rand.Rand, i int) Point { x := float64(i%2500) + r.Float64(); return Point{x, -x} },
	"integer band": func(r *rand.Rand, _ int) Point { x := r.IntN(3000); return Point{float64(x), float64(-x - r.IntN(4))} },
	"tight clumps": func(r *rand.Rand, _ int) Point { x := float64(r.IntN(9)) + r.Float64()*1e-9; return Point{x, -x} },
	"both zeros": func(r *rand.Rand, _ int) Point {
		x := math.Copysign(float64(r.IntN(4)), r.Float64()-0.5)
		return Point{x, -x}
	},
	"one point":    func(*rand.Rand, int) Point { return Point{1, 1} },
	"lowest y":     func(r *rand.Rand, _ int) Point { return Point{r.Float64(), -math.MaxFloat64} },
	"rising ties":  func(r *rand.Rand, i int) Point { return Point{float64(i / 5), float64(r.IntN(3) - i/5)} },
	"falling ties": func(r *rand.Rand, i int) Point { return Point{float64(-i / 5), float64(r.IntN(3) + i/5)} },
	"hidden winner": func(r *rand.Rand, i int) Point {
		if i == 77 {
			return Point{0.9, 5}
		}
		x := r.Float64()
		return Point{x, -x}
	},
}

func generate(shape string, n int) []Point {
	random := rand.New(rand.NewPCG(3, uint64(n)))
	points := make([]Point, n)
	for i := range points {
		points[i] = shapes[shape](random, i)
	}
	return points
}

func TestLargeFrontsMatchSortAndSweep(t *testing.T) {
	for shape := range shapes {
		for _, n := range []int{300, 2 * sampleSize, 2*sampleSize + 1, 50_000} {
			points := generate(shape, n)
			original := slices.Clone(points)
			if got, want := must(NewFront(points)), must(new(Run).SlowSkyline(points)); !slices.Equal(got, want) {
				t.Errorf("%s, n = %d: the fronts differ, with %d and %d points", shape, n, len(got), len(want))
			}
			if !slices.Equal(points, original) {
				t.Errorf("%s, n = %d: the input changed", shape, n)
			}
		}
	}
}

func TestFrontIsTheSameOnAnyNumberOfCores(t *testing.T) {
	for shape := range shapes {
		points := generate(shape, 30_001)
		want, g := must(new(Run).SlowSkyline(points)), newGrid(points)
		for _, n := range []int{1, 2, 3, mostShares} {
			if got, ok := g.distribute(points, n); !ok || !slices.Equal(got, want) {
				t.Errorf("%s on %d cores: the fronts differ, with %d and %d points", shape, n, len(got), len(want))
			}
		}
		points[len(points)-1].Y = math.NaN()
		if _, ok := g.distribute(points, 3); ok {
			t.Errorf("%s: NaN in the last share went unnoticed", shape)
		}
	}
}

func TestEveryPathRejectsBadCoordinates(t *testing.T) {
	for _, shape := range []string{"square", "line", "band", "rising ties"} {
		for _, n := range []int{10, 20_000} {
			for _, bad := range []float64{math.NaN(), math.Inf(1), math.Inf(-1)} {
				for _, p := range []Point{{bad, -5}, {-5, bad}} {
					points := generate(shape, n)
					points[n/2] = p
					if _, err := NewFront(points); !errors.Is(err, ErrPoint) {
						t.Errorf("%s, n = %d, with %v: got %v", shape, n, p, err)
					}
				}
			}
		}
	}
}

func TestFrontMemory(t *testing.T) {
	const n = 400_000
	for shape, limit := range map[string]float64{"square": 0.05, "line": 2, "heavy tails": 2, "thin band": 1, "hidden winner": 0.75, "few values": 0.05, "small grid": 0.05} {
		points := generate(shape, n)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		must(NewFront(points))
		runtime.ReadMemStats(&after)
		if used := float64(after.TotalAlloc-before.TotalAlloc) / (16 * n); used > limit {
			t.Errorf("%s: allocated %.2f times the input, want at most %v", shape, used, limit)
		}
	}
}
