package app

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// The files named view_* hold all of the page's markup. This one has the small
// parts that components are made of.

// A component renders plain state.
type component interface{ Render() g.Node }

// on names the action that an element's click or change dispatches.
func on(action, arg string) g.Node {
	return g.Group{h.Data("action", action), g.If(arg != "", h.Data("arg", arg))}
}

func box(class string, children ...g.Node) g.Node { return h.Div(h.Class(class), g.Group(children)) }

func para(class, text string) g.Node { return h.P(h.Class(class), g.Text(text)) }

func span(class, text string) g.Node { return h.Span(h.Class(class), g.Text(text)) }

func heading(text string) g.Node { return h.H2(g.Text(text)) }

func state(name string, set bool) g.Node { return h.Aria(name, strconv.FormatBool(set)) }

// unavailable greys a button out. Unlike disabled, it lets the button keep the focus.
func unavailable(set bool) g.Node { return g.If(set, h.Aria("disabled", "true")) }

func button(class, label string, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class(class), g.Group(more), g.Text(label))
}

func iconButton(name, label string, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("icon"), h.Aria("label", label), h.Title(label), g.Group(more), icon(name))
}

func canvas(id, label string) g.Node {
	if label == "" {
		return h.Canvas(h.ID(id), h.Aria("hidden", "true"))
	}
	return h.Canvas(h.ID(id), h.Role("img"), h.Aria("label", label))
}

// An option is a value with its label.
type option struct{ value, label string }

func menu(label, value string, options []option, more ...g.Node) g.Node {
	return h.Select(h.Aria("label", label), h.Value(value), g.Group(more), g.Map(options, func(o option) g.Node {
		return h.Option(h.Value(o.value), g.Text(o.label))
	}))
}

// row puts a label beside a control.
func row(label string, control ...g.Node) g.Node {
	return h.Label(h.Class("row"), h.Span(g.Text(label)), g.Group(control))
}

func numberField(label, value string, more ...g.Node) g.Node {
	return h.Input(h.Type("number"), h.Aria("label", label), h.Value(value), g.Group(more))
}

func slider(id string, least, most, value int, more ...g.Node) g.Node {
	return h.Input(h.ID(id), h.Type("range"), h.Min(strconv.Itoa(least)), h.Max(strconv.Itoa(most)), h.Value(strconv.Itoa(value)),
		share(value-least, most-least), g.Group(more))
}

// share tells the style sheet how far along something is.
func share(part, whole int) g.Node {
	return h.Style("--at:" + strconv.FormatFloat(float64(part)/float64(max(1, whole)), 'f', 4, 64))
}

func checkbox(label string, checked bool, more ...g.Node) g.Node {
	return h.Label(h.Class("check"), h.Input(h.Type("checkbox"), g.If(checked, h.Checked()), g.Group(more)), g.Text(label))
}

// segments is a setting whose values are all on show, one click each.
func segments(label, key, value string, options ...option) g.Node {
	return h.Div(h.Class("segments"), h.Role("group"), h.Aria("label", label), g.Map(options, func(o option) g.Node {
		return button("", o.label, on("set", key+"="+o.value), state("pressed", o.value == value))
	}))
}

func disclosure(id, title string, children ...g.Node) g.Node {
	return h.Details(h.ID(id), h.Summary(g.Text(title)), g.Group(children))
}

// icon draws on a grid of 20 by 20 with the text's colour.
func icon(name string) g.Node {
	data := ""
	switch name {
	case "undo":
		data = "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H8"
	case "redo":
		data = "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h4"
	case "delete":
		data = "M4 6h12M8 6V3.5h4V6M5.5 6l.8 11h7.4l.8-11"
	case "in":
		data = "M4 10h12M10 4v12"
	case "out":
		data = "M4 10h12"
	case "fit":
		data = "M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4"
	case "front":
		data = "M3 4h5v4h4v4h4v5"
	case "shuffle":
		data = "M16.5 10A6.5 6.5 0 1 1 14 4.9M14.5 2v3.5H11"
	case "present":
		data = "M3 4h14v9H3zM7 17h6m-3-4v4"
	case "keys":
		data = "M2 5h16v10H2zM6 12h8M5.5 8.3h.1m2.9 0h.1m2.9 0h.1m2.9 0h.1"
	case "close":
		data = "m5 5 10 10M15 5 5 15"
	case "first":
		data = "M5 4v12M15 4l-6 6 6 6"
	case "back":
		data = "m13 4-6 6 6 6"
	case "next":
		data = "m7 4 6 6-6 6"
	case "play":
		data = "m7 4 9 6-9 6z"
	case "pause":
		data = "M6 4h2v12H6zm6 0h2v12h-2z"
	}
	return h.SVG(g.Attr("viewBox", "0 0 20 20"), h.Aria("hidden", "true"), g.El("path", g.Attr("d", data)))
}
