//go:build js && wasm

package page

import "github.com/paretoscope/paretoscope/wasm/internal/js"

func (p *page) Chapters(done func(compiled string, err error)) {
	p.window.Get("paretoscope").Call("chapters").Await(func(text js.Value, err error) {
		if err != nil {
			done("", err)
		} else {
			done(text.String(), nil)
		}
		p.redraw()
	})
}
