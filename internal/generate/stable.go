package generate

import "math"

// mul rounds a product on its own, so that it cannot fuse with an addition.
func mul(a, b float64) float64 { return float64(a * b) }

// random is SplitMix64.
type random uint64

// float returns a number in [0, 1).
func (r *random) float() float64 {
	*r += 0x9e3779b97f4a7c15
	z := uint64(*r)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return mul(float64(int64((z^z>>31)>>11)), 0x1p-53)
}

func (r *random) intN(n int) int { return int(r.float() * float64(n)) }

// normal is bell-shaped with variance 1: a scaled sum of three uniform numbers.
func (r *random) normal() float64 { return mul(2, r.float()+r.float()+r.float()-1.5) }

// depth is 1, on the curve, for two points in five, and less for the others.
func (r *random) depth() float64 {
	u := r.float()
	if u < 0.4 {
		return 1
	}
	u = (u - 0.4) / 0.6
	return 0.96 - mul(0.66, mul(u, math.Sqrt(u)))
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
