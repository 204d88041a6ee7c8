//go:build js && wasm

package page

import (
	"errors"
	"time"

	"github.com/paretoscope/paretoscope/internal/pace"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

func (*page) Now() int64 { return time.Now().UnixMilli() }

func (p *page) After(d time.Duration, f func()) (cancel func()) {
	return p.once("setTimeout", "clearTimeout", f, d.Milliseconds())
}

func (p *page) NextFrame(f func()) (cancel func()) {
	return p.once("requestAnimationFrame", "cancelAnimationFrame", f)
}

// once has one of the window's methods call f, and another cancel that.
func (p *page) once(start, stop string, f func(), args ...any) (cancel func()) {
	var callback js.Func
	callback = js.FuncOf(func(js.Value) {
		callback.Release()
		f()
		p.redraw()
	})
	id := p.window.Call(start, append([]any{callback}, args...)...)
	return func() {
		p.window.Call(stop, id)
		callback.Release()
	}
}

// stint is how long work runs before the page gets a turn.
const stint = 25 * time.Millisecond

var errCancelled = errors.New("cancelled")

// Work runs in a goroutine. Wasm has one thread, so while that sleeps, and only then,
// the browser handles events.
func (p *page) Work(work func(pace.Func) error, progress func(float64), done func(error)) (cancel func()) {
	var cancelled bool
	var rested time.Time
	report := func(share float64) error {
		// A hidden tab has no events to wait for, and its timers are slowed to a crawl.
		if !cancelled && time.Since(rested) > stint && !p.document.Get("hidden").Bool() {
			progress(share)
			p.schedule()
			time.Sleep(time.Millisecond)
			rested = time.Now()
		}
		if cancelled {
			return errCancelled
		}
		return nil
	}
	go js.Guard(func() {
		err := report(0) // the event that started the work is drawn first
		if err == nil {
			failure := js.Try(func() { err = work(report) })
			err = errors.Join(err, failure)
		}
		if !cancelled {
			done(err)
			p.redraw()
		}
	})
	return func() { cancelled = true }
}
