// Command bench measures Paretoscope against baselines in the same run, and
// prints each ratio beside its target. `make bench` runs it natively and in wasm.
//
// Arguments name the sections to run; without any, all are run.
package main

import (
	"fmt"
	"log"
	"os"
	"runtime"
	"slices"
	"time"
)

const million = 1_000_000

type section struct {
	name, title string
	run         func()
}

// sections run natively and in wasm.
var sections = []section{
	{"front", "The front of 10⁶ points, against slices.SortFunc and a sweep", benchFront},
	{"solve", "The optimum on a front of 10⁶ points", oneThread(benchSolve)},
	{"shortlist", "Pins, filters and pauses on a table of 10⁶ rows, against their budgets", oneThread(benchShortlist)},
	{"comparison", "Groups' fronts, a baseline and a further objective on 10⁶ rows", oneThread(benchComparison)},
}

func main() {
	log.SetFlags(0)
	fmt.Printf("%s %s/%s\n", runtime.Version(), runtime.GOOS, runtime.GOARCH)
	for _, s := range append(sections, nativeSections...) {
		if len(os.Args) == 1 || slices.Contains(os.Args[1:], s.name) {
			fmt.Printf("\n%s\n", s.title)
			s.run()
		}
	}
}

// oneThread runs f with the garbage collector on the same processor.
func oneThread(f func()) func() {
	return func() {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
		f()
	}
}

// timed returns the median time of f in milliseconds, over at least five runs.
// It collects garbage before each, so that no run pays for an earlier one.
func timed(f func()) float64 {
	var times []float64
	for began := time.Now(); len(times) < 5 || len(times) < 31 && time.Since(began) < time.Second/2; {
		runtime.GC()
		times = append(times, once(f))
	}
	return quantile(times, 0.5)
}

// inTurns returns the median time of each f over nine rounds. Taking turns lets a change
// in the machine's speed fall on all alike.
func inTurns(fs ...func()) []float64 {
	laps := make([][]float64, len(fs))
	for range 9 {
		for i, f := range fs {
			runtime.GC()
			laps[i] = append(laps[i], once(f))
		}
	}
	medians := make([]float64, len(fs))
	for i := range laps {
		medians[i] = quantile(laps[i], 0.5)
	}
	return medians
}

func once(f func()) float64 {
	start := time.Now()
	f()
	return time.Since(start).Seconds() * 1000
}

func quantile(values []float64, q float64) float64 {
	slices.Sort(values)
	return values[int(q*float64(len(values)-1)+0.5)]
}

// allocated returns the bytes that f allocates in all, which bounds its peak.
func allocated(f func()) float64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc - before.TotalAlloc)
}

func atLeast(what, detail string, ratio, target float64) {
	report(what, detail, ratio, fmt.Sprintf("≥ %g", target), ratio >= target)
}

func atMost(what, detail string, ratio, target float64) {
	report(what, detail, ratio, fmt.Sprintf("≤ %g", target), ratio <= target)
}

func report(what, detail string, ratio float64, target string, met bool) {
	verdict := "met"
	if !met {
		verdict = "MISSED"
	}
	fmt.Printf("  %-44s %-24s %7.2f×  %-6s %s\n", what, detail, ratio, target, verdict)
}

func versus(ours, theirs float64) string { return fmt.Sprintf("%.2f vs %.2f ms", ours, theirs) }

func must[T any](v T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return v
}
