package tab

import (
	"time"

	"github.com/paretoscope/paretoscope/internal/draw/encode"
	"github.com/paretoscope/paretoscope/internal/draw/figure"
)

// Print implements host.Printer, and takes a moment as a worker does.
func (f fake) Print(d *figure.Drawing, format string, done func([]byte, error)) func() {
	return f.After(500*time.Millisecond, func() { done(encode.File(d, format)) })
}
