package app

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// hideable lists what a link's hide setting can name.
var hideable = []option{
	{"tools", "Plot tools"}, {"axes", "Axis settings"}, {"k", "k slider"}, {"lambda", "λ slider"},
	{"chart", "Chart of radii"}, {"table", "Table of centers"}, {"options", "More settings"},
	{"lessons", "Choice of lesson"}, {"code", "Pseudo-code"}, {"panel", "Whole side panel"},
}

func hides(v scene.View, part string) bool { return slices.Contains(strings.Split(v.Hide, ","), part) }

// link returns the address of the scene with the share dialog's options.
func (a *App) link() (string, error) {
	s := a.scene
	s.View = a.sharing
	fragment, err := a.saver.encoder.Link(s)
	return a.host.Address() + "#" + fragment, err
}

func (a *App) shareAction(action string, e host.Event) {
	v, on := &a.sharing, e.Value == "1"
	switch action {
	case "present":
		v.Present = on
	case "lock":
		v.Lock = on
	case "embed":
		if v.Embed = on; !on {
			v.Hide = ""
		}
	case "hide":
		var parts []string
		for _, part := range hideable {
			if part.value == e.Arg && on || part.value != e.Arg && hides(*v, part.value) {
				parts = append(parts, part.value)
			}
		}
		v.Hide = strings.Join(parts, ",")
	case "copy":
		text, err := a.link()
		if err != nil {
			return // the dialog offers no button then
		}
		if v.Embed {
			text = iframe(text)
		}
		a.host.Copy(text, func(err error) {
			if err != nil {
				a.fail("The browser would not copy it. Select the text and copy it by hand.")
			} else {
				a.inform("Copied.")
			}
		})
	}
}
