// Package dialog has the page's modal dialogs. Each is made when it opens, so its state
// lasts as long as it shows.
package dialog

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
)

// Dialogs shows one dialog at a time, or none.
type Dialogs struct {
	Env       ui.Env
	Doc       *document.Document
	Saver     *store.Saver
	Loader    *files.Loader
	Downloads *files.Downloads

	title   string
	content ui.Component
	figure  figureFiles
	typed   string // in Open; it outlasts the dialog, so that a text that cannot be read is not lost
}

func (d *Dialogs) show(title string, content ui.Component) {
	d.Env.Dismiss()
	d.title, d.content = title, content
}

// Close closes the dialog.
func (d *Dialogs) Close() { d.content = nil }

// Showing reports whether a dialog is open.
func (d *Dialogs) Showing() bool { return d.content != nil }

// Around returns the page's messages, in the open dialog if there is one: whatever is
// outside a modal dialog is inert.
func (d *Dialogs) Around(messages g.Node) g.Node {
	if !d.Showing() {
		return messages
	}
	return h.Dialog(ui.On(host.Close, "dialog", func(host.Event) { d.Close() }), h.Aria("labelledby", "dialog-title"),
		ui.Box("sheet", h.H2(h.ID("dialog-title"), g.Text(d.title)), d.content.Render(), ui.IconButton(ui.IconClose, "Close", ui.Click("close", d.Close))),
		messages)
}
