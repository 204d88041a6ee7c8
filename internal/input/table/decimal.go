package table

import (
	"fmt"
	"math"
	"strings"
)

// A columnReader parses one column and gathers evidence on its decimal mark.
type columnReader struct {
	Column
	evidence
	table   *Table
	decimal Decimal // for ambiguous cells; if unknown, they are taken to have a point
}

type evidence struct {
	point, comma bool   // some cell proves this convention
	whole        bool   // some cell has no mark at all
	doubt        string // the first ambiguous cell
	doubtRow     int
}

// merge adds the evidence of later rows.
func (e *evidence) merge(later evidence) {
	e.point, e.comma, e.whole = e.point || later.point, e.comma || later.comma, e.whole || later.whole
	if e.doubt == "" {
		e.doubt, e.doubtRow = later.doubt, later.doubtRow
	}
}

func (t *Table) reader(column int, d Decimal) columnReader {
	return columnReader{Column: t.Columns[column], table: t, decimal: d}
}

func (r *columnReader) read(row int, cell []byte) float64 {
	if point, comma, ok := plain(cell); ok {
		return r.readNumeral(row, &numeral{cell, point, comma})
	}
	return r.readValue(row, cell, r.table.Grammar.parse(unquote(cell)))
}

func (r *columnReader) readNumeral(row int, n *numeral) float64 {
	// Nearly every cell is a bare number, with a point that cannot be taken for
	// another mark, or with none.
	switch bare := !r.strict && r.Unit != "%"; {
	case bare && math.IsNaN(n.comma):
		r.point = true
		return n.point
	case bare && n.comma == n.point:
		r.whole = r.whole || math.Abs(n.point) >= 100
		return n.point
	}
	return r.readValue(row, n.text, Value{Point: n.point, Comma: n.comma})
}

func (r *columnReader) readValue(row int, cell []byte, v Value) float64 {
	if r.unitColumn > 0 && v.Unit == "" {
		v.Unit = r.table.unitAt(row, r.unitColumn-1)
	}
	expressed, ok := r.express(v)
	if !ok {
		return nan
	}
	switch shown := v.Shows(); {
	case shown != "":
		r.point, r.comma = r.point || shown == DecimalPoint, r.comma || shown == DecimalComma
	case !v.ambiguous():
		r.whole = r.whole || math.Abs(v.Point) >= 100
	case r.doubt == "":
		r.doubt, r.doubtRow = unquote(cell), row
	}
	return expressed.Under(r.decimal)
}

// chooseMark decides the decimal mark after a pass, and reports whether the column
// has to be read again.
func (r *columnReader) chooseMark() (again bool, err error) {
	if r.decimal != "" || r.doubt == "" {
		return false, nil
	}
	r.decimal = r.likely()
	if r.decimal == "" {
		v := r.table.Grammar.parse(r.doubt)
		return false, &AmbiguityError{fmt.Sprintf("%q in row %d of column %q is %v with a decimal point but %v with a decimal comma",
			r.doubt, r.doubtRow+1, r.Name, v.Point, v.Comma)}
	}
	return r.decimal == DecimalComma, nil
}

// likely judges a column's ambiguous cells by the rest of the column, then the
// rest of the table, then the convention of files with this separator.
func (r *columnReader) likely() Decimal {
	t, dotted := r.table, strings.Contains(r.doubt, ".")
	switch {
	case r.point && r.comma:
		return ""
	case r.point:
		return DecimalPoint
	case r.comma:
		return DecimalComma
	case t.Decimal != "":
		return t.Decimal
	case t.Separator == Semicolon && !dotted:
		return DecimalComma
	case t.Separator == Semicolon, t.Separator == Tab && r.whole:
		return "" // 1.250 beside 875, copied from a spreadsheet, may well be 1250
	case dotted:
		return DecimalPoint
	}
	return ""
}
