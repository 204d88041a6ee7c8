package learn

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/course"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

func (m *Mode) choice(id string, a *course.Answer, pick func()) g.Node {
	return h.Button(h.Type("button"), h.Class("choice"), ui.Click(id, pick),
		g.If(m.tried[a], h.Data("right", strconv.FormatBool(a.Right))), course.Prose(a.Text))
}

// guesses lets the reader predict how a task turns out.
func (m *Mode) guesses(p *course.Part) g.Node {
	if len(p.Guesses) == 0 {
		return nil
	}
	var choices g.Group
	for i, a := range p.Guesses {
		choices = append(choices, m.choice(p.ID()+"-guess-"+strconv.Itoa(i+1), a, func() {
			for _, other := range p.Guesses {
				m.tried[other] = other == a
			}
			m.showSlide(p, min(max(1, m.slide(p)), len(p.Slides)-1))
		}))
	}
	return g.Group{ui.Box("guesses", choices), m.guessed(p)}
}

// guessed returns the verdict on the reader's prediction, if there is one.
func (m *Mode) guessed(p *course.Part) g.Node {
	i := slices.IndexFunc(p.Guesses, func(a *course.Answer) bool { return m.tried[a] })
	return g.Iff(i >= 0, func() g.Node { return p.Guesses[i].Verdict() })
}

// questions shows the reason under every answer that has been tried. A projector has room
// for one question, and one reason.
func (m *Mode) questions(p *course.Part) (questions g.Group) {
	present := m.doc.Scene().Present
	for i, q := range p.Slides {
		if present && i != m.slide(p) {
			continue
		}
		var answers g.Group
		for j, a := range q.Answers {
			id := "answer-" + strconv.Itoa(questionsBefore(p)+i+1) + "-" + strconv.Itoa(j+1)
			answers = append(answers, h.Li(m.choice(id, a, func() { m.try(p.Chapter, a) }),
				h.Div(h.Aria("live", "polite"), g.If(m.tried[a] && (!present || a == m.latest), a.Verdict()))))
		}
		questions = append(questions, ui.Box("quiz", h.P(h.Class("prompt"), course.Prose(q.Prompt)), h.Ol(answers)))
	}
	return questions
}

func questionsBefore(p *course.Part) (n int) {
	for _, earlier := range p.Chapter.Parts[:slices.Index(p.Chapter.Parts, p)] {
		n += len(earlier.Questions())
	}
	return n
}

// unanswered returns the question on a projector's slide, if its right answer is yet to be shown.
func (m *Mode) unanswered(p *course.Part) *course.Slide {
	if q := p.Slides[m.slide(p)]; m.doc.Scene().Present && q.Prompt != "" && !m.tried[q.RightAnswer()] {
		return q
	}
	return nil
}

// try notes an answer. With all its right answers found, a chapter is done.
func (m *Mode) try(c *course.Chapter, a *course.Answer) {
	m.tried[a], m.latest = true, a
	for _, p := range c.Parts {
		if slices.ContainsFunc(p.Questions(), func(q *course.Slide) bool { return !m.tried[q.RightAnswer()] }) {
			return
		}
	}
	m.markDone(c)
}

// offers leads to a chapter's exercises and programs, from its first questions. The Learn tab leads back there.
func (m *Mode) offers(p *course.Part) g.Node {
	tasks := task.OfChapter(p.Chapter.Name)
	if len(tasks) == 0 || questionsBefore(p) > 0 || !roams(m.doc.Scene().View) {
		return nil
	}
	return ui.Box("offers", h.Strong(g.Text("Practise:")), g.Map(tasks, func(t task.Task) g.Node {
		return ui.Button("", t.Title, ui.Click("practise-"+t.Name, func() {
			m.doc.Change(func(s *scene.Scene) {
				s.Mode, s.Task, s.Homework, s.Demo, s.Part = scene.Practice, t.Name, "", scene.Demo{}, p.Number-1
			})
		}))
	}))
}
