package host

import (
	"github.com/paretoscope/paretoscope/internal/draw/paper"
)

// A Printer lays figures out and makes their files, off the main thread.
type Printer interface {
	// Printing returns a function that prints. Its first call downloads what that takes. It keeps
	// a copy of the last job's table for the next, so drop it when no more will follow.
	Printing() PrintFunc
}

// A PrintFunc makes a job's figure, and its file unless format is "".
type PrintFunc func(j paper.Job, format string, done func(f *paper.Figure, file []byte, err error)) (cancel func())
