//go:build js && wasm

package page

import (
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func (p *page) Judge(job program.Job, done func(program.Report, error)) (cancel func()) {
	var endWorker func()
	endTimer := func() {}
	started := func() {
		endTimer = p.After(program.Timeout, func() {
			endWorker()
			done(program.OutOfTime, nil)
		})
	}
	endWorker = worker.Judge(job, started, func(r program.Report, err error) {
		endTimer()
		done(r, err)
		p.redraw()
	})
	return func() {
		endTimer()
		endWorker()
	}
}

func (p *page) Processors() int {
	if count := p.window.Get("navigator").Get("hardwareConcurrency"); count.Exists() {
		return count.Int()
	}
	return 2
}
