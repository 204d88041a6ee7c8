//go:build js && wasm

// Command judge is the worker that runs a student's program. Starlark is downloaded only
// when one is run.
package main

import (
	"github.com/paretoscope/paretoscope/internal/teach/judge"
	"github.com/paretoscope/paretoscope/wasm/internal/worker"
)

func main() { worker.ServeJudge(judge.Run) }
