package judge

import (
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/teach/program"
)

// An effort says how long a search goes on: for at least some rounds, and then until it has
// spent some steps. So a cheap function gets more trials than a costly one.
type effort struct{ rounds, steps int }

var (
	smallEffort  = effort{5, 500_000}
	mediumEffort = effort{4, 250_000}
)

// smallerEffort is that of the search for a case of at most some points, which only a program
// that has failed pays. Few points have few arrangements.
func smallerEffort(most int) effort { return effort{30, 50_000 * most * most} }

// shrinkSteps bounds the shrinking of one failing case.
const shrinkSteps = 12_000_000

// cases returns all that is asked of some points: every k up to one more than their number,
// or a spread of those for more than a few points.
func (j *judge) cases(points []algo.Point) (cases []program.Case) {
	h := len(points)
	ks := []int{1, 2, 3, 4, 5, 6, 7}[:min(h, smallSize)+1]
	switch {
	case j.problem.arguments == 1:
		ks = ks[:1]
	case h > smallSize:
		ks = slices.Compact([]int{1, 2, 3, h / 2, h - 1, h + 3})
	}
	for _, k := range ks {
		cases = append(cases, j.problem.ask(points, k)...)
	}
	return cases
}

func (j *judge) firstFailure(cases []program.Case) (program.Case, bool) {
	if i := slices.IndexFunc(cases, j.fails); i >= 0 {
		return cases[i], true
	}
	return program.Case{}, false
}

// searchSmall looks for a failing case of at most some points. Each round tries every size.
func (j *judge) searchSmall(most int, e effort) (program.Case, bool) {
	end := j.spent + e.steps
	for round := 0; most > 0 && (round < e.rounds || j.spent < end); round++ {
		r := newRandom(round)
		for n := 1; n <= most; n++ {
			if c, ok := j.firstFailure(j.cases(j.problem.points(r, n))); ok {
				return c, true
			}
		}
	}
	return program.Case{}, false
}

// searchMedium looks for a case of a few dozen points that fails, or on which the program runs
// out of steps. It gives up early on a costly program.
func (j *judge) searchMedium() (program.Case, trial) {
	start := j.spent
	for round := 0; round < mediumEffort.rounds || j.spent < start+mediumEffort.steps; round++ {
		for _, c := range j.cases(j.problem.points(newRandom(round), []int{7, 9, 12, 17, 8, 25, 40}[round%7])) {
			if t := j.try(c, limit); t.fault != "" || t.Err != nil {
				return c, t
			}
			if j.spent > start+limit {
				return program.Case{}, trial{}
			}
		}
	}
	return program.Case{}, trial{}
}

// reportSmallest reports the smallest failing case that can be found, given one.
func (j *judge) reportSmallest(c program.Case) program.Report {
	if first := j.try(c, limitFor(c)); first.Err != nil && !first.Err.OnCall {
		return j.report(c, limitFor(c))
	}
	c = j.shrink(c)
	for {
		most := min(len(c.Points)-1, smallSize)
		smaller, ok := j.searchSmall(most, smallerEffort(most))
		if !ok {
			break
		}
		c = j.shrink(smaller)
	}
	if len(c.Points) <= smallSize {
		return j.report(c, smallLimit)
	}
	return j.report(c, topLimit)
}

// shrink removes runs of points, long ones first, for as long as what is left fails too.
func (j *judge) shrink(c program.Case) program.Case {
	end := j.spent + shrinkSteps
	for length := len(c.Points) / 2; length > 0; {
		shrunk := false
		for from := 0; from+length <= len(c.Points) && length < len(c.Points) && j.spent < end; {
			rest := slices.Concat(c.Points[:from], c.Points[from+length:])
			if smaller, ok := j.firstFailure(append(j.cases(rest), j.problem.ask(rest, max(1, c.K))...)); ok {
				c, shrunk = smaller, true
			} else {
				from += length
			}
			j.spent += 50 * len(rest) // making the cases takes time too
		}
		if length > 1 || !shrunk {
			length /= 2
		}
	}
	return c
}
