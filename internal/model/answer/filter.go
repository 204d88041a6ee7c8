package answer

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// leftOut returns the ids of the rows that the filters and the list of omitted rows leave
// out, or nil if there is neither. Filters read the file's cells, so a point that was
// added by hand passes them.
func (cs *columns) leftOut(d scene.Data, report pace.Func) (bitset, error) {
	filters := d.Filters.List()
	if len(filters) == 0 && d.Omitted.Len() == 0 {
		return nil, nil
	}
	out, failing := newBitset(d.NextID()), map[scene.Filters]bitset{}
	for i, f := range filters {
		key := scene.FiltersOf(f)
		rows, held := cs.failing[key]
		if !held {
			var err error
			share := 1 / float64(len(filters))
			rows, err = cs.apply(f, report.Part(float64(i)*share, float64(i+1)*share))
			if err != nil {
				return nil, err
			}
		}
		failing[key] = rows
		out.addAll(rows)
	}
	cs.failing = failing
	for _, id := range d.Omitted.List() {
		if id < d.NextID() {
			out.add(id)
		}
	}
	return out, nil
}

// apply returns the rows that fail a filter.
func (cs *columns) apply(f scene.Filter, report pace.Func) (bitset, error) {
	matching, err := cs.matching(f, report)
	if err == nil && !f.Op.Negated() {
		matching.invert(cs.table.Len())
	}
	return matching, err
}

// matching returns the rows whose cell meets a filter's comparison, with != taken for = and !~ for ~.
func (cs *columns) matching(f scene.Filter, report pace.Func) (bitset, error) {
	rows, column := newBitset(cs.table.Len()), cs.table.Columns[f.Column]
	if f.Op.Searches() {
		needle := newNeedle(f.Values[0])
		return rows, cs.table.EachCell(f.Column, report, func(row int, cell []byte) {
			if needle.in(cell) {
				rows.add(row)
			}
		})
	}
	numbers, texts := operands(column, f)
	if len(numbers) > 0 {
		if err := cs.matchNumbers(rows, f, numbers, report); err != nil {
			return nil, err
		}
	}
	if len(texts) > 0 {
		return rows, cs.matchTexts(rows, f, texts, report)
	}
	return rows, nil
}

// operands sorts a filter's values. In a numeric column, a value that is a number is compared
// as one, so that 1 is 1.0. Any other value is compared as text.
func operands(column table.Column, f scene.Filter) (numbers []float64, texts []string) {
	for _, value := range f.Values {
		x, err := column.Typed(value)
		isNumber := err == nil && column.Numeric()
		if isNumber {
			numbers = append(numbers, x)
		}
		if !isNumber || !f.Op.Orders() && needsContext(column, value) {
			texts = append(texts, value)
		}
	}
	return numbers, texts
}

// Passes reports whether a category of a column passes that column's lists of values.
func (c Category) Passes(d scene.Data, column int) bool {
	number, err := d.Table.Columns[column].Typed(c.Value)
	return !slices.ContainsFunc(d.Filters.List(), func(f scene.Filter) bool {
		if f.Column != column || !f.Op.Lists() {
			return false
		}
		numbers, texts := operands(d.Table.Columns[column], f)
		return (err == nil && slices.Contains(numbers, number) || slices.Contains(texts, c.Value)) == f.Op.Negated()
	})
}

// needsContext reports whether a cell that is spelled as a typed value may be another
// number: 1.250 under a decimal comma, or any whose unit stands in another column.
func needsContext(column table.Column, value string) bool {
	v := table.Parse(value)
	return column.UnitsApart() || v.Under(table.DecimalComma) != v.Under(table.DecimalPoint)
}

func (cs *columns) matchNumbers(rows bitset, f scene.Filter, values []float64, report pace.Func) error {
	cells, err := cs.numbers(f.Column, report.Part(0, 0.9))
	if err != nil {
		return err
	}
	meets, bound := func(x float64) bool { return slices.Contains(values, x) }, values[0]
	switch f.Op {
	case scene.Under:
		meets = func(x float64) bool { return x < bound }
	case scene.AtMost:
		meets = func(x float64) bool { return x <= bound }
	case scene.Over:
		meets = func(x float64) bool { return x > bound }
	case scene.AtLeast:
		meets = func(x float64) bool { return x >= bound }
	}
	return report.Part(0.9, 1).Each(len(cells), func(row int) {
		if meets(cells[row]) {
			rows.add(row)
		}
	})
}

// matchTexts refuses, for a numeric column, a value that is neither a number nor any cell.
func (cs *columns) matchTexts(rows bitset, f scene.Filter, values []string, report pace.Func) error {
	places, found := map[string]int{}, make([]bool, len(values))
	for i, value := range values {
		places[value] = i
	}
	err := cs.table.EachCell(f.Column, report, func(row int, cell []byte) {
		if i, ok := places[string(cell)]; ok {
			rows.add(row)
			found[i] = true
		}
	})
	column := cs.table.Columns[f.Column]
	if err != nil || !column.Numeric() {
		return err
	}
	for _, value := range values {
		if _, err := column.Typed(value); err != nil && !found[places[value]] && !table.Parse(value).Missing {
			return fmt.Errorf("in the filter %s, %w", f.Text(cs.table), err)
		}
	}
	return nil
}

// A needle finds a text in any letter case.
type needle struct{ lower, scratch []byte }

func newNeedle(text string) *needle { return &needle{lower: []byte(strings.ToLower(text))} }

func (n *needle) in(text []byte) bool {
	n.scratch = appendLower(n.scratch[:0], text)
	return bytes.Contains(n.scratch, n.lower)
}

// appendLower appends text in lower case. ASCII needs no other memory.
func appendLower(to, text []byte) []byte {
	start := len(to)
	to = append(to, text...)
	for i, c := range text {
		if c >= utf8.RuneSelf {
			return append(to[:start], bytes.ToLower(text)...)
		}
		if 'A' <= c && c <= 'Z' {
			to[start+i] = c + 'a' - 'A'
		}
	}
	return to
}
