// Package table holds a user's table as the text it came in, and turns two of
// its columns into points. Cells are split and parsed on demand, so a table
// costs little more memory than its file.
package table

import (
	"fmt"
	"strconv"
	"strings"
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
	Unit string // the sign or word that its numbers carry, such as % or kg
}

// Numeric reports whether the column can be plotted.
func (c Column) Numeric() bool { return c.Kind == Number || c.Kind == ID }

// A Table is a list of data rows. It does not change once it is read.
type Table struct {
	Name      string // of the file
	Columns   []Column
	Separator Separator
	Decimal   Decimal  // the convention that the table as a whole shows, if any
	Text      []byte   // the data rows in UTF-8, each ending in a line feed
	Starts    []uint32 // row i is Text[Starts[i]:Starts[i+1]]

	// What the reader has to tell. None of it is stored with a scene.
	Notes  []string
	Sheets []string
	Sheet  string

	parsed *Points // the latest result of Points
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
// or else with this 1-based number.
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
	return 0, fmt.Errorf("there is no column %q; the columns are %s", ref, Quoted(t.Names()))
}

// NextNumeric returns the first numeric column other than except, preferring
// one that is not an id, or −1.
func (t *Table) NextNumeric(except int) int {
	for _, kind := range []Kind{Number, ID} {
		for i, c := range t.Columns {
			if c.Kind == kind && i != except {
				return i
			}
		}
	}
	return -1
}

// Defaults returns the first two numeric columns that are not ids, and the first
// text column. It falls back on ids, and returns −1 for what there is not.
func (t *Table) Defaults() (x, y, label int) {
	x = t.NextNumeric(-1)
	if y = t.NextNumeric(x); y >= 0 && y < x {
		x, y = y, x
	}
	for i, c := range t.Columns {
		if c.Kind == Text {
			return x, y, i
		}
	}
	return x, y, -1
}

// Quoted lists the first few of a user's strings for a message.
func Quoted(names []string) string {
	const most = 24
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, strconv.Quote(Shorten(name, 40)))
	}
	if len(names) > most {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(names)-most))
	}
	return strings.Join(quoted, ", ")
}

// Shorten cuts s to at most n characters, the last of them an ellipsis.
func Shorten(s string, n int) string {
	count, cut := 0, 0
	for i := range s {
		if count++; count == n {
			cut = i
		} else if count > n {
			return s[:cut] + "…"
		}
	}
	return s
}
