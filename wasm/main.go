//go:build js && wasm

// Command wasm is Paretoscope in the browser. The same module runs the page and,
// in a Web Worker, reads files and runs races, so one download serves both.
package main

import (
	"github.com/paretoscope/paretoscope/wasm/internal/js"
	"github.com/paretoscope/paretoscope/wasm/internal/page"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func main() {
	if js.Global().Get("document").Exists() {
		page.Run()
	} else {
		worker.Serve(nil)
	}
}
