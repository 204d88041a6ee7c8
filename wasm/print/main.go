//go:build js && wasm

// Command print is the worker that lays a figure out, and makes its files. It is downloaded
// when the Export dialog is first opened.
package main

import (
	"github.com/paretoscope/paretoscope/internal/draw/encode"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func main() { worker.ServePrint(encode.Print) }
