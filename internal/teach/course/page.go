package course

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/teach/lesson"
)

// This file has the markup that the live page and the handout share.

// Number returns the chapter's place in the course, counted from 1.
func (c *Chapter) Number() string { return strconv.Itoa(Index(c.Name) + 1) }

// Opening returns the chapter's title and its question.
func (c *Chapter) Opening() g.Node {
	return g.Group{
		h.P(h.Class("kicker"), g.Text("Chapter "+c.Number()+" of "+strconv.Itoa(len(Chapters)))),
		h.H2(g.Text(c.Title)),
		h.P(h.Class("lede"), Prose(c.Question)),
	}
}

// Words returns a section's title and its paragraphs. The first paragraphs, up to
// the one that says what to try, stand apart, so that a figure can come between
// the task and its answer.
func (s Section) Words() (task, answer g.Node) {
	split := 1
	for i, text := range s.Text[:min(2, len(s.Text))] {
		if strings.Contains(text, "{try|") {
			split = i + 1
		}
	}
	paragraph := func(text string) g.Node { return h.P(Prose(text)) }
	return h.Div(h.Class("task"), h.H3(g.Text(s.Title)), g.Map(s.Text[:split], paragraph)),
		g.If(split < len(s.Text), h.Div(h.Class("argument"), g.Map(s.Text[split:], paragraph)))
}

// Recap returns what to remember of a chapter.
func (c *Chapter) Recap() g.Node {
	return h.Div(h.Class("recap"),
		h.H3(g.Text("In a breath")), h.P(Prose(c.Takeaway)),
		g.If(len(c.Terms) > 0, h.Dl(g.Map(c.Terms, func(t Term) g.Node { return h.Div(h.Dt(g.Text(t.Word)), h.Dd(g.Text(t.Meaning))) }))))
}

// Code returns a lesson's pseudo-code, with a line marked as the current one, or none for −1.
func Code(l *lesson.Lesson, current int) g.Node {
	var lines g.Group
	for i, line := range l.Code {
		text := strings.TrimLeft(line, " ")
		depth := (len(line) - len(text)) / 2
		lines = append(lines, h.Li(h.Style("--depth:"+strconv.Itoa(depth)), g.If(i == current, h.Aria("current", "step")), g.Text(text)))
	}
	return h.Ol(h.Class("code"), h.Aria("label", "Pseudo-code"), lines)
}

// Ending returns the course's last page: its results side by side, and what is still open.
func Ending() g.Node {
	row := func(task, cost, idea string) g.Node {
		return h.Tr(h.Th(h.Scope("row"), g.Text(task)), h.Td(g.Text(cost)), h.Td(g.Text(idea)))
	}
	column := func(title string) g.Node { return h.Th(h.Scope("col"), g.Text(title)) }
	return g.Group{
		h.P(h.Class("kicker"), g.Text("The end")),
		h.H2(g.Text("It all came from the staircase")),
		h.P(h.Class("lede"), g.Text("Distance grows along a front. So discs cover runs, so the greedy decides, and a quick decision finds everything else.")),
		h.Table(h.Class("results"),
			h.THead(h.Tr(column("To get"), column("Costs"), column("Because"))),
			h.TBody(
				row("The front", "O(n log h)", "Groups make offers, and the guess is squared."),
				row("A decision, given the front", "O(h)", "Sliding a disc forwards loses nothing."),
				row("The optimum", "O(n log h)", "λ* is in a sorted matrix."),
				row("A decision, with no front", "O(n log k)", "The greedy stands on only 3k points."),
				row("The optimum, with no front", "O(n log k + n log log n)", "Decisions can answer for an unknown λ*."),
				row("One center", "O(n)", "It lies beside the bisector of the ends."),
				row("Within a factor of 2", "O(kn)", "Two of k + 1 points share a disc."),
				row("Within 1 + ε", "O(kn + n log log(1/ε))", "A rough answer tells how fine a grid must be."),
			)),
		h.P(g.Text("Cover the last column, and see whether you can give each reason in full.")),
		h.P(Prose("One question is still open. Just naming k front points takes n log k. Can the optimum always be found that fast, with no log log n?")),
		h.P(h.Class("aside"), g.Text("The algorithms are from Sergio Cabello's paper “Faster Distance-Based Representative Skyline and k-Center Along Pareto Front in the Plane”.")),
	}
}
