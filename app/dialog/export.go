package dialog

import (
	"io"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/export"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/words"
)

// Export offers an outcome as files. If it has an error, only its scene is offered.
func (d *Dialogs) Export(o document.Outcome) { d.show("Export", &exports{d, o}) }

type exports struct {
	*Dialogs
	outcome document.Outcome
}

func (c *exports) Render() g.Node {
	o := c.outcome
	item := func(title, about string, buttons ...g.Node) g.Node {
		return h.Li(h.Div(h.Strong(g.Text(title)), ui.Para("counts", about)), g.Group(buttons))
	}
	return g.Group{
		g.Iff(o.Err != nil, func() g.Node { return ui.Para("aside", words.Sentence(o.Err.Error())) }),
		g.If(o.Space != o.Whole, ui.Para("aside", "The lesson's sample is what is shown, and what will be exported. Switch to Explore for all points.")),
		h.Ul(h.ID("exports"),
			item("Centers", "The chosen rows, with their original columns.", c.rows(export.Centers)),
			item("Front", "Every row that no other dominates.", c.rows(export.Front)),
			item("All rows", "Each with its status and its cluster.", c.rows(export.All)),
			item("Radius against k", "The optimum for each k up to 100.",
				c.button("radii", "csv", "CSV", func(name string) { c.Downloads.Bytes(name, "text/csv", export.CurveCSV(o.Curve)) })),
			item("Figure", "All points on white, for print.", c.button("figure", "svg", "SVG", c.svg), c.button("figure", "png", "PNG", c.png)),
			item("Scene", "Points and settings, to open here again.",
				ui.Button("", "File", h.Aria("label", "Scene file"), ui.Click("export-scene", func() { c.Downloads.SceneFile(c.Doc.Scene()) }))),
		),
	}
}

// button downloads a file of the result. Its id is export-WHAT-ENDING.
func (c *exports) button(what, ending, label string, download func(name string)) g.Node {
	o := c.outcome
	name := files.Stem(o.Scene) + "-" + what + "." + ending
	return ui.Button("", label, h.Aria("label", what+" as "+label), ui.Click("export-"+what+"-"+ending, func() { download(name) }),
		ui.Unavailable(o.Err != nil || len(o.Result.Clusters) == 0))
}

func (c *exports) rows(set export.Set) g.Node {
	report := export.Report{Scene: c.outcome.Scene, Result: c.outcome.Result}
	return g.Group{
		c.button(string(set), "csv", "CSV", func(name string) {
			c.Downloads.Start(name, "text/csv", func(w io.Writer) error { return report.CSV(w, set) })
		}),
		c.button(string(set), "json", "JSON", func(name string) {
			c.Downloads.Start(name, "application/json", func(w io.Writer) error { return report.JSON(w, set) })
		}),
	}
}

func (c *exports) svg(name string) {
	svg := plot.NewSVG(plot.FigureWidth, plot.FigureHeight, files.Stem(c.outcome.Scene), c.Env.EncodePNG)
	c.figure(svg)
	c.Downloads.Bytes(name, "image/svg+xml", svg.Bytes())
}

func (c *exports) png(name string) {
	c.Downloads.Bytes(name, "image/png", c.Env.RenderPNG(plot.FigureWidth, plot.FigureHeight, 3, c.figure))
}

func (c *exports) figure(s plot.Surface) {
	o := c.outcome
	finding, _ := o.Result.Summary()
	plot.Figure(s, plot.Fit(o.Space, false), plot.Overlay{Result: o.Result, Name: o.Scene.LabelOf}, finding)
}
