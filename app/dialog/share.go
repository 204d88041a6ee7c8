package dialog

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/output/export"
)

// hideable lists what a link's hide setting can name.
var hideable = []ui.Option{
	{Value: "tools", Label: "Plot tools"},
	{Value: "axes", Label: "Axis settings"},
	{Value: "k", Label: "k slider"},
	{Value: "lambda", Label: "λ slider"},
	{Value: "chart", Label: "Chart of radii"},
	{Value: "table", Label: "Table of centers"},
	{Value: "options", Label: "More settings"},
	{Value: "lessons", Label: "Choice of lesson"},
	{Value: "code", Label: "Pseudo-code"},
	{Value: "panel", Label: "Whole side panel"},
}

// Share gives the scene as a link, or as the markup that embeds it.
func (d *Dialogs) Share() {
	s := d.Doc.Scene()
	var cloud *answer.Cloud
	if s.Table != nil {
		o := d.Doc.Outcome()
		if o.Scene.Data != s.Data { // the points of s are still being worked out
			s = o.Scene
		}
		cloud = o.Whole.Cloud
	}
	c := &share{Dialogs: d, scene: s, whole: s, cloud: cloud, encoder: scene.Encoder{Site: d.Env.Publication.Site()}}
	if s.Table != nil {
		c.all = export.ContentsOf(s, cloud)
		c.sent = c.all
	}
	d.show("Share", c)
}

type share struct {
	*Dialogs
	scene   scene.Scene // with the dialog's options
	encoder scene.Encoder

	whole     scene.Scene // as the page has it
	cloud     *answer.Cloud
	all, sent export.Contents // of whole's table and of scene's
	trim      export.Trim
	trimming  ui.Job
}

// iframe returns the markup that embeds a link, which holds no quotation mark.
func iframe(link string) string {
	return `<iframe src="` + strings.ReplaceAll(link, "&", "&amp;") + `" width="100%" height="640" style="border:0" title="Paretoscope"></iframe>`
}

func (c *share) Render() g.Node {
	view := &c.scene.View
	busy := c.trimming.Running() // the scene still holds what is to be kept back
	file := ui.Button("", "Save scene file", ui.Unavailable(busy), ui.Click("share-file", func() { c.Downloads.SceneFile(c.scene) }))
	fragment, err := c.encoder.Link(c.scene)
	if err != nil {
		return g.Group{
			ui.Para("idea", "This scene is too big for a link. A scene file holds "+c.data()+", with the settings, and opens like any other file."),
			c.tableParts(), ui.Box("buttons", file),
		}
	}
	text, label := c.Env.Address()+"#"+fragment, "Copy link"
	if view.Embed {
		text, label = iframe(text), "Copy embed code"
	}
	if busy {
		text = ""
	}
	idea := "The link itself holds " + c.data() + ", with the settings and the step of a lesson. Nothing is uploaded, and anyone who has the link or the scene file has the data."
	if c.whole.Table != nil && c.whole.Table == c.encoder.Site.Table {
		idea = "The link leads to this site, where anyone can read its whole table. A scene file holds " + c.data() + "."
	}
	return g.Group{
		ui.Para("idea", idea),
		c.tableParts(),
		h.Textarea(h.ID("link"), h.Rows("3"), h.ReadOnly(), h.Aria("label", "The link"), h.Value(text)),
		ui.Box("buttons", ui.Button("primary", label, ui.Unavailable(busy), ui.Click("copy", func() { c.Env.CopyText(text) })), file),
		c.viewOptions(),
	}
}

// viewOptions says how the link is to be shown. A site of results keeps that folded.
func (c *share) viewOptions() g.Node {
	view := &c.scene.View
	options := g.Group{
		ui.Box("buttons",
			ui.Checkbox("Presentation mode", view.Present, ui.Check("share-present", func(on bool) { view.Present = on })),
			ui.Checkbox("Lock the points", view.Lock, ui.Check("share-lock", func(on bool) { view.Lock = on })),
			ui.Checkbox("Embed in a page", view.Embed, ui.Check("share-embed", func(on bool) { view.Embed, view.Hide = on, "" }))),
		g.If(view.Embed, h.FieldSet(h.Legend(g.Text("Hide")), g.Map(hideable, func(o ui.Option) g.Node {
			return ui.Checkbox(o.Label, view.Hides(o.Value), ui.Check("hide-"+o.Value, func(on bool) { c.hide(o.Value, on) }))
		}))),
	}
	if c.Env.Publication.OfResults() {
		return ui.Disclosure("share-options", "Embed, lock or present", options)
	}
	return g.Group{h.H3(g.Text("For a class")), options}
}

// data names the data that is sent.
func (c *share) data() string {
	if c.scene.Table == nil {
		return "the points"
	}
	return c.sent.Table()
}

// tableParts names what is sent and may not be expected, and offers to keep it back.
func (c *share) tableParts() g.Node {
	hidden, unused := c.sent.Hidden(), c.sent.Unused()
	if c.all.Hidden() == "" && c.all.Unused() == "" {
		return nil
	}
	option := func(id, label string, set *bool) g.Node {
		return ui.Checkbox(label, *set, ui.Check(id, func(on bool) {
			*set = on
			c.applyTrim()
		}))
	}
	return ui.Box("parts",
		h.Div(h.Role("status"),
			g.If(hidden != "", ui.Para("caution", "That includes "+hidden+".")),
			g.If(unused != "", ui.Para("aside", "The table has "+unused+"."))),
		ui.Box("buttons",
			option("share-columns", "Send only the columns in use", &c.trim.Columns),
			g.If(c.all.UnplottedRows > 0, option("share-rows", "Send only the plotted rows", &c.trim.Rows))),
		g.If(c.sent.HiddenRows > 0, ui.Para("aside", "Hidden rows stay behind only if a filter on “"+table.HiddenColumn+"” leaves them out and you send only the plotted rows.")),
		g.If(c.trim.Rows, ui.Para("aside", "The rows are numbered afresh, and the filters are left out.")))
}

func (c *share) applyTrim() {
	var s scene.Scene
	var contents export.Contents
	trim := c.trim
	c.trimming.Work(c.Env, func(report pace.Func) (err error) {
		s, contents, err = trim.Apply(c.whole, c.cloud, report)
		return err
	}, func(err error) {
		if err != nil { // only keeping rows back can fail
			c.Env.Fail(words.Sentence(err.Error()))
			c.trim.Rows = false
			c.applyTrim()
			return
		}
		s.View = c.scene.View
		c.scene, c.sent = s, contents
	})
}

func (c *share) hide(part string, on bool) {
	var parts []string
	for _, o := range hideable {
		if o.Value == part && on || o.Value != part && c.scene.Hides(o.Value) {
			parts = append(parts, o.Value)
		}
	}
	c.scene.Hide = strings.Join(parts, ",")
}
