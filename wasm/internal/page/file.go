//go:build js && wasm

package page

import (
	"errors"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

// A file is a host.File.
type file struct {
	page *page
	name string
	blob js.Value
}

func (f file) Name() string { return f.name }

func (f file) Open(o host.Reading, progress func(float64), done func(scene.Scene, error)) (cancel func()) {
	return worker.Open(f.name, f.blob, o,
		func(share float64) { progress(share); f.page.redraw() },
		func(s scene.Scene, err error) { done(s, err); f.page.redraw() })
}

func (f file) Start(bytes int, done func(string, error)) (cancel func()) {
	cancelled := false
	f.blob.Call("slice", 0, bytes).Call("arrayBuffer").Await(func(buffer js.Value, err error) {
		switch {
		case cancelled:
			return
		case err != nil:
			done("", errors.New("the browser cannot read it; it may be a folder"))
		default:
			done(string(js.Unpack[byte](js.New("Uint8Array", buffer))), nil)
		}
		f.page.redraw()
	})
	return func() { cancelled = true }
}
