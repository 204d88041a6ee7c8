package tab

import (
	"time"

	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/figure/press"
)

// Print implements host.Press, and takes a moment as a worker does.
func (f fake) Print(d *figure.Drawing, format string, done func([]byte, error)) func() {
	return f.After(500*time.Millisecond, func() { done(press.File(d, format)) })
}
