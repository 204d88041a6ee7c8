package app

import (
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// firstScene returns what a new visitor sees.
func firstScene() scene.Scene {
	s := scene.FromRecipe(generate.Laptops)
	s.K = 4
	return s
}

// start shows the link in the address, if there is one, or else the saved scene, or
// else the first. Undo leads from a link back to the saved scene.
func (a *App) start() {
	s, slot, err := a.saver.Latest()
	if err != nil {
		a.env.Fail("The saved scene cannot be opened, as " + err.Error() + ". It has been left as it is.")
	} else if slot != nil {
		a.doc.Start(s, slot)
	}
	a.saver.Skip(a.doc.Settled())
	a.trail.start()
}
