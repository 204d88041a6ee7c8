//go:build js && wasm

package page

import (
	"github.com/paretoscope/paretoscope/app"
	"github.com/paretoscope/paretoscope/app/ui"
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
	published := ui.Publication{Name: fetched.Get("name").String(), Digest: fetched.Get("table").String()}
	read := make(chan error, 1)
	worker.OpenScene(fetched.Get("blob"), func(s scene.Scene, err error) {
		published.Scene = s
		read <- err
	})
	err := <-read
	return published, err
}

// takeOver replaces the first screen, and opens a file that its input was given. It
// draws at once, since a file given between the two would be lost.
func (p *page) takeOver() {
	if input := p.document.Call("getElementById", "file"); input.Exists() {
		for _, blob := range input.Get("files").Items() {
			p.app.OpenFile(file{p, blob.Get("name").String(), blob})
		}
	}
	p.app.Update()
	if err := js.Try(p.draw); err != nil {
		p.recover(err)
	}
	p.window.Get("paretoscope").Call("live")
}
