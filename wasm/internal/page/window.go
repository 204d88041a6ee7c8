//go:build js && wasm

package page

import "github.com/paretoscope/paretoscope/wasm/internal/js"

// Reveal scrolls only this window. scrollIntoView would also scroll a page that embeds it.
func (p *page) Reveal(id string) {
	p.onceDrawn(id, func(element js.Value) {
		margin := p.window.Call("parseFloat", p.window.Call("getComputedStyle", element).Get("scrollMarginTop")).Float()
		p.window.Call("scrollBy", 0, element.Call("getBoundingClientRect").Get("top").Float()-margin)
	})
}

func (p *page) Show(id string) {
	p.onceDrawn(id, func(element js.Value) { element.Call("scrollIntoView", js.Object{"block": "nearest"}) })
}

func (p *page) Place(id string) (top, bottom float64) {
	if len(p.afterDraw) > 0 { // a key can come before the frame that the last one asked for
		p.draw()
	}
	element, ok := p.root.Element(id)
	if !ok {
		return 0, 0
	}
	box, height := element.Call("getBoundingClientRect"), p.window.Get("innerHeight").Float()
	return box.Get("top").Float() / height, box.Get("bottom").Float() / height
}

func (p *page) PrintPage() { p.window.Call("setTimeout", p.window.Get("print").Call("bind", p.window)) }

// watchPrinting draws at once, as the browser takes its copy before the next frame.
// It goes by these events and not by the print media query, which Chromium turns on
// only after it has counted the pages.
func (p *page) watchPrinting() {
	var scrolled float64
	p.window.Listen("beforeprint", func(js.Value) {
		scrolled, p.media.Paper = p.window.Get("scrollY").Float(), true
		p.draw()
	})
	p.window.Listen("afterprint", func(js.Value) {
		p.media.Paper = false
		p.draw()
		p.window.Call("scrollTo", 0, scrolled)
	})
}
