package reader

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/grid"
	"github.com/paretoscope/paretoscope/internal/input/latex"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// readGrid makes a table of one that a document lays out.
func readGrid(g *grid.Grid, l language, o Options) (*table.Table, error) {
	rows := slices.Clone(g.Rows) // since some are deleted below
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
