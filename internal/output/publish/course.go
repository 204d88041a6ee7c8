package publish

import (
	"compress/gzip"
	"strings"

	"golang.org/x/net/html"

	"github.com/paretoscope/paretoscope/internal/teach/course"
	"github.com/paretoscope/paretoscope/internal/teach/course/chapters"
)

// Chapters returns the course's text as the page downloads it, or the faults in its Markdown.
func Chapters() ([]byte, error) {
	compiled, err := chapters.Compiled()
	return Gzip([]byte(compiled), gzip.BestCompression), err
}

// addCourse fills in the page on which the course can be read with no script.
func addCourse(site Files) error {
	compiled, err := chapters.Compiled()
	if err != nil {
		return err
	}
	var markup strings.Builder
	if err := course.Decode(compiled).Handout(true).Render(&markup); err != nil {
		return err
	}
	root, err := parse(markup.String())
	if err != nil {
		return err
	}
	sheet := add(site, "course.css", []byte(hoistStyles(root)))
	handout, err := inner(root)
	site["course.html"] = []byte(strings.NewReplacer(
		"{{title}}", html.EscapeString(course.Title), "{{summary}}", html.EscapeString(course.Summary),
		"{{course.css}}", sheet, "{{handout}}", handout,
	).Replace(string(site["course.html"])))
	return err
}
