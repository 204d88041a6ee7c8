package chapters

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// withChapter returns the smallest course that has a second chapter, whose text begins on line 5.
func withChapter(text string) fstest.MapFS {
	return fstest.MapFS{
		"01-front.md": {Data: []byte("# One\n\n## Run {part=2}\n\n![](lesson:sweep)\n\nA **hop**.\n\n- **hop**: A move.\n")},
		"02-mine.md":  {Data: []byte("# Two\n\n## Part {part=2}\n\n" + text)},
		"99-end.md":   {Data: []byte("# End\n")},
	}
}

func TestAFaultNamesItsFileAndLine(t *testing.T) {
	for text, want := range map[string]string{
		"![](figure:boxx)":                         `5: there is no figure "boxx"`,
		"![](lesson:sort)":                         `5: there is no lesson "sort"`,
		"![](photo.png)":                           "5: a picture is",
		"![](lesson:sweep)":                        "5: the lesson sweep is already in 01-front.md, line 5",
		"![](figure:box)\n\n![](figure:cover)":     "7: a figure or a lesson needs a part of its own",
		"Two [hops],\nand a [hopp].":               `6: there is no term "hopp"`,
		"Some\n**new** word.":                      "6: bold type defines a term",
		"A **hop** again.":                         `5: the term "hop" is defined in another chapter`,
		"- **hop**: Again.":                        "5: the term hop is already in 01-front.md, line 9",
		"- **word** means it":                      "5: a term is written",
		"A [disc](purple).":                        "5: a link leads to",
		"A _long [hop]_.":                          "5: styles and links cannot stand inside each other",
		"A <b>tag</b>.":                            "5: a paragraph cannot hold this",
		"<script>alert(1)</script>":                "5: a chapter cannot hold this",
		"## New\n\n## Later {part=7}":              "5: end this heading with a number for links that no other in the chapter has, such as {part=8}",
		"## New {part=2}":                          "5: end this heading",
		"> One\n\n> Two":                           "7: a part can have one task",
		"![](figure:drop)\n\n> Go":                 "5: this figure has 3 steps",
		"![](figure:drop)\n\n> Go\n\n1. Only one.": "9: a numbered list follows a task and explains a figure's steps: this has 1 items, and there are 3",
		"### Why?":                                 "5: a heading with ### is a question",
		"### Why?\n\n- [ ] No\n  - As.":            "7: exactly one answer must be marked [x], not 0",
		"### Why?\n\n- [x] So\n  - As.\n- [ ] No":  "9: this answer needs one reason",
		"### Why?\n\n- [x] So\n  - As.\n-":         "9: an answer begins with",
		"Text.\n\n### Why?\n\n- [x] So\n  - As.":   "7: questions need a part of their own",
		"- [x] So":                                 "5: answers follow a question",
	} {
		if _, err := Compile(withChapter(text)); err == nil || !strings.Contains(err.Error(), folder+"02-mine.md:"+want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
}

func TestTheFilesAreCheckedAsAWhole(t *testing.T) {
	for name, want := range map[string]string{
		"notes.md":    "notes.md:1: name the file like",
		"00-start.md": "00-start.md:1: the Learn tab opens the first chapter",
		"99-more.md":  "99-more.md:1: the last file must be the ending",
		"03-mine.md":  "03-mine.md:1: the chapter mine is already in 02-mine.md",
	} {
		source := withChapter("")
		source[name] = &fstest.MapFile{Data: []byte("# Title")}
		if _, err := Compile(source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", name, err)
		}
	}
}

func TestATeachersTextArrivesAsWritten(t *testing.T) {
	text := "<!-- a note -->\r\n\r\nThe set {a, b} &amp; λ* \\[1\\],\r\n`{x: 1}` and [more](https://example.org/a).\r\n\r\n```\r\nif a<b:\r\n    d = {}\r\n```"
	compiled, err := Compile(withChapter(text))
	if err != nil {
		t.Fatal(err)
	}
	markup := render(t, course.Linker(nil).Slides(course.Decode(compiled).Chapter("mine").Part(2).Slides...))
	if got, want := shown(markup), "The set {a, b} & λ* [1], {x: 1} and more.if a<b:d = {}"; got != want || !strings.Contains(markup, `href="https://example.org/a"`) {
		t.Errorf("%q in %s", got, markup)
	}
}
