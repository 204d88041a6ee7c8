// Package course is the text and the figures of Learn: short chapters that each ask
// why something is true, let the reader find out in a figure, and give the argument.
// Every number in a figure comes from package algo.
//
// The text is written in Markdown. Package chapters compiles it when the site is built,
// and the page downloads the result and reads it with [Decode].
package course

import (
	"slices"
	"strings"
)

// Title names the course, and Summary says what it is.
const (
	Title   = "Why it works"
	Summary = "A short course on choosing the few points that best stand for a Pareto front. " +
		"You need to know sorting, binary search and big-O, and nothing else."
)

// The names of the chapters that the page leads to before it has the text.
const (
	First = "front" // has a lesson
	Last  = "end"   // has no number
)

// A Course is its chapters in order. Each builds only on those before it. The zero value has none.
type Course struct {
	Chapters []*Chapter
	Terms    []*Term
}

// A Chapter answers one question.
type Chapter struct {
	Name   string // as links spell it
	Number int    // counted from 1
	Parts  []*Part
}

// A Part is a chapter's opening, or all that stands under one of its headings. Its
// text is marked up as [Prose] says.
type Part struct {
	Chapter *Chapter
	Number  int // in links. It stays when parts are added or moved, and is 1 for the opening.
	Title   string
	Figure  *Figure
	Lesson  string // the name of one, if there is no figure

	// Slides has at least one. A task follows the first, and the others are its answer. Beside
	// a picture proof, slide i explains step i.
	Slides          []*Slide
	Task, PaperTask string
	Guesses         []*Answer // predictions of how the task turns out
}

// A Slide is as much of a part as a projector shows at once: some blocks, or a question.
type Slide struct {
	Blocks  []Block
	Prompt  string
	Answers []*Answer
}

// A Block is a paragraph, or one line of a list, a table or a program.
type Block struct {
	Kind Kind
	Text string
}

// An Answer comes with why it is right or wrong.
type Answer struct {
	Text, Why string
	Right     bool
}

// A Term is a word that a chapter defines.
type Term struct {
	Words   []string // any of which names it
	Meaning string
	Part    *Part // that introduces it
	Slide   int   // of that part
}

// Title returns the chapter's.
func (c *Chapter) Title() string { return c.Parts[0].Title }

// Player returns the part that has the chapter's lesson, or nil.
func (c *Chapter) Player() *Part {
	return find(c.Parts, func(p *Part) bool { return p.Lesson != "" })
}

// Part returns the part with a number, or else the last.
func (c *Chapter) Part(number int) *Part {
	if p := find(c.Parts, func(p *Part) bool { return p.Number == number }); p != nil {
		return p
	}
	return c.Parts[len(c.Parts)-1]
}

// Questions returns the part's slides that are.
func (p *Part) Questions() []*Slide {
	return slices.DeleteFunc(slices.Clone(p.Slides), func(s *Slide) bool { return s.Prompt == "" })
}

// Steps returns the number of steps in the part's picture proof, or 0.
func (p *Part) Steps() int {
	if p.Figure == nil {
		return 0
	}
	return p.Figure.Steps
}

// RightAnswer returns that of a question, or nil for any other slide.
func (s *Slide) RightAnswer() *Answer {
	return find(s.Answers, func(a *Answer) bool { return a.Right })
}

// Numbered returns all chapters but the ending.
func (c *Course) Numbered() []*Chapter { return c.Chapters[:max(0, len(c.Chapters)-1)] }

// Chapter returns the one with a name, or nil.
func (c *Course) Chapter(name string) *Chapter {
	return find(c.Chapters, func(chapter *Chapter) bool { return chapter.Name == name })
}

// Parts returns all the course's, in order.
func (c *Course) Parts() (all []*Part) {
	for _, chapter := range c.Chapters {
		all = append(all, chapter.Parts...)
	}
	return all
}

// Teaching returns the part that has a lesson, or nil.
func (c *Course) Teaching(lesson string) *Part {
	return find(c.Parts(), func(p *Part) bool { return p.Lesson == lesson })
}

// Term returns the one that a word or its plural names, or nil.
func (c *Course) Term(word string) *Term {
	word = strings.ToLower(word)
	names := func(name string) bool {
		name = strings.ToLower(name)
		return word == name || word == name+"s" || word == name+"es" || word == strings.TrimSuffix(name, "y")+"ies"
	}
	return find(c.Terms, func(t *Term) bool { return slices.ContainsFunc(t.Words, names) })
}

func find[T any](items []*T, match func(*T) bool) *T {
	if i := slices.IndexFunc(items, match); i >= 0 {
		return items[i]
	}
	return nil
}
