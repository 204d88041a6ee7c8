package app

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/words"
)

// maxCells is how many cells of a row fit in a tooltip.
const maxCells = 48

// tooltip describes the hovered point.
type tooltip struct {
	title, status, twins string
	cells                []option // value and column name
	at, size             plot.Pixel
}

type twinsKey struct {
	cloud *answer.Cloud
	index int
}

// tooltip describes the point with index i.
func (a *App) tooltip(v shown, i int) tooltip {
	s, id, value := a.scene, v.space.ID(i), v.space.Value(i)
	t := tooltip{title: "Point " + words.Int(id+1), status: a.statusOf(v, i), at: a.frame().Pixel(v.space.Points[i]), size: a.sizes["plot"]}
	t.cells = []option{{words.Precise(value.X, 6), s.AxisName(0)}, {words.Precise(value.Y, 6), s.AxisName(1)}}
	noun := "point"
	if s.Table != nil && id < s.Table.Len() {
		t.title, noun = strings.TrimSuffix("Row "+words.Int(id+1)+": "+table.Shorten(s.LabelOf(id), 60), ": "), "row"
		cells := s.Table.Row(id)
		if _, moved := s.Edits.Find(id); moved {
			cells[s.Selection.X], cells[s.Selection.Y] = t.cells[0].value+" (moved)", t.cells[1].value+" (moved)"
		}
		t.cells = nil
		for j, c := range s.Table.Columns[:min(len(s.Table.Columns), maxCells)] {
			t.cells = append(t.cells, option{table.Shorten(cells[j], 60), table.Shorten(c.Name, 30)})
		}
		if more := len(s.Table.Columns) - maxCells; more > 0 {
			t.cells = append(t.cells, option{words.Count(more, "more column"), "…"})
		}
	}
	if twins := a.twins.Must(twinsKey{v.space.Cloud, i}, func() []int { return v.space.Twins(i) }); len(twins) > 1 {
		var rows []string
		for _, j := range twins[:min(len(twins), 6)] {
			rows = append(rows, strconv.Itoa(v.space.ID(j)+1))
		}
		if len(twins) > len(rows) {
			rows = append(rows, "…")
		}
		t.twins = words.Count(len(twins), noun) + " share this position: " + strings.Join(rows, ", ")
	}
	return t
}

func (a *App) statusOf(v shown, i int) string {
	position, onFront := v.space.Position(i)
	switch {
	case a.scene.Mode == scene.Learn:
		return "" // that is for the lesson to find out
	case !onFront:
		return "Dominated"
	}
	r := a.overlay(v).Result
	cluster, covered := r.ClusterAt(position)
	switch {
	case !covered && !r.Feasible():
		return "On the front, left out"
	case !covered:
		return "On the front"
	case r.Clusters[cluster].Center == position:
		return fmt.Sprintf("Center %d", r.Number(cluster))
	}
	distance := r.Metric.Distance(r.Measured[position].Point, r.Measured[r.Clusters[cluster].Center].Point)
	return fmt.Sprintf("On the front, %s from center %d", words.Number(distance), r.Number(cluster))
}

func (t tooltip) Render() g.Node {
	class := "tooltip"
	if len(t.cells) > 16 {
		class += " wide"
	}
	// The style sheet slides it by these shares of its own size, which keeps it on the plot.
	across, down := 0.0, min(1, max(0, t.at.Y/max(1, t.size.Y)))
	if t.at.X > t.size.X/2 {
		across = 1
	}
	return box(class, h.Style(fmt.Sprintf("--x:%.0fpx;--y:%.0fpx;--across:%g;--down:%.2f", t.at.X, t.at.Y, across, down)),
		h.Strong(g.Text(t.title)), g.If(t.status != "", para("status", t.status)),
		h.Dl(g.Map(t.cells, func(c option) g.Node { return h.Div(h.Dt(g.Text(c.label)), h.Dd(g.Text(c.value))) })),
		g.If(t.twins != "", para("twins", t.twins)),
	)
}
