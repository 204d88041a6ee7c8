package learn

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// article is the open chapter: all its parts or, on a projector, the current one.
func (m *Mode) article(at *course.Part) g.Node {
	if m.doc.Scene().Present {
		return h.Article(h.Class("course slide"), m.part(at), m.clicker(at))
	}
	return h.Article(h.Class("course"), ui.Box("chapter", g.Map(at.Chapter.Parts, m.part), m.onward(at.Chapter)))
}

// shortTitle is a chapter's in the map and on buttons.
func (m *Mode) shortTitle(c *course.Chapter) g.Node {
	if c.Name == course.Last {
		return g.Text(m.course.Label(c))
	}
	return course.Prose(c.Title())
}

// onward leads to the chapters on either side.
func (m *Mode) onward(c *course.Chapter) g.Node {
	if !roams(m.doc.Scene().View) {
		return nil
	}
	all := m.course.Chapters
	return ui.Box("onward",
		g.Iff(c.Number > 1, func() g.Node {
			previous := all[c.Number-2]
			return h.Button(h.Type("button"), ui.Click("previous-chapter", func() { m.turn(previous.Parts[0]) }), g.Text("← "), m.shortTitle(previous))
		}),
		ui.Button("link", "Copy a link to this chapter", ui.Click("chapter-link", func() { m.env.CopyText(m.link(scene.View{Chapter: c.Name})) })),
		g.Iff(c.Number < len(all), func() g.Node {
			return h.Button(h.Type("button"), h.Class("primary"), ui.Click("next-chapter", func() { m.finish(c) }),
				g.Text("Next: "), m.shortTitle(all[c.Number]), g.Text(" →"))
		}))
}

// clicker does on a projector's screen what a presenter's two buttons do.
func (m *Mode) clicker(at *course.Part) g.Node {
	parts := at.Chapter.Parts
	return ui.Box("clicker",
		h.Span(h.Class("counts"), m.shortTitle(at.Chapter), g.Textf(" · %d/%d", slices.Index(parts, at)+1, len(parts))),
		ui.IconButton(ui.IconBack, "Back", ui.Click("page-up", m.backward), ui.Unavailable(m.beside(at, -1) == nil && m.slide(at) == 0)),
		ui.IconButton(ui.IconNext, "Forward", ui.Click("page-down", m.forward), ui.Unavailable(m.beside(at, 1) == nil && !m.holdsBack(at))))
}

// farewell says where to go from the ending.
func (m *Mode) farewell() g.Node {
	if !roams(m.doc.Scene().View) {
		return nil
	}
	visit := func(mode string, puzzle int) func() {
		return func() {
			m.doc.Change(func(s *scene.Scene) { s.Mode, s.Puzzle, s.Task, s.Demo = mode, puzzle, "", scene.Demo{} })
		}
	}
	return ui.Box("buttons",
		ui.Button("primary", "Try a puzzle", ui.Click("to-practice", visit(scene.Practice, 1))),
		ui.Button("", "Race the algorithms", ui.Click("to-race", visit(scene.Race, 0))),
		ui.Button("", "Explore your own points", ui.Click("to-explore", visit(scene.Explore, 0))),
		g.If(len(m.progress.done) > 0, ui.Button("link", "Clear my marks", ui.Click("clear-marks", m.clearMarks))))
}

// link returns the address of a chapter or a figure.
func (m *Mode) link(v scene.View) string { return m.env.Address() + "#" + v.CourseLink() }

// embedder copies the markup that shows a figure alone in another page.
func (m *Mode) embedder(f *course.Figure) g.Node {
	copyFrame := func() {
		address := m.link(scene.View{Figure: f.Name, Embed: true})
		m.env.CopyText(markup(h.IFrame(h.Src(address), h.Title(f.Title), h.Width("480"), h.Height("600"), h.Style("border:0;max-width:100%"))))
	}
	return g.If(!m.doc.Scene().Embed,
		ui.Button("link embedder", "Embed", ui.Click("embed-"+f.Name, copyFrame), h.Title("Copy the HTML that puts this figure in a page of yours")))
}
