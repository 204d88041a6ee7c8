//go:build js && wasm

package worker

import (
	"errors"

	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// Print has the print module turn a drawing into a file.
func Print(d *figure.Drawing, format string, done func([]byte, error)) (cancel func()) {
	job := js.Object{
		"format": format, "title": d.Title, "caption": d.Caption,
		"paper": js.Pack([]figure.Paper{d.Paper}), "calls": js.Pack(d.Calls), "commands": js.Pack(d.Commands), "bytes": js.Pack(d.Bytes),
	}
	return start("print", job, func(m js.Value) {
		if m.Get("error").Exists() {
			done(nil, errors.New(m.Get("error").String()))
			return
		}
		done(js.Unpack[byte](m.Get("file")), nil)
	})
}

// ServePrint does the job that Print sent.
func ServePrint(encode func(d *figure.Drawing, format string) ([]byte, error)) {
	job := js.Global().Get("job")
	var file []byte
	var failure error
	err := js.Try(func() {
		file, failure = encode(&figure.Drawing{
			Paper: js.Unpack[figure.Paper](job.Get("paper"))[0], Title: job.Get("title").String(), Caption: job.Get("caption").String(),
			Recording: surface.Recording{Calls: js.Unpack[surface.Call](job.Get("calls")), Commands: js.Unpack[surface.Command](job.Get("commands")), Bytes: js.Unpack[byte](job.Get("bytes"))},
		}, job.Get("format").String())
	})
	if err := errors.Join(err, failure); err != nil {
		post(js.Object{"error": err.Error()})
		return
	}
	post(js.Object{"done": true, "file": js.Pack(file)})
}
