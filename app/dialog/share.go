package dialog

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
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
	d.show("Share", &share{Dialogs: d, scene: d.Doc.Scene(), encoder: scene.Encoder{Site: d.Env.Publication.Site()}})
}

type share struct {
	*Dialogs
	scene   scene.Scene // with the dialog's options
	encoder scene.Encoder
}

// iframe returns the markup that embeds a link, which holds no quotation mark.
func iframe(link string) string {
	return `<iframe src="` + strings.ReplaceAll(link, "&", "&amp;") + `" width="100%" height="640" style="border:0" title="Paretoscope"></iframe>`
}

func (c *share) Render() g.Node {
	view := &c.scene.View
	file := ui.Button("", "Save scene file", ui.Click("share-file", func() { c.Downloads.SceneFile(c.scene) }))
	fragment, err := c.encoder.Link(c.scene)
	if err != nil {
		return g.Group{ui.Para("idea", "This scene is too big for a link. A scene file holds all of it, and opens like any other file."), ui.Box("buttons", file)}
	}
	text, label := c.Env.Address()+"#"+fragment, "Copy link"
	if view.Embed {
		text, label = iframe(text), "Copy embed code"
	}
	return g.Group{
		ui.Para("idea", "The link itself holds the points, the settings and the step of a lesson. Nothing is uploaded, and anyone who has the link has the data."),
		h.Textarea(h.ID("link"), h.Rows("3"), h.ReadOnly(), h.Aria("label", "The link"), h.Value(text)),
		ui.Box("buttons", ui.Button("primary", label, ui.Click("copy", func() { c.Env.CopyText(text) })), file),
		h.H3(g.Text("For a class")),
		ui.Box("buttons",
			ui.Checkbox("Presentation mode", view.Present, ui.Check("share-present", func(on bool) { view.Present = on })),
			ui.Checkbox("Lock the points", view.Lock, ui.Check("share-lock", func(on bool) { view.Lock = on })),
			ui.Checkbox("Embed in a page", view.Embed, ui.Check("share-embed", func(on bool) { view.Embed, view.Hide = on, "" }))),
		g.If(view.Embed, h.FieldSet(h.Legend(g.Text("Hide")), g.Map(hideable, func(o ui.Option) g.Node {
			return ui.Checkbox(o.Label, view.Hides(o.Value), ui.Check("hide-"+o.Value, func(on bool) { c.hide(o.Value, on) }))
		}))),
	}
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
