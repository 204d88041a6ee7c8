package ui

import (
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/plot"
)

// An Env is what every part of a page shares: the browser, and the way to tell the user.
type Env struct {
	host.Host
	*Notices
}

// Theme returns how canvases are drawn, on a projector if present is set.
func (e Env) Theme(present bool) plot.Theme {
	media, t := e.Media(), plot.Light
	if media.Dark {
		t = plot.Dark
	}
	if present && media.Wide {
		t.Scale = 1.5
	}
	return t
}

// CopyText puts a text on the clipboard, and says how that went.
func (e Env) CopyText(text string) {
	e.Copy(text, func(err error) {
		if err != nil {
			e.Fail("The browser would not copy it. Select the text and copy it by hand.")
		} else {
			e.Inform("Copied.")
		}
	})
}
