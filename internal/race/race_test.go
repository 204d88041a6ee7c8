package race

import "testing"

// counts runs a race's first sizes, and returns each runner's operations per point.
func counts(t *testing.T, r Race, sizes ...int) [][]float64 {
	r.Sizes = sizes
	lines := make([][]float64, len(r.Runners))
	if err := r.Run(0, func(l Lap) { lines[l.Runner] = append(lines[l.Runner], l.Operations) }); err != nil {
		t.Fatal(err)
	}
	return lines
}

func TestEveryRunnerFinishes(t *testing.T) {
	for _, r := range All {
		for i, line := range counts(t, *r, r.Sizes[0]) {
			if len(line) != 1 || (line[0] == 0) != (r.Runners[i].Title == explore.Title) {
				t.Errorf("%s, %s: %v", r.Name, r.Runners[i].Title, line)
			}
		}
	}
}

// This is what the first race's text tells students to look for.
func TestNLogKPullsAwayFromNLogH(t *testing.T) {
	lines := counts(t, *Find("h"), 16, 4096)
	sorting, byH, byK := lines[0], lines[1], lines[2]
	if byH[1] < 2*byH[0] || byK[1] > 1.1*byK[0] || byK[1] > byH[1]*0.6 || sorting[1] > byH[1] {
		t.Errorf("sorting %v, n log h %v, n log k %v", sorting, byH, byK)
	}
}
