//go:build js && wasm

package page

import (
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
