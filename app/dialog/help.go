package dialog

import (
	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/ui"
)

// Help lists the keys that work just now.
func (d *Dialogs) Help(keymaps []ui.Keymap) { d.show("Help", help(keymaps)) }

type help []ui.Keymap

func (c help) Render() g.Node {
	return g.Group{
		ui.Para("idea", "A point is on the Pareto front if no other is as good on both axes. Paretoscope picks k front points, the centers, "+
			"so that every front point is within the smallest possible distance λ of one."),
		g.Map(c, ui.Keymap.Render),
		ui.Para("aside", "The algorithms are from Sergio Cabello, “Faster Distance-Based Representative Skyline and k-Center Along Pareto Front in the Plane”."),
	}
}
