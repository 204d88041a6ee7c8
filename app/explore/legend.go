package explore

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// legend names the colours, and counts each group's rows on the front.
func (t *tools) legend(o document.Outcome) g.Node {
	if o.Groups == nil {
		return nil
	}
	var items g.Group
	for i, group := range o.Groups.List {
		if group.Rows > 0 {
			id := "group-" + strconv.Itoa(i)
			items = append(items, h.Li(t.groupButton(id+"-look", group.Name, group.Look, t.groupSwatch(id, o.Groups, i)),
				ui.Span("counts", "("+words.Int(group.Front)+" of "+words.Int(group.Rows)+")")))
		}
	}
	if rows, points := o.Space.FrontRows, len(o.Space.Front); rows > points {
		items = append(items, h.Li(h.Class("counts"), g.Text("Ties each count: "+words.Int(rows)+" rows at "+words.Count(points, "point"))))
	}
	showAll := func() { t.doc.Change(func(s *scene.Scene) { s.Emphasis = scene.Emphasis{} }) }
	return h.Ul(h.ID("legend"), h.TabIndex("0"), h.Aria("label", "Colours"),
		h.Li(h.Class("counts"), g.Text("On the front, by "+table.Shorten(o.Groups.Column, 30)+":")), items,
		g.If(o.Scene.Emphasis != scene.Emphasis{}, h.Li(ui.Button("link", "Show all", ui.Click("all-groups", showAll)))))
}

func (t *tools) groupSwatch(id string, groups *answer.Groups, i int) g.Node {
	type key struct {
		theme  plot.Theme
		groups *answer.Groups
		i      int
	}
	theme := t.view.Theme()
	return ui.Canvas(id, "", key{theme, groups, i}, func(s surface.Surface, w, h, _ float64) { screen.GroupSwatch(s, w, h, theme, groups, i) })
}

// groupButton is a group's name. One click singles the group out, a second hides it, and a third shows it again.
func (t *tools) groupButton(id, name string, look scene.Look, swatch g.Node) g.Node {
	state, next, action := "shown", scene.Singled, "single it out; click again to hide it"
	switch look {
	case scene.Dimmed:
		state = "dimmed"
	case scene.Singled:
		state, next, action = "singled", scene.Hidden, "hide it"
	case scene.Hidden:
		state, next, action = "hidden", scene.Shown, "show it"
	}
	change := func() { t.doc.Change(func(s *scene.Scene) { s.Emphasis = s.Emphasis.With(name, next) }) }
	short := table.Shorten(name, 30)
	return h.Button(h.Type("button"), h.Class("group"), h.Data("look", state), ui.Click(id, change),
		h.Title("Click to "+action), h.Aria("label", short+": "+action), swatch, g.Text(short))
}
