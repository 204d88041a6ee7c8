package algo

import (
	"flag"
	"math"
	"math/bits"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// TestMain seeds the property tests. Flags on the command line still win.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "600", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var metrics = []Metric{L2, L1, LInf}

func pts(xy ...float64) []Point {
	var points []Point
	for c := range slices.Chunk(xy, 2) {
		points = append(points, Point{c[0], c[1]})
	}
	return points
}

// awkwardPoints draws few points from few values, so that ties and duplicates
// abound, at magnitudes from subnormal to near overflow.
func awkwardPoints(t *rapid.T) []Point {
	scales := []float64{1, 1, 1, 0.1, 1e-170, 1e170, 5e-324, 1e305}
	sx := rapid.SampledFrom(scales).Draw(t, "x scale")
	sy := rapid.SampledFrom([]float64{sx, sx, sx, 1, sx * 0x1p-60}).Draw(t, "y scale")
	offset := rapid.SampledFrom([]float64{0, 0, -7, 0x1p53}).Draw(t, "offset")
	if max(sx, sy) > 1e300 {
		offset = 0
	}
	span := rapid.SampledFrom([]int{2, 6, 15, 60}).Draw(t, "span")
	noise := rapid.SampledFrom([]int{0, 1, 3, span}).Draw(t, "noise")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	points := make([]Point, random.IntN(15))
	for i := range points {
		x := random.IntN(2*span+1) - span
		y := -x + random.IntN(noise+1)
		points[i] = Point{(float64(x) + offset) * sx, (float64(y) + offset) * sy}
		if points[i].X == 0 && i%2 == 1 {
			points[i].X = math.Copysign(0, -1)
		}
	}
	return points
}

// A problem is a small input with its answer by exhaustive search.
type problem struct {
	points  []Point
	front   Front
	k       int
	m       Metric
	optimum float64
}

func drawProblem(t *rapid.T) problem {
	points := awkwardPoints(t)
	return newProblem(points, rapid.IntRange(1, 7).Draw(t, "k"), rapid.SampledFrom(metrics).Draw(t, "metric"))
}

func newProblem(points []Point, k int, m Metric) problem {
	p := problem{points: points, front: naiveFront(points), k: k, m: m, optimum: math.Inf(1)}
	for set := range uint(1) << len(p.front) {
		if bits.OnesCount(set) != min(k, len(p.front)) {
			continue
		}
		var centers []Site
		for i, s := range p.front {
			if set>>i&1 == 1 {
				centers = append(centers, s)
			}
		}
		p.optimum = min(p.optimum, naiveCost(p.front, centers, m))
	}
	return p
}

func naiveFront(points []Point) Front {
	var f Front
	for i, p := range points {
		beaten := false
		for j, q := range points {
			beaten = beaten || q.X >= p.X && q.Y >= p.Y && (q != p || j < i)
		}
		if !beaten {
			f = append(f, Site{p, i})
		}
	}
	slices.SortFunc(f, sweepOrder)
	return f
}

func naiveCost(f Front, centers []Site, m Metric) float64 {
	cost := 0.0
	for _, s := range f {
		nearest := math.Inf(1)
		for _, c := range centers {
			nearest = min(nearest, m.Distance(s.Point, c.Point))
		}
		cost = max(cost, nearest)
	}
	return cost
}

type failer interface {
	Helper()
	Fatalf(string, ...any)
}

// validate is the one check that every solution goes through.
func (p problem) validate(t failer, name string, s Solution, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	if len(s.Centers) > p.k {
		t.Fatalf("%s: %d centers for k = %d", name, len(s.Centers), p.k)
	}
	for i, c := range s.Centers {
		if p.front.at(p.front.Search(c.X)) != c || i > 0 && s.Centers[i-1].X >= c.X {
			t.Fatalf("%s: centers %v are not distinct front points in order; front %v", name, s.Centers, p.front)
		}
	}
	if cost := naiveCost(p.front, s.Centers, p.m); s.Radius != cost {
		t.Fatalf("%s: radius %v, but the centers cost %v", name, s.Radius, cost)
	}
}

func (p problem) validateExact(t failer, name string, s Solution, err error) {
	t.Helper()
	p.validate(t, name, s, err)
	if s.Radius != p.optimum {
		t.Fatalf("%s: radius %v, want %v; front %v", name, s.Radius, p.optimum, p.front)
	}
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// withFront returns n shuffled points of which exactly h, on an arc, are the front.
func withFront(n, h int) []Point {
	random := rand.New(rand.NewPCG(uint64(n), uint64(h)))
	points := make([]Point, n)
	for i := range points {
		if i < h {
			x := (float64(i) + random.Float64()) / float64(h)
			points[i] = Point{x, math.Sqrt(1 - float64(x*x))}
		} else {
			p, shrink := points[random.IntN(h)], 0.5+random.Float64()*0.49
			points[i] = Point{p.X * shrink, p.Y * shrink}
		}
	}
	random.Shuffle(n, func(i, j int) { points[i], points[j] = points[j], points[i] })
	return points
}
