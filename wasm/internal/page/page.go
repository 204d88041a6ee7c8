//go:build js && wasm

// Package page runs the app in a browser's page: it is the app's host, feeds it events
// and draws it, at most once a frame and only after something happened.
package page

import (
	"runtime"
	"runtime/debug"

	"github.com/paretoscope/paretoscope/app"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/wasm/internal/dom"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

type page struct {
	app              *app.App
	root             *dom.Root
	screen           screen
	window, document js.Value
	media            host.Media
	turns            *turns

	sheet     *ui.Sheet // as last drawn
	onFrame   js.Func
	scheduled bool
	afterDraw []func()
	claim     host.Claim // on the latest pointer event
	picking   bool       // the file chooser is open
	failures  int        // since the last frame that was drawn whole
}

// Run starts the page, and never returns.
func Run() {
	debug.SetMemoryLimit(worker.MemoryLimit)
	// This makes the heap look larger. With a small scene the collector would
	// otherwise run every few frames, and each of those frames would be late.
	defer runtime.KeepAlive(make([]byte, 16<<20))

	p := &page{window: js.Global(), document: js.Global().Get("document"), sheet: new(ui.Sheet), turns: newTurns()}
	element := p.document.Call("getElementById", "app")
	p.root = dom.Mount(element)
	p.screen = newScreen(p.root, p.schedule)
	p.onFrame = js.FuncOf(func(js.Value) { p.draw() })
	published, err := p.publication()
	if err != nil {
		p.window.Get("paretoscope").Call("fail", err.Error())
		select {}
	}
	p.watchMedia()
	p.watchPrinting()
	p.app = app.NewPublished(p, published)
	js.OnError = p.recover

	p.root.Delegate(func(e host.Event) {
		if p.sheet.Handle(e) {
			p.redraw()
		}
	}, p.schedule)
	p.listenToPointers(element)
	p.listenToKeys()
	p.listenToFiles(element)
	p.listenToWindow()
	p.takeOver()
	select {}
}

// redraw follows every event: the app is updated, and is drawn in the next frame.
func (p *page) redraw() {
	p.app.Update()
	p.schedule()
}

// schedule asks for a frame. A hidden tab gets no animation frames, but its hooks
// must still be set.
func (p *page) schedule() {
	if p.scheduled {
		return
	}
	p.scheduled = true
	if p.document.Get("hidden").Bool() {
		p.window.Call("setTimeout", p.onFrame)
	} else {
		p.window.Call("requestAnimationFrame", p.onFrame)
	}
}

func (p *page) draw() {
	p.scheduled = false
	sheet, err := p.app.Render()
	if err != nil {
		panic(err)
	}
	p.root.Patch(sheet.String())
	p.sheet = sheet
	sheet.Paint(&p.screen)
	p.screen.sweep()
	p.app.Drawn()
	p.failures = 0

	waiting := p.afterDraw
	p.afterDraw = nil
	for _, f := range waiting {
		f()
	}
}

// recover keeps the page alive after a panic. If that keeps failing, it hands
// over to the loader's message.
func (p *page) recover(cause error) {
	p.window.Get("console").Call("error", cause.Error())
	p.screen.reset()
	p.failures++
	if p.failures > 3 || js.Try(func() { p.app.Recover(cause); p.redraw() }) != nil {
		p.window.Get("paretoscope").Call("fail", cause.Error())
	}
}

func (p *page) Media() host.Media { return p.media }

func (p *page) watchMedia() {
	watch := func(query string, set *bool) {
		list := p.window.Call("matchMedia", query)
		*set = list.Get("matches").Bool()
		list.Listen("change", func(e js.Value) {
			*set = e.Get("matches").Bool()
			p.redraw()
		})
	}
	watch("(prefers-color-scheme: dark)", &p.media.Dark)
	watch("(min-width: 821px)", &p.media.Wide)
	watch("(prefers-reduced-motion: reduce)", &p.media.Still)
}

func (p *page) listenToWindow() {
	p.window.Listen("resize", func(js.Value) { p.schedule() }) // zooming changes the density, and no size
	for _, event := range []string{"popstate", "hashchange"} {
		p.window.Listen(event, func(js.Value) {
			p.app.Navigated()
			p.redraw()
		})
	}
	p.window.Listen("beforeunload", func(e js.Value) {
		if p.app.WouldLose() {
			e.Call("preventDefault") // the browser then asks
		}
		p.redraw()
	})
	p.window.Listen("pagehide", func(js.Value) { p.app.Flush() })
	p.document.Listen("visibilitychange", func(js.Value) {
		p.app.Flush()
		p.scheduled = false
		p.redraw()
	})
}
