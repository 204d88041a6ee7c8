//go:build js && wasm

package page

import (
	"bufio"
	"io"
	"time"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// A blobWriter hands what it is given to the browser, which can keep it on disk.
type blobWriter struct {
	report  pace.Func
	parts   []any
	written int
}

func (b *blobWriter) Write(data []byte) (int, error) {
	b.parts = append(b.parts, js.New("Blob", []any{js.Pack(data)}))
	b.written += len(data)
	return len(data), b.report(0) // the whole is not known
}

func (p *page) Download(name, mediaType string, write func(io.Writer) error, progress func(int), done func(error)) (cancel func()) {
	b := new(blobWriter)
	return p.Work(func(report pace.Func) error {
		b.report = report
		w := bufio.NewWriterSize(b, 256<<10)
		if err := write(w); err != nil {
			return err
		}
		if err := w.Flush(); err != nil {
			return err
		}
		p.offer(name, js.New("Blob", b.parts, js.Object{"type": mediaType}))
		return nil
	}, func(float64) { progress(b.written) }, done)
}

func (p *page) offer(name string, blob js.Value) {
	link, url := p.document.Call("createElement", "a"), p.window.Get("URL").Call("createObjectURL", blob)
	link.Set("href", url)
	link.Set("download", name)
	link.Call("click")
	p.After(time.Minute, func() { p.window.Get("URL").Call("revokeObjectURL", url) })
}
