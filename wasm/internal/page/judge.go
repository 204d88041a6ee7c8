//go:build js && wasm

package page

import (
	"errors"

	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func (p *page) Judge(jobs []program.Job, each func(program.Report, error)) (cancel func()) {
	j := &judging{page: p, jobs: jobs, each: each, endTimer: func() {}}
	j.start()
	return j.stop
}

// wasmSlowdown is about how many times longer Starlark takes in wasm than natively.
const wasmSlowdown = 10

// A judging is a list of jobs under way. When one ends its worker, the rest get a new one.
type judging struct {
	page                *page
	jobs                []program.Job // that have no report yet
	each                func(program.Report, error)
	endWorker, endTimer func()
}

func (j *judging) start() {
	started := func() {
		j.endTimer = j.page.After(wasmSlowdown*program.Timeout, func() { j.abandon(program.OutOfTime) })
	}
	j.endWorker = worker.Judge(j.jobs, started, func(r program.Report, err error) {
		if errors.Is(err, worker.ErrDied) {
			j.abandon(program.OutOfMemory)
		} else {
			j.endTimer()
			j.jobs = j.jobs[1:]
			j.each(r, err)
		}
		j.page.redraw()
	})
}

func (j *judging) stop() {
	j.endTimer()
	j.endWorker()
}

// abandon gives the running job a report, and goes on with the others.
func (j *judging) abandon(r program.Report) {
	j.stop()
	j.jobs = j.jobs[1:]
	if len(j.jobs) > 0 {
		j.start()
	}
	j.each(r, nil)
}

func (p *page) Processors() int {
	if count := p.window.Get("navigator").Get("hardwareConcurrency"); count.Exists() {
		return count.Int()
	}
	return 2
}
