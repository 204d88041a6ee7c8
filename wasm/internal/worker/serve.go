//go:build js && wasm

// Package worker has both ends of the work that runs off the main thread. Each job
// gets a Web Worker of its own, so cancelling it, or giving its memory back, is
// just ending the worker.
package worker

import (
	"errors"
	"runtime/debug"
	"time"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/teach/race"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// MemoryLimit makes the collector work harder before wasm's 4 GB run out.
const MemoryLimit = 2500 << 20

// ServePage does the jobs that need next to no code beyond the page's own: a race, or
// reading the scene that a site opens on.
func ServePage() {
	serve(func(job js.Value) error {
		if name := job.Get("race"); name.Exists() {
			return runRace(name.String())
		}
		return open(job, decodeScene)
	})
}

// serve does the job that the bootstrap script left in a global variable, and posts its failure.
func serve(do func(job js.Value) error) {
	debug.SetMemoryLimit(MemoryLimit)
	var failure error
	if err := js.Try(func() { failure = do(js.Global().Get("job")) }); err != nil {
		failure = err
	}
	if failure != nil {
		ambiguity, module := new(table.AmbiguityError), reader.Missing("")
		errors.As(failure, &module)
		post(js.Object{"error": failure.Error(), "ambiguous": errors.As(failure, &ambiguity), "module": string(module)})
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
