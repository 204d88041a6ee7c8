package judge

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/teach/program"
)

// random makes cases. Their coordinates are small multiples of a power of two, so that sums
// and squares are exact, and a failing case is easy to read.
type random struct {
	*rand.Rand
	round int // the first rounds have the plainest numbers
}

func newRandom(round int) *random { return &random{rand.New(rand.NewPCG(uint64(round), 0)), round} }

// cloud returns points on a grid that is coarse enough for ties and duplicates. Every other
// cloud lies near a diagonal, so that its front is long.
func (r *random) cloud(n int) []algo.Point {
	side := 2 + r.IntN(2*n)
	points := make([]algo.Point, n)
	for i := range points {
		x, y := r.IntN(side), r.IntN(side)
		if r.round%2 == 1 {
			y = side - x + r.IntN(3)
		}
		points[i] = algo.Point{X: float64(x + 1), Y: float64(y + 1)}
	}
	return r.moved(points)
}

// staircase returns a front. Its steps are, by the round, of whole length, so that a radius can
// lie exactly on a rim; or alike, so that distances tie; or very unlike.
func (r *random) staircase(h int) []algo.Point {
	points := make([]algo.Point, h)
	for i := 1; i < h; i++ {
		var dx, dy int
		switch r.round % 4 {
		case 0:
			times := 1 + r.IntN(3)
			dx, dy = 4*times, 3*times
		case 1:
			dx, dy = 1+r.IntN(2), 1+r.IntN(2)
		case 2:
			dx, dy = 1+r.IntN(9), 1+r.IntN(9)
		default:
			reach := []int{1, 2, 8, 40}[r.IntN(4)]
			dx, dy = 1+r.IntN(reach), 1+r.IntN(reach)
		}
		points[i] = algo.Point{X: points[i-1].X + float64(dx), Y: points[i-1].Y - float64(dy)}
	}
	for i := range points {
		points[i].Y -= points[h-1].Y
	}
	return r.moved(points)
}

// moved makes some rounds' points negative, and some fractions.
func (r *random) moved(points []algo.Point) []algo.Point {
	for i, p := range points {
		switch r.round % 5 {
		case 2:
			points[i] = algo.Point{X: p.X - 20, Y: p.Y - 20}
		case 3:
			points[i] = algo.Point{X: p.X / 8, Y: p.Y / 8}
		}
	}
	return points
}

func askFront(points []algo.Point, _ int) []program.Case { return []program.Case{{Points: points}} }

func askK(points []algo.Point, k int) []program.Case { return []program.Case{{Points: points, K: k}} }

// askRadii asks for round radii on both sides of λ*, for λ* itself, and for one just under it.
func askRadii(points []algo.Point, k int) (cases []program.Case) {
	best := optimum(points, k).Radius
	radii := []float64{math.Floor(best) + 1, math.Ceil(best) - 1, onRim(best), 0, 4 * math.Ceil(best), best * (1 - 0x1p-40)}
	for i, r := range radii {
		if r >= 0 && !slices.Contains(radii[:i], r) {
			cases = append(cases, program.Case{Points: points, K: k, R: r})
		}
	}
	return cases
}

// onRim returns a distance as a radius that covers it. Where the square root was rounded down,
// comparing distances and comparing their squares disagree, and neither is at fault; there it
// returns a little more.
func onRim(distance float64) float64 {
	if math.FMA(distance, distance, -math.Round(0x1p20*distance*distance)/0x1p20) < 0 {
		return distance * (1 + 0x1p-40)
	}
	return distance
}

// largeFront returns h points with uneven steps, in a square whose size does not depend on h.
func largeFront(h int) []algo.Point {
	r := newRandom(h)
	points := make([]algo.Point, h)
	at := algo.Point{Y: 144}
	for i := range points {
		points[i] = at
		at.X += 32 * float64(1+r.IntN(8)) / float64(h)
		at.Y -= 32 * float64(1+r.IntN(8)) / float64(h)
	}
	return points
}

// largeCloud has half of its points on the front, as O(nh) is quadratic only then.
func largeCloud(n int) []program.Case {
	r, points := newRandom(n), largeFront(n/2)
	for _, p := range points {
		points = append(points, algo.Point{X: p.X - float64(r.IntN(64))/4, Y: p.Y - float64(r.IntN(64))/4})
	}
	r.Shuffle(n, func(i, j int) { points[i], points[j] = points[j], points[i] })
	return askFront(points, 0)
}

// largeDecisions has few discs and many, as a decision is O(h) whatever k is.
func largeDecisions(h int) (cases []program.Case) {
	points := largeFront(h)
	for _, k := range []int{3, h / 4} {
		cases = append(cases, program.Case{Points: points, K: k, R: optimum(points, k).Radius * (1 + 0x1p-20)})
	}
	return cases
}

func largeWithK(k int) func(int) []program.Case {
	return func(h int) []program.Case { return askK(largeFront(h), k) }
}
