package app

import "time"

// A job is work that the host has under way. The zero value is none.
type job struct{ cancel func() }

func (j *job) running() bool { return j.cancel != nil }

func (j *job) stop() {
	if j.running() {
		j.cancel()
		j.cancel = nil
	}
}

// A timer is a timeout that starting again replaces.
type timer struct{ job }

func (t *timer) start(a *App, d time.Duration, f func()) {
	t.stop()
	t.cancel = a.host.After(d, func() {
		t.cancel = nil
		f()
	})
}
