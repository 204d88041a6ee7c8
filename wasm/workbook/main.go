//go:build js && wasm

// Command workbook is the worker that can also read xlsx. Its library is larger
// than the whole page, so it is downloaded only when a workbook is opened.
package main

import (
	"github.com/paretoscope/paretoscope/internal/workbook"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func main() { worker.Serve(workbook.Read) }
