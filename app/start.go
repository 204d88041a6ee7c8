package app

import (
	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// Unpublished returns what a site opens on if it has no scene of its own.
func Unpublished() ui.Publication {
	s := scene.FromRecipe(generate.Laptops)
	s.K = 4
	return ui.Publication{Scene: s}
}

// New starts the page of a site that has no scene of its own.
func New(h host.Host) *App { return NewPublished(h, Unpublished()) }

// start shows the link in the address, if there is one, or else the saved scene, or
// else the site's. Undo leads from a link back to the saved scene. A scene that was
// saved before the site was last published is only offered, or it would hide what is new.
func (a *App) start() {
	if a.saver.Outdated() {
		a.env.Inform("This site has been updated. The scene that you left is kept under Open.",
			ui.Choice{Label: "Go back to it", Do: func() { a.restore(a.doc.OpenSaved) }})
	} else {
		a.restore(a.doc.Start)
	}
	if opensScene(a.env.Entry()) {
		a.env.Dismiss() // any notice so far is about a scene that the link replaces
	}
	a.saver.Skip(a.doc.Shown())
	a.navigation.start()
}

// restore shows the latest saved scene, if there is one.
func (a *App) restore(show func(scene.Scene, *store.Slot)) {
	s, slot, err := a.saver.Latest()
	if err != nil {
		a.env.Fail("The saved scene cannot be opened, as " + err.Error() + ". It has been left as it is.")
	} else if slot != nil {
		show(s, slot)
	}
}
