// Package grid holds a table as a document lays it out, with merged cells and
// several rows of headings. The readers of HTML, Markdown and LaTeX fill one.
package grid

import (
	"fmt"
	"slices"
)

// Limits on a document.
const (
	MaxBytes    = 10_000_000
	MaxMarkdown = 2_000_000 // bytes, since each takes over a hundred of memory
	MaxCells    = 2_000_000 // in all its tables, with the merged and the empty ones
	MaxSpan     = 1000      // columns of one cell, as in a browser

	cellBytes = 25 // of text count as one more cell, so that a merged cell pays for its copies
)

// ErrCells says that a document has too many cells.
var ErrCells = fmt.Errorf("the tables have more cells than the limit of %d million for a document; save the table as CSV", MaxCells/1_000_000)

// A Budget counts the cells of one document. The zero value is unspent.
type Budget struct{ spent int }

// A Cell is one cell as its document gives it.
type Cell struct {
	Text          string // in the notation of package parts
	Columns, Rows int    // how many it covers; less than 1 is 1
	Marked        bool   // it had emphasis, a link or other markup
	Raised        bool   // all of it is raised, as a footnote's mark or as smaller type
	Continued     bool   // it is a part of the cell to its left
}

// A Grid is one table. A cell that covers several places stands in each.
type Grid struct {
	Title  string
	Rows   [][]Cell
	Header int // how many of the first rows the document sets apart as headings

	// What the document does not show: the whole table, or these rows and columns.
	Hidden                    bool
	HiddenRows, HiddenColumns map[int]bool

	budget *Budget
	spans  []Cell // by column, the cells above that reach further down, with the rows that they have left
	aside  []Cell // the same for a run of rows that take no room, or nil
}

// New returns an empty grid of the document that has this budget.
func New(budget *Budget) *Grid {
	return &Grid{HiddenRows: map[int]bool{}, HiddenColumns: map[int]bool{}, budget: budget}
}

// Add appends a row that, as in HTML, has no cells where one above covers it.
func (g *Grid) Add(cells []Cell) error {
	g.aside = nil
	return g.add(cells, &g.spans, false)
}

// AddAside is Add for a row that takes no room, so that the others lie as they would without it.
func (g *Grid) AddAside(cells []Cell) error {
	if g.aside == nil {
		g.aside = slices.Clone(g.spans)
	}
	return g.add(cells, &g.aside, false)
}

// AddAligned appends a row that, as in LaTeX, has empty cells there.
func (g *Grid) AddAligned(cells []Cell) error { return g.add(cells, &g.spans, true) }

// EndSection ends every cell that would reach further down.
func (g *Grid) EndSection() { g.spans, g.aside = nil, nil }

func (g *Grid) add(cells []Cell, spans *[]Cell, aligned bool) error {
	row := slices.Clone(*spans)
	at := 0
	covered := func() bool { return at < len(row) && row[at].Rows > 0 }
	for _, c := range cells {
		if aligned && covered() && c.Text == "" && c.Columns <= 1 {
			at++
			continue
		}
		for !aligned && covered() {
			at++
		}
		if at > MaxCells {
			return ErrCells
		}
		for range min(max(1, c.Columns), MaxSpan) {
			switch {
			case at == len(row):
				row = append(row, c)
			case aligned || c.Rows >= row[at].Rows: // of two cells that overlap, the one that reaches further down stays
				row[at] = c
			}
			at, c.Continued = at+1, true
		}
	}
	g.budget.spent++
	*spans = (*spans)[:0]
	for i, c := range row {
		g.budget.spent += 1 + len(c.Text)/cellBytes
		if c.Rows > 1 {
			c.Rows--
			*spans = append(append(*spans, make([]Cell, i-len(*spans))...), c)
		}
	}
	if g.budget.spent > MaxCells {
		return ErrCells
	}
	g.Rows = append(g.Rows, row)
	return nil
}

// Rule notes a line under the rows so far. The first ends the headings.
func (g *Grid) Rule() {
	if g.Header == 0 {
		g.Header = len(g.Rows)
	}
}

// KeepHeaderOnly drops the rows under the headings.
func (g *Grid) KeepHeaderOnly() {
	g.Rule()
	g.EndSection()
	g.Rows = slices.Clip(g.Rows[:g.Header])
}
