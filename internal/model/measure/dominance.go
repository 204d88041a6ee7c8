package measure

import (
	"math"
	"sort"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
)

// maxSteps bounds k·h², which is about twice the steps that ByDominance takes.
const maxSteps = 1_000_000_000

// dominators returns the run f[first:end] of the points that dominate p. A point
// does not dominate its equal.
func dominators(f algo.Front, p algo.Point) (first, end int) {
	first = f.Search(p.X)
	if first < len(f) && f[first].Point == p {
		return first, first
	}
	return first, first + sort.Search(len(f)-first, func(i int) bool { return f[first+i].Y < p.Y })
}

// Dominated counts the points that at least one of the chosen dominates. O(n log k).
func Dominated(f algo.Front, chosen []int, points []algo.Point, report pace.Func) (int, error) {
	picked := make(algo.Front, len(chosen))
	for i, at := range chosen {
		picked[i] = f[at]
	}
	count := 0
	err := report.Each(len(points), func(i int) {
		if first, end := dominators(picked, points[i]); first < end {
			count++
		}
	})
	return count, err
}

// ByDominance returns the min(k, h) points of f that dominate the most points, in
// O(kh² + n log h).
//
// The front points that dominate a point form a run. Choosing j after i gains the
// points whose run holds j and starts after i, whatever was chosen before i.
func ByDominance(f algo.Front, k int, points []algo.Point, report pace.Func) ([]int, error) {
	h := len(f)
	if k >= h {
		return everyPosition(f), nil
	}
	if largest := int(math.Sqrt(maxSteps / float64(k))); h > largest {
		return nil, &SizeError{"max-dominance", k, h, max(k, largest)}
	}
	open := make([]int32, h)       // by start, the runs that have not ended
	ending := make([][]int32, h+1) // by end, the runs' starts
	scanning := report.Part(0, 0.5)
	for i, p := range points {
		if err := scanning.At(i, len(points)); err != nil {
			return nil, err
		}
		if first, end := dominators(f, p); first < end {
			open[first]++
			ending[end] = append(ending[end], int32(first))
		}
	}

	best, before := make([][]int32, k), make([][]int32, k)
	for t := range k {
		best[t], before[t] = make([]int32, h), make([]int32, h)
	}
	gain := make([]int32, h+1) // gain[i] counts the open runs that start from i to j
	for j := range h {
		if err := report.Now(0.5 + 0.5*float64(j)/float64(h)); err != nil {
			return nil, err
		}
		for _, first := range ending[j] {
			open[first]--
		}
		for i := j; i >= 0; i-- {
			gain[i] = gain[i+1] + open[i]
		}
		best[0][j] = gain[0]
		for t := 1; t < k && t <= j; t++ {
			earlier, most, from := best[t-1], int32(-1), 0
			for i := t - 1; i < j; i++ {
				if total := earlier[i] + gain[i+1]; total > most {
					most, from = total, i
				}
			}
			best[t][j], before[t][j] = most, int32(from)
		}
	}
	return readBack(best[k-1], before), nil
}
