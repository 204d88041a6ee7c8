//go:build js && wasm

// Command wasm is Paretoscope in the browser. The same module runs the page and,
// in a Web Worker, runs races and reads a site's own scene.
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
		worker.ServePage()
	}
}
