package markup

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/paretoscope/paretoscope/internal/input/grid"
)

// HTML returns a page's tables, each titled by its caption or the heading above.
func HTML(page []byte) ([]*grid.Grid, error) {
	root, err := html.Parse(bytes.NewReader(page))
	if err != nil {
		return nil, fmt.Errorf("the HTML cannot be read: %w", err)
	}
	var grids []*grid.Grid
	var budget grid.Budget
	var heading *html.Node // the latest, until a table takes its text
	title := ""
	for n := range root.Descendants() {
		switch n.DataAtom {
		case atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6, atom.Summary, atom.Figcaption:
			heading = n
		case atom.Table:
			if heading != nil {
				title, heading = content(heading).Text, nil
			}
			g := grid.New(&budget)
			g.Title = title
			if err := addRows(g, n); err != nil {
				return nil, err
			}
			grids = append(grids, g)
		}
	}
	return grids, nil
}

// addRows adds the rows under n, but not those of a table inside a cell.
func addRows(g *grid.Grid, n *html.Node) error {
	for child := range n.ChildNodes() {
		var err error
		switch child.DataAtom {
		case atom.Caption:
			g.Title = content(child).Text
		case atom.Thead, atom.Tbody, atom.Tfoot:
			err = addRows(g, child)
		case atom.Tr:
			err = addRow(g, child)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func addRow(g *grid.Grid, tr *html.Node) error {
	var cells []grid.Cell
	headings := true
	for n := range tr.ChildNodes() {
		if n.DataAtom == atom.Td || n.DataAtom == atom.Th {
			c := content(n)
			c.Columns, _ = strconv.Atoi(attribute(n, "colspan"))
			c.Rows, _ = strconv.Atoi(attribute(n, "rowspan"))
			cells = append(cells, c)
			headings = headings && (n.DataAtom == atom.Th || c.Text == "")
		}
	}
	if (headings || tr.Parent.DataAtom == atom.Thead) && g.Header == len(g.Rows) {
		g.Header++
	}
	return g.Add(cells)
}

func attribute(n *html.Node, key string) string {
	if i := slices.IndexFunc(n.Attr, func(a html.Attribute) bool { return a.Key == key }); i >= 0 {
		return strings.TrimSpace(n.Attr[i].Val)
	}
	return ""
}

// content returns what an element shows, on one line.
func content(n *html.Node) grid.Cell {
	text := strings.Join(strings.Fields(string(appendChildren(nil, n))), " ")
	first := n.FirstChild
	return grid.Cell{Text: text, Marked: first != nil && (first.Type != html.TextNode || first.NextSibling != nil)}
}

func appendChildren(text []byte, n *html.Node) []byte {
	for child := range n.ChildNodes() {
		text = appendText(text, child)
	}
	return text
}

// appendText keeps raised, lowered and small digits apart from the number before them.
func appendText(text []byte, n *html.Node) []byte {
	afterDigit := len(text) > 0 && text[len(text)-1]-'0' <= 9
	switch {
	case n.Type == html.TextNode:
		return append(text, n.Data...)
	case isUnseen(n):
		return text
	}
	switch n.DataAtom {
	case atom.Sup:
		// At a line's start, READMEs use it for smaller type.
		if len(text) > 0 && text[len(text)-1] != '\n' {
			text = append(text, '^')
		}
	case atom.Sub, atom.Small, atom.Del, atom.S:
		if afterDigit {
			return append(appendChildren(append(text, " ("...), n), ')')
		}
	case atom.Br, atom.P, atom.Div, atom.Li:
		return append(appendChildren(append(text, '\n'), n), '\n')
	}
	return appendChildren(text, n)
}

// isUnseen reports whether an element adds nothing to its cell's text: a script,
// a table of its own, or a hidden key by which the page sorts.
func isUnseen(n *html.Node) bool {
	return n.DataAtom == atom.Script || n.DataAtom == atom.Style || n.DataAtom == atom.Table || n.DataAtom == atom.Annotation ||
		strings.Contains(strings.ReplaceAll(attribute(n, "style"), " ", ""), "display:none") ||
		slices.ContainsFunc(n.Attr, func(a html.Attribute) bool { return a.Key == "hidden" })
}
