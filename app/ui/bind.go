package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/host"
)

// On gives an element its id, and binds a function to one kind of its events.
// The other bindings are its typed forms.
func On(kind host.EventKind, id string, handle func(host.Event)) g.Node {
	return g.Group{h.ID(id), h.Data("on", string(kind)), handler(kind, id, handle)}
}

// Click binds a button, or a table's row.
func Click(id string, do func()) g.Node {
	return On(host.Click, id, func(host.Event) { do() })
}

// Choose binds a select, or a field once the user is done with it.
func Choose(id string, set func(value string)) g.Node {
	return On(host.Change, id, func(e host.Event) {
		if !e.Live {
			set(e.Value)
		}
	})
}

// Text binds a field at every key. Live is false once the user is done with it.
func Text(id string, set func(text string, live bool)) g.Node {
	return On(host.Change, id, func(e host.Event) { set(e.Value, e.Live) })
}

// Int binds a slider or a select whose values are whole numbers.
func Int(id string, set func(int)) g.Node {
	return Slide(id, func(n int, _ host.Event) { set(n) })
}

// Slide is Int for a handler that needs to know how the slider is being moved.
func Slide(id string, set func(int, host.Event)) g.Node {
	return On(host.Change, id, func(e host.Event) {
		if n, err := strconv.Atoi(e.Value); err == nil {
			set(n, e)
		}
	})
}

// Check binds a checkbox.
func Check(id string, set func(bool)) g.Node {
	return On(host.Change, id, func(e host.Event) { set(e.Value == "1") })
}

// Scroll binds an element that scrolls. It hears how many pixels down it is.
func Scroll(id string, set func(top float64)) g.Node {
	return On(host.Scrolled, id, func(e host.Event) {
		if top, err := strconv.ParseFloat(e.Value, 64); err == nil {
			set(top)
		}
	})
}

// Hover hears the mouse enter and leave an element, which may have another binding
// too: name is not its id.
func Hover(name string, set func(over bool)) g.Node {
	return g.Group{h.Data("hover", name), handler(host.Hover, name, func(e host.Event) { set(e.Value == "1") })}
}

// Gestures binds an element that takes raw pointer events.
func Gestures(id string, handle func(host.Pointer) host.Claim) g.Node {
	return g.Group{h.ID(id), h.Data("on", string(host.Gesture)), binding(func(s *Sheet) error {
		s.gestures[id] = handle
		return nil
	})}
}

// Canvas is a canvas that is drawn again only when its size or its key changes. So
// the key must hold all that draw depends on. Without a label it is decoration.
func Canvas[K comparable](id, label string, key K, draw host.Drawing) g.Node {
	described := g.Group{h.Role("img"), h.Aria("label", label)}
	if label == "" {
		described = g.Group{h.Aria("hidden", "true")}
	}
	return h.Canvas(h.ID(id), described, binding(func(s *Sheet) error {
		s.layers = append(s.layers, layer{id, key, draw})
		return nil
	}))
}
