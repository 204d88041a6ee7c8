package host

import (
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A File is something that the user picked, dropped or pasted.
type File interface {
	Name() string
	// Open reads it off the main thread. progress gets a share from 0 to 1.
	Open(o Reading, progress func(float64), done func(scene.Scene, error)) (cancel func())
	// Start reads its first bytes, at most that many.
	Start(bytes int, done func(text string, err error)) (cancel func())
}

// Reading holds the user's word on how to read a file. Empty fields are guessed.
type Reading struct {
	Separator, Header, Sheet, Encoding string
	Decimal                            table.Decimal
	Suggest                            bool // a table starts on the best suggestion, and not on its defaults
}
