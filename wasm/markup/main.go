//go:build js && wasm

// Command markup is the worker that can also read Markdown, HTML and any encoding.
// Its libraries are large, so it is downloaded only when a file needs it.
package main

import (
	"github.com/paretoscope/paretoscope/internal/input/markup"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func main() { worker.Serve(markup.Equip) }
