package reader

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/grid"
	"github.com/paretoscope/paretoscope/internal/input/latex"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// A language is one in which a document may mark up its tables.
type language string

const (
	inMarkdown language = "Markdown"
	inHTML     language = "HTML"
	inLaTeX    language = "LaTeX"
)

// languageOf returns the language whose tables the text shows, or "".
func languageOf(text []byte) language {
	switch {
	case startsWith(text, "<!doctype", "<html", "<?xml", "<head>", "<head ", "<body", "<meta", "<tr>", "<tr ", "<thead", "<tbody"):
		return inHTML
	case startsWith(text, "<table", "<header") && (len(text) > grid.MaxMarkdown || !hasMarkdownRule(text)): // or else it is a README
		return inHTML
	}
	// Only a document within its limit is searched to the end.
	if len(text) > grid.MaxBytes {
		text = text[:table.MaxLine]
	}
	switch {
	case hasMarkdownRule(text):
		return inMarkdown
	case bytes.Contains(text, []byte("<table")) || bytes.Contains(text, []byte("<TABLE")):
		if startsWith(text, "<") {
			return inHTML
		}
		return inMarkdown
	case hasLaTeXRow(text):
		return inLaTeX
	}
	return ""
}

// startsWith reports whether a text starts with one of some tags, in any letter case.
func startsWith(text []byte, tags ...string) bool {
	start := bytes.ToLower(bytes.TrimSpace(text[:min(len(text), 200)]))
	return slices.ContainsFunc(tags, func(tag string) bool { return bytes.HasPrefix(start, []byte(tag)) })
}

// hasMarkdownRule looks for a line such as |:--|--:| under the first of some rows.
func hasMarkdownRule(text []byte) bool {
	if !bytes.Contains(text, []byte("|")) {
		return false
	}
	rows := 0 // just above
	for line := range bytes.Lines(text) {
		if !bytes.Contains(line, []byte("|")) {
			rows = 0
			continue
		}
		if rows == 1 && isMarkdownRule(line) {
			return true
		}
		rows++
	}
	return false
}

func isMarkdownRule(line []byte) bool {
	return bytes.Contains(line, []byte("-")) && len(bytes.Trim(line, "|:-> \t\r\n")) == 0
}

// hasLaTeXRow looks for a table's environment, or a line with & that ends a row.
func hasLaTeXRow(text []byte) bool {
	if !bytes.Contains(text, []byte("&")) {
		return false
	}
	for line := range bytes.Lines(text) {
		row, after, ended := bytes.Cut(line, []byte(`\\`))
		after = bytes.TrimSpace(after)
		ended = ended && (len(after) == 0 || after[0] == '\\' || bytes.HasSuffix(after, []byte(`\\`)))
		if bytes.Contains(line, []byte(`\begin{`)) || ended && bytes.Contains(row, []byte("&")) {
			return true
		}
	}
	return false
}

// readDocument reads one of a document's tables. It returns neither a table nor
// an error if the text turns out to have none, and may yet be delimited.
func readDocument(text []byte, l language, o Options) (*table.Table, error) {
	grids, err := gridsOf(text, l, o)
	switch {
	case err != nil:
		return nil, err
	case len(grids) == 0 && l == inHTML:
		return nil, errors.New("this is a web page or XML with no HTML table; if a script draws the table, copy its cells and paste them")
	case len(grids) == 0:
		return nil, nil
	}
	choice := Choice{Noun: "table", Names: titles(grids), Read: func(i int) (*table.Table, error) { return readGrid(grids[i], l, o) }}
	// A page whose scripts show one table after another may have hidden them all.
	if slices.ContainsFunc(grids, func(g *grid.Grid) bool { return !g.Hidden && len(g.Rows) > 1 }) {
		choice.Hidden = func(i int) bool { return grids[i].Hidden }
	}
	return choice.Pick(o.Sheet)
}

func gridsOf(text []byte, l language, o Options) ([]*grid.Grid, error) {
	limit := grid.MaxBytes
	if l == inMarkdown {
		limit = grid.MaxMarkdown
	}
	switch {
	case len(text) > limit && l == inMarkdown && text[0] == '|':
		return nil, nil // one long table, which a program wrote, is as well read as rows with pipes
	case len(text) > limit:
		return nil, fmt.Errorf("the %s is larger than the limit of %d MB; save the table as CSV", l, limit/1_000_000)
	case l == inLaTeX:
		return latex.Tables(string(text))
	case o.HTML == nil:
		return nil, needsMarkup
	case l == inMarkdown:
		return o.Markdown(text)
	}
	// Rows that were copied without their table would be dropped as stray.
	if lower := bytes.ToLower(text); !bytes.Contains(lower, []byte("<table")) && bytes.Contains(lower, []byte("</tr>")) {
		text = append([]byte("<table>"), text...)
	}
	return o.HTML(text)
}

// titles gives each table a short name of its own.
func titles(grids []*grid.Grid) []string {
	names, taken := make([]string, len(grids)), map[string]bool{}
	for i, g := range grids {
		name, number := table.Shorten(strings.ReplaceAll(g.Title, "\n", " "), 40), strconv.Itoa(i+1)
		if name == "" {
			name = "Table " + number
		}
		if taken[strings.ToLower(name)] {
			name += " (" + number + ")"
		}
		names[i], taken[strings.ToLower(name)] = name, true
	}
	return names
}

// isDelimited reports whether all the first rows are as wide under a comma,
// semicolon or tab, so that any markup is inside cells.
func isDelimited(text []byte) bool {
	if startsWith(text, "<!doctype", "<html", "<table", "<meta", `\begin{`, `\documentclass`) { // all of which may be on one line
		return false
	}
	return slices.ContainsFunc([]table.Separator{table.Comma, table.Semicolon, table.Tab}, func(sep table.Separator) bool {
		f := measure(text, sep)
		return f.good > 0 && !slices.ContainsFunc(f.rows, func(r row) bool {
			return !r.comment && (len(r.cells) != f.width || slices.Contains(r.cells, "&") || slices.Contains(r.cells, "|"))
		})
	})
}
