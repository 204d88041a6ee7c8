package ui

import (
	"time"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/host"
)

// A Job is something that the host has under way. Starting it again replaces it, so
// a stale reply never arrives. The zero value is idle.
type Job struct {
	Done   float64 // the share of Work that is
	cancel func()
}

// Running reports whether the job has yet to end.
func (j *Job) Running() bool { return j.cancel != nil }

// Stop cancels the job, if it is running.
func (j *Job) Stop() {
	if j.Running() {
		j.cancel()
	}
	j.End()
}

// Begin takes the cancel function of something just started, which must call End.
func (j *Job) Begin(cancel func()) {
	j.Stop()
	j.cancel = cancel
}

// End notes that the job has ended by itself.
func (j *Job) End() { *j = Job{} }

// After makes the job a timeout.
func (j *Job) After(clock host.Clock, d time.Duration, f func()) {
	j.Begin(clock.After(d, func() {
		j.End()
		f()
	}))
}

// Work makes the job long work, as host.Clock describes it.
func (j *Job) Work(clock host.Clock, work func(pace.Func) error, done func(error)) {
	j.Begin(clock.Work(work, func(share float64) { j.Done = share }, func(err error) {
		j.End()
		done(err)
	}))
}
