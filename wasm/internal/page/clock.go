//go:build js && wasm

package page

import (
	"errors"
	"time"

	"github.com/paretoscope/paretoscope/internal/base/pace"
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

// Work runs for one slice before the page gets a turn. Drawing its progress is work too,
// so that is done less often.
const (
	sliceTime     = 10 * time.Millisecond
	progressEvery = 150 * time.Millisecond
)

var errCancelled = errors.New("cancelled")

// Work runs in a goroutine, once the event that asked for it has been drawn. Wasm has one
// thread, so the browser handles events while that waits for its turn, and only then.
func (p *page) Work(work func(pace.Func) error, progress func(float64), done func(error)) (cancel func()) {
	var cancelled bool
	var resumed time.Time
	reported := time.Now()
	report := func(share float64) error {
		if !cancelled && time.Since(reported) > progressEvery {
			progress(share)
			p.schedule()
			reported = time.Now()
		}
		if !cancelled && time.Since(resumed) > sliceTime {
			p.turns.wait()
			resumed = time.Now()
		}
		if cancelled {
			return errCancelled
		}
		return nil
	}
	run := func() {
		err := report(0) // the frame ends first
		if err == nil {
			failure := js.Try(func() { err = work(report) })
			err = errors.Join(err, failure)
		}
		if !cancelled {
			done(err)
			p.redraw()
		}
	}
	p.afterDraw = append(p.afterDraw, func() { go js.Guard(run) })
	return func() { cancelled = true }
}

// turns lets goroutines wait until the browser has had a turn. time.Sleep would not do:
// Go ends a short sleep without leaving wasm, and a hidden tab's timers crawl.
type turns struct {
	port    js.Value
	waiting []chan struct{}
}

func newTurns() *turns {
	channel := js.New("MessageChannel")
	t := &turns{port: channel.Get("port2")}
	channel.Get("port1").Set("onmessage", js.FuncOf(func(js.Value) {
		close(t.waiting[0])
		t.waiting = t.waiting[1:]
		if len(t.waiting) > 0 {
			t.port.Call("postMessage", nil)
		}
	}))
	return t
}

func (t *turns) wait() {
	turn := make(chan struct{})
	t.waiting = append(t.waiting, turn)
	if len(t.waiting) == 1 { // several messages would all be served before the page's timers
		t.port.Call("postMessage", nil)
	}
	<-turn
}
