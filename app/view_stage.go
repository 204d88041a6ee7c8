package app

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/words"
)

var metricNames = []string{algo.L2: "Euclidean", algo.L1: "Manhattan", algo.LInf: "Chebyshev"}

// stage is the plot with the bars above and under it.
type stage struct {
	scene   scene.Scene
	tools   toolbar
	tooltip *tooltip
	hint    string
	grip    string // what the pointer would do, for its cursor
	player  component
}

func (a *App) stage(v shown, player component) stage {
	c := stage{scene: a.scene, player: player, grip: "add"}
	c.tools = toolbar{
		scene: a.scene, points: len(v.whole.Points), front: len(v.whole.Front),
		undo: len(a.history.past) > 0, redo: len(a.history.future) > 0, selection: a.selected != none && a.editable(),
	}
	if i, ok := v.space.IndexOf(a.pointer.hover); ok && a.question() == nil {
		t := a.tooltip(v, i)
		c.tooltip = &t
	}
	switch {
	case len(a.pointer.down) > 0 && a.pointer.moved:
		c.grip = "drag"
	case !a.editable():
		c.grip = "pick"
	case a.pointer.hover != none:
		c.grip = "grab"
	}
	switch {
	case len(v.space.Points) > 0:
	case a.scene.Table != nil || a.scene.Recipe.N > 0:
		c.hint = "No row is left to plot. Check the columns, the log axes and the bounds."
	case a.editable():
		c.hint = "Click or tap to place points, or drop a table here."
	}
	return c
}

func (c stage) Render() g.Node {
	under := axisBar{c.scene}.Render()
	if c.player != nil {
		under = c.player.Render()
	}
	return h.Section(h.Class("stage"), h.Aria("label", "Plot"),
		g.If(!hides(c.scene.View, "tools"), c.tools.Render()),
		h.Div(h.ID("plot"), h.TabIndex("0"), h.Role("application"), h.Data("grip", c.grip),
			h.Aria("label", "Plot. Arrow keys move a cursor, Enter places or picks up a point, N and P visit the front, and question mark lists all keys."),
			canvas("backdrop", ""), canvas("overlay", ""),
			g.If(c.hint != "", para("hint", c.hint)),
			g.Iff(c.tooltip != nil, func() g.Node { return c.tooltip.Render() }),
		),
		g.If(c.player != nil || !hides(c.scene.View, "axes") && c.scene.Mode == scene.Explore, under),
	)
}

// toolbar names the points, and edits and frames them.
type toolbar struct {
	scene                 scene.Scene
	points, front         int
	undo, redo, selection bool
}

// sizeOptions lists the sizes of examples, among them the current one.
func sizeOptions(current int) []option {
	sizes := []int{10, 30, 100, 300, 1000, 10_000, 100_000, 1_000_000}
	if i, found := slices.BinarySearch(sizes, current); !found {
		sizes = slices.Insert(sizes, i, current)
	}
	options := make([]option, len(sizes))
	for i, n := range sizes {
		options[i] = option{strconv.Itoa(n), words.Count(n, "point")}
	}
	return options
}

func (c toolbar) Render() g.Node {
	s := c.scene
	title := "Drawn by hand"
	if family, ok := generate.Find(s.Recipe.Family); ok {
		title = family.Title
	} else if s.Table != nil {
		title = s.Table.Name
	}
	sized := s.Recipe.Family != "" && !s.Lock
	counts := words.Int(c.front) + " on the front"
	if !sized || c.points != s.Recipe.N {
		counts = words.Count(c.points, "point") + ", " + counts
	}
	return box("toolbar",
		box("source", h.Strong(g.Text(title)),
			g.If(sized, g.Group{
				menu("Number of points", strconv.Itoa(s.Recipe.N), sizeOptions(s.Recipe.N), h.ID("size"), on("example.size", "")),
				iconButton("shuffle", "Another sample", on("example.shuffle", "")),
			}),
			span("counts", counts),
		),
		box("tools",
			g.If(!s.Lock, g.Group{
				iconButton("undo", "Undo", h.ID("undo"), on("plot.undo", ""), unavailable(!c.undo)),
				iconButton("redo", "Redo", h.ID("redo"), on("plot.redo", ""), unavailable(!c.redo)),
				iconButton("delete", "Delete the selected point", h.ID("delete"), on("plot.delete", ""), unavailable(!c.selection)),
				button("quiet", "Clear", h.ID("clear"), on("plot.clear", "")),
				span("rule", ""),
			}),
			iconButton("out", "Zoom out", h.ID("zoom-out"), on("plot.out", "")),
			iconButton("in", "Zoom in", h.ID("zoom-in"), on("plot.in", "")),
			iconButton("fit", "Fit all points", h.ID("fit"), on("plot.fit", "")),
			iconButton("front", "Fit the front", h.ID("fit-front"), on("plot.fit", "front")),
		),
	)
}

// axisBar shows the columns, goals, scale and metric in force.
type axisBar struct{ scene scene.Scene }

func (c axisBar) Render() g.Node {
	s := c.scene
	var axes g.Group
	for i, name := range []string{"x", "y"} {
		axes = append(axes, box("setting", h.Var(g.Text(name)),
			g.Iff(s.Table != nil, func() g.Node {
				return menu(name+" column", s.Get(name), columnOptions(s.Table, true), h.ID(name+"-column"), on("set", name))
			}),
			segments(name+" goal", name+"goal", s.Get(name+"goal"), option{"min", "min"}, option{"max", "max"}),
			box("segments", button("", "log", h.Aria("label", "log "+name), on("set", name+"log="+flip(s.Axes[i].Log)), state("pressed", s.Axes[i].Log))),
		))
	}
	return box("axes", axes,
		box("setting", h.Span(h.Title("Range divides each axis by the front's extent on it, so that unlike units weigh the same."), g.Text("Scale")),
			segments("Scale", "scale", s.Get("scale"), option{"none", "none"}, option{"range", "range"})),
		box("setting", h.Span(h.Title("Euclidean, Manhattan or Chebyshev distance."), g.Text("Metric")),
			segments("Metric", "metric", s.Get("metric"), option{"l2", "L2"}, option{"l1", "L1"}, option{"linf", "L∞"})),
	)
}

// columnOptions lists a table's columns. For an axis the numeric ones come first; a
// text column may still have numbers in a few rows.
func columnOptions(t *table.Table, forAxis bool) []option {
	var options, others []option
	for i, c := range t.Columns {
		if o := (option{strconv.Itoa(i + 1), table.Shorten(c.Name, 40)}); c.Numeric() || !forAxis {
			options = append(options, o)
		} else {
			others = append(others, option{o.value, o.label + " (" + string(c.Kind) + ")"})
		}
	}
	options = append(options, others...)
	return options
}
