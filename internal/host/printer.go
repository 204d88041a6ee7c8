package host

import "github.com/paretoscope/paretoscope/internal/draw/figure"

// A Printer makes the files that need a font, off the main thread.
type Printer interface {
	// Print returns a drawing as "pdf" or "png". The first call downloads what that takes.
	Print(d *figure.Drawing, format string, done func(file []byte, err error)) (cancel func())
}
