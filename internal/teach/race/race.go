// Package race times and counts the algorithms on generated points while one of
// n, h and k grows.
package race

import (
	"math"
	"slices"
	"time"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

// A Race is a set of runners on a series of inputs.
type Race struct {
	Name, Title string
	Grows       string // the title of the x axis
	Setting     string // what is held fixed
	Lesson      string // what to look for
	Sizes       []int
	Runners     []Runner
	input       func(size int) (n, h, k int)
}

// A Runner is one algorithm, from the raw points to its answer.
type Runner struct {
	Title, Bound string
	run          func(r *algo.Run, in input) error
}

type input struct {
	points []algo.Point
	k      int
	lambda float64 // the optimum, which makes a decision use all its centers
}

func decideOn(skyline func(*algo.Run, []algo.Point) (algo.Front, error)) func(*algo.Run, input) error {
	return func(r *algo.Run, in input) error {
		f, err := skyline(r, in.points)
		if err == nil {
			_, err = r.DecideByScan(f, in.k, in.lambda)
		}
		return err
	}
}

// decideInGroups decides with groups of a multiple of k. Every multiple has the same
// bound. The paper takes 1, and about 16 balances sorting the groups against searching them.
func decideInGroups(multiple int) func(*algo.Run, input) error {
	return func(r *algo.Run, in input) error {
		r.Kappa = multiple * in.k
		_, err := r.DecideByGroups(in.points, in.k, in.lambda)
		return err
	}
}

func solveBy(solve func(*algo.Run, []algo.Point, int) (algo.Solution, error)) func(*algo.Run, input) error {
	return func(r *algo.Run, in input) error {
		_, err := solve(r, in.points, in.k)
		return err
	}
}

func fast(r *algo.Run, points []algo.Point, k int) (algo.Solution, error) {
	f, err := algo.NewFront(points)
	if err != nil {
		return algo.Solution{}, err
	}
	return f.Solve(k, r.Metric)
}

var (
	explore  = Runner{"Explore's fast path (time only)", "n, sorting by digits", solveBy(fast)}
	deciders = []Runner{
		{"Sort and sweep, then greedy", "n log n", decideOn((*algo.Run).SlowSkyline)},
		{"Front by tries, then greedy", "n log h", decideOn((*algo.Run).OptimalSkyline)},
		{"Without the front, in groups of 16 × k", "n log k", decideInGroups(16)},
	}
	smallGroups = Runner{"The same, in groups of k", "n log k, with a larger constant", decideInGroups(1)}
	solvers     = []Runner{
		{"Dynamic program", "n log h + kh log h", solveBy((*algo.Run).DynamicProgram)},
		{"Sorted-matrix search", "n log h", solveBy((*algo.Run).Matrix)},
		{"Parametric search", "n log k + n log log n", solveBy((*algo.Run).Parametric)},
		{"Farthest-first (within 2×)", "kn", solveBy((*algo.Run).FarthestFirst)},
		{"(1+ε) search, ε = 0.1", "kn + n log log 1/ε", solveBy(func(r *algo.Run, points []algo.Point, k int) (algo.Solution, error) {
			return r.Approximate(points, k, 0.1)
		})},
		explore,
	}
	linear = Runner{"One center by bisector", "n", solveBy(func(r *algo.Run, points []algo.Point, _ int) (algo.Solution, error) {
		return r.OneCenter(points)
	})}
	growingN = []int{300, 1000, 3000, 10_000, 30_000, 100_000, 300_000}
)

// All lists the races.
var All = []*Race{
	{
		"h", "Deciding, as the front grows", "h, points on the front", "n = 65,536 and k = 4.",
		"This is the paper's point: a decision that never builds the front does the least work, however large the front grows. " +
			"Its groups have 16 × k points. The paper's groups of k have the same bound, but too many searches to beat sorting at this size. " +
			"The n log h line climbs a stair with each squaring of its guess, and soon passes plain sorting: failed guesses are not free.",
		[]int{8, 16, 64, 256, 1024, 4096, 16_384, 65_536}, deciders,
		func(h int) (int, int, int) { return 65_536, h, 4 },
	},
	{
		"decide", "Deciding, as everything grows", "n, points", "Half of the points are on the front, and k = 4.",
		"Per point, a decision without the front costs the same at every size, while the others pay a logarithm that keeps growing. " +
			"But a bound hides its constant. In groups of k, each point pays for more searches than sorting makes comparisons, at every size here. " +
			"In groups of 16 × k it pays under half as much.",
		growingN, append(slices.Clip(deciders), smallGroups), func(n int) (int, int, int) { return n, n / 2, 4 },
	},
	{
		"n", "Solving, as everything grows", "n, points", "Half of the points are on the front, and k = 4.",
		"Parametric search never builds the front, and gains on the matrix search as n grows. " +
			"The fast path has no clever bound and beats them all: it compares almost nothing.",
		growingN, solvers, func(n int) (int, int, int) { return n, n / 2, 4 },
	},
	{
		"k", "Solving, as k grows", "k, centers", "n = 20,000 and h = 5,000.",
		"The matrix search does not care about k, and the dynamic program pays for every center. " +
			"Farthest-first stays far under its bound of kn, because only the slab that was split is searched again.",
		[]int{1, 2, 4, 8, 16, 32, 64, 128, 256}, solvers, func(k int) (int, int, int) { return 20_000, 5000, k },
	},
	{
		"one", "One center", "n, points", "Half of the points are on the front, and k = 1.",
		"The bisector needs a fixed number of passes, so its cost per point is flat. Every method that sorts rises above it.",
		growingN, []Runner{solvers[0], solvers[1], solvers[2], linear, explore}, func(n int) (int, int, int) { return n, n / 2, 1 },
	},
}

// Find returns the race with a name, or else the first.
func Find(name string) *Race {
	return All[max(0, slices.IndexFunc(All, func(r *Race) bool { return r.Name == name }))]
}

// A Lap is one runner's result on one size.
type Lap struct {
	Runner, Size int
	Nanoseconds  float64 // per point
	Operations   float64 // per point; 0 if the runner does not count
}

// Laps returns how many laps a whole race has.
func (r *Race) Laps() int { return len(r.Sizes) * len(r.Runners) }

// Run runs the race from the smallest size up, and reports each lap. A browser's
// clock is coarse, so a quick lap is repeated for at least the given time. Of
// three such timings the least counts, unless one alone is long.
func (r *Race) Run(atLeast time.Duration, report func(Lap)) error {
	for _, size := range r.Sizes {
		n, h, k := r.input(size)
		in := input{points: generate.WithFront(n, h), k: k}
		best, err := fast(new(algo.Run), in.points, k)
		if err != nil {
			return err
		}
		in.lambda = best.Radius
		for i, runner := range r.Runners {
			lap := Lap{Runner: i, Size: size, Nanoseconds: math.Inf(1)}
			for try, began := 0, time.Now(); try == 0 || try < 3 && time.Since(began) < 8*atLeast; try++ {
				var run algo.Run
				repeats, start := 0, time.Now()
				for ; repeats == 0 || time.Since(start) < atLeast; repeats++ {
					if err := runner.run(&run, in); err != nil {
						return err
					}
				}
				lap.Nanoseconds = min(lap.Nanoseconds, float64(time.Since(start))/float64(repeats*n))
				lap.Operations = float64(run.Counts.Total()) / float64(repeats*n)
			}
			report(lap)
		}
	}
	return nil
}
