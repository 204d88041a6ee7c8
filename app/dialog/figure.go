package dialog

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/output/export"
)

// figureFiles are the files still being made, which outlast the Export dialog.
type figureFiles struct{ pdf, png ui.Job }

// A figureEditor shows the figure with its options and its caption.
type figureEditor struct {
	*Dialogs
	*figureFiles
	report export.Report
	custom bool // the size is typed, whatever the text

	drawn   *figure.Figure // the last that could be
	err     error          // why the options give none
	drawing ui.Job
	waiting []func(*figure.Figure) // clicks that came meanwhile
}

func (d *Dialogs) editFigure(r export.Report) *figureEditor {
	c := &figureEditor{Dialogs: d, figureFiles: &d.figure, report: r}
	c.changed()
	return c
}

// changed draws the figure afresh, in slices, as a large one takes a while.
func (c *figureEditor) changed() {
	options, err := figure.OptionsOf(c.Doc.Scene().Print)
	c.err = err
	if err != nil {
		c.drawing.Stop()
		c.waiting = nil
		return
	}
	var f *figure.Figure
	c.drawing.Work(c.Env, func(report pace.Func) (err error) {
		options.Pace = report
		f, err = figure.New(c.report, options)
		return err
	}, func(err error) {
		waiting := c.waiting
		c.err, c.waiting = err, nil
		if err != nil {
			return
		}
		c.drawn = f
		for _, do := range waiting {
			do(f)
		}
	})
}

// withFigure returns a handler that acts on the figure of the options as they stand.
func (c *figureEditor) withFigure(do func(*figure.Figure)) func() {
	return func() {
		if c.drawing.Running() {
			c.waiting = append(c.waiting, do)
		} else if c.err == nil {
			do(c.drawn)
		}
	}
}

func (c *figureEditor) Render() g.Node {
	caption, remarks := "", []string(nil)
	if f := c.drawn; f != nil {
		caption, remarks = f.Caption, append([]string{f.MissingGlyphs()}, f.Notes...)
	}
	if c.err != nil {
		remarks = []string{c.err.Error()}
	}
	return h.Section(h.ID("figure"), h.Aria("label", "Figure"),
		ui.Box("figure-view", c.preview(),
			h.Div(h.ID("figure-remarks"), h.Role("status"), g.Map(remarks, func(text string) g.Node {
				return g.If(text != "", ui.Para("", words.Sentence(text)))
			}))),
		ui.Box("figure-options", c.sizes(),
			c.textField("figure-title", "Title", "None", "figtitle"),
			c.textField("figure-x", "x axis", c.report.Scene.AxisTitle(0), "figx"),
			c.textField("figure-y", "y axis", c.report.Scene.AxisTitle(1), "figy"),
			c.layers(),
			ui.Box("buttons figure-files", c.button("pdf", &c.pdf), c.button("svg", nil), c.button("png", &c.png))),
		ui.Box("figure-caption",
			h.Textarea(h.ID("caption"), h.Rows("6"), h.ReadOnly(), h.Aria("label", "Caption"), h.Value(caption)),
			ui.Button("", "Copy caption", ui.Unavailable(c.err != nil),
				ui.Click("copy-caption", c.withFigure(func(f *figure.Figure) { c.Env.CopyText(f.Caption) })))))
}

func (c *figureEditor) preview() g.Node {
	f := c.drawn
	if f == nil {
		return ui.Box("figure-binding", g.If(c.drawing.Running(), ui.Para("counts", "Drawing…")))
	}
	shape := h.Style("--shape:" + strconv.FormatFloat(f.W/f.H, 'f', 4, 64))
	return ui.Box("figure-binding",
		h.Div(h.Class("figure-paper"), shape, ui.Canvas("figure-preview", f.Title, f, func(s surface.Surface, w, _, _ float64) { f.Replay(s, w/f.W) })),
		h.P(h.ID("figure-measures"), h.Class("counts"), g.Text(f.Size.String())))
}

// set changes one of the scene's options for the figure, and draws it.
func (c *figureEditor) set(key, text string, live bool) {
	before := c.Doc.Scene().Print
	c.Doc.LiveSetter(key)(text, live)
	if c.Doc.Scene().Print != before {
		c.changed()
	}
}

func (c *figureEditor) sizes() g.Node {
	var options []ui.Option
	size, chosen := cmp.Or(c.Doc.Scene().Print.Size, figure.Presets[0].Name), "custom"
	for _, p := range figure.Presets {
		options = append(options, ui.Option{Value: p.Name, Label: p.Title})
		if p.Name == size && !c.custom {
			chosen = p.Name
		}
	}
	return g.Group{
		ui.Row("Size", ui.Menu("Size", chosen, append(options, ui.Option{Value: "custom", Label: "Type a size…"}), ui.Choose("figure-size", c.chooseSize))),
		g.If(chosen == "custom", c.textField("figure-typed", "Sides", "85 × 65 mm", "figsize")),
	}
}

func (c *figureEditor) chooseSize(name string) {
	c.custom = name == "custom"
	if !c.custom {
		c.set("figsize", name, false)
	} else if c.drawn != nil {
		c.set("figsize", c.drawn.Size.String(), false)
	}
}

func (c *figureEditor) textField(id, label, placeholder, key string) g.Node {
	return ui.Row(label, h.Input(h.Type("text"), h.AutoComplete("off"), h.Placeholder(placeholder), h.Value(c.Doc.Scene().Get(key)),
		ui.Text(id, func(typed string, live bool) {
			c.custom = c.custom || key == "figsize"
			c.set(key, typed, live)
		})))
}

func (c *figureEditor) layers() g.Node {
	var boxes g.Group
	p := c.Doc.Scene().Print
	hidden := strings.Split(p.Hide, ",")
	for _, name := range figure.LayerNames {
		toggle := func(on bool) {
			stillHidden := slices.DeleteFunc(slices.Clone(figure.LayerNames), func(other string) bool {
				return other == name && on || other != name && !slices.Contains(hidden, other)
			})
			c.set("fighide", strings.Join(stillHidden, ","), false)
		}
		boxes = append(boxes, ui.Checkbox(strings.ToUpper(name[:1])+name[1:], !slices.Contains(hidden, name), ui.Check("figure-"+name, toggle)))
	}
	if p.Uncropped || c.drawn != nil && c.drawn.Cropped {
		boxes = append(boxes, ui.Checkbox("Far-off rows", p.Uncropped, ui.Choose("figure-uncropped", func(on string) { c.set("figuncropped", on, false) })))
	}
	return h.FieldSet(h.Legend(g.Text("Draw")), boxes)
}

// button downloads the figure. A format that needs the print module has a job, which a second click cancels.
func (c *figureEditor) button(format string, job *ui.Job) g.Node {
	id, name, label := "export-figure-"+format, files.Stem(c.report.Scene)+"-figure."+format, strings.ToUpper(format)
	if job != nil && job.Running() {
		return ui.Button("busy", "Cancel", h.Aria("label", "Making the "+label+"; cancel"), ui.Click(id, job.Stop))
	}
	return ui.Button("primary", label, h.Aria("label", "Figure as "+label), ui.Unavailable(c.err != nil), ui.Click(id, c.withFigure(func(f *figure.Figure) {
		if job == nil {
			c.Downloads.Bytes(name, mediaTypes[format], f.SVG(c.Env.EncodePNG))
			return
		}
		job.Begin(c.Env.Print(&f.Drawing, format, func(file []byte, err error) {
			job.End()
			if err != nil {
				c.Downloads.Failed(err)
			} else {
				c.Downloads.Bytes(name, mediaTypes[format], file)
			}
		}))
	})))
}
