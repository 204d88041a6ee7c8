//go:build js && wasm

// Package worker has both ends of the work that runs off the main thread. Each job
// gets a Web Worker of its own, so cancelling it, or giving its memory back, is
// just ending the worker.
package worker

import (
	"errors"
	"io"
	"runtime/debug"
	"time"

	"github.com/paretoscope/paretoscope/internal/race"
	"github.com/paretoscope/paretoscope/internal/reader"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// MemoryLimit makes the collector work harder before wasm's 4 GB run out.
const MemoryLimit = 2500 << 20

// Serve does the job that the bootstrap script left in a global variable. workbook
// reads xlsx, and may be nil.
func Serve(workbook func([]byte, reader.Options) (*table.Table, error)) {
	debug.SetMemoryLimit(MemoryLimit)
	job := js.Global().Get("job")
	var failure error
	if err := js.Try(func() {
		if name := job.Get("race"); name.Exists() {
			failure = runRace(name.String())
		} else {
			failure = open(job, workbook)
		}
	}); err != nil {
		failure = err
	}
	if failure != nil {
		ambiguity := new(table.AmbiguityError)
		post(js.Object{"error": failure.Error(), "ambiguous": errors.As(failure, &ambiguity), "workbook": errors.Is(failure, reader.ErrWorkbook)})
	}
}

func post(message js.Object, transfer ...any) {
	js.Global().Call("postMessage", message, append([]any{}, transfer...))
}

func runRace(name string) error {
	err := race.Find(name).Run(25*time.Millisecond, func(l race.Lap) { post(js.Object{"lap": js.Pack([]race.Lap{l})}) })
	if err == nil {
		post(js.Object{"done": true})
	}
	return err
}

// open reads a file, and posts its scene. A table goes as it lies in memory, with
// the plotted columns parsed, so that the page has only to copy it in.
func open(job js.Value, workbook func([]byte, reader.Options) (*table.Table, error)) error {
	progress := func(done float64) { post(js.Object{"progress": done}) }
	file := &blobReader{blob: job.Get("file"), size: job.Get("file").Get("size").Int(), progress: progress}
	data, err := reader.ReadAll(file, int64(file.size))
	if err != nil {
		return err
	}
	s, err := scene.Open(job.Get("name").String(), data, reader.Options{
		Separator: table.ParseSeparator(job.Get("separator").String()), Header: job.Get("header").String(), Sheet: job.Get("sheet").String(),
		Workbook: workbook, Progress: func(done float64) { progress(0.2 + 0.5*done) },
	})
	if err != nil {
		return err
	}
	message, t := js.Object{"done": true}, s.Table
	var transfer []any
	if t != nil {
		if decimal := job.Get("decimal").String(); decimal != "" {
			s.Selection.Decimal = table.Decimal(decimal)
		}
		progress(0.7)
		points, err := t.Points(s.Selection, nil)
		if err != nil {
			return err
		}
		progress(0.95)
		for name, array := range map[string]js.Value{"head": js.Pack(t.Head()), "text": js.Pack(t.Text), "starts": js.Pack(t.Starts), "points": js.Pack(points.All)} {
			message[name], transfer = array, append(transfer, array.Get("buffer"))
		}
		message["notes"], message["sheets"], message["sheet"] = list(t.Notes), list(t.Sheets), t.Sheet
	}
	s.Table = nil
	settings, err := new(scene.Encoder).Compact(s)
	if err != nil {
		return err
	}
	message["scene"] = js.Pack([]byte(settings))
	post(message, transfer...)
	return nil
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
	progress func(float64)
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
	r.progress(0.2 * float64(r.at) / float64(r.size))
	return n, nil
}
