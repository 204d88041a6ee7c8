//go:build js && wasm

package page

import (
	"github.com/paretoscope/paretoscope/app"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

// publication waits until the scene file that the loader fetched, if any, has been read.
func (p *page) publication() (ui.Publication, error) {
	fetched := p.window.Get("paretoscope").Get("published")
	if !fetched.Exists() {
		return app.Unpublished(), nil
	}
	published := ui.Publication{Name: fetched.Get("name").String(), Digest: fetched.Get("table").String(), Title: fetched.Get("title").String()}
	read := make(chan error, 1)
	worker.OpenScene(fetched.Get("blob"), func(s scene.Scene, err error) {
		published.Scene = s
		read <- err
	})
	err := <-read
	return published, err
}

// takeOver replaces the first screen, and repeats what the visitor did to it. It draws at
// once, since a file given between the two would be lost.
func (p *page) takeOver() {
	early := p.window.Get("paretoscope").Get("early")
	if input := p.document.Call("getElementById", "file"); input.Exists() {
		p.openFiles(input.Get("files").Items(), early.Get("dropped").Bool())
	}
	if err := js.Try(func() {
		p.app.Update()
		p.draw()
		for _, move := range early.Get("moves").Items() {
			p.repeat(move)
			p.app.Update()
			p.draw()
		}
	}); err != nil {
		p.recover(err)
	}
	p.window.Get("paretoscope").Call("live")
}

// repeat passes on a slider's move or a tap, as the loader has noted it.
func (p *page) repeat(move js.Value) {
	id := move.Get("id").String()
	if value := move.Get("value"); value.Exists() {
		p.sheet.Handle(host.Event{Kind: host.Change, ID: id, Value: value.String()})
	} else if plot, ok := p.root.Element(id); ok {
		size := surface.XY(plot.Get("clientWidth").Float(), plot.Get("clientHeight").Float())
		p.sheet.Point(host.Pointer{Kind: host.EarlyTap, Target: id, Size: size, At: surface.XY(size.X*move.Get("across").Float(), size.Y*move.Get("down").Float())})
	}
}
