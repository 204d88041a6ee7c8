package explore

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/memo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

const (
	listedRivals = 5
	longestCell  = 300
)

// selection is the card of the selected row.
type selection struct {
	env      ui.Env
	doc      *document.Document
	view     *plotview.View
	followed int // the row whose card was last scrolled to
	rivals   memo.Last[rivalsKey, *rivals]
	cells    memo.Last[cellsKey, []plotview.Cell]
}

type cellsKey struct {
	cloud *answer.Cloud
	id    int
}

// rivals are the rows that a selected one is to be judged against.
type rivals struct {
	heading string
	ids     []int
	total   int
}

type rivalsKey struct {
	cloud  *answer.Cloud  // for a dominated row
	result *answer.Result // for a center
	id     int
}

// update scrolls to a newly selected row's card, unless the row may be about to be dragged.
func (c *selection) update() {
	id := c.view.Selected()
	if id != c.followed && id != plotview.None && !c.view.Editable() {
		c.env.Show("selection")
	}
	c.followed = id
}

// statusOf says what became of a row, plotted or not.
func statusOf(o document.Outcome, id int) plotview.Status {
	if i, ok := o.Space.IndexOf(id); ok {
		return plotview.StatusOf(o, i)
	}
	switch value, exists := o.Space.ValueOf(id); {
	case !exists:
		return plotview.Status{Short: "deleted", Long: "Deleted"}
	case o.Space.Status(id, value) == answer.Skipped:
		return plotview.Status{Short: "skipped", Long: "Skipped"}
	}
	return plotview.Status{Short: "excluded", Long: "Excluded"}
}

// rivalsOf returns the rows that beat the selected one, or that could replace it as a
// center. It returns nil if it is neither dominated nor a center.
func (c *selection) rivalsOf(o document.Outcome) *rivals {
	r, id := o.Result, c.view.Selected()
	i, plotted := o.Space.IndexOf(id)
	if !plotted || o.Sketched {
		return nil
	}
	position, onFront := r.Position(i)
	if !onFront {
		return c.rivals.Must(rivalsKey{cloud: r.Cloud, id: id}, func() *rivals {
			ids, total := r.Dominators(i, listedRivals)
			return &rivals{"Dominated by " + words.Count(total, "row") + ":", ids, total}
		})
	}
	cluster, covered := r.ClusterAt(position)
	if !covered || r.Center(cluster) != i {
		return nil
	}
	return c.rivals.Must(rivalsKey{result: r, id: id}, func() *rivals {
		ids, total := r.Replacements(cluster, listedRivals)
		if total == 0 {
			return &rivals{heading: "No other row could replace it at no cost."}
		}
		return &rivals{words.Count(total, "row") + " could replace it at no cost:", ids, total}
	})
}

func (c *selection) render(o document.Outcome) g.Node {
	id, s := c.view.Selected(), o.Scene
	if _, exists := o.Space.ValueOf(id); id == plotview.None || !exists {
		return nil
	}
	i, plotted := o.Space.IndexOf(id)
	pinnable := plotted && o.Space.OnFront(i) && s.By == scene.ByRadius
	return h.Div(h.ID("selection"), h.Role("group"), h.Aria("label", "The selected row"),
		h.P(h.Strong(g.Text(plotview.Title(s, id))), ui.Span("counts", statusOf(o, id).Long)),
		ui.IconButton(ui.IconClose, "Deselect", ui.Click("deselect", func() { c.view.Select(plotview.None) })),
		ui.Box("buttons", g.If(pinnable, c.pinButton(s, id)), g.If(plotted, c.baselineButton(s, id)), c.omitButton(s, id)),
		c.listRivals(s, c.rivalsOf(o)),
		ui.Box("all-cells", h.TabIndex("0"), plotview.CellList(c.cellsOf(o, id), longestCell)))
}

// cellsOf returns a row's cells. One whose value is not simply its text shows both.
func (c *selection) cellsOf(o document.Outcome, id int) []plotview.Cell {
	s, cloud := o.Scene, o.Space.Cloud
	return c.cells.Must(cellsKey{cloud, id}, func() []plotview.Cell {
		cells := plotview.Cells(s, cloud, id)
		for i := range cells {
			r := readingOf(s, cloud, id, i)
			if r == nil {
				continue
			}
			value := "no number"
			if !math.IsNaN(r.Value) {
				value = strings.TrimSpace(words.Precise(r.Value, 15) + " " + s.Table.Columns[i].Unit)
			}
			text := strings.ReplaceAll(table.Shorten(r.Cell, longestCell/2), "\n", " ↵ ")
			cells[i].Text = text + " → " + value
		}
		return cells
	})
}

// readingOf takes the value of a plotted cell from the plot, which has seen its whole column.
func readingOf(s scene.Scene, cloud *answer.Cloud, id, column int) *table.Reading {
	plotted := column == s.Selection.X || column == s.Selection.Y
	if s.Table == nil || id >= s.Table.Len() || plotted && s.Edited(id) {
		return nil
	}
	point, _ := cloud.ValueOf(id)
	value := point.Y
	if column == s.Selection.X {
		value = point.X
	}
	if plotted && !math.IsNaN(value) {
		return s.Table.Columns[column].Reading(id, s.Table.Cell(id, column), value)
	}
	return s.Table.ReadingOf(id, column, s.Selection.Decimal)
}

func (c *selection) pinButton(s scene.Scene, id int) g.Node {
	label, change := "Pin", func(s *scene.Scene) { s.Pins = s.Pins.With(id) }
	if s.Pins.Has(id) {
		label, change = "Unpin", func(s *scene.Scene) { s.Pins = s.Pins.Without(id) }
	}
	return ui.Button("", label, ui.Click("pin", func() { c.doc.Change(change) }), h.Title("A pinned row is always chosen, and counts towards k."))
}

func (c *selection) omitButton(s scene.Scene, id int) g.Node {
	label, change := "Leave out", func(s *scene.Scene) { s.Omitted, s.Pins = s.Omitted.With(id), s.Pins.Without(id) }
	if s.Omitted.Has(id) {
		label, change = "Bring back", func(s *scene.Scene) { s.Omitted = s.Omitted.Without(id) }
	}
	return ui.Button("", label, ui.Click("omit", func() { c.doc.Change(change) }))
}

func (c *selection) listRivals(s scene.Scene, r *rivals) g.Node {
	if r == nil {
		return nil
	}
	var items g.Group
	for i, id := range r.ids {
		items = append(items, h.Li(ui.Span("counts", strconv.Itoa(id+1)),
			ui.Button("link", cmp.Or(table.Shorten(s.LabelOf(id), 60), "row "+strconv.Itoa(id+1)), ui.Click("rival-"+strconv.Itoa(i+1), func() { c.view.Select(id) }))))
	}
	if more := r.total - len(r.ids); more > 0 {
		items = append(items, h.Li(h.Class("counts"), g.Text("and "+words.Int(more)+" more; those listed have thin rings on the plot")))
	}
	return h.Div(h.ID("rivals"), ui.Para("", r.heading), g.If(len(items) > 0, h.Ul(items)))
}
