package explore

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// baselineButton is on the card of a plotted row.
func (c *selection) baselineButton(s scene.Scene, id int) g.Node {
	label, next := "Compare with this row", id
	if s.Baseline == id {
		label, next = "Stop comparing", -1
	}
	set := func() { c.doc.Change(func(s *scene.Scene) { s.Baseline = next }) }
	return ui.Button("", label, ui.Click("set-baseline", set), h.Title("How far a baseline is behind the front. It does not change the shortlist."))
}

// compared says, beside the answer, what the baseline and the further objectives come to.
func (m *Mode) compared(o document.Outcome) (lines g.Group) {
	if o.Baseline != nil {
		stop := func() { m.doc.Change(func(s *scene.Scene) { s.Baseline = -1 }) }
		lines = append(lines, h.P(h.ID("baseline"), g.Text(o.Result.AboutBaseline(o.Baseline, o.Scene)+" "),
			ui.Button("link", "Stop comparing", ui.Click("drop-baseline", stop))))
	}
	if o.Also != nil {
		lines = append(lines, h.P(h.ID("also"), g.Text(o.Also.Summary()+" "), ui.Button("link", "List them", ui.Click("list-also", func() { m.tools.rows.showFront() }))))
	}
	return lines
}

// againstBaseline says how the center with a number differs from the baseline.
func againstBaseline(o document.Outcome, number int) string {
	changes := o.Result.Against(o.Baseline, o.Result.Center(o.Result.Numbered(number)))
	x, y := changes[0], changes[1]
	return "against the baseline: " + y.Short() + " " + table.Shorten(y.Name, 30) + ", " + x.Short() + " " + table.Shorten(x.Name, 30)
}
