package explore

import (
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

const (
	visibleRows    = 7
	fewestRows     = 3 // that a low window leaves in sight
	visibleColumns = 40
	rowScroll      = 28  // pixels of scrolling that move the list by one row,
	maxScroll      = 8e6 // unless that makes it longer than browsers allow
)

var listings = []ui.Option{answer.ShowUsable: {Value: "plotted", Label: "Plotted"}, answer.ShowFront: {Value: "front", Label: "Front"}, answer.ShowAll: {Value: "all", Label: "All"}}

// rows is the table's own rows, linked to the plot. However many there are, only the
// visible ones are in the page: they stick in place while an empty column scrolls.
type rows struct {
	env  ui.Env
	doc  *document.Document
	view *plotview.View

	shown    bool
	listing  answer.Listing
	list     document.Query[listKey, []int32]
	top      float64 // pixels scrolled
	hovered  int     // the id of the row that the mouse is on
	followed int     // the selection that the list last went to
}

type listKey struct {
	cloud *answer.Cloud
	answer.Listing
}

func (c *rows) toggle() {
	c.shown = !c.shown
	c.env.Show("rows")
}

func (c *rows) update(o document.Outcome) {
	if !c.shown {
		c.top, c.hovered, c.followed = 0, plotview.None, plotview.None
		return
	}
	key := listKey{o.Whole.Cloud, c.listing}
	key.Also = o.Also
	c.list.Ask(c.doc, key, func(m *answer.Model, report pace.Func) ([]int32, error) {
		return m.List(key.cloud, key.Listing, report)
	})
	if id := c.view.Selected(); id != c.followed && !c.list.Running() {
		c.followed = id
		if i := slices.Index(c.list.Value, int32(id)); i >= 0 && (i < c.first() || i >= c.first()+fewestRows) {
			c.scrollTo(i - fewestRows/2)
		}
	}
}

// span returns how many rows are out of sight, and how far the list scrolls to show them.
func (c *rows) span() (hidden int, pixels float64) {
	hidden = max(0, len(c.list.Value)-visibleRows)
	return hidden, min(float64(hidden)*rowScroll, maxScroll)
}

// first returns the place in the list of the first visible row.
func (c *rows) first() int {
	hidden, pixels := c.span()
	return min(hidden, int(math.Round(c.top/max(1, pixels)*float64(hidden))))
}

func (c *rows) scrollTo(first int) {
	hidden, pixels := c.span()
	c.top = pixels * float64(max(0, min(first, hidden))) / float64(max(1, hidden))
	c.env.ScrollTo("rows", c.top)
}

// relist changes what is listed, and shows its start.
func (c *rows) relist(change func(*answer.Listing)) {
	change(&c.listing)
	c.scrollTo(0)
}

// showFront opens the list on the front, and the rows that further objectives keep in play.
func (c *rows) showFront() {
	if !c.shown {
		c.toggle()
	}
	c.relist(func(l *answer.Listing) { l.Show, l.Search = answer.ShowFront, "" })
}

// sortBy goes from rising to falling, and then back to the file's order.
func (c *rows) sortBy(column int) {
	c.relist(func(l *answer.Listing) {
		again := l.Sorted && l.Column == column
		l.Sorted, l.Column, l.Descending = !again || !l.Descending, column, again && !l.Descending
	})
}

func (c *rows) render(o document.Outcome) g.Node {
	if !c.shown {
		return nil
	}
	columns := columnOrder(o.Scene)
	var body g.Group
	for i, id := range c.list.Value[c.first():min(c.first()+visibleRows, len(c.list.Value))] {
		body = append(body, c.row(o, i+1, int(id), columns))
	}
	_, pixels := c.span()
	return ui.Box("rows", c.controls(len(o.Scene.Table.Columns)-len(columns)),
		h.Div(ui.Scroll("rows", c.scrolled), h.TabIndex("0"), h.Role("group"), h.Aria("label", "The rows"),
			ui.Box("reel", h.Style("--more:"+strconv.Itoa(int(pixels))+"px"),
				h.Table(h.Aria("rowcount", strconv.Itoa(len(c.list.Value)+1)), ui.State("busy", c.list.Running()),
					h.THead(c.header(o.Scene.Table, columns)), h.TBody(body)))))
}

// scrolled keeps the exact place that scrollTo chose, where a pixel is more than one row.
func (c *rows) scrolled(top float64) {
	if math.Abs(top-c.top) > 1 {
		c.top = top
	}
}

// columnOrder puts the label and the plotted columns first.
func columnOrder(s scene.Scene) (columns []int) {
	add := func(column int) {
		if column >= 0 && len(columns) < visibleColumns && !slices.Contains(columns, column) {
			columns = append(columns, column)
		}
	}
	for _, column := range []int{s.Label, s.Selection.X, s.Selection.Y, s.Color} {
		add(column)
	}
	for _, o := range s.Also.List() {
		add(o.Column)
	}
	for column := range min(len(s.Table.Columns), visibleColumns) {
		add(column)
	}
	return columns
}

func (c *rows) controls(moreColumns int) g.Node {
	search := func(text string, _ bool) {
		if text != c.listing.Search {
			c.relist(func(l *answer.Listing) { l.Search = text })
		}
	}
	show := func(value string) {
		c.relist(func(l *answer.Listing) {
			l.Show = answer.Show(slices.IndexFunc(listings, func(o ui.Option) bool { return o.Value == value }))
		})
	}
	status := words.Count(len(c.list.Value), "row")
	if c.listing.Show == answer.ShowFront && c.doc.Scene().Also != (scene.Objectives{}) {
		status += ", with those also in play"
	}
	switch {
	case c.list.Running():
		status = "Working… " + strconv.Itoa(int(100*c.list.Done)) + "%"
	case c.list.Err != nil:
		status = words.Sentence(c.list.Err.Error())
	case moreColumns > 0:
		status += "; select one for its other " + words.Count(moreColumns, "column")
	}
	return ui.Box("row-controls",
		h.Input(h.Type("search"), ui.Text("search", search), h.Value(c.listing.Search), h.Aria("label", "Search the rows"), h.Placeholder("Search"), h.AutoComplete("off")),
		ui.Segments("list", "Which rows", listings[c.listing.Show].Value, show, listings...),
		h.Span(h.ID("row-count"), h.Class("counts"), g.Text(status)),
		g.If(c.list.Running(), ui.Button("link", "Cancel", ui.Click("list-cancel", func() { c.listing = answer.Listing{} }))))
}

func (c *rows) header(t *table.Table, columns []int) g.Node {
	return h.Tr(h.Th(h.Scope("col"), g.Text("Row")), h.Th(h.Scope("col"), h.Class("text"), g.Text("Status")), g.Map(columns, func(column int) g.Node {
		name, order := table.Shorten(t.Columns[column].Name, 30), "none"
		switch l := c.listing; {
		case !l.Sorted || l.Column != column:
		case l.Descending:
			name, order = name+" ↓", "descending"
		default:
			name, order = name+" ↑", "ascending"
		}
		return h.Th(h.Scope("col"), h.Aria("sort", order), alignment(t, column),
			ui.Button("sort", name, ui.Click("sort-"+strconv.Itoa(column+1), func() { c.sortBy(column) })))
	}))
}

func alignment(t *table.Table, column int) g.Node {
	return g.If(!t.Columns[column].Numeric(), h.Class("text"))
}

// row is the visible row with a number from 1. Its element stays while rows scroll through it.
func (c *rows) row(o document.Outcome, number, id int, columns []int) g.Node {
	name := "row-" + strconv.Itoa(number)
	choose := func() {
		c.view.Select(id)
		c.followed = id
	}
	hover := func(over bool) {
		c.hovered = plotview.None
		if over {
			c.hovered = id
		}
	}
	cells := plotview.Row(o.Scene, id)
	return h.Tr(ui.Click(name, choose), ui.Hover(name, hover), h.Aria("rowindex", strconv.Itoa(c.first()+number+1)),
		g.If(id == c.view.Selected(), h.Data("selected", "")), g.If(id == c.view.Hovered(), h.Data("focused", "")),
		h.Th(h.Scope("row"), ui.Button("link", strconv.Itoa(id+1), ui.Click(name+"-select", choose))),
		h.Td(h.Class("text"), g.Text(statusOf(o, id).Short), g.If(o.Scene.Edited(id), g.Text(", edited"))),
		g.Map(columns, func(column int) g.Node {
			return h.Td(alignment(o.Scene.Table, column), g.Text(table.Shorten(cells[column], 48)))
		}))
}
