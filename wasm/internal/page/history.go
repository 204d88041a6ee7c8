//go:build js && wasm

package page

import (
	"strings"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

func (p *page) Address() string {
	address, _, _ := strings.Cut(p.window.Get("location").Get("href").String(), "#")
	return address
}

func (p *page) Entry() host.Entry {
	e := host.Entry{Fragment: strings.TrimPrefix(p.window.Get("location").Get("hash").String(), "#")}
	if state := p.window.Get("history").Get("state"); state.Exists() {
		e.State = js.Global().Call("String", state).String()
	}
	return e
}

func (p *page) Push(e host.Entry) { p.setEntry("pushState", e) }

func (p *page) Replace(e host.Entry) { p.setEntry("replaceState", e) }

func (p *page) setEntry(method string, e host.Entry) {
	url := strings.TrimSuffix(p.Address()+"#"+e.Fragment, "#")
	// A sandboxed frame or a rate limit may refuse. Back then skips a scene, which undo still has.
	_ = js.Try(func() { p.window.Get("history").Call(method, e.State, "", url) })
}
