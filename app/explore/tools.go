package explore

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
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
	return g.Group{
		ui.Box("table-tools",
			ui.Button("quiet", "Rows", ui.Click("show-rows", t.rows.toggle), ui.State("pressed", t.rows.shown)),
			t.filters.menu(),
			menu(t.doc, "color", "color", "Colour by", prefixed("Colour: ", columnOptions(t.table, "by cluster"), t.doc.Scene().Get("color"))),
			g.If(len(t.offers.found.Value.list) > 0, ui.Button("quiet", "Suggest axes", ui.Click("show-offers", t.offers.toggle), ui.State("pressed", t.offers.shown))),
		),
		t.filters.chips(),
	}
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

// legend names the colours, and counts each group's rows on the front.
func (t *tools) legend(groups *answer.Groups) g.Node {
	if groups == nil {
		return nil
	}
	type key struct {
		theme  plot.Theme
		groups *answer.Groups
	}
	theme := t.view.Theme()
	var items g.Group
	for i, group := range groups.List {
		if group.Rows == 0 {
			continue
		}
		items = append(items, h.Li(
			ui.Canvas("group-"+strconv.Itoa(i), "", key{theme, groups}, func(s surface.Surface, w, h, _ float64) { screen.GroupSwatch(s, w, h, theme, groups, i) }),
			g.Text(table.Shorten(group.Name, 30)), ui.Span("counts", "("+words.Int(group.Front)+" of "+words.Int(group.Rows)+")")))
	}
	return h.Ul(h.ID("legend"), h.TabIndex("0"), h.Aria("label", "Colours"), h.Li(h.Class("counts"), g.Text("On the front, by "+table.Shorten(groups.Column, 30)+":")), items)
}
