package measure

import (
	"cmp"
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
)

// ByCrowding returns the min(k, h) points that NSGA-II keeps: the front's ends, then
// those with the widest gap between their two neighbours, summed over the axes as
// shares of the front's extent. Ties go left. O(h log h).
func ByCrowding(f algo.Front, k int, report pace.Func) ([]int, error) {
	order := everyPosition(f)
	if k >= len(f) {
		return order, nil
	}
	gaps := make([]float64, len(f))
	gaps[0], gaps[len(f)-1] = math.Inf(1), math.Inf(1)
	measuring := report.Part(0, 0.1)
	for i := 1; i < len(f)-1; i++ {
		if err := measuring.At(i, len(f)); err != nil {
			return nil, err
		}
		gaps[i] = algo.L1.Distance(share(f, i-1), share(f, i+1))
	}
	widestFirst := func(i, j int) int { return cmp.Or(cmp.Compare(gaps[j], gaps[i]), i-j) }
	if err := pace.Sort(order, report.Part(0.1, 0.9), widestFirst); err != nil {
		return nil, err
	}
	return order[:k], pace.Sort(order[:k], report.Part(0.9, 1), cmp.Compare)
}
