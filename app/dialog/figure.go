package dialog

import (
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

// figureChoices is what outlasts the Export dialog: the options, and files still being made.
type figureChoices struct {
	figure.Options
	custom    bool
	typedSize string    // the size, if it is custom
	namesFor  [2]string // the axes that the title and the names were typed for
	pdf, png  ui.Job
}

// A figureEditor shows the figure with its options and its caption.
type figureEditor struct {
	*Dialogs
	*figureChoices
	report export.Report

	drawn   *figure.Figure // the last that could be
	err     error          // why the options give none
	drawing ui.Job
	waiting []func(*figure.Figure) // clicks that came meanwhile
}

func (d *Dialogs) editFigure(r export.Report) *figureEditor {
	c := &figureEditor{Dialogs: d, figureChoices: &d.figure, report: r}
	if axes := [2]string{r.Scene.AxisTitle(0), r.Scene.AxisTitle(1)}; axes != c.namesFor {
		c.namesFor, c.Title, c.AxisNames = axes, "", [2]string{}
	}
	c.changed()
	return c
}

// changed draws the figure afresh, in slices, as a large one takes a while.
func (c *figureEditor) changed() {
	options := c.Options
	if c.custom {
		options.Size, c.err = figure.ParseSize(c.typedSize)
		if c.err != nil {
			c.drawing.Stop()
			c.waiting = nil
			return
		}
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
			c.textField("figure-title", "Title", "None", &c.Title),
			c.textField("figure-x", "x axis", c.namesFor[0], &c.AxisNames[0]),
			c.textField("figure-y", "y axis", c.namesFor[1], &c.AxisNames[1]),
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

func (c *figureEditor) sizes() g.Node {
	var options []ui.Option
	chosen := figure.Presets[0].Name
	for _, p := range figure.Presets {
		options = append(options, ui.Option{Value: p.Name, Label: p.Title})
		if p.Size == c.Size {
			chosen = p.Name
		}
	}
	if c.custom {
		chosen = "custom"
	}
	return g.Group{
		ui.Row("Size", ui.Menu("Size", chosen, append(options, ui.Option{Value: "custom", Label: "Type a size…"}), ui.Choose("figure-size", c.chooseSize))),
		g.If(c.custom, c.textField("figure-typed", "Sides", "85 × 65 mm", &c.typedSize)),
	}
}

func (c *figureEditor) chooseSize(name string) {
	size, err := figure.ParseSize(name)
	c.custom = err != nil
	if !c.custom {
		c.Size = size
	} else if c.drawn != nil {
		c.typedSize = c.drawn.Size.String()
	}
	c.changed()
}

func (c *figureEditor) textField(id, label, placeholder string, text *string) g.Node {
	return ui.Row(label, h.Input(h.Type("text"), h.AutoComplete("off"), h.Placeholder(placeholder), h.Value(*text),
		ui.Text(id, func(typed string, _ bool) {
			if typed != *text {
				*text = typed
				c.changed()
			}
		})))
}

func (c *figureEditor) layers() g.Node {
	var boxes g.Group
	for i, name := range figure.LayerNames {
		layer := figure.Layers(1) << i
		boxes = append(boxes, ui.Checkbox(strings.ToUpper(name[:1])+name[1:], c.Shows(layer), ui.Check("figure-"+name, func(on bool) {
			c.Hidden |= layer
			if on {
				c.Hidden &^= layer
			}
			c.changed()
		})))
	}
	if c.Uncropped || c.drawn != nil && c.drawn.Cropped {
		boxes = append(boxes, ui.Checkbox("Far-off rows", c.Uncropped, ui.Check("figure-uncropped", func(on bool) {
			c.Uncropped = on
			c.changed()
		})))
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
