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
	goalNames = []ui.Option{{Value: "min", Label: "min"}, {Value: "max", Label: "max"}}
	scales    = []ui.Option{{Value: "none", Label: "none"}, {Value: "range", Label: "range"}}
	metrics   = []ui.Option{{Value: "l2", Label: "L2"}, {Value: "l1", Label: "L1"}, {Value: "linf", Label: "L∞"}}
)

// axes has the controls of the columns, goals, scale and metric.
type axes struct {
	doc       *document.Document
	goals     *goals
	comparing bool // the measures, which sets a tolerance aside
}

func (c axes) both() g.Node { return g.Group{c.axis(0, "x"), c.axis(1, "y")} }

func (c axes) axis(i int, name string) g.Node {
	s := c.doc.Scene()
	flipLog := func() { c.doc.Change(func(s *scene.Scene) { s.Axes[i].Log = !s.Axes[i].Log }) }
	column := func() g.Node {
		return ui.Menu(name+" column", s.Get(name), axisOptions(s.Table), ui.Int(name+"-column", func(number int) { c.goals.setColumn(i, number-1) }))
	}
	return ui.Box("setting axis", h.Var(g.Text(name)), g.Iff(s.Table != nil, column),
		ui.Segments(name+"goal", name+" goal", s.Get(name+"goal"), func(goal string) { c.goals.set(i, goal == "max") }, goalNames...),
		ui.Box("segments", ui.Button("", "log", h.Aria("label", "log "+name), ui.Click(name+"log", flipLog), ui.State("pressed", s.Axes[i].Log))),
	)
}

// distance has the controls of the scale and the metric.
func (c axes) distance() g.Node {
	if c.doc.Scene().InForce().Within.IsSet() && !c.comparing {
		return ui.Box("setting", g.Text("The tolerance sets the scale and metric"))
	}
	return g.Group{
		ui.Box("setting", h.Span(h.Title("Range divides each axis by the front's extent on it, so that unlike units weigh the same."), g.Text("Scale")),
			segments(c.doc, "scale", "Scale", scales)),
		ui.Box("setting", h.Span(h.Title("Euclidean, Manhattan or Chebyshev distance."), g.Text("Metric")),
			segments(c.doc, "metric", "Metric", metrics)),
	}
}

// folded holds the controls that are not under the plot, where only a table has its axes.
func (c axes) folded() g.Node {
	if c.doc.Scene().Table != nil {
		return ui.Disclosure("distance", "Scale and metric", ui.Box("settings", c.distance()))
	}
	return ui.Disclosure("distance", "Goals, scale and metric", ui.Box("settings", c.both(), c.distance()))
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
