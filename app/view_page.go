package app

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/words"
)

// page is the whole document.
type page struct {
	view      scene.View
	tabular   bool // the points come from a table
	stage     component
	panel     component
	dialog    component // or nil
	messages  messages
	announced string
}

// page gathers the components of the current mode from the state.
func (a *App) page() page {
	v := a.derive()
	p := page{view: a.scene.View, tabular: a.scene.Table != nil, dialog: a.openDialog(v)}
	p.messages = messages{a.notice, a.loader, a.downloads}
	summary := a.summary(v)
	spoken := summary.finding + " " + summary.remark
	switch a.scene.Mode {
	case scene.Learn:
		controls := a.playerBar(v)
		p.stage, p.panel, spoken = a.stage(v, controls), a.learnPanel(v, summary), controls.spoken()
	case scene.Practice:
		panel := a.practicePanel(v)
		p.stage, p.panel, spoken = a.stage(v, nil), panel, panel.summary.finding+" "+panel.summary.remark
	case scene.Race:
		panel := a.racePanel()
		p.stage, p.panel, spoken = raceStage{panel.race}, panel, panel.status(false)
	default:
		p.stage, p.panel = a.stage(v, nil), a.explorePanel(v, summary)
	}
	if a.cursor.shown && a.question() == nil && a.cursor.said != "" {
		spoken = a.cursor.said
	}
	if !v.rough {
		a.announce(spoken)
	}
	p.announced = a.announced
	return p
}

func (p page) Render() g.Node {
	class := "page " + p.view.Mode
	for _, c := range []struct {
		name string
		set  bool
	}{{"tabular", p.tabular}, {"present", p.view.Present}, {"embed", p.view.Embed}, {"bare", hides(p.view, "panel")}} {
		if c.set {
			class += " " + c.name
		}
	}
	return box(class,
		g.If(!p.view.Embed, header{p.view}.Render()),
		h.Main(
			g.If(p.view.Embed, h.H1(h.Class("unseen"), g.Text("Paretoscope"))),
			p.stage.Render(),
			h.Section(h.Class("panel"), h.Aria("label", "Controls and results"), g.If(hides(p.view, "panel"), h.Hidden("")), p.panel.Render()),
			h.Input(h.ID("file"), h.Type("file"), h.Hidden("")),
			h.Div(h.ID("announcer"), h.Class("unseen"), h.Role("status"), g.Text(p.announced)),
			// Whatever is outside a modal dialog is inert, so messages move into it.
			g.If(p.dialog == nil, p.messages.Render()),
			g.Iff(p.dialog != nil, func() g.Node { return modal{p.dialog, p.messages}.Render() }),
		),
	)
}

// header is the bar with the modes and the menus.
type header struct{ view scene.View }

func (c header) Render() g.Node {
	tabs := []option{{scene.Explore, "Explore"}, {scene.Learn, "Learn"}, {scene.Practice, "Practice"}, {scene.Race, "Race"}}
	dialog := func(name, label string) g.Node {
		return button("quiet", label, h.ID(name), on("page.dialog", name), h.Aria("haspopup", "dialog"))
	}
	return h.Header(
		h.H1(h.Img(h.Src("icon.svg"), h.Alt(""), h.Width("26"), h.Height("26")), h.Span(g.Text("Paretoscope"))),
		h.Nav(h.Aria("label", "Mode"), g.Map(tabs, func(tab option) g.Node {
			return button("tab", tab.label, h.ID(tab.value), on("page.mode", tab.value), g.If(tab.value == c.view.Mode, h.Aria("current", "page")))
		})),
		box("menus",
			g.If(!c.view.Lock, g.Group{dialog("examples", "Examples"), dialog("open", "Open")}),
			dialog("share", "Share"), dialog("export", "Export"),
			iconButton("present", "Presentation mode", h.ID("present"), on("set", "present="+flip(c.view.Present)), state("pressed", c.view.Present)),
			iconButton("keys", "Help and keyboard shortcuts", h.ID("help"), on("page.dialog", "keys")),
		),
	)
}

// flip returns the setting's value that switches a flag over.
func flip(set bool) string {
	if set {
		return "0"
	}
	return "1"
}

// messages are the notice and the progress of files.
type messages struct {
	notice    notice
	loader    loader
	downloads []*download
}

func (c messages) Render() g.Node {
	class := "notice"
	if c.notice.failure {
		class += " failure"
	}
	var choices g.Group
	for i, choice := range c.notice.choices {
		choices = append(choices, button("", choice.label, on("page.notice", strconv.Itoa(i))))
	}
	var writing g.Group
	for _, d := range c.downloads {
		if d.written > 0 {
			writing = append(writing, para("", "Writing "+d.name+": "+words.Int(d.written/1_000_000)+" MB so far…"))
		}
	}
	return box("messages",
		h.Div(h.ID("notice"), h.Role("alert"), g.If(c.notice.text != "",
			box(class, para("", c.notice.text), choices, iconButton("close", "Dismiss", h.ID("dismiss"), on("page.notice", ""))))),
		g.If(c.loader.running(), h.Div(h.ID("reading"), h.Class("notice"),
			para("", "Reading "+c.loader.name+"…"),
			h.Progress(h.Aria("label", "Reading the file"), h.Max("100"), h.Value(strconv.Itoa(int(100*c.loader.progress)))),
			button("", "Cancel", on("file.cancel", "")))),
		g.If(len(writing) > 0, h.Div(h.ID("writing"), h.Class("notice"), writing, button("", "Cancel", on("export.cancel", "")))),
	)
}

// modal is the frame around a dialog's content, whose heading labels it.
type modal struct {
	content  component
	messages messages
}

func (c modal) Render() g.Node {
	return h.Dialog(h.Aria("labelledby", "dialog-title"),
		box("sheet", c.content.Render(), iconButton("close", "Close", h.ID("close"), on("page.dialog", ""))), c.messages.Render())
}

func dialogTitle(text string) g.Node { return h.H2(h.ID("dialog-title"), g.Text(text)) }
