package measure

import (
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/pace"
)

// A triple is a row with three objectives.
type triple struct {
	values [3]float64
	index  int
}

// falling orders triples by their values, so that a row comes after all that dominate it.
func falling(a, b triple) int {
	for i, x := range a.values {
		if x > b.values[i] {
			return -1
		} else if x < b.values[i] {
			return 1
		}
	}
	return 0
}

// FrontOfThree returns, in no order, those of n rows that no other dominates in three objectives.
// Equal rows all count, and no value may be NaN. O(n log n).
func FrontOfThree(n int, row func(i int) [3]float64, report pace.Func) ([]int, error) {
	// Most rows are dominated within their own piece, and so are never held all at once.
	const piece = 256
	var kept, rows []triple
	spare := make([]triple, piece)
	for from := 0; from < n; from += piece {
		if err := report.At(from+piece-1, 2*n+piece); err != nil {
			return nil, err
		}
		rows = rows[:0]
		for i := from; i < min(from+piece, n); i++ {
			rows = append(rows, triple{row(i), i})
		}
		slices.SortFunc(rows, falling)
		front, _ := sweep(rows, spare, nil) // only a report can fail
		// The first piece shows about how much room all will take.
		if from == 0 {
			kept = make([]triple, 0, min(n, 2*len(front)*(1+n/piece)))
		}
		kept = append(kept, front...)
	}
	if err := pace.Sort(kept, report.Part(0.5, 0.8), falling); err != nil {
		return nil, err
	}
	front, err := sweep(kept, make([]triple, len(kept)/2), report.Part(0.8, 0.98))
	if err != nil {
		return nil, err
	}
	indices := make([]int, len(front))
	return indices, report.Part(0.98, 1).Each(len(front), func(i int) { indices[i] = front[i].index })
}

// sweep takes rows in falling order, and moves those that no other dominates to the start, by
// falling second value. spare must have room for half of them.
//
// No row of the early half is worse than a late one in the first value. So as the halves
// merge by the second, a late row is dominated if an early one before it reaches its third.
func sweep(rows, spare []triple, report pace.Func) ([]triple, error) {
	if len(rows) < 2 {
		return rows, nil
	}
	if len(rows) < 2048 {
		report = nil // too short to be worth dividing
	}
	early, err := sweep(rows[:len(rows)/2], spare, report.Part(0, 0.45))
	if err != nil {
		return nil, err
	}
	late, err := sweep(rows[len(rows)/2:], spare, report.Part(0.45, 0.9))
	if err == nil {
		err = report.Now(0.9)
	}
	if err != nil {
		return nil, err
	}
	early = append(spare[:0], early...)
	merged := rows[:0]
	var best *triple // of the early rows so far, in the third value
	err = report.Part(0.9, 1).Each(len(early)+len(late), func(int) {
		if len(late) == 0 || len(early) > 0 && early[0].values[1] >= late[0].values[1] {
			if best == nil || early[0].values[2] > best.values[2] {
				best = &early[0]
			}
			merged, early = append(merged, early[0]), early[1:]
			return
		}
		if best == nil || late[0].values[2] > best.values[2] || late[0].values == best.values {
			merged = append(merged, late[0])
		}
		late = late[1:]
	})
	return merged, err
}

// FrontOfMany is FrontOfThree for any number of objectives, of which values holds width for each row.
// It compares each row with the front so far, which takes O(n²) time at worst.
func FrontOfMany(values []float64, width int, report pace.Func) ([]int, error) {
	var front []int
	n := len(values) / width
	row := func(i int) []float64 { return values[i*width : (i+1)*width] }
	for i := range n {
		if err := report.Now(float64(i) / float64(n)); err != nil {
			return nil, err
		}
		next := row(i)
		if !slices.ContainsFunc(front, func(j int) bool { return dominates(row(j), next) }) {
			front = append(slices.DeleteFunc(front, func(j int) bool { return dominates(next, row(j)) }), i)
		}
	}
	return front, nil
}

func dominates(a, b []float64) bool {
	better := false
	for i, x := range a {
		if x < b[i] {
			return false
		}
		better = better || x > b[i]
	}
	return better
}
