package explore

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/memo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// listedSkips is how many skipped rows are named.
const listedSkips = 100

// notes tell what became of rows that are not plotted as they were read.
type notes struct {
	doc    *document.Document
	loader *files.Loader
	skips  memo.Last[*answer.Cloud, []string]
}

func (c *notes) render(o document.Outcome, t *tools) g.Node {
	var lines g.Group
	if t != nil {
		lines = slices.Concat(c.cautions(t.cautions.Value), c.ofTable(o, t.offers))
	}
	if n := o.Whole.Excluded; n > 0 {
		lines = append(lines, ui.Para("", o.Scene.RowsKept(n)))
	}
	if n := o.Whole.Skipped; n > 0 {
		skips := c.skips.Must(o.Whole.Cloud, func() []string { return o.Whole.Skips(listedSkips) })
		lines = append(lines, ui.Disclosure("skipped", words.Count(n, "row")+" skipped",
			h.Ul(h.TabIndex("0"), g.Map(skips, func(reason string) g.Node { return h.Li(g.Text(reason)) }),
				g.If(n > len(skips), h.Li(g.Text("Export all rows to see the other "+words.Int(n-len(skips))+"."))))))
	}
	return g.If(len(lines) > 0, ui.Box("notes", lines))
}

func (c *notes) ofTable(o document.Outcome, offers *offers) (lines g.Group) {
	s := o.Scene
	if sheets := c.loader.SheetMenu(); sheets != nil {
		lines = append(lines, sheets)
	}
	if len(o.Whole.Front) == 1 && len(o.Whole.Points) > 1 && s.Selection.X != s.Selection.Y {
		lines = append(lines, ui.Para("", "Expected a trade-off? Check the columns, and whether each axis's goal is min or max."))
	}
	if column, ok := offers.betterLabel(s); ok {
		relabel := func() { c.doc.Change(func(s *scene.Scene) { s.Label = column }) }
		lines = append(lines, ui.Button("link", "Name the rows by column “"+table.Shorten(s.Table.Columns[column].Name, 40)+"”", ui.Click("relabel", relabel)))
	}
	for _, note := range s.Table.Notes {
		lines = append(lines, ui.Para("", note))
	}
	if edits := len(s.Edits.List()); edits > 0 {
		lines = append(lines, h.P(g.Text(words.Count(edits, "row")+" changed by hand. "),
			g.If(!s.Lock, ui.Button("link", "Restore the file's", ui.Click("revert", c.doc.Revert)))))
	}
	return lines
}

// cautions warns of rows that may not belong on the front, and leaves them out in one click.
func (c *notes) cautions(cautions []table.Caution) (lines g.Group) {
	for i, caution := range cautions {
		leaveOut := func() {
			c.doc.Change(func(s *scene.Scene) {
				s.Filters = s.Filters.With(scene.Where(caution.Column, scene.Op(caution.Op), caution.Values...))
			})
		}
		lines = append(lines, h.P(h.Class("caution"), g.Text(words.Sentence(caution.Text)+" "),
			ui.Button("link", "Leave such rows out", ui.Click("caution-"+strconv.Itoa(i+1), leaveOut))))
	}
	return lines
}
