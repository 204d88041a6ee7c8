package table

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/base/pace"
)

// A Summary describes all the cells of a column.
type Summary struct {
	Min, Max float64  // NaN unless the column has a usable number
	Missing  int      // rows with no usable number, or in a text column with no value
	Example  *Reading // the first cell whose number is not simply its text, or nil
	Doubt    error    // an *AmbiguityError, if the range rests on a guess at the decimal mark
}

// Summaries describes every column. d is the user's word on ambiguous cells, or empty.
func (t *Table) Summaries(d Decimal, report pace.Func) ([]Summary, error) {
	readers := make([]columnReader, len(t.Columns))
	for i := range readers {
		readers[i] = t.reader(i, d)
	}
	summaries, err := t.summarize(readers, report)
	if err != nil {
		return nil, err
	}
	doubts, again := make([]error, len(readers)), false
	for i := range readers {
		var changed bool
		changed, doubts[i] = readers[i].chooseMark()
		again = again || changed
	}
	if again {
		summaries, err = t.summarize(readers, report)
	}
	for i := range summaries {
		summaries[i].Doubt = doubts[i]
	}
	return summaries, err
}

func (t *Table) summarize(readers []columnReader, report pace.Func) ([]Summary, error) {
	summaries := make([]Summary, len(readers))
	for i := range summaries {
		summaries[i] = Summary{Min: nan, Max: nan, Missing: t.Len()}
	}
	return summaries, report.Each(t.Len(), func(row int) {
		_, _, aligned := t.pair(row, 0, 0)
		line := t.line(row)
		for i, at, last := 0, 0, false; i < len(readers) && !last; i++ {
			var from, to int
			from, to, at, last = t.Separator.next(line, at)
			switch s := &summaries[i]; {
			case !readers[i].Numeric():
				if !isMissing(unquote(line[from:to])) {
					s.Missing--
				}
			case aligned:
				s.read(&readers[i], row, line[from:to])
			}
		}
	})
}

func (s *Summary) read(r *columnReader, row int, cell []byte) {
	var x float64
	point, comma, isPlain := plain(cell)
	if isPlain {
		x = r.readNumeral(row, &numeral{cell, point, comma})
	} else {
		x = r.read(row, cell)
	}
	if math.IsNaN(x) {
		return
	}
	if s.Example == nil && (!isPlain || x != point) {
		s.Example = r.Reading(row, unquote(cell), x)
	}
	if math.IsNaN(s.Min) {
		s.Min, s.Max = x, x
	}
	s.Min, s.Max = min(s.Min, x), max(s.Max, x)
	s.Missing--
}
