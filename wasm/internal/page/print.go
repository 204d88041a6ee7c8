//go:build js && wasm

package page

import (
	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func (p *page) Print(d *figure.Drawing, format string, done func([]byte, error)) (cancel func()) {
	return worker.Print(d, format, func(file []byte, err error) {
		done(file, err)
		p.redraw()
	})
}
