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

	maxSpan   = 1000 // columns, as in a browser
	cellBytes = 25   // of text count as one more cell, so that a merged cell pays for its copies
)

// ErrCells says that a document has too many cells.
var ErrCells = fmt.Errorf("the tables have more cells than the limit of %d million for a document; save the table as CSV", MaxCells/1_000_000)

// A Budget counts the cells of one document. The zero value is unspent.
type Budget struct{ spent int }

// A Cell is one cell as its document gives it.
type Cell struct {
	Text          string
	Columns, Rows int  // how many it covers; less than 1 is 1
	Marked        bool // it had emphasis, a link or other markup
	Continued     bool // it is a part of the cell to its left
}

// A Grid is one table. A cell that covers several places stands in each.
type Grid struct {
	Title  string
	Rows   [][]Cell
	Header int // how many of the first rows the document sets apart as headings

	budget *Budget
}

// New returns an empty grid of the document that has this budget.
func New(budget *Budget) *Grid { return &Grid{budget: budget} }

// Add appends a row that, as in HTML, has no cells where one above covers it.
func (g *Grid) Add(cells []Cell) error { return g.add(cells, false) }

// AddAligned appends a row that, as in LaTeX, has empty cells there.
func (g *Grid) AddAligned(cells []Cell) error { return g.add(cells, true) }

func (g *Grid) add(cells []Cell, aligned bool) error {
	var row, above []Cell
	if n := len(g.Rows); n > 0 {
		above = g.Rows[n-1]
	}
	covered := func() bool { return len(row) < len(above) && above[len(row)].Rows > 1 }
	inherit := func() {
		c := above[len(row)]
		c.Rows--
		row = append(row, c)
	}
	for _, c := range cells {
		if aligned && covered() && c.Text == "" && c.Columns <= 1 {
			inherit()
			continue
		}
		for !aligned && covered() {
			inherit()
		}
		if len(row) > MaxCells {
			return ErrCells
		}
		for range min(max(1, c.Columns), maxSpan) {
			row = append(row, c)
			c.Continued = true
		}
	}
	for covered() {
		inherit()
	}
	g.budget.spent++
	for _, c := range row {
		g.budget.spent += 1 + len(c.Text)/cellBytes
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
	g.Rows = slices.Clip(g.Rows[:g.Header])
}
