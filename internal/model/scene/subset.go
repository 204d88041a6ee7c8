package scene

import (
	"errors"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// OnlyRows returns the same scene on a table of its plotted rows, whose ids it is given,
// rising. They are numbered afresh, and pins, edits and the baseline follow them. The filters go,
// as they have nothing left to do and may quote the other rows.
func (s Scene) OnlyRows(ids []int, report pace.Func) (Scene, error) {
	own, _ := slices.BinarySearch(ids, s.Table.Len()) // the rest were added by hand
	t, err := s.Table.OnlyRows(ids[:own], report.Part(0, 0.2))
	if err != nil {
		return s, err
	}
	var pins []int
	for _, pin := range s.Pins.List() {
		if id, ok := slices.BinarySearch(ids, pin); ok {
			pins = append(pins, id)
		}
	}
	var edits []Edit
	for _, edit := range s.Edits.List() {
		if id, ok := slices.BinarySearch(ids, edit.ID); ok {
			edits = append(edits, Edit{ID: id, To: edit.To})
		}
	}
	next := s
	next.Table, next.Filters, next.Omitted, next.Pins = t, Filters{}, RowSet{}, RowsOf(pins...)
	next.setEdits(edits)
	next.Baseline = slices.Index(ids, s.Baseline)
	next.Emphasis, err = s.emphasisOn(t, report.Part(0.2, 0.2))
	if err != nil {
		return s, err
	}

	// The other rows may have been what showed the decimal mark.
	for _, decimal := range []table.Decimal{s.Selection.Decimal, table.DecimalPoint, table.DecimalComma} {
		next.Selection.Decimal = decimal
		if same, err := next.sameNumbers(s, ids[:own], report.Part(0.2, 1)); same || err != nil {
			return next, err
		}
	}
	return s, errors.New("the plotted rows cannot go alone, as only the others show which decimal mark each column has")
}

// sameNumbers reports whether the columns in use hold the numbers that whole has in these rows.
func (s Scene) sameNumbers(whole Scene, rows []int, report pace.Func) (bool, error) {
	used := s.UsedColumns()
	for i, column := range used {
		if !s.Table.Columns[column].Numeric() {
			continue
		}
		part := report.Part(float64(i)/float64(len(used)), float64(i+1)/float64(len(used)))
		want, err := whole.Table.Numbers(column, whole.Selection.Decimal, part.Part(0, 0.5))
		if isAmbiguity(err) { // it only names the rows
			continue
		} else if err != nil {
			return false, err
		}
		got, err := s.Table.Numbers(column, s.Selection.Decimal, part.Part(0.5, 1))
		if isAmbiguity(err) {
			return false, nil
		} else if err != nil {
			return false, err
		}
		if !slices.EqualFunc(got, rows, func(x float64, row int) bool { return x == want[row] || math.IsNaN(x) && math.IsNaN(want[row]) }) {
			return false, nil
		}
	}
	return true, nil
}

func isAmbiguity(err error) bool { return errors.As(err, new(*table.AmbiguityError)) }
