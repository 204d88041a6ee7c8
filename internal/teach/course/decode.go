package course

import (
	"strconv"
	"strings"
)

// A Kind begins each line of the compiled course. A tab and a text follow it.
type Kind string

// These give the course its structure.
const (
	KindChapter Kind = "chapter" // its name
	KindPart    Kind = "part"    // its number, a tab and its title; it begins a slide too
	KindSlide   Kind = "slide"
	KindFigure  Kind = "figure"
	KindLesson  Kind = "lesson"
	KindTask    Kind = "task"
	KindPaper   Kind = "paper" // the task's wording in the handout
	KindPrompt  Kind = "prompt"
	KindRight   Kind = "right" // an answer, a tab and its reason
	KindWrong   Kind = "wrong"
)

// These are blocks.
const (
	KindParagraph Kind = "text"
	KindItem      Kind = "item"
	KindCode      Kind = "code"
	KindRow       Kind = "row"  // cells with tabs between
	KindTerm      Kind = "term" // words with commas between, a tab and the meaning
)

// Decode reads what package chapters wrote. That is built with the page, and so is never stored or wrong.
func Decode(compiled string) *Course {
	c := new(Course)
	var chapter *Chapter
	var part *Part
	for line := range strings.Lines(compiled) {
		word, text, _ := strings.Cut(strings.TrimSuffix(line, "\n"), "\t")
		first, second, _ := strings.Cut(text, "\t")
		switch kind := Kind(word); kind {
		case KindChapter:
			chapter = &Chapter{Name: text, Number: len(c.Chapters) + 1}
			c.Chapters = append(c.Chapters, chapter)
		case KindPart:
			number, _ := strconv.Atoi(first)
			part = &Part{Chapter: chapter, Number: number, Title: second, Slides: []*Slide{{}}}
			chapter.Parts = append(chapter.Parts, part)
		case KindTerm:
			c.Terms = append(c.Terms, &Term{Words: strings.Split(first, ", "), Meaning: second, Part: part, Slide: len(part.Slides) - 1})
			fallthrough
		default:
			part.add(kind, text)
		}
	}
	c.placeTerms()
	return c
}

func (p *Part) add(kind Kind, text string) {
	slide := p.Slides[len(p.Slides)-1]
	switch kind {
	case KindSlide:
		p.Slides = append(p.Slides, new(Slide))
	case KindFigure:
		p.Figure = FindFigure(text)
	case KindLesson:
		p.Lesson = text
	case KindTask:
		p.Task, p.PaperTask = text, text
	case KindPaper:
		p.PaperTask = text
	case KindPrompt:
		slide.Prompt = text
	case KindRight, KindWrong:
		answer, why, _ := strings.Cut(text, "\t")
		if a := (&Answer{answer, why, kind == KindRight}); slide.Prompt != "" {
			slide.Answers = append(slide.Answers, a)
		} else {
			p.Guesses = append(p.Guesses, a)
		}
	default:
		slide.Blocks = append(slide.Blocks, Block{kind, text})
	}
}

// placeTerms moves each term from its chapter's list to the part that sets it in bold, if one does.
func (c *Course) placeTerms() {
	for _, p := range c.Parts() {
		for i, slide := range p.Slides {
			for _, b := range slide.Blocks {
				for _, rest := range strings.Split(b.Text, "{dfn|")[1:] {
					word, _, _ := strings.Cut(rest, "}")
					if t := c.Term(word); t != nil {
						t.Part, t.Slide = p, i
					}
				}
			}
		}
	}
}
