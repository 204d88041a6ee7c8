//go:build js && wasm

package worker

import (
	"errors"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/race"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// start has the loader run a job in a module: "app", or one with more libraries. The worker ends
// with its last message, or when it is cancelled.
func start(module string, job js.Object, receive func(message js.Value)) (cancel func()) {
	var listener js.Func
	var running js.Value
	cancel = func() {
		if running.Exists() {
			running.Call("cancel")
			running = js.Value{}
			listener.Release()
		}
	}
	listener = js.FuncOf(func(message js.Value) {
		if message.Get("done").Exists() || message.Get("error").Exists() {
			cancel()
		}
		receive(message)
	})
	running = js.Global().Get("paretoscope").Call("work", module, job, listener)
	return cancel
}

// Race runs a race.
func Race(name string, lap func(race.Lap), done func(error)) (cancel func()) {
	return start("app", js.Object{"race": name}, func(m js.Value) {
		switch {
		case m.Get("lap").Exists():
			lap(js.Unpack[race.Lap](m.Get("lap"))[0])
		case m.Get("error").Exists():
			done(errors.New(m.Get("error").String()))
		default:
			done(nil)
		}
	})
}

// Open reads a Blob in any format.
func Open(name string, blob js.Value, o host.Reading, progress func(float64), done func(scene.Scene, error)) (cancel func()) {
	return openIn("reader", name, blob, o, progress, done)
}

// OpenScene reads a Blob that holds a scene file, and downloads nothing for it.
func OpenScene(blob js.Value, done func(scene.Scene, error)) {
	openIn("app", "", blob, host.Reading{}, func(float64) {}, done)
}

// openIn reads a Blob in a module, and again in another if the first names one that has the format.
func openIn(first, name string, blob js.Value, o host.Reading, progress func(float64), done func(scene.Scene, error)) (cancel func()) {
	var stop func()
	var in func(module string)
	in = func(module string) {
		job := js.Object{
			"name": name, "file": blob, "separator": o.Separator, "header": o.Header, "sheet": o.Sheet,
			"decimal": string(o.Decimal), "encoding": o.Encoding, "suggest": o.Suggest,
		}
		var arrived arrival
		stop = start(module, job, func(m js.Value) {
			switch failure := m.Get("error").String(); {
			case m.Get("progress").Exists():
				arrived.add(m)
				progress(m.Get("progress").Float())
			case m.Get("module").Bool() && module == first:
				in(m.Get("module").String())
			case m.Get("ambiguous").Bool():
				done(scene.Scene{}, &table.AmbiguityError{Message: failure})
			case failure != "":
				done(scene.Scene{}, errors.New(failure))
			default:
				done(arrived.scene(m))
			}
		})
	}
	in(first)
	return func() { stop() }
}

// An arrival collects the pieces of a table.
type arrival struct {
	text   []byte
	starts []uint32
	points []algo.Point
}

func (a *arrival) add(m js.Value) {
	switch m.Get("piece").String() {
	case "text":
		addPiece(&a.text, m)
	case "starts":
		addPiece(&a.starts, m)
	case "points":
		addPiece(&a.points, m)
	}
}

// scene puts together the scene that open posted, with its last message.
func (a *arrival) scene(m js.Value) (scene.Scene, error) {
	detached := js.Unpack[byte](m.Get("scene"))
	if !m.Get("head").Exists() {
		return scene.Attach(detached, nil)
	}
	t, err := table.Restore(js.Unpack[byte](m.Get("head")))
	if err != nil {
		return scene.Scene{}, err
	}
	t.Text, t.Starts, t.Sheet = a.text, a.starts, m.Get("sheet").String()
	s, err := scene.Attach(detached, t)
	if err != nil {
		return s, err
	}
	t.Remember(&table.Points{Selection: s.Selection, All: a.points})
	for _, note := range m.Get("notes").Items() {
		t.Notes = append(t.Notes, note.String())
	}
	for _, sheet := range m.Get("sheets").Items() {
		t.Sheets = append(t.Sheets, sheet.String())
	}
	return s, nil
}
