// Package chapters holds the course's text as Markdown, a file to a chapter, and compiles it
// into the lines that course.Decode reads. The page must not import it, as it has a Markdown
// parser. docs/classroom.md describes the files.
package chapters

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/paretoscope/paretoscope/internal/teach/course"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
)

// folder is where errors say that the files are.
const folder = "internal/teach/course/chapters/"

//go:embed *.md
var files embed.FS

// Compiled returns the course's own chapters, compiled.
var Compiled = sync.OnceValues(func() (string, error) { return Compile(files) })

// A place is a line of a chapter's file.
type place struct {
	file string
	line int
}

// A use is a word that must be a term.
type use struct {
	place
	word    string
	defines bool
}

// A compiler collects the lines and the faults of all chapters.
type compiler struct {
	out    strings.Builder
	faults []error
	uses   []use
	taken  map[string]place // where each chapter, figure, lesson and term first stood
}

func (c *compiler) fault(at place, format string, args ...any) {
	c.faults = append(c.faults, fmt.Errorf("%s%s:%d: %s", folder, at.file, at.line, fmt.Sprintf(format, args...)))
}

func (c *compiler) emit(kind course.Kind, fields ...string) {
	c.out.WriteString(string(kind) + "\t" + strings.Join(fields, "\t") + "\n")
}

// take notes something that the course may have only once.
func (c *compiler) take(at place, thing string) {
	if first, ok := c.taken[thing]; ok {
		c.fault(at, "%s is already in %s, line %d", thing, first.file, first.line)
	} else {
		c.taken[thing] = at
	}
}

// Compile compiles the Markdown files of a folder, in the order of their names. Its error
// has a line for each fault, which begins with the file and the line.
func Compile(source fs.FS) (string, error) {
	names, err := fs.Glob(source, "*.md")
	if err != nil || len(names) == 0 {
		return "", errors.Join(errors.New("the course has no chapters"), err)
	}
	c := &compiler{taken: map[string]place{}}
	for _, name := range names {
		markdown, err := fs.ReadFile(source, name)
		if err != nil {
			return "", err
		}
		c.compileFile(name, markdown)
	}
	if len(c.faults) == 0 { // else the lines may not decode
		whole := course.Decode(c.out.String())
		c.checkTerms(whole)
		c.checkEnds(whole, place{names[0], 1}, place{names[len(names)-1], 1})
	}
	if len(c.faults) > 0 {
		return "", errors.Join(c.faults...)
	}
	return c.out.String(), nil
}

func (c *compiler) checkTerms(whole *course.Course) {
	for _, u := range c.uses {
		switch term := whole.Term(u.word); {
		case term == nil && u.defines:
			c.fault(u.place, "bold type defines a term, so add “- **%s**: its meaning” to the chapter's terms, or use _emphasis_", u.word)
		case term == nil:
			c.fault(u.place, "there is no term %q; a plain bracket is written \\[", u.word)
		case u.defines && c.taken["the term "+strings.ToLower(term.Words[0])].file != u.file:
			c.fault(u.place, "the term %q is defined in another chapter; link to it as [%[1]s]", u.word)
		}
	}
}

// checkEnds checks what the page relies on before it has the text.
func (c *compiler) checkEnds(whole *course.Course, first, last place) {
	if opening := whole.Chapters[0]; opening.Name != course.First || opening.Player() == nil {
		c.fault(first, "the Learn tab opens the first chapter, which must be named %s and have a lesson", course.First)
	}
	if whole.Chapters[len(whole.Chapters)-1].Name != course.Last {
		c.fault(last, "the last file must be the ending, named %s", course.Last)
	}
}

func isLesson(name string) bool {
	return slices.ContainsFunc(lesson.All, func(l *lesson.Lesson) bool { return l.Name == name })
}
