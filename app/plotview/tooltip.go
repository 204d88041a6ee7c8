package plotview

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// How much fits in a tooltip.
const (
	maxCells = 16
	maxTwins = 5
)

// A Cell is one of a point's values, under its column's name.
type Cell struct{ Name, Text string }

// Row returns a row of the scene's table as the user has edited it.
func Row(s scene.Scene, id int) []string {
	row := make([]string, len(s.Table.Columns))
	if id < s.Table.Len() {
		copy(row, s.Table.Row(id))
	}
	if e, ok := s.Edits.Find(id); ok && !e.Deleted {
		row[s.Selection.X], row[s.Selection.Y] = words.Exact(e.To.X)+" (edited)", words.Exact(e.To.Y)+" (edited)"
	}
	return row
}

// Cells returns all that is known of a point: its row, or its two coordinates.
func Cells(s scene.Scene, c *answer.Cloud, id int) []Cell {
	if s.Table == nil {
		value, _ := c.ValueOf(id)
		return []Cell{{s.AxisName(0), words.Precise(value.X, 6)}, {s.AxisName(1), words.Precise(value.Y, 6)}}
	}
	var cells []Cell
	for i, text := range Row(s, id) {
		cells = append(cells, Cell{s.Table.Columns[i].Name, text})
	}
	return cells
}

// Title names a point by its number and its label.
func Title(s scene.Scene, id int) string {
	title := "Point " + strconv.Itoa(id+1)
	switch {
	case s.Table != nil && id >= s.Table.Len():
		return title + ", added by hand"
	case s.Table != nil:
		title = "Row " + strconv.Itoa(id+1)
	}
	if label := s.LabelOf(id); label != "" {
		title += ": " + table.Shorten(label, 60)
	}
	return title
}

// A Status says what became of a point: in a table's cell, and in a line of its own.
type Status struct{ Short, Long string }

// StatusOf is StatusIn with what the point is to an outcome's comparisons.
func StatusOf(o document.Outcome, index int) Status {
	s := StatusIn(o.Result, index)
	switch onFront := o.Space.OnFront(index); {
	case o.Also.Has(index) && !onFront:
		s = Status{"also in play", "In play with " + o.Also.Names()}
	case o.Also != nil && !o.Also.Has(index) && onFront:
		s = Status{s.Short + ", not in play", s.Long + "; not in play with " + o.Also.Names()}
	}
	if o.Baseline != nil && o.Baseline.Index == index {
		s = Status{s.Short + ", baseline", s.Long + "; the baseline"}
	}
	return s
}

// StatusIn says what the point with an index is to a result.
func StatusIn(r *answer.Result, index int) Status {
	position, onFront := r.Position(index)
	if !onFront {
		return Status{"dominated", "Dominated"}
	}
	cluster, covered := r.ClusterAt(position)
	switch n := strconv.Itoa(r.Number(cluster)); {
	case !covered && !r.Feasible():
		return Status{"front, left out", "On the front, left out"}
	case !covered:
		return Status{"front", "On the front"}
	case r.Center(cluster) == index && r.Pinned(cluster):
		return Status{"center " + n + ", pinned", "Center " + n + ", pinned"}
	case r.Center(cluster) == index:
		return Status{"center " + n, "Center " + n}
	case r.Clusters[cluster].Center == position:
		return Status{"ties with center " + n, "Ties with center " + n}
	case r.Table != nil: // whose distances are in no unit of the user's
		return Status{"front", "On the front, nearest to center " + n}
	}
	distance := r.Metric.Distance(r.Measured[position].Point, r.Measured[r.Clusters[cluster].Center].Point)
	return Status{"front", fmt.Sprintf("On the front, %s from center %d", words.Number(distance), r.Number(cluster))}
}

// tooltip describes the hovered point.
type tooltip struct {
	title, status, twins string
	cells                []Cell
	at, size             surface.Pixel
}

type twinsKey struct {
	cloud *answer.Cloud
	index int
}

func (v *View) hoverTip() g.Node {
	o := v.Outcome()
	if i, ok := o.Space.IndexOf(v.hover); ok {
		if t, shown := v.tooltip(o, i); shown {
			return t.Render()
		}
	}
	return nil
}

func (v *View) tooltip(o document.Outcome, index int) (t tooltip, shown bool) {
	id := o.Space.ID(index)
	t = tooltip{title: Title(o.Scene, id), twins: v.ties(o, index), at: v.CurrentFrame().Pixel(o.Space.Points[index]), size: v.size}
	t.cells = Cells(o.Scene, o.Space.Cloud, id)
	if all := t.cells; len(all) > maxCells { // the plotted ones must be among them
		t.cells = nil
		for i, c := range all {
			if i < maxCells-2 || i == o.Scene.Selection.X || i == o.Scene.Selection.Y {
				t.cells = append(t.cells, c)
			}
		}
		t.cells = append(t.cells, Cell{"…", words.Count(len(all)-len(t.cells), "more column")})
	}
	t.status, shown = StatusOf(o, index).Long, true
	if v.Status != nil {
		t.status, shown = v.Status(o, index)
	}
	return t, shown
}

// ties names the points that share a point's position.
func (v *View) ties(o document.Outcome, index int) string {
	twins := v.twins.Must(twinsKey{o.Space.Cloud, index}, func() []int { return o.Space.Twins(index) })
	if len(twins) < 2 {
		return ""
	}
	var names []string
	for _, i := range twins[:min(len(twins), maxTwins)] {
		name := strconv.Itoa(o.Space.ID(i) + 1)
		if label := o.Scene.LabelOf(o.Space.ID(i)); label != "" {
			name += " (" + table.Shorten(label, 24) + ")"
		}
		names = append(names, name)
	}
	if len(twins) > len(names) {
		names = append(names, "…")
	}
	noun := "point"
	if o.Scene.Table != nil {
		noun = "row"
	}
	return words.Count(len(twins), noun) + " tie here: " + strings.Join(names, ", ")
}

func (t tooltip) Render() g.Node {
	// The style sheet slides it by these shares of its own size, which keeps it on the plot.
	across, down := 0.0, min(1, max(0, t.at.Y/max(1, t.size.Y)))
	if t.at.X > t.size.X/2 {
		across = 1
	}
	return ui.Box("tooltip", h.Style(fmt.Sprintf("--x:%.0fpx;--y:%.0fpx;--across:%g;--down:%.2f", t.at.X, t.at.Y, across, down)),
		h.Strong(g.Text(t.title)), g.If(t.status != "", ui.Para("status", t.status)),
		CellList(t.cells, 60), g.If(t.twins != "", ui.Para("twins", t.twins)))
}

// CellList lists cells, each cut to at most so many characters.
func CellList(cells []Cell, longest int) g.Node {
	return h.Dl(h.Class("cells"), g.Map(cells, func(c Cell) g.Node {
		return h.Div(h.Dt(g.Text(table.Shorten(c.Name, longest))), h.Dd(g.Text(table.Shorten(c.Text, longest))))
	}))
}
