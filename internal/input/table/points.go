package table

import (
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/parallel"
)

// A Selection says which numbers of a table to plot.
type Selection struct {
	X, Y    int     // columns, counted from 0
	Decimal Decimal // if set, the user's word on ambiguous cells
}

// Points holds a point for each row. A coordinate is NaN where the row has no
// usable number.
type Points struct {
	Selection
	All []algo.Point
}

// An AmbiguityError says that a cell is a number under both decimal conventions
// and that nothing in the table tells which is meant.
type AmbiguityError struct{ Message string }

func (e *AmbiguityError) Error() string { return e.Message }

// Remember makes p the answer to its selection, for points parsed elsewhere.
func (t *Table) Remember(p *Points) { t.cache.Store(p) }

// Points parses the selected columns. Asking for the same ones again is free.
func (t *Table) Points(s Selection, report pace.Func) (*Points, error) {
	if cached := t.cache.Load(); cached != nil && cached.Selection == s {
		return cached, nil
	}
	p := &Points{s, parallel.Make[algo.Point](t.Len())}
	store := func(row int, x, y float64) { p.All[row] = algo.Point{X: x, Y: y} }
	if err := t.parse(s, store, report); err != nil {
		return nil, err
	}
	t.Remember(p)
	return p, nil
}

// Numbers parses one column, as Points does, with NaN where a row has no usable
// number. d is the user's word on ambiguous cells, or empty. Nothing is cached.
func (t *Table) Numbers(column int, d Decimal, report pace.Func) ([]float64, error) {
	numbers := make([]float64, t.Len())
	store := func(row int, x, _ float64) { numbers[row] = x }
	if err := t.parse(Selection{X: column, Y: column, Decimal: d}, store, report); err != nil {
		return nil, err
	}
	return numbers, nil
}

// parse hands each row's two numbers to store, twice if the first guess at the
// decimal mark was wrong.
func (t *Table) parse(s Selection, store func(row int, x, y float64), report pace.Func) error {
	readers := [2]columnReader{t.reader(s.X, s.Decimal), t.reader(s.Y, s.Decimal)}
	if err := t.fill(s, &readers, store, report); err != nil {
		return err
	}
	again := false
	for i := range readers {
		changed, err := readers[i].chooseMark()
		if err != nil {
			return err
		}
		again = again || changed
	}
	if again {
		return t.fill(s, &readers, store, report)
	}
	return nil
}

// partSize is how many rows a processor takes at a time: a few milliseconds' work in wasm.
const partSize = 5000

// fill makes one pass, on every processor.
func (t *Table) fill(s Selection, readers *[2]columnReader, store func(row int, x, y float64), report pace.Func) error {
	parts, err := parallel.Map(t.Len(), partSize, report, func(from, to int) [2]columnReader {
		own := *readers
		for row := from; row < to; row++ {
			x, y := t.readRow(row, s.X, s.Y, &own)
			store(row, x, y)
		}
		return own
	})
	for _, part := range parts {
		readers[0].merge(part[0].evidence)
		readers[1].merge(part[1].evidence)
	}
	return err
}

func (t *Table) readRow(row, i, j int, readers *[2]columnReader) (x, y float64) {
	var first, second numeral
	if t.numerals(row, i, j, &first, &second) {
		x = readers[0].readNumeral(row, &first)
		if i == j {
			return x, x
		}
		return x, readers[1].readNumeral(row, &second)
	}
	xCell, yCell, ok := t.pair(row, i, j)
	if !ok {
		return nan, nan
	}
	x = readers[0].read(row, xCell)
	if i == j {
		return x, x
	}
	return x, readers[1].read(row, yCell)
}

// Fault says why a row has no x, or else no y.
func (t *Table) Fault(s Selection, row int, inX bool) string {
	x, y, ok := t.pair(row, s.X, s.Y)
	if !ok {
		return fmt.Sprintf("it has %d cells where the table has %d columns", len(t.Separator.Split(t.line(row))), len(t.Columns))
	}
	column, cell := t.Columns[s.Y], unquote(y)
	if inX {
		column, cell = t.Columns[s.X], unquote(x)
	}
	switch v := t.Grammar.parse(cell); {
	case cell == "":
		return fmt.Sprintf("%s is empty", column.Name)
	case v.Missing:
		return fmt.Sprintf("%s is %s", column.Name, Shorten(cell, 40))
	case v.IsNumber() && v.Unit == "" && column.UnitsApart():
		return fmt.Sprintf("%s has the unknown unit %q", column.Name, Shorten(t.Cell(row, column.unitColumn-1), 40))
	case column.cased && isCaseless(v.Unit):
		return fmt.Sprintf("%s is %q, whose letter case does not tell bits from bytes", column.Name, Shorten(cell, 40))
	case v.IsNumber():
		return fmt.Sprintf("%s is %q, not in the column's unit", column.Name, Shorten(cell, 40))
	}
	return fmt.Sprintf("%s is %q, not a number", column.Name, Shorten(cell, 40))
}
