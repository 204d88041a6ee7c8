package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Box is a div. The patcher tells siblings apart by their first class.
func Box(class string, children ...g.Node) g.Node { return h.Div(h.Class(class), g.Group(children)) }

// Para is a paragraph of plain text.
func Para(class, text string) g.Node { return h.P(h.Class(class), g.Text(text)) }

// Span is a run of plain text.
func Span(class, text string) g.Node { return h.Span(h.Class(class), g.Text(text)) }

// Heading titles a part of a panel.
func Heading(text string) g.Node { return h.H2(g.Text(text)) }

// State is an ARIA attribute that is true or false.
func State(name string, set bool) g.Node { return h.Aria(name, strconv.FormatBool(set)) }

// Unavailable greys a button out and silences it. Unlike disabled, it lets the button
// keep the focus.
func Unavailable(set bool) g.Node { return g.If(set, h.Aria("disabled", "true")) }

// Button is a button with a text.
func Button(class, label string, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class(class), g.Group(more), g.Text(label))
}

// IconButton is a button whose label shows only on hovering.
func IconButton(icon Icon, label string, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("icon"), h.Aria("label", label), h.Title(label), g.Group(more), icon.Render())
}

// An Option is a value with its label.
type Option struct{ Value, Label string }

// Menu is a select.
func Menu(label, value string, options []Option, more ...g.Node) g.Node {
	return h.Select(h.Aria("label", label), h.Value(value), Options(value, options), g.Group(more))
}

// Options are a select's, of which one has the value.
func Options(value string, options []Option) g.Node {
	return g.Map(options, func(o Option) g.Node {
		return h.Option(h.Value(o.Value), g.If(o.Value == value, h.Selected()), g.Text(o.Label))
	})
}

// Row puts a label beside a control.
func Row(label string, control ...g.Node) g.Node {
	return h.Label(h.Class("row"), h.Span(g.Text(label)), g.Group(control))
}

// NumberField is a field for a number.
func NumberField(label, value string, more ...g.Node) g.Node {
	return h.Input(h.Type("number"), h.Aria("label", label), h.Value(value), g.Group(more))
}

// Slider is a range input.
func Slider(least, most, value int, more ...g.Node) g.Node {
	return h.Input(h.Type("range"), h.Min(strconv.Itoa(least)), h.Max(strconv.Itoa(most)), h.Value(strconv.Itoa(value)),
		Along(value-least, most-least), g.Group(more))
}

// Along tells the style sheet how far along a track something is.
func Along(part, whole int) g.Node {
	return h.Style("--at:" + strconv.FormatFloat(float64(part)/float64(max(1, whole)), 'f', 4, 64))
}

// Checkbox is a checkbox with its label.
func Checkbox(label string, checked bool, more ...g.Node) g.Node {
	return h.Label(h.Class("check"), h.Input(h.Type("checkbox"), g.If(checked, h.Checked()), g.Group(more)), g.Text(label))
}

// Segments is a choice whose values are all on show, one click each. Each button's
// id is id, a hyphen and its value.
func Segments(id, label, value string, set func(string), options ...Option) g.Node {
	return h.Div(h.Class("segments"), h.Role("group"), h.Aria("label", label), g.Map(options, func(o Option) g.Node {
		return Button("", o.Label, Click(id+"-"+o.Value, func() { set(o.Value) }), State("pressed", o.Value == value))
	}))
}

// Disclosure hides its children until its title is clicked.
func Disclosure(id, title string, children ...g.Node) g.Node {
	return h.Details(h.ID(id), h.Summary(g.Text(title)), g.Group(children))
}

// Fold holds controls that the style sheet puts behind an icon where there is no room for
// them. Elsewhere it shows them, and not the icon.
func Fold(id string, icon Icon, label string, controls ...g.Node) g.Node {
	return g.Group{
		h.Details(h.ID(id), h.Class("fold"), h.Summary(h.Aria("label", label), h.Title(label), icon.Render())),
		Box("folded", controls...),
	}
}

// Progress tells of work under way, of which a share is done, and lets the user cancel it.
func Progress(id, text string, done float64, cancel func()) g.Node {
	return h.Div(h.ID(id), h.Class("notice"), Para("", text),
		h.Progress(h.Aria("label", text), h.Max("100"), h.Value(strconv.Itoa(int(100*done)))),
		Button("", "Cancel", Click(id+"-cancel", cancel)))
}
