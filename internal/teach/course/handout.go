package course

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
)

// Handout returns the whole course as one article with SVG figures, which needs no
// script: to print, or to read without the live page. Its styles are the page's.
func Handout() g.Node {
	contents := func(c *Chapter) g.Node { return h.Li(h.A(h.Href("#chapter-"+c.Name), g.Text(c.Title))) }
	return h.Article(h.Class("handout course"),
		h.Div(h.Class("opening"),
			h.H1(g.Text(Title)), h.P(h.Class("lede"), g.Text(Summary)),
			h.Ol(h.Class("contents"), g.Map(Chapters, contents))),
		g.Map(Chapters, (*Chapter).printed),
		h.Section(h.Class("chapter"), h.Div(h.Class("opening"), Ending())),
		h.Section(h.Class("chapter key"), h.H2(g.Text("Answers")), g.Map(Chapters, (*Chapter).key)),
	)
}

func (c *Chapter) printed() g.Node {
	return h.Section(h.ID("chapter-"+c.Name), h.Class("chapter"),
		h.Div(h.Class("opening"), c.Opening()),
		g.Map(c.Sections, Section.printed),
		h.Div(h.Class("quizzes"), h.H3(g.Text("Your turn")), g.Map(c.Quizzes, Quiz.printed)),
		c.Recap())
}

func (s Section) printed() g.Node {
	task, argument := s.Words()
	if s.Figure == nil {
		l := lesson.Find(s.Lesson)
		return h.Div(h.Class("spread"), task, lastStep(l), h.Div(h.Class("argument"), Code(l, -1)))
	}
	drawing := s.Figure.Render(s.Figure.Still)
	return h.Div(h.Class("spread"), task, h.Figure(drawing.SVG, h.FigCaption(drawing.Sentence)), argument)
}

// lastStep draws how a lesson ends on its own points.
func lastStep(l *lesson.Lesson) g.Node {
	size := surface.Pixel{X: 560, Y: 380}
	s := l.Scene()
	var model answer.Model
	result := must(model.Answer(must(model.Space(s, nil)), s.Question, false, nil))
	r := must(l.Record(lesson.InputOf(s, result)))
	last := len(r.Steps) - 1
	svg := newSVG()
	r.Paint(r.Fitted(svg, size, plot.Light), size, lesson.Moment{Step: last})
	return h.Figure(inline(svg, size.X, size.Y, l.Title+": the last step"), h.FigCaption(g.Text(r.Steps[last].Say)))
}

func (q Quiz) printed() g.Node {
	return h.Div(h.Class("quiz"), h.P(h.Class("prompt"), Prose(q.Prompt)),
		h.Ol(g.Map(q.Answers, func(a Answer) g.Node { return h.Li(h.Details(h.Summary(g.Text(a.Text)), a.Verdict())) })))
}

// Verdict returns whether the answer is right, and why.
func (a Answer) Verdict() g.Node {
	verdict := "{bad|Not quite.} "
	if a.Right {
		verdict = "{good|Right.} "
	}
	return h.P(h.Class("why"), Prose(verdict+a.Why))
}

// key returns the chapter's answers, for paper, where they cannot be opened.
func (c *Chapter) key() g.Node {
	return g.Map(c.Quizzes, func(q Quiz) g.Node {
		return h.Div(h.Class("quiz"), h.P(h.Class("prompt"), g.Text("Chapter "+c.Number()+". "+q.Prompt)),
			h.Ol(g.Map(q.Answers, func(a Answer) g.Node { return h.Li(a.Verdict()) })))
	})
}
