package ui

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/host"
)

// A Key is a few keys that do one thing, declared with their help.
type Key struct {
	Label, Help string
	Names       []string // as KeyboardEvent.key; none for a line that is only help
	Ctrl        bool
	When        func(host.Key) bool // if set, the keys work only while it holds
	Do          func(host.Key)
}

// A Keymap is a titled part of the help sheet, and the keys that it describes.
type Keymap struct {
	Title string
	In    string // if set, the keys work only while the element with this id has the focus
	Keys  []Key
}

// Press does what the first matching key does, and reports whether there is one.
func Press(k host.Key, keymaps ...Keymap) bool {
	for _, m := range keymaps {
		if m.In != "" && m.In != k.ID {
			continue
		}
		for _, key := range m.Keys {
			if key.Ctrl == k.Ctrl && slices.Contains(key.Names, k.Name) && (key.When == nil || key.When(k)) {
				key.Do(k)
				return true
			}
		}
	}
	return false
}

// Render lists the keys that have help.
func (m Keymap) Render() g.Node {
	return g.Group{h.H3(g.Text(m.Title)), h.Dl(h.Class("keys"), g.Map(m.Keys, func(k Key) g.Node {
		return g.If(k.Help != "", h.Div(h.Dt(h.Kbd(g.Text(k.Label))), h.Dd(g.Text(k.Help))))
	}))}
}
