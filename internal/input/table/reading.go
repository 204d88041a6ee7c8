package table

import "strings"

// A Reading is a cell whose value is not simply its text.
type Reading struct {
	Row   int // counted from 0
	Cell  string
	Value float64 // in the column's unit, or NaN if the cell has none there
}

// evidenceRows is how many rows ReadingOf searches for a column's decimal mark.
const evidenceRows = 2000

// ReadingOf returns how a cell of a numeric column is read. It returns nil if that goes
// without saying, or rests on a decimal mark that the first rows do not show. d is the
// user's word on ambiguous cells, or empty.
func (t *Table) ReadingOf(row, column int, d Decimal) *Reading {
	raw, _, aligned := t.pair(row, column, column)
	r := t.reader(column, d)
	if !r.Numeric() || !aligned || t.Grammar.parse(unquote(raw)).Missing {
		return nil
	}
	r.read(row, raw)
	for other := 0; d == "" && r.doubt != "" && !r.point && !r.comma && other < t.Len(); other++ {
		if other == evidenceRows {
			return nil
		}
		if cell, _, ok := t.pair(other, column, column); ok {
			r.read(other, cell)
		}
	}
	if _, err := r.chooseMark(); err != nil {
		return nil
	}
	return r.Reading(row, unquote(raw), r.read(row, raw))
}

// Reading pairs a cell with its value. It returns nil if the cell is just that number,
// with or without the column's unit.
func (c Column) Reading(row int, cell string, value float64) *Reading {
	number := strings.TrimSpace(strings.TrimPrefix(strings.TrimSuffix(cell, c.Unit), c.Unit))
	if written, _, ok := plain([]byte(strings.TrimPrefix(number, "+"))); ok && written == value {
		return nil
	}
	return &Reading{row, cell, value}
}
