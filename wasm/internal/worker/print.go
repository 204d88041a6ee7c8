//go:build js && wasm

package worker

import (
	"errors"
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// A TableCopy is a table's memory as Blobs, which any number of workers can be given at no cost to the page.
type TableCopy struct {
	of           *table.Table
	text, starts js.Value
}

// Set copies a table, unless it is the one that was copied last.
func (c *TableCopy) Set(t *table.Table, report pace.Func) error {
	if t == nil || t == c.of {
		return nil
	}
	text, err := blobOf(t.Text, pieceBytes, report)
	if err != nil {
		return err
	}
	starts, err := blobOf(t.Starts, pieceRows, report)
	if err == nil {
		*c = TableCopy{t, text, starts}
	}
	return err
}

func blobOf[T any](items []T, size int, report pace.Func) (js.Value, error) {
	parts := []any{}
	for piece := range slices.Chunk(items, size) {
		parts = append(parts, js.New("Blob", []any{js.Pack(piece)}))
		if err := report(0); err != nil {
			return js.Value{}, err
		}
	}
	return js.New("Blob", parts), nil
}

func readBlob[T any](blob js.Value) []T {
	return js.Unpack[T](js.New("Uint8Array", js.New("FileReaderSync").Call("readAsArrayBuffer", blob)))
}

// Print has the print module make a job's figure, and its file unless format is "". t holds the job's table.
func Print(j paper.Job, t TableCopy, format string, done func(*paper.Figure, []byte, error)) (cancel func()) {
	job := js.Object{"format": format, "scene": js.Pack(j.Scene.Detached()), "front": j.Front, "others": j.Others}
	if j.Scene.Table != nil {
		job["head"], job["text"], job["starts"] = js.Pack(t.of.Head()), t.text, t.starts
	}
	return start("print", job, func(m js.Value) {
		if m.Get("error").Exists() {
			done(nil, nil, errors.New(m.Get("error").String()))
			return
		}
		f := &paper.Figure{Cropped: m.Get("cropped").Bool(), Missing: m.Get("missing").String()}
		f.Extent, f.Title, f.Caption = js.Unpack[paper.Extent](m.Get("paper"))[0], m.Get("title").String(), m.Get("caption").String()
		f.Calls, f.Commands, f.Bytes = js.Unpack[surface.Call](m.Get("calls")), js.Unpack[surface.Command](m.Get("commands")), js.Unpack[byte](m.Get("bytes"))
		for _, note := range m.Get("notes").Items() {
			f.Notes = append(f.Notes, note.String())
		}
		done(f, js.Unpack[byte](m.Get("file")), nil)
	})
}

// ServePrint does the job that Print sent.
func ServePrint(do func(j paper.Job, format string) (*paper.Figure, []byte, error)) {
	serve(func(job js.Value) (err error) {
		var t *table.Table
		if job.Get("head").Exists() {
			t, err = table.Restore(js.Unpack[byte](job.Get("head")))
			if err != nil {
				return err
			}
			t.Text, t.Starts = readBlob[byte](job.Get("text")), readBlob[uint32](job.Get("starts"))
		}
		s, err := scene.Attach(js.Unpack[byte](job.Get("scene")), t)
		if err != nil {
			return err
		}
		f, file, err := do(paper.Job{Scene: s, Front: job.Get("front").Int(), Others: job.Get("others").Int()}, job.Get("format").String())
		if err != nil {
			return err
		}
		post(js.Object{
			"done": true, "file": js.Pack(file), "cropped": f.Cropped, "missing": f.Missing, "notes": list(f.Notes),
			"paper": js.Pack([]paper.Extent{f.Extent}), "title": f.Title, "caption": f.Caption,
			"calls": js.Pack(f.Calls), "commands": js.Pack(f.Commands), "bytes": js.Pack(f.Bytes),
		})
		return nil
	})
}
