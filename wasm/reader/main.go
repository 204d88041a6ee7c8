//go:build js && wasm

// Command reader is the worker that reads text tables, JSON, LaTeX and scene files.
// The first screen does without it, so it is downloaded once the page is live.
package main

import "github.com/paretoscope/paretoscope/wasm/internal/worker"

func main() { worker.Serve(nil) }
