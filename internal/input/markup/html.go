package markup

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/paretoscope/paretoscope/internal/input/grid"
)

// maxBodies bounds the html and body tags, since the parser compares each one's attributes with all before.
const maxBodies = 1000

// HTML returns a page's tables, laid out as a browser does. Each is titled by its
// caption, its figure's caption or the heading above.
func HTML(source []byte) ([]*grid.Grid, error) {
	if lower := bytes.ToLower(source); bytes.Count(lower, []byte("<body"))+bytes.Count(lower, []byte("<html")) > maxBodies {
		return nil, fmt.Errorf("the HTML has more than %d html and body tags; paste the table alone", maxBodies)
	}
	root, err := html.Parse(bytes.NewReader(source))
	if err != nil {
		return nil, fmt.Errorf("the HTML cannot be read: %w", err)
	}
	p := page{sheet: styleSheetOf(root)}
	err = p.findTables(root, "", false)
	return p.grids, err
}

type page struct {
	sheet   styleSheet
	grids   []*grid.Grid
	budget  grid.Budget
	heading *html.Node // the latest, until a table takes its text
	title   string
}

// findTables adds the tables under n, which may be in a figure with a caption, or hidden.
func (p *page) findTables(n *html.Node, caption string, hidden bool) error {
	if n.FirstChild == nil || n.DataAtom == atom.Template {
		return nil
	}
	s := p.sheet.of(n)
	hidden = hidden || s.isAbsent() || s["visibility"] == "hidden"
	switch n.DataAtom {
	case atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6, atom.Summary:
		p.heading = n
	case atom.Figure:
		if c := firstChild(n, atom.Figcaption); c != nil {
			caption = p.content(c).Text
		}
	case atom.Table:
		if p.heading != nil {
			p.title, p.heading = p.content(p.heading).Text, nil
		}
		g := grid.New(&p.budget)
		g.Title, g.Hidden = cmp.Or(caption, p.title), hidden
		if err := p.fill(g, n); err != nil {
			return err
		}
		p.grids = append(p.grids, g)
	}
	for child := range n.ChildNodes() {
		if err := p.findTables(child, caption, hidden); err != nil {
			return err
		}
	}
	return nil
}

func firstChild(n *html.Node, kind atom.Atom) *html.Node {
	for child := range n.ChildNodes() {
		if child.DataAtom == kind {
			return child
		}
	}
	return nil
}

// fill adds a table's rows, but not those of a table inside a cell. Its first head
// comes first and its first foot last, wherever they are written.
func (p *page) fill(g *grid.Grid, table *html.Node) error {
	var head, bodies, foot []*html.Node
	columns := 0
	for n := range table.ChildNodes() {
		switch kind := n.DataAtom; {
		case kind == atom.Caption:
			g.Title = cmp.Or(p.content(n).Text, g.Title)
		case kind == atom.Colgroup:
			columns = p.addColumns(g, n, columns, false)
		case kind == atom.Thead && head == nil && !p.sheet.of(n).isAbsent():
			head = append(head, n)
		case kind == atom.Tfoot && foot == nil && !p.sheet.of(n).isAbsent():
			foot = append(foot, n)
		case kind == atom.Thead, kind == atom.Tbody, kind == atom.Tfoot:
			bodies = append(bodies, n)
		}
	}
	for _, section := range slices.Concat(head, bodies, foot) {
		s := p.sheet.of(section)
		for tr := range section.ChildNodes() {
			if tr.DataAtom != atom.Tr {
				continue
			}
			if err := p.addRow(g, tr, s); err != nil {
				return err
			}
		}
		g.EndSection()
	}
	return nil
}

// addColumns notes which columns a colgroup or col collapses, from the given one on,
// and returns the column after them.
func (p *page) addColumns(g *grid.Grid, n *html.Node, from int, collapsed bool) int {
	collapsed = collapsed || p.sheet.of(n)["visibility"] == "collapse"
	if firstChild(n, atom.Col) == nil {
		to := min(from+max(1, span(n, "span")), grid.MaxSpan)
		for i := from; i < to && collapsed; i++ {
			g.HiddenColumns[i] = true
		}
		return to
	}
	for col := range n.ChildNodes() {
		if col.DataAtom == atom.Col {
			from = p.addColumns(g, col, from, collapsed)
		}
	}
	return from
}

func (p *page) addRow(g *grid.Grid, tr *html.Node, section style) error {
	own := p.sheet.of(tr)
	var cells []grid.Cell
	headings := true
	for n := range tr.ChildNodes() {
		if n.DataAtom != atom.Td && n.DataAtom != atom.Th || p.sheet.of(n).isAbsent() {
			continue
		}
		c := p.cell(n, section.isStruck() || own.isStruck())
		c.Columns, c.Rows = span(n, "colspan"), span(n, "rowspan")
		if c.Rows == 0 {
			c.Rows = math.MaxInt32 // to the section's end
		}
		cells = append(cells, c)
		headings = headings && (n.DataAtom == atom.Th || c.Text == "")
	}
	absent := section.isAbsent() || own.isAbsent()
	if (headings || tr.Parent.DataAtom == atom.Thead) && g.Header == len(g.Rows) {
		g.Header++
	}
	if absent || section.isInvisible() || own.isInvisible() {
		g.HiddenRows[len(g.Rows)] = true
	}
	if absent {
		return g.AddAside(cells)
	}
	return g.Add(cells)
}

// span reads a number of rows or columns as a browser does, up to its last digit. The default is 1.
func span(n *html.Node, key string) int {
	value, _ := attribute(n, key)
	value = strings.TrimPrefix(value, "+")
	count, err := strconv.ParseUint(value[:len(value)-len(strings.TrimLeft(value, "0123456789"))], 10, 16)
	if err != nil && count == 0 { // one that is too large is the largest
		return 1
	}
	return int(count)
}

func attribute(n *html.Node, key string) (value string, ok bool) {
	if i := slices.IndexFunc(n.Attr, func(a html.Attribute) bool { return a.Key == key }); i >= 0 {
		return strings.TrimSpace(n.Attr[i].Val), true
	}
	return "", false
}
