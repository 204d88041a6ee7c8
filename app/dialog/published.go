package dialog

import (
	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/ui"
)

// published leads back to the scene that the site opens on, if it has one of its own.
func (d *Dialogs) published() g.Node {
	p := d.Env.Publication
	if p.Name == "" {
		return nil
	}
	label := "This site’s scene, as published"
	if p.Scene.Table != nil {
		label = p.Scene.Table.Name + ", as this site published it"
	}
	return ui.Button("link", label, ui.Click("published", func() {
		d.Close()
		d.Doc.Open(p.Scene)
	}))
}
