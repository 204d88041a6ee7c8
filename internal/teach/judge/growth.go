package judge

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/teach/program"
)

// sizes are those at which steps are counted. From one to the next, linear work grows 4-fold,
// h log² h about 6-fold, and quadratic work 16-fold.
var sizes = []int{16, 64, 256, 1024, 4096}

// Growth from one size to the next.
const (
	linear     = 4.3
	surelyFast = 6.5
	slow       = 8.5
	surelySlow = 11
)

// stepsPerPoint is far more than a bisection to the last float takes.
const stepsPerPoint = 150_000

// Measuring ends early, to save time, once a size takes this many steps.
const (
	costly     = 250_000   // if the growth is sure
	veryCostly = 6_000_000 // in any case
)

// measure counts the steps of a program that has been right so far, and checks those answers too.
func (j *judge) measure() program.Report {
	r := program.Report{Verdict: program.Right}
	f := program.Functions[j.name]
	previous, busiest := limit, 0
	for _, size := range sizes {
		sample, allowed := program.Sample{Size: size}, min(topLimit, size*stepsPerPoint, 20*previous+smallLimit)
		for _, c := range j.problem.large(size) {
			t := j.try(c, allowed)
			if t.failed(c) {
				return j.reportSmallest(c)
			}
			if t.Steps > sample.Steps {
				sample.Steps, sample.Stopped, busiest = min(t.Steps, allowed), t.Err != nil, t.Busiest
			}
		}
		r.Growth = append(r.Growth, sample)
		if sample.Stopped {
			r.Verdict, r.Line = program.Slow, busiest
			r.Message = fmt.Sprintf("Its answers are right, but at %s = %s it was stopped after %s. The bound is O(%s).", f.Size, words.Int(size), words.Count(allowed, "step"), f.Bound)
			return r
		}
		if isMeasured(r.Growth) {
			break
		}
		previous = sample.Steps
	}
	times := words.Precise(growth(r.Growth, 1), 2)
	// Over two sizes, 64-fold is half-way from linear to quadratic.
	if growth(r.Growth, 1) > slow || growth(r.Growth, 1) >= surelyFast && growth(r.Growth, 2) > 64 {
		r.Verdict, r.Line = program.Slow, busiest
		r.Message = fmt.Sprintf("Its answers are right, but four times the points take %s times the steps. Quadratic growth would take 16, and O(%s) about %s.",
			times, f.Bound, words.Precise(f.Cost(1024)/f.Cost(256), 1))
	} else {
		r.Message = "It passes every trial, and four times the points take " + times + " times the steps."
	}
	return r
}

// isMeasured reports whether the larger sizes can be left out.
func isMeasured(samples []program.Sample) bool {
	last, g := samples[len(samples)-1], growth(samples, 1)
	if last.Size < 1024 {
		return last.Size >= 256 && last.Steps > costly && (g > surelySlow || g < linear)
	}
	return last.Steps > veryCostly || last.Steps > costly && (g > surelySlow || g < surelyFast)
}

// growth returns by what factor the steps grew over the last few sizes, or 0 if there are too few.
func growth(samples []program.Sample, over int) float64 {
	last := len(samples) - 1
	if last < over {
		return 0
	}
	return float64(samples[last].Steps) / float64(samples[last-over].Steps)
}
