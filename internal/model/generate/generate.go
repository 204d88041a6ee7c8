// Package generate makes the example point sets from formulas and a seed.
//
// Share links store a recipe and not its points, so a family's output must never
// change, on any platform. Hence the package has its own random numbers and sine,
// uses only arithmetic that IEEE 754 rounds exactly, and multiplies through mul.
// To improve a family, add one under a new name.
package generate

import (
	"cmp"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
)

// MaxN is the most points that a recipe may ask for.
const MaxN = 2_000_000

// A Recipe determines a point set. The zero value is the empty set.
type Recipe struct {
	Family string
	N      int
	Seed   int
}

// A Family is a kind of example.
type Family struct {
	Name, Title, About string
	Minimize           bool      // its objectives are costs
	Axes               [2]string // their names, if they have any
	point              func(*random) (x, y float64)
	name               func(index int) string
}

// Families lists the examples. No name is the start of another, so that a link
// that was cut short is never taken for a whole one.
var Families = []Family{
	laptops,
	{Name: "convex", Title: "Convex", About: "A front that bulges towards the best corner.", point: func(r *random) (float64, float64) {
		x, y, depth := r.nearArc()
		return mul(x, mul(100, depth)), mul(y, mul(100, depth))
	}},
	{Name: "concave", Title: "Concave", About: "A front that sags away from the best corner.", point: func(r *random) (float64, float64) {
		x, y, depth := r.nearArc()
		return mul(1.25-x, mul(80, depth)), mul(1.25-y, mul(80, depth))
	}},
	{Name: "independent", Title: "Independent", About: "Uniform in a square; about ln n points on the front.", point: func(r *random) (float64, float64) {
		return mul(100, r.float()), mul(100, r.float())
	}},
	{Name: "correlated", Title: "Correlated", About: "Good in one way, good in both; a tiny front.", point: func(r *random) (float64, float64) {
		along, across := 15+mul(70, r.float()), mul(7, r.normal())
		return along + across, along - across
	}},
	{Name: "anticorrelated", Title: "Anti-correlated", About: "A real trade-off; a long, ragged front.", point: func(r *random) (float64, float64) {
		along, across := 8+mul(84, r.float()), mul(3, r.normal())
		return along + across, 100 - along + across
	}},
	{Name: "clustered", Title: "Clustered", About: "Five clumps of unequal weight, with gaps between.", point: func(r *random) (float64, float64) {
		u := r.float()
		c := [...][3]float64{{58, 68, 5}, {12, 92, 3}, {88, 14, 3.5}, {32, 84, 3}, {80, 42, 4}}[int(mul(5, mul(u, math.Sqrt(u))))]
		along, across := mul(c[2], r.normal()), mul(c[2]/3, r.normal())
		return c[0] + along + across, c[1] - along + across
	}},
	{Name: "zdt1", Title: "ZDT1", About: "The front y = 1 − √x, minimised.", Minimize: true, point: func(r *random) (float64, float64) {
		x := r.spread(r.index)
		return x, 1 - math.Sqrt(x)
	}},
	{Name: "zdt2", Title: "ZDT2", About: "The front y = 1 − x², minimised.", Minimize: true, point: func(r *random) (float64, float64) {
		x := r.spread(r.index)
		return x, 1 - mul(x, x)
	}},
	{Name: "zdt3", Title: "ZDT3", About: "Five pieces of y = 1 − √x − x sin 10πx, minimised.", Minimize: true, point: func(r *random) (float64, float64) {
		// The stretches of x on which the curve is not dominated, rounded inwards.
		piece := [...][2]float64{{0, 0.083}, {0.18223, 0.25776}, {0.40932, 0.45388}, {0.6184, 0.65251}, {0.82334, 0.85183}}[r.intN(5)]
		x := piece[0] + mul(piece[1]-piece[0], r.float())
		return x, 1 - math.Sqrt(x) - mul(x, sinPi(mul(10, x)))
	}},
}

// Find returns the family with this name.
func Find(name string) (Family, bool) {
	i := slices.IndexFunc(Families, func(f Family) bool { return f.Name == name })
	if i < 0 {
		return Family{}, false
	}
	return Families[i], true
}

// Points returns the recipe's points. Raising N keeps the earlier ones.
func (c Recipe) Points() []algo.Point {
	family, ok := Find(c.Family)
	if !ok {
		return nil
	}
	r := random{state: uint64(c.Seed)}
	r.phase = r.float()
	points := make([]algo.Point, c.N)
	for i := range points {
		r.index = i
		points[i].X, points[i].Y = family.point(&r)
	}
	return points
}

// AxisName returns the name of axis 0 or 1: the family's own, or else x or y.
func (c Recipe) AxisName(axis int) string {
	family, _ := Find(c.Family)
	return cmp.Or(family.Axes[axis], [2]string{"x", "y"}[axis])
}

// Label returns the name of the point with an index, or "" if it has none.
func (c Recipe) Label(index int) string {
	family, _ := Find(c.Family)
	if family.name == nil || index >= c.N {
		return ""
	}
	return family.name(index)
}

// WithFront returns n points in random order, of which exactly h, on an arc, are
// the front when both axes are maximised. It needs 1 ≤ h ≤ n.
func WithFront(n, h int) []algo.Point {
	var r random
	points := make([]algo.Point, n)
	for i := range points {
		if i < h {
			points[i].X, points[i].Y = quarterCircle(0.02 + 0.96*(float64(i)+0.9*r.float())/float64(h))
		} else {
			p, size := points[r.intN(h)], 0.3+0.69*r.float()
			points[i] = algo.Point{X: p.X * size, Y: p.Y * size}
		}
	}
	for i := range points {
		j := r.intN(i + 1)
		points[i], points[j] = points[j], points[i]
	}
	return points
}
