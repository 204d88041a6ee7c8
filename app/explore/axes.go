package explore

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

var (
	goals   = []ui.Option{{Value: "min", Label: "min"}, {Value: "max", Label: "max"}}
	scales  = []ui.Option{{Value: "none", Label: "none"}, {Value: "range", Label: "range"}}
	metrics = []ui.Option{{Value: "l2", Label: "L2"}, {Value: "l1", Label: "L1"}, {Value: "linf", Label: "L∞"}}
)

// axisBar shows the columns, goals, scale and metric in force.
type axisBar struct {
	doc       *document.Document
	tools     g.Node // a table's, which share its last line
	comparing bool   // the measures, which sets a tolerance aside
}

func (c axisBar) Render() g.Node {
	if c.doc.Scene().InForce().Within.IsSet() && !c.comparing {
		return ui.Box("axes", c.axis(0, "x"), c.axis(1, "y"), ui.Box("setting", g.Text("The tolerance sets the scale and metric")), c.tools)
	}
	return ui.Box("axes", c.axis(0, "x"), c.axis(1, "y"),
		ui.Box("setting", h.Span(h.Title("Range divides each axis by the front's extent on it, so that unlike units weigh the same."), g.Text("Scale")),
			segments(c.doc, "scale", "Scale", scales)),
		ui.Box("setting", h.Span(h.Title("Euclidean, Manhattan or Chebyshev distance."), g.Text("Metric")),
			segments(c.doc, "metric", "Metric", metrics)),
		c.tools,
	)
}

func (c axisBar) axis(i int, name string) g.Node {
	s := c.doc.Scene()
	flipLog := func() { c.doc.Change(func(s *scene.Scene) { s.Axes[i].Log = !s.Axes[i].Log }) }
	return ui.Box("setting", h.Var(g.Text(name)),
		g.Iff(s.Table != nil, func() g.Node { return menu(c.doc, name+"-column", name, name+" column", axisOptions(s.Table)) }),
		segments(c.doc, name+"goal", name+" goal", goals),
		ui.Box("segments", ui.Button("", "log", h.Aria("label", "log "+name), ui.Click(name+"log", flipLog), ui.State("pressed", s.Axes[i].Log))),
	)
}

// segments is the control of the setting with a key, one click for each value.
func segments(doc *document.Document, key, label string, options []ui.Option) g.Node {
	return ui.Segments(key, label, doc.Scene().Get(key), doc.Setter(key), options...)
}

// menu is the control of the setting with a key, as a select.
func menu(doc *document.Document, id, key, label string, options []ui.Option, more ...g.Node) g.Node {
	return ui.Menu(label, doc.Scene().Get(key), options, ui.Choose(id, doc.Setter(key)), g.Group(more))
}

func columnOption(t *table.Table, i int) ui.Option {
	return ui.Option{Value: strconv.Itoa(i + 1), Label: table.Shorten(t.Columns[i].Name, 40)}
}

// axisOptions lists the numeric columns first. A text column may still have numbers in a few rows.
func axisOptions(t *table.Table) []ui.Option {
	var numeric, others []ui.Option
	for i, c := range t.Columns {
		o := columnOption(t, i)
		if c.Numeric() {
			numeric = append(numeric, o)
		} else {
			o.Label += " (" + string(c.Kind) + ")"
			others = append(others, o)
		}
	}
	return append(numeric, others...)
}

// columnOptions lists every column, after a choice of none.
func columnOptions(t *table.Table, none string) []ui.Option {
	options := []ui.Option{{Value: "0", Label: none}}
	for i := range t.Columns {
		options = append(options, columnOption(t, i))
	}
	return options
}
