package explore

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// tools are the controls that only a table has. They are made anew for each table.
type tools struct {
	doc   *document.Document
	view  *plotview.View
	table *table.Table

	offers    *offers
	filters   filters
	rows      rows
	selection selection
	cautions  document.Query[*answer.Cloud, []table.Caution]
	allFronts bool // are listed
}

func newTools(env ui.Env, doc *document.Document, view *plotview.View, offers *offers) *tools {
	s, _ := doc.Shown()
	return &tools{
		doc: doc, view: view, table: s.Table,
		offers:    offers,
		filters:   filters{env: env, doc: doc, column: noColumn},
		rows:      rows{env: env, doc: doc, view: view, hovered: plotview.None},
		selection: selection{env: env, doc: doc, view: view, followed: plotview.None},
	}
}

func (t *tools) update(o document.Outcome) {
	if o.Sketched {
		return
	}
	t.offers.update(o.Scene)
	t.filters.update(o.Scene)
	t.rows.update(o)
	t.selection.update()
	c := o.Whole.Cloud
	t.cautions.Ask(t.doc, c, func(_ *answer.Model, report pace.Func) ([]table.Caution, error) { return c.Cautions(report) })
}

// stop cancels the work under way.
func (t *tools) stop() {
	t.filters.profile.Drop()
	t.rows.list.Drop()
	t.cautions.Drop()
	t.offers.found.Drop()
}

// bar is the row of tools beside the axes.
func (t *tools) bar() g.Node {
	return ui.Box("table-tools",
		ui.Button("quiet", "Rows", ui.Click("show-rows", t.rows.toggle), ui.State("pressed", t.rows.shown)),
		t.filters.menu(),
		t.colourMenu(),
		g.If(len(t.offers.found.Value.list) > 0, ui.Button("quiet", "Suggest axes", ui.Click("show-offers", t.offers.toggle), ui.State("pressed", t.offers.shown))),
	)
}

// chosen shows the open filter, and a chip for each filter and further objective in force.
// There may be any number, so they do not go under the plot.
func (t *tools) chosen() g.Node {
	return g.If(!t.doc.Scene().Hides("axes"), ui.Box("filters", t.filters.editor(), t.filters.chips(), t.objectiveChips()))
}

// prefixed lets a closed select say what it is for.
func prefixed(prefix string, options []ui.Option, chosen string) []ui.Option {
	for i, o := range options {
		if o.Value == chosen {
			options[i].Label = prefix + o.Label
		}
	}
	return options
}

// chip is a setting in force, with a button that takes it back.
func chip(id, text string, remove func()) g.Node {
	return h.Span(h.Class("chip"), g.Text(text), ui.IconButton(ui.IconClose, "Remove: "+text, ui.Click(id, remove)))
}
