package algo

import "math"

// A Metric is a way to measure distance. The zero value is L2.
type Metric uint8

// The metrics, with the shape of their discs.
const (
	L2   Metric = iota // Euclidean: a circle
	L1                 // Manhattan: a diamond
	LInf               // Chebyshev: a square
)

// Distance returns the distance from p to q, or +Inf if float64 cannot hold it.
//
// It never shrinks when |Δx| or |Δy| grows, rounding included. Every search
// along a front depends on that, and math.Hypot does not promise it.
func (m Metric) Distance(p, q Point) float64 {
	dx, dy := math.Abs(p.X-q.X), math.Abs(p.Y-q.Y)
	switch m {
	case L1:
		return dx + dy
	case LInf:
		if dx > dy {
			return dx
		}
		return dy
	}
	// Inside these bounds no square overflows, and one that underflows is too
	// small to change the sum. Outside, a power of two rescales exactly.
	switch sum := dx + dy; {
	case sum > 0x1p400:
		return norm(dx*0x1p-600, dy*0x1p-600) * 0x1p600
	case sum < 0x1p-400:
		return norm(dx*0x1p600, dy*0x1p600) * 0x1p-600
	}
	return norm(dx, dy)
}

// norm converts each product explicitly, which forbids the fused multiply-add
// that would round differently on arm64.
func norm(x, y float64) float64 { return math.Sqrt(float64(x*x) + float64(y*y)) }

// below returns the largest float under r. Distances are floats, so a closed
// disc of this radius holds the same points as an open disc of radius r.
func below(r float64) float64 { return math.Nextafter(r, math.Inf(-1)) }
