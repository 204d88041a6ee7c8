package generate

import "math"

// mul rounds a product on its own, so that it cannot fuse with an addition.
func mul(a, b float64) float64 { return float64(a * b) }

// random draws the numbers for one point after another, with SplitMix64.
type random struct {
	state uint64
	index int     // of the point being drawn
	phase float64 // where spread starts
}

// float returns a number in [0, 1).
func (r *random) float() float64 {
	r.state += 0x9e3779b97f4a7c15
	z := r.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return mul(float64(int64((z^z>>31)>>11)), 0x1p-53)
}

func (r *random) intN(n int) int { return int(r.float() * float64(n)) }

// normal is bell-shaped with variance 1: a scaled sum of three uniform numbers.
func (r *random) normal() float64 { return mul(2, r.float()+r.float()+r.float()-1.5) }

// spread returns the i-th of a series in [0, 1) that has no clumps or gaps, however
// early it ends: steps of the golden ratio, a little shaken.
func (r *random) spread(i int) float64 {
	x := r.phase + mul(float64(i), 0.6180339887498949) + r.float()/float64(2*i+40)
	return x - math.Floor(x)
}

// nearArc returns a point on the quarter circle, and a factor that leaves every
// third point on the front and pulls the others back from it.
func (r *random) nearArc() (x, y, depth float64) {
	if r.index%3 == 0 {
		x, y = quarterCircle(0.02 + mul(0.96, r.spread(r.index/3)))
		return x, y, 1
	}
	x, y = quarterCircle(0.03 + mul(0.94, r.float()))
	return x, y, 0.94 - mul(0.28, math.Abs(r.normal()))
}

// sinPi returns sin πx for x ≥ 0, by its Taylor series.
func sinPi(x float64) float64 {
	turns := math.Floor(x + 0.5)
	a := mul(math.Pi, x-turns)
	sum, term := a, a
	for n := 2.0; n < 22; n += 2 {
		term = -mul(term, mul(a, a)) / mul(n, n+1)
		sum += term
	}
	if int(turns)%2 == 1 {
		return -sum
	}
	return sum
}

// quarterCircle returns the point a share t of the way from (0, 1) to (1, 0).
func quarterCircle(t float64) (x, y float64) {
	x = min(1, sinPi(mul(t, 0.5)))
	return x, math.Sqrt(1 - mul(x, x))
}
