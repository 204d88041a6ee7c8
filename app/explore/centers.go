package explore

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// How many centers the table lists: at first, and on request.
const (
	fewRows  = 10
	manyRows = 500
)

// centers is the table of the chosen points.
type centers struct {
	view    *plotview.View
	hovered int // the number of the cluster whose row the mouse is on, or 0
	all     bool
	steps   bool // are from center to center, although there is a baseline
}

// focused returns the number of the cluster that is hovered, here or on the plot, or 0.
func (c *centers) focused(o document.Outcome) int {
	if i, ok := o.Space.IndexOf(c.view.Hovered()); ok {
		if position, ok := o.Space.Position(i); ok {
			if cluster, ok := o.Result.ClusterAt(position); ok {
				return o.Result.Number(cluster)
			}
		}
	}
	if c.hovered > len(o.Result.Clusters) {
		return 0
	}
	return c.hovered
}

func (c *centers) render(o document.Outcome) g.Node {
	total, s := len(o.Result.Clusters), o.Scene
	if total == 0 {
		return nil
	}
	shown := min(total, fewRows)
	more := "Show " + words.Int(min(total, manyRows)-shown) + " more"
	if c.all {
		shown, more = min(total, manyRows), "Show fewer"
	}
	var rows g.Group
	for number := 1; number <= shown; number++ {
		if number > 1 && s.Table != nil && (o.Baseline == nil || c.steps) {
			rows = append(rows, stepRow(stepText(o.Result.Step(number))))
		}
		rows = append(rows, c.row(o, number))
		if o.Baseline != nil && !c.steps {
			rows = append(rows, stepRow(againstBaseline(o, number)))
		}
	}
	column := func(name string) g.Node { return h.Th(h.Scope("col"), h.Title(name), g.Text(name)) }
	return ui.Box("centers",
		h.Table(h.ID("centers"), g.If(s.Table != nil, h.Class("labelled")), h.Aria("label", "Centers"),
			h.THead(h.Tr(column("Center"), column(s.AxisTitle(0)), column(s.AxisTitle(1)), column("Covers"))), h.TBody(rows)),
		g.If(total > fewRows, ui.Button("link", more, ui.Click("more-centers", func() { c.all = !c.all }))),
		g.If(c.all && total > manyRows, ui.Para("aside", "Export lists all "+words.Int(total)+".")),
		g.If(o.Baseline != nil, ui.Checkbox("Steps against the baseline", !c.steps, ui.Check("against-baseline", func(on bool) { c.steps = !on }))),
		g.If(s.Table != nil, c.knee(o)),
	)
}

func (c *centers) row(o document.Outcome, number int) g.Node {
	r, s := o.Result, o.Scene
	cluster := r.Clusters[r.Numbered(number)]
	i := r.Center(r.Numbered(number))
	id, value := r.ID(i), r.Value(i)
	name := table.Shorten(s.LabelOf(id), 80)
	if s.Table != nil {
		name = cmp.Or(name, "row "+strconv.Itoa(id+1))
	}
	hover := func(over bool) {
		c.hovered = 0
		if over {
			c.hovered = number
		}
	}
	rowID := "center-" + strconv.Itoa(number)
	return h.Tr(ui.Click(rowID, func() { c.view.Select(id) }), ui.Hover(rowID, hover), g.If(number == c.focused(o), h.Data("focused", "")),
		h.Th(h.Scope("row"), ui.Box("center", g.If(o.Groups == nil, swatch(number-1)), ui.Span("number", strconv.Itoa(number)+" "), ui.Span("name", name),
			g.If(r.Pinned(r.Numbered(number)), ui.Span("tag calm", "pinned")), g.If(s.Edited(id), ui.Span("tag", "edited")))),
		h.Td(g.Text(words.Number(value.X))), h.Td(g.Text(words.Number(value.Y))),
		h.Td(g.Text(words.Int(cluster.Last-cluster.First+1))),
	)
}

// stepRow is a remark under a center's row.
func stepRow(text string) g.Node { return h.Tr(h.Class("step"), h.Td(h.ColSpan("4"), g.Text(text))) }

// stepText says what going from one center to the next gains and costs.
func stepText(step answer.Step) string {
	amount := func(a answer.Amount) string { return a.Short() + " " + table.Shorten(a.Name, 30) }
	return "↓ gains " + amount(step.Gain) + ", costs " + amount(step.Cost)
}

// knee names the knee. It is only pointed out, since which side of it is better is the user's to say.
func (c *centers) knee(o document.Outcome) g.Node {
	position, ok := o.Space.Knee()
	if !ok {
		return nil
	}
	id := o.Space.ID(o.Space.Front[position].Index)
	return h.P(h.ID("knee"), h.Class("aside"), g.Text("The knee, past which a gain costs more than on average, is "),
		ui.Button("link", o.Scene.RowName(id), ui.Click("select-knee", func() { c.view.Select(id) })))
}

func swatch(series int) g.Node {
	return ui.Span("swatch s"+strconv.Itoa(series%len(plot.Light.Series)), "")
}
