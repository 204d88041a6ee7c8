package chapters

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	extast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// paperPrefix begins the paragraph of a task that the handout shows in its place.
const paperPrefix = "On paper: "

var fileName = regexp.MustCompile(`^\d+-([a-z0-9-]+)\.md$`)

// A file is a chapter that is being compiled.
type file struct {
	*compiler
	name      string
	source    []byte
	numbers   []int // of the parts so far
	hasLesson bool
	part      part
}

// A part is what is known of the one that is being compiled.
type part struct {
	at                place // of its figure
	hasPicture        bool
	steps             int // that its figure has, and its text has yet to explain
	hasTask, hasSlide bool
	filled, closed    bool // the last slide has something on it; it may take no more
}

func (c *compiler) compileFile(name string, source []byte) {
	match := fileName.FindStringSubmatch(name)
	if match == nil {
		c.fault(place{name, 1}, "name the file like 04-greedy.md: its place, then its name in links, in lower case")
		return
	}
	source = bytes.ReplaceAll(bytes.TrimPrefix(source, []byte("\ufeff")), []byte("\r\n"), []byte("\n"))
	f := &file{compiler: c, name: name, source: source}
	markdown := goldmark.New(goldmark.WithExtensions(extension.Table, extension.TaskList), goldmark.WithParserOptions(parser.WithAttribute()))
	root := markdown.Parser().Parse(text.NewReader(source), parser.WithContext(termLinks{parser.NewContext()}))
	title, ok := root.FirstChild().(*ast.Heading)
	if !ok || title.Level != 1 {
		c.fault(place{name, 1}, "a chapter begins with its title, after one #")
		return
	}
	c.take(place{name, 1}, "the chapter "+match[1])
	c.emit(course.KindChapter, match[1])
	f.beginPart(1, title)
	for n := title.NextSibling(); n != nil; n = n.NextSibling() {
		f.block(n)
	}
	f.endPart()
}

// at returns where a node starts.
func (f *file) at(n ast.Node) place {
	for n.Pos() < 0 && n.Parent() != nil {
		n = n.Parent()
	}
	return place{f.name, 1 + bytes.Count(f.source[:max(0, n.Pos())], []byte("\n"))}
}

func (f *file) block(n ast.Node) {
	switch n := n.(type) {
	case *ast.Heading:
		f.heading(n)
	case *ast.Paragraph:
		if image, ok := n.FirstChild().(*ast.Image); ok && n.ChildCount() == 1 {
			f.picture(image)
		} else {
			f.put(course.KindParagraph, f.prose(n))
		}
	case *ast.Blockquote:
		f.task(n)
	case *ast.List:
		f.list(n)
	case *ast.ThematicBreak:
		f.part.closed = true
	case *ast.FencedCodeBlock:
		for line := range strings.Lines(string(n.Lines().Value(f.source))) {
			f.put(course.KindCode, strings.ReplaceAll(strings.TrimSuffix(line, "\n"), "\t", "    "))
		}
	case *extast.Table:
		for _, row := range children(n) {
			var cells []string
			for _, cell := range children(row) {
				cells = append(cells, f.prose(cell))
			}
			f.put(course.KindRow, cells...)
		}
	default:
		if html, ok := n.(*ast.HTMLBlock); !ok || html.HTMLBlockType != ast.HTMLBlockType2 { // that is a comment
			f.fault(f.at(n), "a chapter cannot hold this (%s)", n.Kind())
		}
	}
}

func children(n ast.Node) (all []ast.Node) {
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		all = append(all, child)
	}
	return all
}

// put adds a line to the last slide, or to a new one if that is closed.
func (f *file) put(kind course.Kind, fields ...string) {
	if f.part.closed && (f.part.filled || f.part.hasTask) {
		f.emit(course.KindSlide)
		f.part.hasSlide = true
	}
	f.part.filled, f.part.closed = true, false
	f.emit(kind, fields...)
}

func (f *file) beginPart(number int, heading ast.Node) {
	f.numbers, f.part = append(f.numbers, number), part{}
	f.emit(course.KindPart, strconv.Itoa(number), f.prose(heading))
}

func (f *file) endPart() {
	if f.part.steps > 0 {
		f.fault(f.part.at, "this figure has %d steps: follow the task with a numbered list that has an item for each", f.part.steps)
	}
}

func (f *file) heading(n *ast.Heading) {
	switch n.Level {
	case 2:
		f.endPart()
		value, _ := n.AttributeString("part")
		number, _ := value.(float64)
		if number < 2 || slices.Contains(f.numbers, int(number)) {
			f.fault(f.at(n), "end this heading with a number for links that no other in the chapter has, such as {part=%d}", f.freeNumber(n))
		}
		f.beginPart(int(number), n)
	case 3:
		if !isChoices(n.NextSibling()) {
			f.fault(f.at(n), "a heading with ### is a question, and needs a list of answers that begin with [ ] or [x]")
		} else if len(f.numbers) == 1 || f.part.hasPicture || f.part.hasTask || f.part.filled && !isChoices(n.PreviousSibling()) {
			f.fault(f.at(n), "questions need a part of their own, under a heading with ##")
		}
		f.part.closed = true
		f.put(course.KindPrompt, f.prose(n))
		if after := n.NextSibling(); after != nil && after.NextSibling() != nil && after.NextSibling().Kind() != ast.KindHeading {
			f.fault(f.at(after.NextSibling()), "only a heading can follow a question's answers")
		}
	default:
		f.fault(f.at(n), "a heading has ## for a part, or ### for a question")
	}
}

// freeNumber returns one that no part of the heading's chapter has.
func (f *file) freeNumber(heading ast.Node) int {
	largest := 1.0
	for _, n := range children(heading.Parent()) {
		value, _ := n.AttributeString("part")
		number, _ := value.(float64)
		largest = max(largest, number)
	}
	return int(largest) + 1
}

func (f *file) picture(image *ast.Image) {
	at := f.at(image)
	kind, name, _ := strings.Cut(string(image.Destination), ":")
	switch figure := course.FindFigure(name); {
	case f.part.hasPicture || len(f.numbers) == 1:
		f.fault(at, "a figure or a lesson needs a part of its own, under a heading with ##")
	case kind == "figure" && figure != nil:
		f.part.steps = figure.Steps
	case kind == "lesson" && isLesson(name) && f.hasLesson:
		f.fault(at, "a chapter can have only one lesson")
	case kind == "lesson" && isLesson(name):
		f.hasLesson = true
	case kind == "figure" || kind == "lesson":
		f.fault(at, "there is no %s %q", kind, name)
	default:
		f.fault(at, "a picture is ![](figure:NAME) or ![](lesson:NAME)")
	}
	f.take(at, "the "+kind+" "+name)
	f.part.at, f.part.hasPicture = at, true
	f.emit(course.Kind(kind), name)
}

func (f *file) task(quote *ast.Blockquote) {
	if f.part.hasTask || f.part.hasSlide {
		f.fault(f.at(quote), "a part can have one task, and it comes before any ---")
	}
	for i, paragraph := range children(quote) {
		wording, onPaper := strings.CutPrefix(f.prose(paragraph), paperPrefix)
		switch {
		case i == 0 && !onPaper:
			f.emit(course.KindTask, wording)
		case i == 1 && onPaper:
			f.emit(course.KindPaper, wording)
		default:
			f.fault(f.at(paragraph), "a task is one paragraph, and may have a second that begins with %q", paperPrefix)
		}
	}
	f.part.hasTask, f.part.closed = true, true
}

// isChoices reports whether a node is a list that begins with a box to tick.
func isChoices(n ast.Node) bool {
	_, ok := n.(*ast.List)
	return ok && checkBox(n.FirstChild()) != nil
}

func checkBox(item ast.Node) *extast.TaskCheckBox {
	if !item.HasChildren() {
		return nil
	}
	box, _ := item.FirstChild().FirstChild().(*extast.TaskCheckBox)
	return box
}

// line returns the one paragraph of a list's item.
func (f *file) line(item ast.Node) string {
	if item.ChildCount() != 1 {
		f.fault(f.at(item), "an item of this list is one paragraph")
		return ""
	}
	return f.prose(item.FirstChild())
}

func (f *file) list(list *ast.List) {
	switch {
	case isChoices(list):
		f.choices(list)
	case list.IsOrdered():
		f.steps(list)
	default:
		for _, item := range children(list) {
			if !f.term(item) {
				f.put(course.KindItem, f.line(item))
			}
		}
	}
}

func (f *file) steps(list *ast.List) {
	if list.ChildCount() != f.part.steps || list.PreviousSibling().Kind() != ast.KindBlockquote {
		f.fault(f.at(list), "a numbered list follows a task and explains a figure's steps: this has %d items, and there are %d steps", list.ChildCount(), f.part.steps)
	}
	for _, item := range children(list) {
		f.put(course.KindParagraph, f.line(item))
		f.part.closed = true
	}
	f.part.steps = 0
}

var termLine = regexp.MustCompile(`^((?:\{dfn\|[^{},]+\}(?:, )?)+): (.+)$`)

// term compiles an item of the form "**word**: meaning", and reports whether it is one.
func (f *file) term(item ast.Node) bool {
	if !item.HasChildren() || !isBold(item.FirstChild().FirstChild()) {
		return false
	}
	match := termLine.FindStringSubmatch(f.line(item))
	if match == nil {
		f.fault(f.at(item), "a term is written “- **word**: its meaning”")
		return true
	}
	words := strings.NewReplacer("{dfn|", "", "}", "").Replace(match[1])
	for word := range strings.SplitSeq(words, ", ") {
		f.take(f.at(item), "the term "+strings.ToLower(word))
	}
	if item.PreviousSibling() == nil {
		f.part.closed = true // the terms get a slide of their own
	}
	f.put(course.KindTerm, words, match[2])
	return true
}

// choices compiles the answers to a question, each with its reason, or the guesses at a task's outcome.
func (f *file) choices(list *ast.List) {
	heading, isQuestion := list.PreviousSibling().(*ast.Heading)
	if isQuestion = isQuestion && heading.Level == 3; !isQuestion && list.PreviousSibling().Kind() != ast.KindBlockquote {
		f.fault(f.at(list), "answers follow a question with ###, or a task with >")
	}
	rights := 0
	for _, item := range children(list) {
		box, why := checkBox(item), ""
		if box == nil {
			f.fault(f.at(item), "an answer begins with [ ], or with [x] if it is right")
			continue
		}
		if reasons, ok := item.LastChild().(*ast.List); ok && item.ChildCount() == 2 && reasons.ChildCount() == 1 {
			why = f.line(reasons.FirstChild())
		} else if isQuestion || item.ChildCount() > 1 {
			f.fault(f.at(item), "this answer needs one reason: an indented line below it that begins with -")
		}
		kind := course.KindWrong
		if box.IsChecked {
			kind = course.KindRight
			rights++
		}
		f.emit(kind, f.prose(item.FirstChild()), why)
	}
	if rights != 1 {
		f.fault(f.at(list), "exactly one answer must be marked [x], not %d", rights)
	}
}
