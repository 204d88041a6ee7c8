package app

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

var tabs = []ui.Option{
	{Value: scene.Explore, Label: "Explore"},
	{Value: scene.Learn, Label: "Learn"},
	{Value: scene.Practice, Label: "Practice"},
	{Value: scene.Race, Label: "Race"},
}

func (a *App) page() g.Node {
	s, _ := a.doc.Shown()
	return ui.Box(pageClass(s),
		g.Iff(!s.Embed, func() g.Node { return a.header(s) }),
		h.Main(
			g.If(s.Embed, h.H1(h.Class("unseen"), g.Text(a.title()))),
			a.mode.Render(),
			h.Input(h.ID("file"), h.Type("file"), g.If(s.Mode == scene.Practice && s.Task == task.Gradebook, h.Multiple()), h.Hidden("")),
			a.announcer.Render(),
			a.dialogs.Around(ui.Box("messages", a.env.Render(), a.loader.Render(), a.doc.Progress(), a.downloads.Render())),
		),
	)
}

// pageClass tells the style sheet how the page is laid out.
func pageClass(s scene.Scene) string {
	class := "page " + s.Mode
	add := func(name string, set bool) {
		if set {
			class += " " + name
		}
	}
	add("tabular", s.Table != nil)
	add("present", s.Present)
	add("embed", s.Embed)
	add("bare", s.Hides("panel"))
	return class
}

func (a *App) title() string { return cmp.Or(a.env.Publication.Title, "Paretoscope") }

// header shows the tabs and the menus. On a site of results, what is for a class or for
// other data waits behind the menu's icon.
func (a *App) header(s scene.Scene) g.Node {
	opener := func(id, label string, open func()) g.Node {
		return ui.Button("quiet", label, ui.Click(id, open), h.Aria("haspopup", "dialog"))
	}
	export := func() {
		a.doc.EndPreview() // a preview is never exported
		a.dialogs.Export(a.mode.Exportable())
	}
	present := func() { a.doc.Change(func(s *scene.Scene) { s.Present = !s.Present }) }
	results := a.env.Publication.OfResults()
	var nav, folded g.Group
	for _, tab := range tabs {
		button := ui.Button("tab", tab.Label, ui.On(host.Click, tab.Value, a.enter), g.If(tab.Value == s.Mode, h.Aria("current", "page")))
		if results && tab.Value != s.Mode && (tab.Value == scene.Practice || tab.Value == scene.Race) {
			folded = append(folded, button)
		} else {
			nav = append(nav, button)
		}
	}
	sharing := g.Group{opener("share", "Share", a.dialogs.Share), opener("export", "Export", export)}
	return h.Header(g.If(results, h.Class("of-results")),
		h.H1(g.If(a.env.Publication.Title != "", h.Class("own")), h.Img(h.Src("icon.svg"), h.Alt(""), h.Width("26"), h.Height("26")), h.Span(g.Text(a.title()))),
		h.Nav(h.Aria("label", "Mode"), nav),
		a.unsavedMark(),
		g.If(results, ui.Box("sharing", sharing)),
		ui.Fold("menu", ui.IconMenu, "Menu", folded,
			g.If(!s.Lock, g.Group{opener("examples", "Examples", a.dialogs.Examples), opener("open", "Open", a.dialogs.Open)}),
			g.If(!results, sharing),
			ui.IconButton(ui.IconPresent, "Presentation mode", ui.Click("present", present), ui.State("pressed", s.Present)),
			ui.IconButton(ui.IconKeyboard, "Help and keyboard shortcuts", ui.Click("help", a.help)),
		),
	)
}

// enter switches to the mode whose tab was clicked.
func (a *App) enter(e host.Event) {
	a.doc.Change(func(s *scene.Scene) {
		s.Mode = e.ID
		a.modes[e.ID].Enter(&s.View)
	})
	if e.Pointer {
		a.env.Focus("plot") // so that the space bar is the mode's, and does not press the tab again
	}
}

// unsavedMark stays in the header for as long as a scene is not saved.
func (a *App) unsavedMark() g.Node {
	u, ok := a.saver.Unsaved()
	return g.If(ok, ui.Button("unsaved", "Not saved", ui.Click("unsaved", func() { a.reportUnsaved(u) })))
}

func (a *App) reportUnsaved(u store.Unsaved) {
	saveFile := ui.Choice{Label: "Save scene file", Do: func() {
		a.saver.Flush()
		if latest, ok := a.saver.Unsaved(); ok {
			a.downloads.SceneFile(latest.Scene)
		}
	}}
	if u.TooLarge {
		a.env.Inform("This table is too large to keep in the browser, so a reload will close it.", saveFile)
	} else {
		a.env.Fail("Changes are not being saved, because the browser's storage is full or blocked. Older scenes can be removed under Open.", saveFile)
	}
}
