package learn

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// article is the open chapter: all its parts or, on a projector, the current one.
func (m *Mode) article() g.Node {
	at := m.page()
	if m.doc.Scene().Present {
		return h.Article(h.Class("course slide"), m.part(at), m.clicker(at))
	}
	var parts g.Group
	for part := range at.lastPart() + 1 {
		parts = append(parts, m.part(page{at.chapter, part}))
	}
	return h.Article(h.Class("course"), ui.Box("chapter", parts, m.onward(at)))
}

func (m *Mode) part(at page) g.Node {
	part := func(class string, children ...g.Node) g.Node {
		return h.Section(h.ID(at.id()), h.Class("part "+class), h.TabIndex("-1"), g.Group(children))
	}
	c := at.text()
	switch {
	case c == nil:
		return part("opening", course.Ending(), m.farewell())
	case at.part == 0:
		return part("opening", c.Opening())
	case at.part == at.lastPart():
		return part("", c.Recap())
	case at.part > len(c.Sections):
		return part("quizzes", h.H3(g.Text("Your turn")), m.quizzes(c))
	}
	section := c.Sections[at.part-1]
	task, argument := section.Words()
	if section.Figure == nil {
		return part("watch", task, ui.Box("bench", m.lessonStage(), stage.Panel(m.doc.Scene().View, m.panel())))
	}
	return part("spread", task, m.figures[section.Figure].Render(m.embedder(section.Figure)), argument)
}

// quizzes shows the reason under every answer that has been tried.
func (m *Mode) quizzes(c *course.Chapter) (quizzes g.Group) {
	for i, q := range c.Quizzes {
		var answers g.Group
		for j := range q.Answers {
			a, id := &q.Answers[j], "answer-"+strconv.Itoa(i+1)+"-"+strconv.Itoa(j+1)
			answers = append(answers, h.Li(
				ui.Button("choice", a.Text, ui.Click(id, func() { m.try(c, a) }), g.If(m.tried[a], h.Data("right", strconv.FormatBool(a.Right)))),
				h.Div(h.Aria("live", "polite"), g.If(m.tried[a], a.Verdict()))))
		}
		quizzes = append(quizzes, ui.Box("quiz", h.P(h.Class("prompt"), course.Prose(q.Prompt)), h.Ol(answers)))
	}
	return quizzes
}

// try notes an answer. With all its right answers found, a chapter is done.
func (m *Mode) try(c *course.Chapter, a *course.Answer) {
	m.tried[a] = true
	for _, q := range c.Quizzes {
		for i := range q.Answers {
			if q.Answers[i].Right && !m.tried[&q.Answers[i]] {
				return
			}
		}
	}
	m.markDone(c)
}

func (at page) title() string {
	if c := at.text(); c != nil {
		return c.Title
	}
	return "The end"
}

// onward leads to the chapters on either side.
func (m *Mode) onward(at page) g.Node {
	if !roams(m.doc.Scene().View) {
		return nil
	}
	previous, next := page{chapter: at.chapter - 1}, page{chapter: at.chapter + 1}
	copyLink := func() { m.env.CopyText(m.link(func(v *scene.View) { page{chapter: at.chapter}.store(v) })) }
	return ui.Box("onward",
		g.Iff(at.chapter > 1, func() g.Node {
			return ui.Button("", "← "+previous.title(), ui.Click("previous-chapter", func() { m.turn(previous) }))
		}),
		ui.Button("link", "Copy a link to this chapter", ui.Click("chapter-link", copyLink)),
		g.Iff(at.chapter < ending(), func() g.Node {
			return ui.Button("primary", "Next: "+next.title()+" →", ui.Click("next-chapter", func() { m.finish(at) }))
		}))
}

// clicker does on a projector's screen what a presenter's two buttons do.
func (m *Mode) clicker(at page) g.Node {
	return ui.Box("clicker",
		ui.Span("counts", at.title()+" · "+strconv.Itoa(at.part+1)+" / "+strconv.Itoa(at.lastPart()+1)),
		ui.IconButton(ui.IconBack, "Back", ui.Click("page-up", m.backward), ui.Unavailable(at == page{1, 0})),
		ui.IconButton(ui.IconNext, "Forward", ui.Click("page-down", m.forward), ui.Unavailable(at.chapter == ending())))
}

// farewell says where to go from the ending.
func (m *Mode) farewell() g.Node {
	if !roams(m.doc.Scene().View) {
		return nil
	}
	visit := func(mode string, puzzle int) func() {
		return func() {
			m.doc.Change(func(s *scene.Scene) { s.Mode, s.Puzzle, s.Demo = mode, puzzle, scene.Demo{} })
		}
	}
	return ui.Box("buttons",
		ui.Button("primary", "Try a puzzle", ui.Click("to-practice", visit(scene.Practice, 1))),
		ui.Button("", "Race the algorithms", ui.Click("to-race", visit(scene.Race, 0))),
		ui.Button("", "Explore your own points", ui.Click("to-explore", visit(scene.Explore, 0))),
		g.If(m.progress.count() > 0, ui.Button("link", "Clear my marks", ui.Click("clear-marks", m.clearMarks))))
}

// link returns the address of a view of the course, with none of the user's points.
func (m *Mode) link(change func(*scene.View)) string {
	s := scene.New()
	s.Mode = scene.Learn
	change(&s.View)
	fragment, _ := new(scene.Encoder).Link(s) // only a table or edits make one too long
	return m.env.Address() + "#" + fragment
}

// embedder copies the markup that shows a figure alone in another page.
func (m *Mode) embedder(f *course.Figure) g.Node {
	copyFrame := func() {
		address := m.link(func(v *scene.View) { v.Figure, v.Embed = f.Name, true })
		m.env.CopyText(markup(h.IFrame(h.Src(address), h.Title(f.Title), h.Width("480"), h.Height("600"), h.Style("border:0;max-width:100%"))))
	}
	return g.If(!m.doc.Scene().Embed,
		ui.Button("link embedder", "Embed", ui.Click("embed-"+f.Name, copyFrame), h.Title("Copy the HTML that puts this figure in a page of yours")))
}
