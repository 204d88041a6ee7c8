package main

func sections() []section {
	return []section{
		{"front", "The front of 10⁶ points, against slices.SortFunc and a sweep", oneThread(benchFront)},
		{"solve", "The optimum on a front of 10⁶ points", oneThread(benchSolve)},
		{"scaling", "Ten times the points, front and optimum", oneThread(benchScaling)},
	}
}
