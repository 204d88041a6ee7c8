//go:build js && wasm

package page

import (
	"errors"
	"strings"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/teach/race"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

// The methods in this file, and in those of the clock, the history and downloads, make page a host.Host.

func (p *page) Focus(id string) {
	p.onceDrawn(id, func(element js.Value) { element.Call("focus", js.Object{"preventScroll": true, "focusVisible": false}) })
}

func (p *page) ScrollTo(id string, top float64) {
	p.onceDrawn(id, func(element js.Value) { element.Set("scrollTop", top) })
}

// onceDrawn calls f after the next frame, if that has an element with the id.
func (p *page) onceDrawn(id string, f func(element js.Value)) {
	p.afterDraw = append(p.afterDraw, func() {
		if element, ok := p.root.Element(id); ok {
			f(element)
		}
	})
}

func (p *page) Persist() {
	// Over plain HTTP there is no such method. A refusal changes nothing that the page promises.
	_ = js.Try(func() { p.window.Get("navigator").Get("storage").Call("persist").Await(func(js.Value, error) {}) })
}

func (p *page) Shared() host.Storage { return p.storage("localStorage") }

func (p *page) Own() host.Storage { return p.storage("sessionStorage") }

// storage keys by the site's folder, since other sites may share the origin.
func (p *page) storage(name string) storage {
	return storage{name, "paretoscope:" + js.New("URL", ".", p.Address()).Get("pathname").String() + ":"}
}

func (p *page) PickFile() {
	p.draw() // close any dialog, which would make the input inert
	if input, ok := p.root.Element("file"); ok {
		p.picking = true
		input.Call("click")
	}
}

func (p *page) TextFile(name, text string) host.File {
	return file{p, name, js.New("Blob", []any{text})}
}

func (p *page) Copy(text string, done func(error)) {
	clipboard := p.window.Get("navigator").Get("clipboard")
	if !clipboard.Exists() {
		done(errors.New("the clipboard needs HTTPS"))
		return
	}
	clipboard.Call("writeText", text).Await(func(_ js.Value, err error) {
		done(err)
		p.redraw()
	})
}

func (p *page) Race(name string, lap func(race.Lap), done func(error)) (cancel func()) {
	return worker.Race(name, func(l race.Lap) { lap(l); p.redraw() }, func(err error) { done(err); p.redraw() })
}

// A storage is a host.Storage. Even getting hold of a blocked one throws.
type storage struct{ name, prefix string }

func (s storage) call(method string, args ...any) (result string, err error) {
	err = js.Try(func() { result = js.Global().GetRisky(s.name).Call(method, args...).String() })
	return result, err
}

func (s storage) Keys() (keys []string, err error) {
	err = js.Try(func() {
		for _, key := range js.Global().Get("Object").Call("keys", js.Global().GetRisky(s.name)).Items() {
			if own, ok := strings.CutPrefix(key.String(), s.prefix); ok {
				keys = append(keys, own)
			}
		}
	})
	return keys, err
}

func (s storage) Get(key string) (string, error) { return s.call("getItem", s.prefix+key) }

func (s storage) Set(key, value string) error {
	_, err := s.call("setItem", s.prefix+key, value)
	return err
}

func (s storage) Remove(key string) error {
	_, err := s.call("removeItem", s.prefix+key)
	return err
}
