package app

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/words"
)

// How many centers the table lists: at first, and on request.
const (
	fewRows  = 10
	manyRows = 500
)

// explorePanel is the side panel of Explore.
type explorePanel struct {
	view    scene.View
	k       kSlider
	lambda  lambdaSlider
	summary summary
	proving bool
	charted bool
	aside   string
	notes   dataNotes
	centers centerTable
	more    moreSettings
}

func (a *App) explorePanel(v shown, s summary) explorePanel {
	return explorePanel{
		view: a.scene.View, k: a.kSlider(v), lambda: a.lambdaSlider(v), summary: s,
		proving: a.proving(v), charted: len(v.curve) > 1, aside: v.aside,
		notes:   dataNotes{a.scene, v.whole, a.skips.Must(v.whole.Cloud, func() []string { return v.whole.Skips(listedSkips) })},
		centers: centerTable{a.scene, v.result, a.focusedCluster(v), a.allRows},
		more:    moreSettings{a.scene, a.loader.opened != nil && a.loader.table == a.scene.Table && a.scene.Table != nil},
	}
}

func (c explorePanel) Render() g.Node {
	r := c.summary.result
	why := "Why is this optimal?"
	if r.Disc != r.Optimum {
		why = "Show the optimum and its proof"
	}
	return g.Group{
		box("question", c.k.Render(), c.lambda.Render()),
		box("answer", c.summary.Render(),
			g.If(c.aside != "", para("aside", c.aside)),
			g.If(r.Optimum > 0 && (!r.Approximate() || r.Disc == r.Optimum), button("link", why, h.ID("why"), on("page.proof", ""), state("expanded", c.proving))),
			g.Iff(c.proving, func() g.Node { return para("proof", proofText(r)) }),
		),
		c.notes.Render(),
		g.If(c.charted && !hides(c.view, "chart"), box("chart",
			box("titled", heading("Optimal radius against k"), span("counts", "click to pick k")),
			canvas("curve", "Chart of the optimal radius against k. The k slider moves along it, and Export has its table."))),
		g.If(len(r.Clusters) > 0 && !hides(c.view, "table"), c.centers.Render()),
		g.If(!hides(c.view, "options"), c.more.Render()),
	}
}

// listedSkips is how many skipped rows are named.
const listedSkips = 100

// dataNotes tells what became of rows that are not plotted as they were read.
type dataNotes struct {
	scene scene.Scene
	space *answer.Space
	skips []string
}

func (c dataNotes) Render() g.Node {
	var notes g.Group
	if t := c.scene.Table; t != nil {
		if len(t.Sheets) > 1 {
			notes = append(notes, row("Sheet", sheetMenu(t.Sheet, t.Sheets)))
		}
		if len(c.space.Front) == 1 && len(c.space.Points) > 1 {
			notes = append(notes, para("", "Expected a trade-off? Check the columns, and whether each axis's goal is min or max."))
		}
		for _, note := range t.Notes {
			notes = append(notes, para("", note))
		}
		if edits := len(c.scene.Edits.List()); edits > 0 && !c.scene.Lock {
			notes = append(notes, h.P(g.Text(words.Count(edits, "point")+" changed by hand. "), button("link", "Restore the file's", on("plot.revert", ""))))
		}
	}
	if n := c.space.Excluded; n > 0 {
		notes = append(notes, para("", "The bounds leave out "+words.Count(n, "row")+"."))
	}
	if n := c.space.Skipped; n > 0 {
		notes = append(notes, disclosure("skipped", words.Count(n, "row")+" skipped",
			h.Ul(h.TabIndex("0"), g.Map(c.skips, func(reason string) g.Node { return h.Li(g.Text(reason)) }),
				g.If(n > len(c.skips), h.Li(g.Text("Export all rows to see the other "+words.Int(n-len(c.skips))+"."))))))
	}
	return g.If(len(notes) > 0, box("notes", notes))
}

func sheetMenu(current string, sheets []string) g.Node {
	var options []option
	for _, sheet := range sheets {
		options = append(options, option{sheet, sheet})
	}
	return menu("Sheet", current, options, h.ID("sheet"), on("file.reread", "sheet"))
}

// centerTable lists the centers.
type centerTable struct {
	scene  scene.Scene
	result *answer.Result
	focus  int
	all    bool
}

func (c centerTable) Render() g.Node {
	r, s := c.result, c.scene
	shown := min(len(r.Clusters), fewRows)
	if c.all {
		shown = min(len(r.Clusters), manyRows)
	}
	var rows g.Group
	for number := 1; number <= shown; number++ {
		cluster := r.Clusters[r.Numbered(number)]
		i := r.Front[cluster.Center].Index
		name := ""
		if s.Table != nil {
			if name = table.Shorten(s.LabelOf(r.ID(i)), 80); name == "" {
				name = "row " + words.Int(r.ID(i)+1)
			}
		}
		rows = append(rows, h.Tr(h.Data("hover", strconv.Itoa(number)), g.If(number == c.focus, h.Data("focused", "")),
			h.Th(h.Scope("row"), box("center", span("swatch s"+strconv.Itoa((number-1)%len(plot.Light.Series)), ""), g.Text(strconv.Itoa(number)+" "), span("name", name))),
			h.Td(g.Text(words.Number(r.Value(i).X))), h.Td(g.Text(words.Number(r.Value(i).Y))),
			h.Td(g.Text(words.Int(cluster.Last-cluster.First+1))),
		))
	}
	more := "Show fewer"
	if !c.all {
		more = "Show " + words.Int(min(len(r.Clusters), manyRows)-shown) + " more"
	}
	column := func(name string) g.Node { return h.Th(h.Scope("col"), h.Title(name), g.Text(name)) }
	return box("centers",
		h.Table(h.ID("centers"), g.If(s.Table != nil && s.Label >= 0, h.Class("labelled")), h.Aria("label", "Centers"),
			h.THead(h.Tr(column("Center"), column(s.AxisName(0)), column(s.AxisName(1)), column("Covers"))), h.TBody(rows)),
		g.If(len(r.Clusters) > fewRows, button("link", more, on("page.rows", ""))),
		g.If(c.all && len(r.Clusters) > manyRows, para("aside", "Export lists all "+words.Int(len(r.Clusters))+".")),
	)
}

var algorithmOptions = []option{
	{"auto", "Fast exact (default)"}, {"matrix", "Sorted-matrix search"}, {"parametric", "Parametric search"},
	{"dp", "Dynamic program"}, {"linear", "Bisector (k = 1)"}, {"gonzalez", "Farthest-first (2×)"}, {"approx", "(1+ε) search"},
}

// moreSettings holds what most visitors never need.
type moreSettings struct {
	scene      scene.Scene
	rereadable bool
}

func epsilonField(s scene.Scene) g.Node {
	return row("Error ε", numberField("Error ε", s.Get("epsilon"), h.ID("epsilon"), h.Min("0"), h.Step("any"), on("set", "epsilon")))
}

func (c moreSettings) Render() g.Node {
	s := c.scene
	var bounds g.Group
	for i, axis := range []string{"x", "y"} {
		name := table.Shorten(s.AxisName(i), 16)
		bound := func(end, label string) g.Node {
			return numberField(label+" "+name, s.Get(axis+end), h.ID(axis+"-"+end), h.Placeholder(label), h.Step("any"), on("set", axis+end))
		}
		bounds = append(bounds, box("row", h.Span(g.Text("Keep "+name)), bound("min", "from"), bound("max", "up to")))
	}
	return box("more",
		row("Algorithm", menu("Algorithm", s.Algorithm, algorithmOptions, h.ID("solver"), on("set", "algorithm"))),
		g.If(s.Algorithm == "approx", epsilonField(s)),
		disclosure("settings", "More settings", bounds,
			g.Iff(s.Table != nil, func() g.Node {
				return row("Label", menu("Label", s.Get("label"), append([]option{{"0", "none"}}, columnOptions(s.Table, false)...), h.ID("label"), on("set", "label")))
			}),
			g.If(s.Table != nil, row("Decimal mark", menu("Decimal mark", s.Get("decimal"),
				[]option{{"", "detect"}, {"point", "point: 1,234.5"}, {"comma", "comma: 1.234,5"}}, on("set", "decimal")))),
			g.If(c.rereadable, button("link", "Separator and header…", on("file.options", ""))),
		),
	)
}
