//go:build js && wasm

// Command print is the worker that turns a figure into PDF or PNG. Its font and its
// libraries are downloaded only when one of those is asked for.
package main

import (
	"github.com/paretoscope/paretoscope/internal/draw/encode"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func main() { worker.ServePrint(encode.File) }
