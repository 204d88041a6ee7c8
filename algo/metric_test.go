package algo

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestDistanceAtEveryMagnitude(t *testing.T) {
	for exp := -1074; exp <= 1020; exp++ {
		unit := math.Ldexp(1, exp)
		for m, want := range map[Metric]float64{L2: 5, L1: 7, LInf: 4} {
			if got := m.Distance(Point{3 * unit, 0}, Point{0, 4 * unit}); got != want*unit {
				t.Fatalf("metric %d at 2^%d: got %v, want %v", m, exp, got, want*unit)
			}
		}
	}
}

func TestDistanceNeverShrinks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// Start just under a sum at which L2 rescales, and step across it.
		sum := rapid.SampledFrom([]float64{0x1p400, 0x1p-400, 1}).Draw(t, "sum")
		y := sum * rapid.Float64Range(0, 0.5).Draw(t, "share")
		x := (sum - y) * (1 - 0x1p-50)
		for range 32 {
			next := math.Nextafter(x, math.Inf(1))
			if L2.Distance(Point{}, Point{next, y}) < L2.Distance(Point{}, Point{x, y}) {
				t.Fatalf("the distance shrinks after (%v, %v)", x, y)
			}
			x = next
		}
	})
}
