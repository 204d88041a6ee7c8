package table

import (
	"fmt"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/pace"
)

// Title returns the column's name with its unit, as an axis shows it: "time (s)".
func (c Column) Title() string {
	switch {
	case c.Unit == "" || c.Unit == unitInName(c.Name) || strings.Contains(c.Name, "("+c.Unit+")"):
		return c.Name
	case strings.HasSuffix(c.Name, ")"):
		return c.Name + ", in " + c.Unit
	}
	return c.Name + " (" + c.Unit + ")"
}

// Typed reads a value that a user typed, such as 350M or "2 s", in the column's
// unit, which may be the one in its name. A bare number is in that unit already,
// and 1,234 is 1234.
func (c Column) Typed(text string) (float64, error) {
	v := Rich.Parse(text)
	if !v.IsNumber() {
		return 0, fmt.Errorf("%q is not a number", Shorten(text, 40))
	}
	if expressed, ok := c.express(v); ok || v.Unit == "" {
		return expressed.Under(DecimalPoint), nil
	}
	unit := c.Unit
	if named := unitInName(c.Name); unit == "" && IsKnownUnit(named) {
		unit = named
	}
	if v.Unit == "%" && strings.Contains(c.Name, "%") {
		return v.Under(DecimalPoint), nil
	}
	for _, s := range scales {
		if converted, ok := s.convert(v, unit); ok && (unit != "" || v.Unit != "m") {
			return converted.Under(DecimalPoint), nil
		}
	}
	// A suffix on a column of any other unit is a multiple of it: 2k of dollars.
	if factor := counts.factor(v.Unit); factor > 0 && v.Unit != "m" {
		return v.scaled(factor, 1).Under(DecimalPoint), nil
	}
	if unit == "" {
		return 0, fmt.Errorf("column %q has no unit, so %q needs none", c.Name, Shorten(text, 40))
	}
	return 0, fmt.Errorf("%q cannot be converted to %s, the unit of column %q", Shorten(text, 40), unit, c.Name)
}

// Cell returns the text of one cell. It equals Row(row)[column].
func (t *Table) Cell(row, column int) string { return string(t.cell(row, column)) }

// EachCell calls visit with the text of a column's cell in every row, in order.
// The bytes are the table's own, so visit must not change them.
func (t *Table) EachCell(column int, report pace.Func, visit func(row int, cell []byte)) error {
	return report.Each(t.Len(), func(row int) { visit(row, t.cell(row, column)) })
}

func (t *Table) cell(row, column int) []byte {
	line := t.line(row)
	from, to, at, last := t.Separator.next(line, 0)
	for range column {
		if last {
			return nil
		}
		from, to, at, last = t.Separator.next(line, at)
	}
	return cellText(line[from:to])
}
