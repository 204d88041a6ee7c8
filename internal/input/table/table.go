// Package table holds a user's table as the text it came in, and turns two of
// its columns into points. Cells are split and parsed on demand, so a table
// costs little more memory than its file.
package table

import (
	"fmt"
	"strconv"
	"strings"
	"sync/atomic"
)

// Limits on a table, chosen so that the largest fits in wasm's 4 GB beside an
// earlier one.
const (
	MaxBytes   = 600_000_000
	MaxRows    = 10_000_000
	MaxLine    = 1_000_000
	MaxColumns = 16_384
)

// A Kind says what most of a column's cells hold.
type Kind string

// The kinds of column.
const (
	Empty  Kind = "empty"
	Text   Kind = "text"
	Number Kind = "number"
	ID     Kind = "id" // numbers that name rows rather than measure them
)

// A Column describes one column.
type Column struct {
	Name string
	Kind Kind
	Unit string // in which its numbers are read, such as % or kg

	// Late says that its cells are numbers only by the Rich grammar, or without
	// their markup. By default it is plotted only for want of plainer ones, and
	// it may name the rows.
	Late bool
	// Aside says that it is no default while any other will do, as when its sheet hides it.
	Aside bool

	scale      *scale // whose other units are converted to Unit, or nil
	strict     bool   // its units are mixed, so a bare number is in none
	cased      bool   // it writes bytes with a capital B, so mb may be bits and is in no unit
	hours      bool   // 12:30 is hours and minutes
	unitColumn int    // the column, counted from 1, that holds each cell's unit, or 0
}

// Numeric reports whether the column can be plotted.
func (c Column) Numeric() bool { return c.Kind == Number || c.Kind == ID }

// HasLongUnit reports whether the column's unit is a long one such as allocs/op. It may
// as well hold names, and is plotted by default only for want of any other in sight.
func (c Column) HasLongUnit() bool { return isLongUnit(c.Unit) && c.Late }

// A Table is a list of data rows. Once it is read only its cache of points changes, and
// goroutines may share it.
type Table struct {
	Name      string // of the file
	Columns   []Column
	Separator Separator
	Grammar   Grammar
	Ragged    bool     // a short row lacks its last cells, even where no cell can be empty
	Decimal   Decimal  // the convention that the table as a whole shows, if any
	Text      []byte   // the data rows in UTF-8, each ending in a line feed
	Starts    []uint32 // row i is Text[Starts[i]:Starts[i+1]]

	// What the reader has to tell. None of it is stored with a scene.
	Notes  []string
	Sheets []string // a workbook's sheets, or a document's tables
	Sheet  string

	HiddenSheets []string // those of Sheets that the file hides

	cache atomic.Pointer[Points] // the latest result of Points, for every model that plots the table
}

// Len returns the number of data rows.
func (t *Table) Len() int { return len(t.Starts) - 1 }

func (t *Table) line(row int) []byte { return t.Text[t.Starts[row]:t.Starts[row+1]] }

// Row returns the cells of a row, counted from 0: one for each column, and any
// surplus that is not blank.
func (t *Table) Row(row int) []string {
	cells := t.Separator.Split(t.line(row))
	for len(cells) > len(t.Columns) && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	for len(cells) < len(t.Columns) {
		cells = append(cells, "")
	}
	return cells
}

// Names returns the columns' names.
func (t *Table) Names() []string {
	names := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		names[i] = c.Name
	}
	return names
}

// Find returns the position of the column with this name, in any letter case,
// or else with this 1-based number, or else the only one with this name before a
// unit, arrow or footnote.
func (t *Table) Find(ref string) (int, error) {
	ref = strings.TrimSpace(ref)
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		var found []int
		for i, c := range t.Columns {
			if same(c.Name, ref) {
				found = append(found, i)
			}
		}
		if len(found) == 1 {
			return found[0], nil
		}
		if len(found) > 1 {
			return 0, fmt.Errorf("columns %d and %d are both called %q; give the number instead", found[0]+1, found[1]+1, ref)
		}
	}
	if n, err := strconv.Atoi(ref); err == nil && n >= 1 && n <= len(t.Columns) {
		return n - 1, nil
	}
	if found := t.startingWith(ref); len(found) == 1 {
		return found[0], nil
	}
	return 0, fmt.Errorf("there is no column %q; the columns are %s", ref, Quoted(t.Names()))
}

func (t *Table) startingWith(ref string) (found []int) {
	for i, c := range t.Columns {
		end := strings.IndexAny(c.Name, "([↑↓^*†")
		if end > 0 && strings.EqualFold(strings.TrimSpace(c.Name[:end]), ref) {
			found = append(found, i)
		}
	}
	return found
}

// NextNumeric returns the first column other than except among those best fit
// to be plotted, or −1.
func (t *Table) NextNumeric(except int) int {
	best := -1
	for i, c := range t.Columns {
		if c.Numeric() && i != except && (best < 0 || c.unfitness() < t.Columns[best].unfitness()) {
			best = i
		}
	}
	return best
}

func (c Column) unfitness() int {
	switch {
	case c.Aside:
		return 4
	case c.HasLongUnit():
		return 3
	case c.Kind == ID:
		return 2
	case c.Late:
		return 1
	}
	return 0
}

// Defaults returns the two columns best fit to be plotted, and the first that can
// name the rows. It returns −1 for what there is not.
func (t *Table) Defaults() (x, y, label int) {
	x = t.NextNumeric(-1)
	y = t.NextNumeric(x)
	if y >= 0 && y < x {
		x, y = y, x
	}
	for i, c := range t.Columns {
		if !c.Aside && (c.Kind == Text || c.Late && i != x && i != y) {
			return x, y, i
		}
	}
	return x, y, -1
}
