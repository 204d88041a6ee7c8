//go:build js && wasm

// Package page runs the app in a page: it is the app's host, feeds it events
// and draws it, at most once a frame and only after something happened.
package page

import (
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/paretoscope/paretoscope/app"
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

	onFrame   js.Func
	scheduled bool
	markup    string // as last patched
	focus     string // the id of the element to focus after the next draw
	failures  int    // since the last frame that was drawn whole
}

// Run starts the page, and never returns.
func Run() {
	debug.SetMemoryLimit(worker.MemoryLimit)
	// This makes the heap look larger. With a small scene the collector would
	// otherwise run every few frames, and each of those frames would be late.
	defer runtime.KeepAlive(make([]byte, 16<<20))

	p := &page{window: js.Global(), document: js.Global().Get("document")}
	element := p.document.Call("getElementById", "app")
	p.root = dom.Mount(element)
	p.screen = newScreen(p.root, p.redraw)
	p.onFrame = js.FuncOf(func(js.Value) { p.draw() })
	p.app = app.New(p, p.fragment())
	js.OnError = p.recover

	p.root.Delegate(func(e host.Event) {
		p.app.Dispatch(e)
		p.redraw()
	}, p.redraw)
	p.listenToPointers(element)
	p.listenToKeys()
	p.listenToFiles(element)
	p.listenToWindow()
	select {}
}

func (p *page) fragment() string {
	return strings.TrimPrefix(p.window.Get("location").Get("hash").String(), "#")
}

// redraw asks for a frame. A hidden tab gets no animation frames, but its hooks
// must still be set.
func (p *page) redraw() {
	if p.scheduled {
		return
	}
	if p.scheduled = true; p.document.Get("hidden").Bool() {
		p.window.Call("setTimeout", p.onFrame)
	} else {
		p.window.Call("requestAnimationFrame", p.onFrame)
	}
}

func (p *page) draw() {
	p.scheduled = false
	var markup strings.Builder
	markup.Grow(len(p.markup) + 256)
	if err := p.app.Render(&markup); err != nil {
		panic(err)
	}
	if markup.String() != p.markup {
		p.markup = ""
		p.root.Patch(markup.String())
		p.markup = markup.String()
	}
	p.app.Paint(&p.screen)
	p.screen.sweep()
	if element, ok := p.root.Element(p.focus); ok {
		element.Call("focus", js.Object{"preventScroll": true, "focusVisible": false})
	}
	p.focus, p.failures = "", 0
}

// recover keeps the page alive after a panic. If that keeps failing, it hands
// over to the loader's message.
func (p *page) recover(cause error) {
	p.window.Get("console").Call("error", cause.Error())
	p.screen.reset()
	if p.failures++; p.failures > 3 || js.Try(func() { p.app.Recover(cause) }) != nil {
		p.window.Get("paretoscope").Call("fail", cause.Error())
		return
	}
	p.redraw()
}

func (p *page) listenToWindow() {
	dark := p.window.Call("matchMedia", "(prefers-color-scheme: dark)")
	media := func(js.Value) {
		p.app.SetMedia(dark.Get("matches").Bool(), p.window.Get("innerWidth").Int() > 820)
		p.redraw()
	}
	dark.Listen("change", media)
	p.window.Listen("resize", media)
	media(js.Value{})

	p.window.Listen("hashchange", func(js.Value) {
		p.app.OpenLink(p.fragment())
		p.redraw()
	})
	p.window.Listen("pagehide", func(js.Value) { p.app.Flush() })
	p.document.Listen("visibilitychange", func(js.Value) {
		p.app.Flush()
		p.scheduled = false
		p.redraw()
	})
}
