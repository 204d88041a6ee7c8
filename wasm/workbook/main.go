//go:build js && wasm

// Command workbook is the worker that can also read xlsx.
// Its libraries are large, so it is downloaded only when a file needs it.
package main

import (
	"github.com/paretoscope/paretoscope/internal/input/workbook"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func main() { worker.Serve(workbook.Equip) }
