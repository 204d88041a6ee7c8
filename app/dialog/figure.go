package dialog

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
)

// figureFiles are the files still being made, which outlast the Export dialog.
type figureFiles struct{ svg, pdf, png ui.Job }

// A figureEditor shows the figure with its options and its caption.
type figureEditor struct {
	*Dialogs
	*figureFiles
	job    paper.Job
	print  host.PrintFunc
	custom bool // the size is typed, whatever the text

	drawn   *paper.Figure // the last that could be
	err     error         // why the options give none
	drawing ui.Job
	copying bool // the caption was asked for meanwhile
}

func (d *Dialogs) editFigure(o document.Outcome) *figureEditor {
	c := &figureEditor{Dialogs: d, figureFiles: &d.figure, job: paper.Job{Scene: o.Scene}, print: d.Env.Printing()}
	c.job.Scene.Algorithm = o.Result.Algorithm // the one that ran
	if o.Space != o.Whole && !o.Sketched {
		c.job.Front, c.job.Others = lesson.SampleFront, lesson.SampleOthers
	}
	c.changed()
	return c
}

// changed has the figure drawn afresh, unless its options are wrong.
func (c *figureEditor) changed() {
	c.drawing.Stop()
	c.job.Scene.Print = c.Doc.Scene().Print
	_, c.err = paper.OptionsOf(c.job.Scene.Print)
	if c.err != nil {
		return
	}
	c.drawing.Begin(c.print(c.job, "", func(f *paper.Figure, _ []byte, err error) {
		c.drawing.End()
		c.drawn, c.err = cmp.Or(f, c.drawn), err
		if c.copying {
			c.copyCaption()
		}
	}))
}

// copyCaption copies the caption of the options as they stand, as soon as there is one.
func (c *figureEditor) copyCaption() {
	c.copying = c.drawing.Running()
	if !c.copying && c.err == nil {
		c.Env.CopyText(c.drawn.Caption)
	}
}

func (c *figureEditor) Render() g.Node {
	caption, remarks := "", []string(nil)
	if f := c.drawn; f != nil {
		caption, remarks = f.Caption, append([]string{f.Missing}, f.Notes...)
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
			c.textField("figure-x", "x axis", c.job.Scene.AxisTitle(0), "figx"),
			c.textField("figure-y", "y axis", c.job.Scene.AxisTitle(1), "figy"),
			c.layers(),
			ui.Box("buttons figure-files", c.button("pdf", &c.pdf), c.button("svg", &c.svg), c.button("png", &c.png))),
		ui.Box("figure-caption",
			h.Textarea(h.ID("caption"), h.Rows("6"), h.ReadOnly(), h.Aria("label", "Caption"), h.Value(caption)),
			ui.Button("", "Copy caption", ui.Unavailable(c.err != nil),
				ui.Click("copy-caption", c.copyCaption))))
}

func (c *figureEditor) preview() g.Node {
	f := c.drawn
	if f == nil {
		return ui.Box("figure-backdrop", g.If(c.drawing.Running(), ui.Para("counts", "Drawing…")))
	}
	shape := h.Style("--shape:" + strconv.FormatFloat(f.W/f.H, 'f', 4, 64))
	return ui.Box("figure-backdrop",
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
	size, chosen := cmp.Or(c.Doc.Scene().Print.Size, paper.Presets[0].Name), "custom"
	for _, p := range paper.Presets {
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
	for _, name := range layers.Switches {
		toggle := func(on bool) {
			stillHidden := slices.DeleteFunc(slices.Clone(layers.Switches), func(other string) bool {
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

// button downloads the figure. A second click cancels that.
func (c *figureEditor) button(format string, job *ui.Job) g.Node {
	id, name, label := "export-figure-"+format, files.Stem(c.job.Scene)+"-figure."+format, strings.ToUpper(format)
	if job.Running() {
		return ui.Button("busy", "Cancel", h.Aria("label", "Making the "+label+"; cancel"), ui.Click(id, job.Stop))
	}
	return ui.Button("primary", label, h.Aria("label", "Figure as "+label), ui.Unavailable(c.err != nil), ui.Click(id, func() {
		job.Begin(c.print(c.job, format, func(_ *paper.Figure, file []byte, err error) {
			job.End()
			if err != nil {
				c.Downloads.Failed(err)
			} else {
				c.Downloads.Bytes(name, mediaTypes[format], file)
			}
		}))
	}))
}
