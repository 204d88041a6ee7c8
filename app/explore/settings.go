package explore

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

var (
	algorithms = []ui.Option{
		{Value: string(scene.Auto), Label: "Fast exact (default)"},
		{Value: string(scene.Matrix), Label: "Sorted-matrix search"},
		{Value: string(scene.Parametric), Label: "Parametric search"},
		{Value: string(scene.DynamicProgram), Label: "Dynamic program"},
		{Value: string(scene.Bisector), Label: "Bisector (k = 1)"},
		{Value: string(scene.FarthestFirst), Label: "Farthest-first (2×)"},
		{Value: string(scene.Approximation), Label: "(1+ε) search"},
	}
	decimalMarks = []ui.Option{{Label: "detect"}, {Value: "point", Label: "point: 1,234.5"}, {Value: "comma", Label: "comma: 1.234,5"}}
)

// moreSettings has the algorithm, the bounds, and how a table is read.
type moreSettings struct {
	doc    *document.Document
	loader *files.Loader
}

func (c moreSettings) Render() g.Node {
	s := c.doc.Scene()
	// Choosing an algorithm gives up λ, but not a measure, a tolerance or pins.
	chosen := s.Question
	chosen.SetAlgorithm(scene.Matrix)
	fixed, why := chosen.WhyDefaultAlgorithm() != "", s.WhyDefaultAlgorithm()
	return ui.Disclosure("settings", "More settings",
		ui.Row("Algorithm", menu(c.doc, "solver", "algorithm", "Algorithm", algorithms, g.If(fixed, h.Disabled()))),
		g.If(fixed || s.InForce().Algorithm != s.Algorithm, h.P(h.ID("solver-unused"), h.Class("aside"), g.Text(words.Sentence(why)))),
		g.If(s.InForce().Algorithm == scene.Approximation, stage.EpsilonField(c.doc)),
		c.bounds(0, "x"), c.bounds(1, "y"), g.Iff(s.Table != nil, c.tableSettings),
	)
}

func (c moreSettings) bounds(i int, axis string) g.Node {
	s := c.doc.Scene()
	name := table.Shorten(s.AxisName(i), 16)
	bound := func(end, label string) g.Node {
		return ui.NumberField(label+" "+name, s.Get(axis+end), ui.Choose(axis+"-"+end, c.doc.Setter(axis+end)), h.Placeholder(label), h.Step("any"))
	}
	return ui.Box("row", h.Span(g.Text("Keep "+name)), bound("min", "from"), bound("max", "up to"))
}

func (c moreSettings) tableSettings() g.Node {
	source, rereadable := c.loader.Source()
	return g.Group{
		ui.Row("Label", menu(c.doc, "label", "label", "Label", columnOptions(c.doc.Scene().Table, "none"))),
		ui.Row("Decimal mark", menu(c.doc, "decimal", "decimal", "Decimal mark", decimalMarks)),
		g.If(rereadable, ui.Button("link", "Reading options…", ui.Click("reading-options", func() { c.loader.ShowOptions(source) }))),
	}
}
