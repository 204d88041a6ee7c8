// Package course is the text and the figures of Learn: short chapters that each ask
// why something is true, let the reader find out in a figure, and give the argument.
// Every number in a figure comes from package algo.
package course

import "slices"

// Title names the course, and Summary says what it is.
const (
	Title   = "Why it works"
	Summary = "A short course on choosing the few points that best stand for a Pareto front. " +
		"You need to know sorting, binary search and big-O, and nothing else."
)

// A Chapter answers one question.
type Chapter struct {
	Name     string // as links spell it
	Title    string
	Question string
	Sections []Section
	Terms    []Term
	Quizzes  []Quiz
	Takeaway string // the argument in a breath, to give back from memory
}

// A Section is a few paragraphs beside a figure, or above a lesson's player.
type Section struct {
	Title  string
	Text   []string // paragraphs, marked up as [Prose] says
	Figure *Figure
	Lesson string // the name of a lesson, if there is no figure
}

// A Term is a word that a chapter defines.
type Term struct{ Word, Meaning string }

// A Quiz is a question with one right answer.
type Quiz struct {
	Prompt  string
	Answers []Answer
}

// An Answer comes with why it is right or wrong.
type Answer struct {
	Text, Why string
	Right     bool
}

func right(text, why string) Answer { return Answer{text, why, true} }
func wrong(text, why string) Answer { return Answer{text, why, false} }

// Chapters lists the course in order. Each builds only on those before it.
var Chapters = []*Chapter{
	&frontChapter, &shortlistChapter, &runsChapter, &greedyChapter, &matrixChapter, &skylineChapter,
	&nextChapter, &decisionChapter, &parametricChapter, &bisectorChapter, &farthestChapter, &approxChapter,
	&measuresChapter,
}

// Index returns the place in Chapters of the chapter with a name, or −1.
func Index(name string) int {
	return slices.IndexFunc(Chapters, func(c *Chapter) bool { return c.Name == name })
}

// Teaching returns the chapter that has a lesson, and the lesson's place among its sections.
func Teaching(lesson string) (chapter *Chapter, section int) {
	for _, c := range Chapters {
		if i := slices.IndexFunc(c.Sections, func(s Section) bool { return s.Lesson == lesson }); i >= 0 {
			return c, i
		}
	}
	return nil, 0
}

// Figures returns all the course's, in order.
func Figures() (all []*Figure) {
	for _, c := range Chapters {
		for _, s := range c.Sections {
			if s.Figure != nil {
				all = append(all, s.Figure)
			}
		}
	}
	return all
}

// FindFigure returns the figure with a name, or nil.
func FindFigure(name string) *Figure {
	for _, f := range Figures() {
		if f.Name == name {
			return f
		}
	}
	return nil
}
