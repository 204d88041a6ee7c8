package explore

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

const (
	noColumn        = -1
	maxOmittedChips = 4
)

// filters shows what leaves rows out, and edits the filters of one column at a time.
type filters struct {
	env     ui.Env
	doc     *document.Document
	column  int // being edited, or noColumn
	profile document.Query[profileKey, *answer.Profile]
}

type profileKey struct {
	column  int
	decimal table.Decimal
}

func (c *filters) update(s scene.Scene) {
	if column := c.column; column != noColumn {
		c.profile.Ask(c.doc, profileKey{column, s.Selection.Decimal}, func(m *answer.Model, report pace.Func) (*answer.Profile, error) {
			return m.Profile(s.Data, column, report)
		})
	}
}

func (c *filters) menu() g.Node {
	chosen := strconv.Itoa(c.column + 1)
	options := columnOptions(c.doc.Scene().Table, "Filter…")
	edit := func(number int) {
		if number >= 0 && number < len(options) {
			c.column = number - 1
			c.env.Show("filter-editor")
		}
	}
	if c.column != noColumn {
		options = prefixed("Filter: ", options, chosen)
	}
	return ui.Menu("Filter by", chosen, options, ui.Int("filter", edit))
}

// chips lists the filters and the rows left out by name, each with a button that takes it back.
func (c *filters) chips() (chips g.Group) {
	s := c.doc.Scene()
	add := func(text string, remove func(*scene.Scene)) {
		id := "unfilter-" + strconv.Itoa(len(chips)+1)
		chips = append(chips, chip(id, text, func() { c.doc.Change(remove) }))
	}
	list := s.Filters.List()
	for i, f := range list {
		add(table.Shorten(f.Text(s.Table), 70), func(s *scene.Scene) { s.Filters = scene.FiltersOf(slices.Delete(slices.Clone(list), i, i+1)...) })
	}
	if s.Omitted.Len() > maxOmittedChips {
		add("without "+words.Count(s.Omitted.Len(), "row"), func(s *scene.Scene) { s.Omitted = scene.RowSet{} })
		return chips
	}
	for _, id := range s.Omitted.List() {
		add("without "+s.RowName(id), func(s *scene.Scene) { s.Omitted = s.Omitted.Without(id) })
	}
	return chips
}

func (c *filters) editor() g.Node {
	if c.column == noColumn {
		return nil
	}
	var body g.Node
	switch p := c.profile.Value; {
	case c.profile.Running():
		body = ui.Para("aside", "Reading the column…")
	case c.profile.Err != nil:
		body = ui.Para("aside", words.Sentence(c.profile.Err.Error()))
	case p == nil:
	case p.Numeric:
		repeats := 2*len(p.Categories) <= c.doc.Scene().Table.Len() // so its numbers are categories too
		body = g.Group{c.between(p), g.If(repeats, c.ticks(p.Categories))}
	default:
		body = g.Group{c.containing(), c.ticks(p.Categories)}
	}
	return h.Div(h.ID("filter-editor"), h.Role("group"), h.Aria("label", "Filter"), ui.State("busy", c.profile.Running()), body,
		ui.IconButton(ui.IconClose, "Close the filter", ui.Click("filter-close", func() { c.column = noColumn })))
}

// field edits the column's filter with one operator. It takes text, as a value may have a unit.
func (c *filters) field(id, label, placeholder string, op scene.Op, replaces ...scene.Op) g.Node {
	column, value := c.column, ""
	if f, ok := c.doc.Scene().Filters.Find(column, op); ok {
		value = f.Values[0]
	}
	set := func(text string) {
		c.doc.Change(func(s *scene.Scene) {
			s.Filters = s.Filters.Without(column, append(replaces, op)...)
			if strings.TrimSpace(text) != "" {
				s.Filters = s.Filters.With(scene.Where(column, op, text))
			}
		})
	}
	return h.Label(g.Text(label), h.Input(h.Type("text"), ui.Choose(id, set), h.Value(value), h.Placeholder(placeholder), h.AutoComplete("off")))
}

func (c *filters) name() string {
	return table.Shorten(c.doc.Scene().Table.Columns[c.column].Title(), 40)
}

func (c *filters) between(p *answer.Profile) g.Node {
	var least, most string
	if p.Min <= p.Max {
		least, most = words.Digits(p.Min, 6), words.Digits(p.Max, 6)
	}
	return ui.Box("fields",
		c.field("filter-from", "Keep "+c.name()+" from", least, scene.AtLeast, scene.Over),
		c.field("filter-to", "to", most, scene.AtMost, scene.Under))
}

func (c *filters) containing() g.Node {
	return ui.Box("fields",
		c.field("filter-contains", "Keep rows whose "+c.name()+" contains", "any text", scene.Contains),
		c.field("filter-lacks", "and does not contain", "some text", scene.Lacks))
}

// ticks offers each category with a checkbox, and a button that keeps it alone.
func (c *filters) ticks(categories []answer.Category) g.Node {
	if len(categories) == 0 {
		return nil
	}
	kept := make([]bool, len(categories))
	for i, category := range categories {
		kept[i] = category.Passes(c.doc.Scene().Data, c.column)
	}
	var items g.Group
	for i, category := range categories {
		n, label := strconv.Itoa(i+1), table.Shorten(category.Value, 30)
		if label == "" {
			label = "(empty)"
		}
		tick := func(on bool) { c.keep(categories, func(j int) bool { return j == i && on || j != i && kept[j] }) }
		only := func() { c.keep(categories, func(j int) bool { return j == i }) }
		items = append(items, h.Li(ui.Checkbox(label, kept[i], ui.Check("tick-"+n, tick)), ui.Span("counts", words.Int(category.Rows)),
			ui.Button("link", "only", h.Aria("label", "only "+label), ui.Click("only-"+n, only))))
	}
	class := "ticks brief" // two fit side by side
	if slices.ContainsFunc(categories, func(c answer.Category) bool { return len(c.Value) > 6 }) {
		class = "ticks"
	}
	return h.Ul(h.Class(class), items)
}

// keep filters by the shorter list: that of the categories kept, or that of the rest.
func (c *filters) keep(categories []answer.Category, kept func(i int) bool) {
	in, out := scene.Where(c.column, scene.OneOf), scene.Where(c.column, scene.NoneOf)
	for i, category := range categories {
		if kept(i) {
			in.Values = append(in.Values, category.Value)
		} else {
			out.Values = append(out.Values, category.Value)
		}
	}
	if len(in.Values) == 0 {
		c.env.Fail("With nothing ticked, no row would be left.")
		return
	}
	c.doc.Change(func(s *scene.Scene) {
		s.Filters = s.Filters.Without(in.Column, scene.OneOf, scene.NoneOf)
		switch {
		case len(out.Values) == 0:
		case len(in.Values) <= len(out.Values):
			s.Filters = s.Filters.With(in)
		default:
			s.Filters = s.Filters.With(out)
		}
	})
}
