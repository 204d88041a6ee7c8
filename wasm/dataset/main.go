//go:build js && wasm

// Command dataset is the worker that can also read Parquet and NumPy files.
// Its libraries are large, so it is downloaded only when a file needs it.
package main

import (
	"github.com/paretoscope/paretoscope/internal/input/dataset"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func main() { worker.Serve(dataset.Equip) }
