//go:build js && wasm

package page

import (
	"bufio"
	"errors"
	"io"
	"time"

	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/wasm/internal/canvas"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// stint is how long a download is written before the page gets a turn.
const stint = 40 * time.Millisecond

var errCancelled = errors.New("cancelled")

// A blobWriter hands what it is given to the browser, which can keep it on disk.
// It must run in a goroutine of its own, since it sleeps to let events in.
type blobWriter struct {
	page      *page
	progress  func(written int)
	parts     []any
	written   int
	rested    time.Time
	cancelled bool
}

func (b *blobWriter) Write(data []byte) (int, error) {
	b.parts, b.written = append(b.parts, js.New("Blob", []any{js.Pack(data)})), b.written+len(data)
	// A hidden tab has no events to wait for, and its timers are slowed to a crawl.
	if !b.cancelled && time.Since(b.rested) > stint && !b.page.document.Get("hidden").Bool() {
		b.progress(b.written)
		b.page.redraw()
		time.Sleep(time.Millisecond)
		b.rested = time.Now()
	}
	if b.cancelled {
		return 0, errCancelled
	}
	return len(data), nil
}

func (p *page) Download(name, mediaType string, write func(io.Writer) error, progress func(int), done func(error)) (cancel func()) {
	b := &blobWriter{page: p, progress: progress, rested: time.Now()}
	go func() {
		var err error
		failure := js.Try(func() {
			w := bufio.NewWriterSize(b, 256<<10)
			if err = errors.Join(write(w), w.Flush()); err == nil {
				p.offer(name, js.New("Blob", b.parts, js.Object{"type": mediaType}))
			}
		})
		if !b.cancelled {
			done(errors.Join(err, failure))
			p.redraw()
		}
	}()
	return func() { b.cancelled = true }
}

func (p *page) offer(name string, blob js.Value) {
	link, url := p.document.Call("createElement", "a"), p.window.Get("URL").Call("createObjectURL", blob)
	link.Set("href", url)
	link.Set("download", name)
	link.Call("click")
	p.After(time.Minute, func() { p.window.Get("URL").Call("revokeObjectURL", url) })
}

func (*page) RenderPNG(w, h, density float64, draw func(plot.Surface)) []byte {
	c := canvas.New()
	c.Begin(w, h, density)
	draw(c)
	return c.PNG()
}

func (*page) EncodePNG(b *plot.Bitmap) []byte { return canvas.Of(b).PNG() }
