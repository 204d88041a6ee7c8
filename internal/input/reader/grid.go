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
	head := headings(g, l, o.Header)
	b := NewBuilder(o)
	b.table.Decimal = ""
	b.names = namesOf(g, head, l)
	named := len(trimEmpty(b.names)) > 0

	var above [][]string
	for _, r := range g.Rows[:head] {
		above = append(above, texts(r, true))
	}
	var body [][]grid.Cell
	var hidden []bool
	for i, r := range g.Rows[head:] {
		cells := texts(r, true)
		if !isBanner(r) && !slices.ContainsFunc(above, func(heading []string) bool { return slices.Equal(heading, cells) }) {
			body, hidden = append(body, r), append(hidden, g.HiddenRows[head+i])
		}
	}
	lowerSmallType(body)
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
		c.Late = c.HasLongUnit() || l == inMarkdown && c.Numeric() && (c.Late || isMarked(body, i))
	}
	SetAside(t, func(column int) bool { return g.HiddenColumns[column] })
	return t, MarkHidden(t, hidden[:t.Len()], "table")
}

// namesOf names the columns by a grid's first rows. Hidden ones count only if all are.
func namesOf(g *grid.Grid, head int, l language) []string {
	var shown, all [][]string
	for i, r := range g.Rows[:head] {
		all = append(all, texts(r, true))
		if !g.HiddenRows[i] {
			shown = append(shown, all[i])
		}
	}
	if shown == nil {
		shown = all
	}
	names := joinHeadings(shown)
	for i, name := range names {
		if l != inLaTeX && strings.Count(name, "$") >= 2 {
			name = latex.Text(name)
		}
		names[i] = strings.ReplaceAll(name, "\n", " ")
	}
	return names
}

// texts returns a row's cells. A heading stands over each column that it covers,
// but a value belongs to the first alone.
func texts(r []grid.Cell, heading bool) []string {
	cells := make([]string, len(r))
	for i, c := range r {
		if heading || !c.Continued {
			cells[i] = table.OneLine(c.Text)
		}
	}
	return cells
}

// lowerSmallType reads a raised 25 as that number, and not as a footnote's mark, where most
// of its column is raised. READMEs set whole tables so, for smaller type.
func lowerSmallType(body [][]grid.Cell) {
	raised := map[int]int{}
	for _, r := range body {
		for i, c := range r {
			if c.Raised {
				raised[i]++
			}
		}
	}
	for _, r := range body {
		for i, c := range r {
			if c.Raised && 2*raised[i] > len(body) {
				r[i].Text = strings.TrimPrefix(c.Text, "^")
			}
		}
	}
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
