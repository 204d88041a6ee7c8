package app

import (
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// Key handles a key press, and reports whether the page took it.
func (a *App) Key(k host.Key) bool {
	return k.In != host.InText && !a.dialogs.Showing() && ui.Press(k, a.keys()...)
}

func (a *App) keys() []ui.Keymap {
	return append(a.mode.Keys(), ui.Keymap{Title: "Anywhere", Keys: []ui.Key{
		{Label: "Ctrl Z", Help: "Undo; with Shift, redo", Ctrl: true, Names: []string{"z", "Z", "y"}, Do: a.undoKey},
		{Label: "Ctrl V", Help: "Open a copied table or link"},
		{Label: "Esc", Help: "Dismiss a message, or leave presentation mode", Names: []string{"Escape"}, Do: a.escape},
		{Label: "?", Help: "This sheet", Names: []string{"?"}, Do: func(host.Key) { a.help() }},
	}})
}

func (a *App) help() { a.dialogs.Help(a.keys()) }

func (a *App) undoKey(k host.Key) {
	if k.Shift || k.Name == "y" {
		a.doc.Redo()
	} else {
		a.doc.Undo()
	}
}

func (a *App) escape(host.Key) {
	if a.env.Showing() {
		a.env.Dismiss()
	} else if !a.doc.Scene().Embed {
		a.doc.Change(func(s *scene.Scene) { s.Present = false })
	}
}
