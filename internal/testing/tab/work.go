package tab

import (
	"errors"
	"iter"
	"slices"
	"time"

	"github.com/paretoscope/paretoscope/internal/base/pace"
)

// WorkTime is how long a piece of sliced work takes, unless Advance ends it sooner.
const WorkTime = time.Millisecond

var errCancelled = errors.New("cancelled")

// A job is sliced work that stands still at one of its reports, as it does while a
// browser handles an event.
type job struct {
	resume func() (share float64) // runs it to its next report, or to its end
	begun  bool
	over   bool // it has ended, or is cancelled
}

// Work runs to its first report of some progress as soon as any time passes, and to its end
// after WorkTime. As in a browser, work that is cancelled learns so only after the event.
func (f fake) Work(work func(pace.Func) error, progress func(float64), done func(error)) func() {
	var err error
	j := new(job)
	next, stop := iter.Pull(func(yield func(float64) bool) {
		stopped := false
		err = work(func(share float64) error {
			stopped = stopped || !yield(share)
			if stopped {
				return errCancelled
			}
			return nil
		})
	})
	f.t.Cleanup(stop)
	cancelStart := f.After(0, func() {
		for !j.over && j.resume() == 0 {
		}
	})
	cancelEnd := f.After(WorkTime, func() {
		for !j.over {
			j.resume()
		}
	})
	end := func() {
		j.over = true
		cancelStart()
		cancelEnd()
		f.jobs = slices.DeleteFunc(f.jobs, func(other *job) bool { return other == j })
	}
	j.resume = func() float64 {
		share, paused := next()
		j.begun = true
		if paused {
			progress(share)
		} else {
			end()
			done(err)
		}
		return share
	}
	f.jobs = append(f.jobs, j)
	return func() {
		if j.begun && !j.over {
			f.Interrupted++
		}
		end()
		f.After(0, stop)
	}
}

// Advance runs all sliced work under way for so many more reports, and no time passes.
// It reports whether any of that work is left.
func (b *Tab) Advance(reports int) (left bool) {
	for _, j := range slices.Clone(b.jobs) {
		for i := 0; i < reports && !j.over; i++ {
			j.resume()
		}
		left = left || !j.over
		b.App.Update()
	}
	b.Frame()
	return left
}
