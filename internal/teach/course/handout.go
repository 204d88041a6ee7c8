package course

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// Handout returns the whole course as one article with SVG figures, which needs no script: to
// print, or to read without the live page. Its styles are the page's. On paper, the answers
// to the questions come last, if withKey is set.
func (c *Course) Handout(withKey bool) g.Node {
	contents := func(chapter *Chapter) g.Node {
		return h.Li(h.A(h.Href("#chapter-"+chapter.Name), Prose(chapter.Title())))
	}
	printed := func(chapter *Chapter) g.Node {
		return h.Section(h.ID("chapter-"+chapter.Name), h.Class("chapter"), g.Map(chapter.Parts, c.printed))
	}
	return h.Article(h.Class("handout course"),
		h.Div(h.Class("opening"),
			h.H1(g.Text(Title)), h.P(g.Text(Summary)),
			h.Ol(h.Class("contents"), g.Map(c.Numbered(), contents))),
		g.Map(c.Chapters, printed),
		g.If(withKey, h.Section(h.Class("chapter key"), h.H2(g.Text("Answers")), g.Map(c.Parts(), key))),
	)
}

func (c *Course) printed(p *Part) g.Node {
	link := Linker(func(term string, words g.Node) g.Node {
		return h.A(h.Class("term"), h.Href("#"+c.Term(term).Part.ID()), words)
	})
	part := func(class string, children ...g.Node) g.Node {
		return h.Div(h.ID(p.ID()), h.Class(class), g.Group(children))
	}
	beside := func(task string) g.Node {
		return h.Div(h.Class("task"), c.Heading(p), link.Slides(p.Slides[0]), Task(task))
	}
	answer := h.Div(h.Class("argument"), link.Slides(p.Slides[1+p.Steps():]...))
	switch {
	case p.Lesson != "": // its task needs the player
		l := lesson.Find(p.Lesson)
		return part("spread", beside(""), lastStep(l), h.Div(h.Class("argument"), link.Slides(p.Slides[1:]...), Code(l, -1)))
	case p.Steps() > 0:
		var steps g.Group
		for s := p.Figure.Still; len(steps) < p.Steps(); {
			s[0] = len(steps) + 1
			steps = append(steps, h.Li(p.Figure.printed(s), h.Div(h.Class("step"), h.Data("number", strconv.Itoa(s[0])), link.Slides(p.Slides[s[0]]))))
		}
		return part("picture-proof", beside(p.PaperTask), h.Ol(steps), answer)
	case p.Figure != nil:
		return part("spread", beside(p.PaperTask), p.Figure.printed(p.Figure.Still), answer)
	case p.Slides[0].Prompt != "":
		return part("quizzes", c.Heading(p), g.Map(p.Questions(), printedQuestion), practice(p.Chapter))
	}
	return part(p.Class(), c.Heading(p), link.Slides(p.Slides[0]), Task(p.PaperTask), link.Slides(p.Slides[1:]...))
}

func (f *Figure) printed(s State) g.Node {
	drawing := f.Render(s)
	return h.Figure(drawing.SVG, h.FigCaption(drawing.Sentence))
}

// practice names the chapter's exercises and programs.
func practice(c *Chapter) g.Node {
	var titles []string
	for _, t := range task.OfChapter(c.Name) {
		titles = append(titles, t.Title)
	}
	return g.If(titles != nil, h.P(h.Class("offers"), g.Text("In the Practice tab: "+strings.Join(titles, "; ")+".")))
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

func printedQuestion(q *Slide) g.Node {
	return h.Div(h.Class("quiz"), h.P(h.Class("prompt"), Prose(q.Prompt)),
		h.Ol(g.Map(q.Answers, func(a *Answer) g.Node { return h.Li(h.Details(h.Summary(Prose(a.Text)), a.Verdict())) })))
}

// key returns the answers to a part's questions, for paper, where they cannot be opened.
func key(p *Part) g.Node {
	return g.Map(p.Questions(), func(q *Slide) g.Node {
		return h.Div(h.Class("quiz"), h.P(h.Class("prompt"), Prose("Chapter "+strconv.Itoa(p.Chapter.Number)+". "+q.Prompt)),
			h.Ol(g.Map(q.Answers, func(a *Answer) g.Node { return h.Li(a.Verdict()) })))
	})
}
