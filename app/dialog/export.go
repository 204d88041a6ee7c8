package dialog

import (
	"io"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/output/export"
)

// Export offers an outcome as a figure, a table and files. If it has an error, only its scene is offered.
func (d *Dialogs) Export(o document.Outcome) {
	c := &exports{Dialogs: d, outcome: o, report: export.Report{Scene: o.Scene, Result: o.Result, Comparison: o.Comparison}}
	if o.Err == nil && len(o.Result.Clusters) > 0 {
		c.editor = d.editFigure(o)
	}
	if o.Err == nil && o.Scene.Table != nil {
		c.hidden = export.ContentsOf(o.Scene, o.Whole.Cloud).Hidden()
	}
	d.show("Export", c)
}

type exports struct {
	*Dialogs
	outcome document.Outcome
	report  export.Report
	editor  *figureEditor // nil if there is no result to export
	hidden  string        // the table's hidden parts, in words
}

func (c *exports) Render() g.Node {
	o := c.outcome
	item := func(title, about string, buttons ...g.Node) g.Node {
		return h.Li(h.Div(h.Strong(g.Text(title)), ui.Para("counts", about)), g.Group(buttons))
	}
	return g.Group{
		g.Iff(o.Err != nil, func() g.Node { return ui.Para("aside", words.Sentence(o.Err.Error())) }),
		g.If(o.Space != o.Whole, ui.Para("aside", "The lesson's sample is what is shown, and what will be exported. Switch to Explore for all points.")),
		g.Iff(c.editor != nil, c.editor.Render),
		g.If(c.hidden != "", ui.Para("caution", "The table has "+c.hidden+". CSV and scene files include hidden columns, and hidden rows are exported like any other. Share can keep them back.")),
		h.Ul(h.ID("exports"),
			item("Table", "Copy the centers, ready to paste.", c.copier("Markdown", c.report.Markdown), c.copier("LaTeX", c.report.LaTeX)),
			item("Centers", "The chosen rows, with their original columns.", c.rows(export.Centers)),
			item("Front", "Every row that no other dominates.", c.rows(export.Front)),
			item("All rows", "Each with its status and its cluster.", c.rows(export.All)),
			item("Radius against k", "The optimum for each k up to 100.",
				c.button("radii", "CSV", func(name string) { c.Downloads.Bytes(name, mediaTypes["csv"], export.CurveCSV(o.Curve)) })),
			item("Scene", "All the data and the settings, to open here again.",
				ui.Button("", "File", h.Aria("label", "Scene file"), ui.Click("export-scene", func() { c.Downloads.SceneFile(c.Doc.Scene()) }))),
		),
	}
}

// mediaTypes gives each file's type by its ending.
var mediaTypes = map[string]string{
	"csv": "text/csv", "json": "application/json", "svg": "image/svg+xml", "pdf": "application/pdf", "png": "image/png",
}

// button downloads a file of the result. Its id is export-WHAT-ENDING.
func (c *exports) button(what, format string, download func(name string)) g.Node {
	ending := strings.ToLower(format)
	name := files.Stem(c.outcome.Scene) + "-" + what + "." + ending
	return ui.Button("", format, h.Aria("label", what+" as "+format), ui.Unavailable(c.editor == nil),
		ui.Click("export-"+what+"-"+ending, func() { download(name) }))
}

func (c *exports) rows(set export.Set) g.Node {
	return g.Group{
		c.button(string(set), "CSV", func(name string) {
			c.Downloads.Start(name, mediaTypes["csv"], func(w io.Writer) error { return c.report.CSV(w, set) })
		}),
		c.button(string(set), "JSON", func(name string) {
			c.Downloads.Start(name, mediaTypes["json"], func(w io.Writer) error { return c.report.JSON(w, set) })
		}),
	}
}

// copier copies the table of centers in a markup.
func (c *exports) copier(markup string, write func(io.Writer, export.Set) error) g.Node {
	return ui.Button("", markup, h.Aria("label", "Copy the table as "+markup), ui.Unavailable(c.editor == nil),
		ui.Click("copy-"+strings.ToLower(markup), func() {
			var text strings.Builder
			_ = write(&text, export.Centers) // a Builder takes every write
			c.Env.CopyText(text.String())
		}))
}
