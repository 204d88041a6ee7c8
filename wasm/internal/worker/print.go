//go:build js && wasm

package worker

import (
	"errors"

	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// Print has the print module turn a drawing into a file.
func Print(d *figure.Drawing, format string, done func([]byte, error)) (cancel func()) {
	job := js.Object{
		"format": format, "title": d.Title, "caption": d.Caption,
		"paper": js.Pack([]figure.Paper{d.Paper}), "steps": js.Pack(d.Steps), "data": js.Pack(d.Data),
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
			Steps: js.Unpack[figure.Step](job.Get("steps")), Data: js.Unpack[byte](job.Get("data")),
		}, job.Get("format").String())
	})
	if err := errors.Join(err, failure); err != nil {
		post(js.Object{"error": err.Error()})
		return
	}
	post(js.Object{"done": true, "file": js.Pack(file)})
}
