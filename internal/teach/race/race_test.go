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

// These two check what the races' texts tell students to look for.
func TestTheFirstRaceIsWonByNLogKAtEverySize(t *testing.T) {
	first := *All[0]
	lines := counts(t, first, first.Sizes...)
	sorting, byH, byK := lines[0], lines[1], lines[2]
	for i, h := range first.Sizes {
		if byK[i] > 0.8*min(sorting[i], byH[i]) {
			t.Errorf("h = %d: sorting %v, n log h %v, n log k %v", h, sorting[i], byH[i], byK[i])
		}
	}
	if last := len(byH) - 1; byH[0] > sorting[0] || byH[last] < 2*sorting[last] {
		t.Errorf("n log h does not pass sorting: %v against %v", byH, sorting)
	}
}

func TestGroupsOfKHaveTheLargerConstant(t *testing.T) {
	lines := counts(t, *Find("decide"), 1000, 100_000)
	sorting, large, small := lines[0], lines[2], lines[3]
	for i := range sorting {
		if small[i] < sorting[i] || large[i] > small[i]/2 || large[i] > 1.1*large[0] {
			t.Errorf("sorting %v, groups of 16k %v, groups of k %v", sorting, large, small)
		}
	}
}
