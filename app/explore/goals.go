package explore

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/model/suggest"
)

// goals keeps a table's goals in step with its columns. One that was suggested follows a change
// of column. Any other stays, and is questioned if it goes against the column's name.
type goals struct {
	doc       *document.Document
	table     *table.Table
	suggested map[placement]scene.Axis // earlier ones stay, since undo may bring them back
	meant     map[placement]bool       // the user has dismissed the doubt
}

// A placement is a column on an axis.
type placement struct{ axis, column int }

func newGoals(doc *document.Document, t *table.Table) goals {
	return goals{doc, t, map[placement]scene.Axis{}, map[placement]bool{}}
}

func placementOf(s scene.Scene, axis int) placement {
	return placement{axis, suggest.Of(s).Columns()[axis]}
}

// noteSuggested notes that a trade-off's goals are not the user's own.
func (c *goals) noteSuggested(t suggest.TradeOff) {
	for axis, column := range t.Columns() {
		c.suggested[placement{axis, column}] = t.Axes[axis]
	}
}

// set sets a goal as the user's own.
func (c *goals) set(axis int, maximize bool) {
	delete(c.suggested, placementOf(c.doc.Scene(), axis))
	c.doc.Change(func(s *scene.Scene) { s.Axes[axis].Maximize = maximize })
}

// setColumn puts a column on an axis. A suggested goal follows it, and so does the scale that came with that goal.
func (c *goals) setColumn(axis, column int) {
	c.doc.Change(func(s *scene.Scene) {
		before, a := placementOf(*s, axis), &s.Axes[axis]
		if column < 0 || column >= len(s.Table.Columns) || column == before.column {
			return
		}
		*[2]*int{&s.Selection.X, &s.Selection.Y}[axis] = column
		was, suggested := c.suggested[before]
		if !suggested || was.Maximize != a.Maximize {
			delete(c.suggested, placement{axis, column})
			return
		}
		next := suggest.AxisFor(*s, axis)
		c.suggested[placement{axis, column}] = next
		a.Maximize = next.Maximize
		if was.Log == a.Log {
			a.Log = next.Log
		}
	})
}

// doubts says what about the axes probably spoils the answer.
func (c *goals) doubts() g.Node {
	s := c.doc.Scene()
	if s.Selection.X == s.Selection.Y {
		return h.P(h.ID("same-column"), h.Class("doubt"),
			g.Text("x and y are the same column, "+table.Shorten(s.AxisName(0), 40)+", so nothing is traded off. Choose another for one of them."))
	}
	return g.If(!s.Hides("axes"), g.Group{c.doubt(s, 0, "x"), c.doubt(s, 1, "y")})
}

func (c *goals) doubt(s scene.Scene, axis int, name string) g.Node {
	at, maximized := placementOf(s, axis), s.Axes[axis].Maximize
	against, now, usual := suggest.Higher, "low", "high"
	if maximized {
		against, now, usual = suggest.Lower, "high", "low"
	}
	return g.If(suggest.GoalOf(s.Table, at.column) == against && !c.meant[at], h.Div(h.ID(name+"-doubt"), h.Class("doubt"),
		h.P(g.Text("The goal is "+now+" "+table.Shorten(s.AxisName(axis), 40)+", but "+usual+" is usually better. "),
			ui.Button("link", "Prefer "+usual, ui.Click(name+"-turn", func() { c.set(axis, !maximized) }))),
		ui.IconButton(ui.IconClose, "Keep this goal", ui.Click(name+"-keep", func() { c.meant[at] = true }))))
}
