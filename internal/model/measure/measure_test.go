package measure

import (
	"errors"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func naiveDominated(f algo.Front, chosen []int, points []algo.Point) int {
	count := 0
	for _, p := range points {
		if slices.ContainsFunc(chosen, func(i int) bool { return f[i].X >= p.X && f[i].Y >= p.Y && f[i].Point != p }) {
			count++
		}
	}
	return count
}

func TestExactMethodsMatchExhaustiveSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		points := make([]algo.Point, 1+random.IntN(40))
		for i := range points {
			x := random.IntN(12)
			points[i] = algo.Point{X: float64(x), Y: float64(-3*x - random.IntN(7))}
		}
		f := fixture.Must(algo.NewFront(points))
		volumes, counts := make([]float64, len(f)+1), make([]int, len(f)+1)
		for set := range uint(1) << len(f) {
			chosen := slices.DeleteFunc(everyPosition(f), func(i int) bool { return set>>i&1 == 0 })
			k := bits.OnesCount(set)
			volumes[k], counts[k] = max(volumes[k], Hypervolume(f, chosen)), max(counts[k], naiveDominated(f, chosen, points))
		}
		for k := 1; k <= len(f); k++ {
			a, b := fixture.Must(ByHypervolume(f, k, nil)), fixture.Must(ByDominance(f, k, points, nil))
			if got := Hypervolume(f, a); len(slices.Compact(a)) != k || !slices.IsSorted(a) || !fixture.Close(got, volumes[k]) {
				t.Fatalf("%v of %v has a hypervolume of %v, want %v", a, f, got, volumes[k])
			}
			if got := fixture.Must(Dominated(f, b, points, nil)); len(slices.Compact(b)) != k || !slices.IsSorted(b) || got != counts[k] || got != naiveDominated(f, b, points) {
				t.Fatalf("%v of %v dominates %d, want %d", b, points, got, counts[k])
			}
		}
	}
}

func frontOf(xy ...float64) algo.Front {
	var f algo.Front
	for c := range slices.Chunk(xy, 2) {
		f = append(f, algo.Site{Point: algo.Point{X: c[0], Y: c[1]}, Index: len(f)})
	}
	return f
}

func TestHypervolumeIsAShareThatNoScaleChanges(t *testing.T) {
	for _, unit := range []float64{1, 5e-324, math.MaxFloat64} {
		// The middle point dominates 0.6², and each end 0.5 × 0.1 more.
		if got := Hypervolume(frontOf(-unit, 7, 0, 6, unit, 5), []int{1}); !fixture.Close(got, 0.36/0.46) {
			t.Errorf("in units of %v: %v", unit, got)
		}
	}
}

func TestCrowdingKeepsTheEndsThenTheLoneliest(t *testing.T) {
	f := frontOf(0, 1000, 1, 990, 2, 980, 6, 970, 7, 100, 10, 0)
	for k, want := range map[int][]int{2: {0, 5}, 3: {0, 3, 5}, 4: {0, 3, 4, 5}, 5: {0, 2, 3, 4, 5}, 9: {0, 1, 2, 3, 4, 5}} {
		if got := fixture.Must(ByCrowding(f, k, nil)); !slices.Equal(got, want) {
			t.Errorf("k = %d: got %v, want %v", k, got, want)
		}
	}
}

func TestSizeLimitsAreStated(t *testing.T) {
	f := make(algo.Front, 20_001)
	_, slow := ByDominance(f, 10, nil, nil)
	_, large := ByHypervolume(f, 1000, nil)
	for err, want := range map[error]int{slow: 10_000, large: 20_000} {
		if limit := new(SizeError); !errors.As(err, &limit) || limit.LargestH != want {
			t.Errorf("got %v, want a limit of %d", err, want)
		}
	}
}
