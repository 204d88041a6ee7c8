package explore

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// namedStretches is how many stretches are named for a group that is not singled out.
const namedStretches = 3

// fronts is the table of the groups' own fronts, the best first.
func (t *tools) fronts(o document.Outcome) g.Node {
	f := o.Fronts
	if f == nil {
		return nil
	}
	var rows g.Group
	for rank, front := range f.List {
		if rank < answer.MaxGroups || t.allFronts || front.Look == scene.Singled {
			rows = append(rows, t.frontRows(o, rank))
		}
	}
	more := "The best " + strconv.Itoa(answer.MaxGroups) + " are drawn. List all " + words.Int(len(f.List))
	if t.allFronts {
		more = "List only the best " + strconv.Itoa(answer.MaxGroups)
	}
	column := func(name string) g.Node { return h.Th(h.Scope("col"), g.Text(name)) }
	return h.Div(h.ID("fronts"),
		h.Table(h.Aria("label", "Each group's own front"),
			h.THead(h.Tr(column(table.Shorten(f.Column, 30)), column("Hypervolume"), column("ε"))), h.TBody(rows)),
		g.If(len(f.List) > answer.MaxGroups, ui.Button("link", more, ui.Click("more-fronts", func() { t.allFronts = !t.allFronts }))),
		ui.Para("aside", answer.AboutPooling+" "+o.Space.AboutTies()), ui.Para("aside", answer.AboutHypervolume+" "+answer.AboutEpsilon))
}

func (t *tools) frontRows(o document.Outcome, rank int) g.Node {
	front, id := o.Fronts.List[rank], "front-"+strconv.Itoa(rank+1)
	named := namedStretches
	if front.Look == scene.Singled {
		named = answer.MaxStretches
	}
	where := o.Fronts.Where(front, named)
	if len(front.Leads) > 0 {
		where = "at " + table.Shorten(o.Scene.AxisTitle(0), 30) + " " + where
	}
	var swatch g.Node
	if rank < answer.MaxGroups {
		swatch = t.groupSwatch(id+"-swatch", o.Groups, front.Group)
	}
	return g.Group{
		h.Tr(h.Th(h.Scope("row"), t.groupButton(id, front.Name, front.Look, swatch)),
			h.Td(g.Text(front.Share())), h.Td(g.Text(front.Shift()))),
		h.Tr(h.Class("step"), h.Td(h.ColSpan("3"), g.Text(words.Int(len(front.Front))+" on its front; leads "+where))),
	}
}
