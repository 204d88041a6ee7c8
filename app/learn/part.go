package learn

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// slide returns how far a part has been gone through. In a picture proof that follows the figure's step.
func (m *Mode) slide(p *course.Part) int {
	if p.Steps() > 0 {
		if step := m.figures[p.Figure].state[0]; step < p.Steps() || m.slides[p] < step {
			return step
		}
	}
	return m.slides[p]
}

func (m *Mode) showSlide(p *course.Part, slide int) {
	m.slides[p], m.definition = slide, ""
	if p.Steps() > 0 {
		m.figures[p.Figure].state[0] = min(slide, p.Steps())
	}
}

// holdsBack reports whether a part has more to show. A reader gets a task's whole answer by
// using its figure, guessing or asking. A projector keeps it until the presenter goes on.
func (m *Mode) holdsBack(p *course.Part) bool {
	switch slide := m.slide(p); {
	case slide == len(p.Slides)-1:
		return false
	case m.doc.Scene().Present:
		return true
	case p.Steps() > 0:
		return slide < p.Steps()
	default:
		return p.Task != "" && slide == 0 && (p.Figure == nil || !m.figures[p.Figure].used)
	}
}

func (m *Mode) part(p *course.Part) g.Node {
	link, view := m.linker(p), m.doc.Scene().View
	section := func(children ...g.Node) g.Node {
		return h.Section(h.ID(p.ID()), h.Class("part "+p.Class()), h.TabIndex("-1"), g.Group(children))
	}
	if p.Slides[0].Prompt != "" {
		return section(m.course.Heading(p), m.questions(p), m.offers(p))
	}
	setting := ui.Box("task", m.course.Heading(p), m.setting(p, link))
	switch {
	case p.Figure != nil:
		return section(setting, m.figures[p.Figure].Render(m.embedder(p.Figure)), m.argument(p, link))
	case p.Lesson != "" && view.Present: // the plot needs the slide's height
		return section(ui.Box("bench", m.lessonStage(), stage.Panel(view, g.Group{setting, m.argument(p, link), m.panel()})))
	case p.Lesson != "":
		return section(setting, ui.Box("bench", m.lessonStage(), stage.Panel(view, m.panel())), m.argument(p, link))
	}
	return section(setting, m.argument(p, link), g.If(m.beside(p, 1) == nil, m.farewell()))
}

// setting returns what comes before a part's answer. On a projector it makes way for that.
func (m *Mode) setting(p *course.Part, link course.Linker) g.Node {
	slide, present := m.slide(p), m.doc.Scene().Present
	switch {
	case !present || slide == 0:
		return g.Group{link.Slides(p.Slides[0]), course.Task(p.Task), m.guesses(p)}
	case slide <= max(1, p.Steps()):
		return g.Group{course.Task(p.Task), m.guessed(p)}
	}
	return nil
}

// argument returns as much of the slides after a part's first as is to be seen.
func (m *Mode) argument(p *course.Part, link course.Linker) g.Node {
	if len(p.Slides) == 1 {
		return nil
	}
	slide, present := m.slide(p), m.doc.Scene().Present
	first, last := 1, len(p.Slides)-1
	if present {
		first, last = max(1, slide), slide
	} else if m.holdsBack(p) {
		last = slide
	}
	var shown g.Group
	for i := first; i <= last; i++ {
		if i > p.Steps() {
			shown = append(shown, link.Slides(p.Slides[i]))
			continue
		}
		current := g.If(i == min(slide, p.Steps()), h.Data("current", "true"))
		shown = append(shown, ui.Box("step", h.Data("number", strconv.Itoa(i)), current, link.Slides(p.Slides[i])))
	}
	return ui.Box("argument", h.ID(p.ID()+"-answer"), h.TabIndex("-1"), h.Aria("live", "polite"), shown,
		g.If(!present && m.holdsBack(p), m.asker(p)))
}

// asker is the button that shows a part's answer, or its next step.
func (m *Mode) asker(p *course.Part) g.Node {
	class, label := "ask", "Show the answer"
	if p.Steps() > 0 {
		class, label = "ask primary", "Next step"
	}
	return ui.Button(class, label, ui.Click(p.ID()+"-ask", func() {
		m.showSlide(p, m.slide(p)+1)
		if !m.holdsBack(p) {
			m.env.Focus(p.ID() + "-answer") // the button is gone
		}
	}))
}

// linker returns the links of one rendering of a part. A term's first use there opens its definition in place.
func (m *Mode) linker(p *course.Part) course.Linker {
	var linked []*course.Term
	return func(word string, words g.Node) g.Node {
		term := m.course.Term(word)
		if slices.Contains(linked, term) {
			return words
		}
		linked = append(linked, term)
		id := p.ID() + "-term-" + strconv.Itoa(slices.Index(m.course.Terms, term))
		open := m.definition == id
		toggle := func() {
			m.definition = id
			if open {
				m.definition = ""
			}
		}
		return h.Span(h.Class("defined"),
			h.Button(h.Type("button"), h.Class("term"), ui.Click(id, toggle), ui.State("expanded", open), words),
			g.If(open, m.define(term)))
	}
}

func (m *Mode) define(t *course.Term) g.Node {
	label, reachable := "See chapter "+strconv.Itoa(t.Part.Chapter.Number), roams(m.doc.Scene().View)
	if t.Part.Chapter == m.current().Chapter {
		label, reachable = "See where it is introduced", true
	}
	return h.Span(h.ID("definition"), h.Role("note"), h.Strong(g.Text(t.Words[0]+": ")), course.Prose(t.Meaning+" "),
		g.If(reachable, ui.Button("link", label, ui.Click("to-definition", func() {
			m.turn(t.Part)
			m.showSlide(t.Part, max(m.slide(t.Part), t.Slide))
		}))))
}
