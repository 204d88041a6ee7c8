package ui

import (
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// An Env is what every part of a page shares: the browser, the way to tell the user,
// and what the site opens on.
type Env struct {
	host.Host
	*Notices
	Publication Publication
}

// A Publication is the scene that a site opens on.
type Publication struct {
	Scene  scene.Scene
	Name   string // changes whenever the scene does; "" for the page's own example
	Digest string // of the scene's table
	Title  string // the site's heading; "" for the product's name
}

// OfResults reports whether the site is there to show a table, and not to teach.
func (p Publication) OfResults() bool { return p.Scene.Table != nil && p.Scene.Mode == scene.Explore }

// Shows reports whether a scene is of the table that the site is there to show.
func (p Publication) Shows(s scene.Scene) bool { return p.OfResults() && s.Table == p.Scene.Table }

// Site returns the table that links and autosaves refer to.
func (p Publication) Site() scene.Site { return scene.Site{Table: p.Scene.Table, Digest: p.Digest} }

// Decode reads a link or an autosave, and tells the user if the site's table has changed since.
func (e Env) Decode(text string) (s scene.Scene, changed bool, err error) {
	s, note, err := e.Publication.Site().Decode([]byte(text), scene.MaxStored)
	if note != "" {
		e.FailUntilDismissed(note)
	}
	return s, note != "", err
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
