// Package stage has the components that several modes share: the plot's toolbar, the
// sliders and the summary.
package stage

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// Section is the part of the page that holds a plot, with the bars above and under it.
func Section(children ...g.Node) g.Node {
	return h.Section(h.Class("stage"), h.Aria("label", "Plot"), g.Group(children))
}

// Panel is the part of the page beside the stage.
func Panel(view scene.View, children ...g.Node) g.Node {
	return h.Section(h.Class("panel"), h.Aria("label", "Controls and results"), g.If(view.Hides("panel"), h.Hidden("")), g.Group(children))
}

// A Toolbar names a plot's points, and edits and frames them.
type Toolbar struct {
	Doc     *document.Document
	View    *plotview.View
	Reading bool // the owner shows EditButtons elsewhere
}

// Render implements ui.Component.
func (c Toolbar) Render() g.Node {
	s := c.Doc.Scene()
	if s.Hides("tools") {
		return nil
	}
	v := c.View
	return ui.Box("toolbar", c.source(s),
		g.If(!s.Lock, ui.Box("tools", c.history(), g.If(!c.Reading, EditButtons(c.Doc)))),
		ui.Fold("plot-tools", ui.IconMore, "More tools",
			g.If(s.Recipe.Family != "" && !s.Lock, c.sampling(s.Recipe)),
			ui.IconButton(ui.IconMinus, "Zoom out", ui.Click("zoom-out", func() { v.Zoom(1 / plotview.ZoomStep) })),
			ui.IconButton(ui.IconPlus, "Zoom in", ui.Click("zoom-in", func() { v.Zoom(plotview.ZoomStep) })),
			ui.IconButton(ui.IconFit, "Fit all points", ui.Click("fit", func() { v.Fit(false) })),
			ui.IconButton(ui.IconFront, "Fit the front", ui.Click("fit-front", func() { v.Fit(true) })),
		),
	)
}

func (c Toolbar) source(s scene.Scene) g.Node {
	title := "Drawn by hand"
	if family, ok := generate.Find(s.Recipe.Family); ok {
		title = family.Title
	} else if s.Table != nil {
		title = s.Table.Name
	}
	whole := c.View.Outcome().Whole
	inMenu := s.Recipe.Family != "" && !s.Lock && len(whole.Points) == s.Recipe.N
	return ui.Box("source", h.Strong(h.Title(title), g.Text(title)), h.Span(h.Class("counts"),
		g.If(!inMenu, ui.Span("total", words.Count(len(whole.Points), "point")+", ")), g.Text(words.Int(len(whole.Front))+" on the front")))
}

// sampling draws an example anew.
func (c Toolbar) sampling(r generate.Recipe) g.Node {
	resize := func(n int) {
		resized := r
		resized.N = n
		c.Doc.OpenExample(resized)
	}
	return g.Group{
		SizeMenu(r.N, ui.Int("size", resize)),
		ui.IconButton(ui.IconShuffle, "Another sample", ui.Click("shuffle", func() { c.Doc.OpenExample(Reseeded(r)) })),
	}
}

// history has the buttons that are of no use before the user has changed or selected something.
func (c Toolbar) history() g.Node {
	d := c.Doc
	return g.If(d.CanUndo() || d.CanRedo() || c.View.CanDelete(), g.Group{
		ui.IconButton(ui.IconUndo, "Undo", ui.Click("undo", d.Undo), ui.Unavailable(!d.CanUndo())),
		ui.IconButton(ui.IconRedo, "Redo", ui.Click("redo", d.Redo), ui.Unavailable(!d.CanRedo())),
		g.If(d.Scene().Table == nil || d.Editable(),
			ui.IconButton(ui.IconDelete, "Delete the selected point", ui.Click("delete", c.View.Delete), ui.Unavailable(!c.View.CanDelete()))),
	})
}

// EditButtons are Clear and, for a table, Edit.
func EditButtons(d *document.Document) g.Node {
	editable := d.Editable()
	return g.Group{
		g.If(d.Scene().Table != nil, ui.Button("quiet", "Edit", ui.Click("edit", func() { d.AllowEdits(!editable) }), ui.State("pressed", editable),
			h.Title("Let a click add a row and a drag move one. Edited rows are marked everywhere."))),
		ui.Button("quiet", "Clear", ui.Click("clear", d.Clear)),
	}
}

// Reseeded returns the recipe of another sample of the same kind.
func Reseeded(r generate.Recipe) generate.Recipe {
	r.Seed = r.Seed%999_999 + 1
	return r
}

// SizeMenu lists the sizes of examples, among them the current one.
func SizeMenu(current int, binding g.Node) g.Node {
	sizes := []int{10, 30, 100, 300, 1000, 10_000, 100_000, 1_000_000}
	if i, found := slices.BinarySearch(sizes, current); !found {
		sizes = slices.Insert(sizes, i, current)
	}
	options := make([]ui.Option, len(sizes))
	for i, n := range sizes {
		options[i] = ui.Option{Value: strconv.Itoa(n), Label: words.Count(n, "point")}
	}
	return ui.Menu("Number of points", strconv.Itoa(current), options, binding)
}
