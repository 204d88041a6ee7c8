package tab

import (
	"errors"

	"github.com/paretoscope/paretoscope/internal/teach/course/chapters"
)

// Chapters answers at once, as a browser does that has fetched them ahead. Offline, it fails once time passes.
func (f fake) Chapters(done func(compiled string, err error)) {
	if f.Offline {
		f.After(0, func() { done("", errors.New("offline")) })
	} else {
		done(chapters.Compiled())
	}
}
