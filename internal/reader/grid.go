package reader

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/grid"
	"github.com/paretoscope/paretoscope/internal/latex"
	"github.com/paretoscope/paretoscope/internal/table"
)

// readGrid makes a table of one that a document lays out.
func readGrid(g *grid.Grid, l language, o Options) (*table.Table, error) {
	rows := slices.Clone(g.Rows)
	head := headings(g, l, o.Header)
	var above [][]string
	for _, r := range rows[:head] {
		above = append(above, texts(r, true))
	}
	b := NewBuilder(o)
	b.table.Decimal = ""
	b.names = joinHeadings(above)
	for i, name := range b.names {
		if l != inLaTeX && strings.Count(name, "$") >= 2 {
			b.names[i] = latex.Text(name)
		}
	}
	named := len(trimEmpty(b.names)) > 0

	body := slices.DeleteFunc(rows[head:], func(r []grid.Cell) bool {
		repeated := slices.ContainsFunc(above, func(heading []string) bool { return slices.Equal(heading, texts(r, true)) })
		return repeated || isBanner(r)
	})
	for i, r := range body {
		b.SetRow(texts(r, false))
		if err := b.EndRow(i, len(body)); err != nil {
			return nil, err
		}
	}
	if len(b.names)*b.Len() > 10*grid.MaxCells {
		return nil, grid.ErrCells
	}
	dropTotals(b.table)
	t, err := b.Table(named)
	if err != nil {
		return nil, err
	}
	// Markdown can also be read as rows with pipes, and gets the same default columns.
	for i := range t.Columns {
		c := &t.Columns[i]
		c.Late = l == inMarkdown && c.Numeric() && (c.Late || isMarked(body, i))
	}
	return t, nil
}

// texts returns a row's cells. A heading stands over each column that it covers,
// but a value belongs to the first alone.
func texts(r []grid.Cell, heading bool) []string {
	cells := make([]string, len(r))
	for i, c := range r {
		if heading || !c.Continued {
			cells[i] = c.Text
		}
	}
	return cells
}

// isBanner reports whether a row is empty, or one cell across several columns
// that introduces the rows below.
func isBanner(r []grid.Cell) bool {
	filled := len(row{cells: texts(r, false)}.filled())
	return filled == 0 || filled == 1 && slices.ContainsFunc(r, func(c grid.Cell) bool { return c.Continued && c.Text != "" })
}

// isMarked reports whether at least half of a column's cells had markup.
func isMarked(body [][]grid.Cell, column int) bool {
	marked := 0
	for _, r := range body {
		marked += boolInt(column < len(r) && r[column].Marked)
	}
	return 2*marked >= len(body)
}

// maxHeadings bounds the rows of headings.
const maxHeadings = 5

// headings returns how many of the first rows name the columns. header is "yes",
// "no" or "".
func headings(g *grid.Grid, l language, header string) int {
	if header == "no" || len(g.Rows) == 0 {
		return 0
	}
	rows := make([]row, min(len(g.Rows), sampleRows))
	width := 0
	for i := range rows {
		rows[i] = newRow(texts(g.Rows[i], false))
		width = max(width, len(rows[i].cells))
	}
	numeric := numericColumns(rows, width)
	isData := func(r row) bool { return r.numbers >= 2 && r.words(numeric) == 0 }

	// A rule in LaTeX may as well stand under the first group of data rows.
	n := 0
	for n < min(g.Header, maxHeadings, len(rows)-1) {
		spanned := n > 0 && slices.ContainsFunc(g.Rows[n-1], func(c grid.Cell) bool { return c.Continued || c.Rows > 1 })
		fractional := slices.ContainsFunc(rows[n].cells, func(cell string) bool { return strings.Contains(cell, ".") })
		if isData(rows[n]) && !spanned && (n > 0 && l == inLaTeX || n == 0 && fractional && rows[0].numbers == width) {
			break
		}
		n++
	}
	if n == 0 && (header == "yes" || rows[0].words(numeric) > 0 || isBanner(g.Rows[0])) {
		n = 1
	}
	// Further rows of words, which the document does not set apart.
	for n > 0 && n < min(maxHeadings, len(rows)-1) {
		r := rows[n]
		under := isBanner(g.Rows[n-1]) || len(r.cells) > 0 && (r.cells[0] == "" || g.Rows[n-1][0].Rows > 1)
		if !isUnitsRow(r, numeric) && (!under || r.numbers > 0 || r.words(numeric) < 2) {
			break
		}
		n++
	}
	return n
}

// joinHeadings names each column by its lowest heading. It adds those above where
// that alone is shared with another column, or is a number or a unit in brackets.
func joinHeadings(rows [][]string) []string {
	var names []string
	for _, r := range slices.Backward(rows) {
		count := map[string]int{}
		for _, name := range names {
			count[name]++
		}
		for i, heading := range r {
			if i == len(names) {
				names = append(names, "")
			}
			name := names[i]
			vague := name == "" || count[name] > 1 || strings.ContainsAny(name[:1], "([") || table.Parse(name).IsNumber()
			if vague && heading != name {
				names[i] = strings.TrimSpace(heading + " " + name)
			}
		}
	}
	return names
}
