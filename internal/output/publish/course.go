package publish

import (
	"strings"

	"golang.org/x/net/html"

	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// addCourse fills in the page on which the course can be read with no script.
func addCourse(site Files) error {
	var markup strings.Builder
	if err := course.Handout().Render(&markup); err != nil {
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
