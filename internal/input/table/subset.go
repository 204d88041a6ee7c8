package table

import (
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/pace"
)

// Stored returns the table as a scene stores it, without what the reader had to tell:
// its notes may quote other sheets and hidden parts.
func (t *Table) Stored() *Table {
	return &Table{
		Name: t.Name, Columns: t.Columns, Separator: t.Separator, Grammar: t.Grammar, Ragged: t.Ragged, Decimal: t.Decimal,
		Text: t.Text, Starts: t.Starts,
	}
}

// HiddenColumns returns the names of the columns that the file hides.
func (t *Table) HiddenColumns() (names []string) {
	for _, c := range t.Columns {
		if c.Aside && c.Name != HiddenColumn {
			names = append(names, c.Name)
		}
	}
	return names
}

// HiddenRows returns how many rows the file hides, and the column that marks them, or −1
// if there are none. O(n).
func (t *Table) HiddenRows() (count, column int) {
	for column, c := range slices.Backward(t.Columns) {
		if c.Name != HiddenColumn {
			continue
		}
		for row := range t.Len() {
			if string(t.cell(row, column)) == HiddenMark {
				count++
			}
		}
		if count > 0 {
			return count, column
		}
	}
	return 0, -1
}

// WithUnitColumns returns some columns and those that hold their units, rising and each once.
func (t *Table) WithUnitColumns(columns []int) []int {
	all := slices.Clone(columns)
	for _, column := range columns {
		if c := t.Columns[column]; c.UnitsApart() {
			all = append(all, c.unitColumn-1)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// OnlyRows returns a table of these rows.
func (t *Table) OnlyRows(rows []int, report pace.Func) (*Table, error) {
	return t.rewritten(len(rows), func(text []byte, i int) []byte { return append(text, t.line(rows[i])...) }, report)
}

// OnlyColumns returns a table of these columns, which are as WithUnitColumns returns them.
// The cells and the separator stay as they are, since both bear on how numbers are read.
// A row whose cells may have shifted is emptied, as they may be another column's.
func (t *Table) OnlyColumns(columns []int, report pace.Func) (*Table, error) {
	between := byte(t.Separator)
	if t.Separator == Aligned {
		between = '\t'
	}
	var cells [][]byte
	subset, err := t.rewritten(t.Len(), func(text []byte, row int) []byte {
		cells = t.appendRawCells(cells[:0], row)
		for _, column := range columns {
			switch {
			case column < len(cells):
				text = append(text, cells[column]...)
			case t.Separator.Loose():
				text = append(text, `""`...)
			}
			text = append(text, between)
		}
		text[len(text)-1] = '\n'
		return text
	}, report)
	if err != nil {
		return nil, err
	}
	subset.Columns = nil
	for _, column := range columns {
		c := t.Columns[column]
		c.unitColumn = slices.Index(columns, c.unitColumn-1) + 1
		subset.Columns = append(subset.Columns, c)
	}
	return subset, nil
}

// appendRawCells appends a row's cells with their quotes, or none if they may have shifted.
func (t *Table) appendRawCells(cells [][]byte, row int) [][]byte {
	if _, _, ok := t.pair(row, 0, 0); !ok {
		return cells
	}
	line := t.line(row)
	for at, last := 0, false; !last; {
		var from, to int
		from, to, at, last = t.Separator.next(line, at)
		cells = append(cells, line[from:to])
	}
	return cells
}

// rewritten returns the stored table with n other rows.
func (t *Table) rewritten(n int, appendRow func(text []byte, i int) []byte, report pace.Func) (*Table, error) {
	next := t.Stored()
	next.Text, next.Starts = nil, make([]uint32, n+1)
	return next, report.Each(n, func(i int) {
		next.Text = appendRow(next.Text, i)
		next.Starts[i+1] = uint32(len(next.Text))
	})
}
