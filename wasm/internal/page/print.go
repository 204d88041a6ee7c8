//go:build js && wasm

package page

import (
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func (p *page) Printing() host.PrintFunc {
	var copied worker.TableCopy
	return func(j paper.Job, format string, done func(*paper.Figure, []byte, error)) func() {
		var stop func()
		stop = p.Work(func(report pace.Func) error { return copied.Set(j.Scene.Table, report) }, func(float64) {}, func(err error) {
			if err != nil {
				done(nil, nil, err)
				return
			}
			stop = worker.Print(j, copied, format, func(f *paper.Figure, file []byte, err error) {
				done(f, file, err)
				p.redraw()
			})
		})
		return func() { stop() }
	}
}
