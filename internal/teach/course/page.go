package course

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/teach/lesson"
)

// This file has the markup that the live page and the handout share.

// ID returns that of the part's element.
func (p *Part) ID() string { return "part-" + p.Chapter.Name + "-" + strconv.Itoa(p.Number) }

// Class tells the style sheet how the part is laid out.
func (p *Part) Class() string {
	switch parts := p.Chapter.Parts; {
	case p == parts[0]:
		return "opening"
	case p.Figure != nil:
		return "spread"
	case p.Lesson != "":
		return "watch"
	case p.Slides[0].Prompt != "":
		return "quizzes"
	case p == parts[len(parts)-1] && p.Chapter.Name != Last:
		return "recap"
	}
	return "plain"
}

// Label returns what a chapter is called apart from its title.
func (c *Course) Label(chapter *Chapter) string {
	if chapter.Name == Last {
		return "The end"
	}
	return "Chapter " + strconv.Itoa(chapter.Number) + " of " + strconv.Itoa(len(c.Numbered()))
}

// Heading returns a part's, which for an opening is the chapter's.
func (c *Course) Heading(p *Part) g.Node {
	if p != p.Chapter.Parts[0] {
		return h.H3(Prose(p.Title))
	}
	return g.Group{h.P(h.Class("kicker"), g.Text(c.Label(p.Chapter))), h.H2(Prose(p.Title))}
}

// Task returns something for the reader to do, or nil for "".
func Task(text string) g.Node {
	return g.If(text != "", h.P(h.Class("do"), h.Span(h.Class("tone-try"), Prose(text))))
}

// Slides returns the blocks of slides, one after another.
func (link Linker) Slides(slides ...*Slide) (nodes g.Group) {
	for _, s := range slides {
		for blocks := s.Blocks; len(blocks) > 0; {
			n := 1
			for n < len(blocks) && blocks[n].Kind == blocks[0].Kind {
				n++
			}
			nodes, blocks = append(nodes, link.blocks(blocks[:n])), blocks[n:]
		}
	}
	return nodes
}

// blocks returns some that are all of one kind.
func (link Linker) blocks(all []Block) g.Node {
	switch all[0].Kind {
	case KindItem:
		return h.Ul(g.Map(all, func(b Block) g.Node { return h.Li(link.Prose(b.Text)) }))
	case KindCode:
		return h.Div(h.Class("program"), g.Map(all, func(b Block) g.Node { return indented(h.Div, b.Text, 4) }))
	case KindRow:
		return link.table(all)
	case KindTerm:
		return h.Dl(g.Map(all, func(b Block) g.Node {
			words, meaning, _ := strings.Cut(b.Text, "\t")
			return h.Div(h.Dt(g.Text(words)), h.Dd(link.Prose(meaning)))
		}))
	}
	return g.Map(all, func(b Block) g.Node { return h.P(link.Prose(b.Text)) })
}

// table takes its first row and its first column as headings.
func (link Linker) table(rows []Block) g.Node {
	heading := func(scope, text string) g.Node { return h.Th(h.Scope(scope), link.Prose(text)) }
	return h.Table(h.Class("results"),
		h.THead(h.Tr(g.Map(strings.Split(rows[0].Text, "\t"), func(text string) g.Node { return heading("col", text) }))),
		h.TBody(g.Map(rows[1:], func(b Block) g.Node {
			cells := strings.Split(b.Text, "\t")
			return h.Tr(heading("row", cells[0]), g.Map(cells[1:], func(text string) g.Node { return h.Td(link.Prose(text)) }))
		})))
}

// Verdict returns whether the answer is right, and why.
func (a *Answer) Verdict() g.Node {
	verdict := "{bad|Not quite.} "
	if a.Right {
		verdict = "{good|Right.} "
	}
	return h.P(h.Class("why"), Prose(verdict+a.Why))
}

// Code returns a lesson's pseudo-code, with a line marked as the current one, or none for −1.
func Code(l *lesson.Lesson, current int) g.Node {
	var lines g.Group
	for i, line := range l.Code {
		lines = append(lines, indented(h.Li, line, 2, g.If(i == current, h.Aria("current", "step"))))
	}
	return h.Ol(h.Class("code"), h.Aria("label", "Pseudo-code"), lines)
}

// indented returns a line of code whose indentation holds when it wraps.
func indented(element func(...g.Node) g.Node, line string, spacesPerLevel int, more ...g.Node) g.Node {
	text := strings.TrimLeft(line, " ")
	depth := (len(line) - len(text)) / spacesPerLevel
	return element(slices.Concat(more, []g.Node{h.Style("--depth:" + strconv.Itoa(depth)), g.Text(text)})...)
}
