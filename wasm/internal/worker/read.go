//go:build js && wasm

package worker

import (
	"errors"
	"io"
	"math"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/model/suggest"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// Serve reads the file that Open sent. equip adds the module's own libraries to the
// reader, and may be nil. The page's module must not call it, or it would hold the reader.
func Serve(equip func(*reader.Libraries)) {
	var libraries reader.Libraries
	if equip != nil {
		equip(&libraries)
	}
	serve(func(job js.Value) error {
		return open(job, func(data []byte, report pace.Func) (scene.Scene, error) {
			s, err := scene.Open(job.Get("name").String(), data, reader.Options{
				Separator: table.ParseSeparator(job.Get("separator").String()), Header: job.Get("header").String(), Sheet: job.Get("sheet").String(),
				Encoding: job.Get("encoding").String(), Libraries: libraries, Progress: report,
			})
			if err == nil && job.Get("suggest").Bool() && !scene.Is(data) {
				s = suggest.Opening(s)
			}
			return s, err
		})
	})
}

func decodeScene(data []byte, _ pace.Func) (scene.Scene, error) {
	return scene.Decode(data, table.MaxBytes+table.MaxLine)
}

// open reads a file, and posts its scene. A table goes as it lies in memory, with
// the plotted columns parsed, so that the page has only to copy it in.
func open(job js.Value, decode func([]byte, pace.Func) (scene.Scene, error)) error {
	report := postProgress()
	file := &blobReader{blob: job.Get("file"), size: job.Get("file").Get("size").Int(), report: report.Part(0, 0.2)}
	data, err := reader.ReadAll(file, int64(file.size))
	if err != nil {
		return err
	}
	s, err := decode(data, report.Part(0.2, 0.5))
	if err != nil {
		return err
	}
	message, t := js.Object{"done": true}, s.Table
	if t != nil {
		if decimal := job.Get("decimal").String(); decimal != "" {
			s.Selection.Decimal = table.Decimal(decimal)
		}
		points, err := t.Points(s.Selection, report.Part(0.5, 0.85))
		if err != nil {
			return err
		}
		postPieces("text", t.Text, pieceBytes, 0.85, 0.96)
		postPieces("starts", t.Starts, pieceRows, 0.96, 0.97)
		postPieces("points", points.All, pieceRows, 0.97, 1)
		message["head"] = js.Pack(t.Head())
		message["notes"], message["sheets"], message["sheet"] = list(t.Notes), list(t.Sheets), t.Sheet
	}
	message["scene"] = js.Pack(s.Detached())
	post(message)
	return nil
}

// postProgress returns a Func that tells the page of each further hundredth of the work.
func postProgress() pace.Func {
	last := 0.0
	return func(done float64) error {
		if math.Abs(done-last) >= 0.01 {
			last = done
			post(js.Object{"progress": done})
		}
		return nil
	}
}

func list(texts []string) []any {
	items := make([]any, len(texts))
	for i, text := range texts {
		items[i] = text
	}
	return items
}

// A blobReader reads a Blob a slice at a time, so that only Go holds all of it.
type blobReader struct {
	blob     js.Value
	size, at int
	report   pace.Func
}

func (r *blobReader) Read(p []byte) (n int, err error) {
	if r.at == r.size {
		return 0, io.EOF
	}
	if js.Try(func() {
		slice := r.blob.Call("slice", r.at, r.at+min(len(p), 16<<20))
		n = js.New("Uint8Array", js.New("FileReaderSync").Call("readAsArrayBuffer", slice)).CopyTo(p)
	}) != nil || n == 0 {
		return 0, errors.New("the browser cannot read it; it may be a folder, or have changed since it was chosen")
	}
	r.at += n
	return n, r.report(float64(r.at) / float64(r.size))
}
