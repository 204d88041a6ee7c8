package scene

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// An Op is how a filter compares a cell with its values.
type Op string

// The comparisons. OneOf and NoneOf take any number of values, and the others one.
const (
	OneOf    Op = "="  // one of the values
	NoneOf   Op = "!=" // none of them
	Under    Op = "<"
	AtMost   Op = "<="
	Over     Op = ">"
	AtLeast  Op = ">="
	Contains Op = "~"  // in any letter case
	Lacks    Op = "!~" // does not contain
)

// ops lists each before any that is its start.
var ops = []Op{NoneOf, AtMost, AtLeast, OneOf, Under, Over, Contains, Lacks}

// Orders reports whether the comparison is one that needs numbers.
func (op Op) Orders() bool { return !op.Lists() && !op.Searches() }

// Lists reports whether the comparison takes any number of values.
func (op Op) Lists() bool { return op == OneOf || op == NoneOf }

// Searches reports whether the comparison looks for a part of a cell's text.
func (op Op) Searches() bool { return op == Contains || op == Lacks }

// Negated reports whether the comparison keeps the rows that do not match its values.
func (op Op) Negated() bool { return op == NoneOf || op == Lacks }

// A Filter keeps the rows whose cell in a column meets a condition.
type Filter struct {
	Column int
	Op     Op
	Values []string // as they were typed
}

// Where returns a filter.
func Where(column int, op Op, values ...string) Filter { return Filter{column, op, values} }

func (f Filter) check(t *table.Table) error {
	if f.Column >= len(t.Columns) {
		return fmt.Errorf("a filter is on column %d, and the table has only %d", f.Column+1, len(t.Columns))
	}
	column := t.Columns[f.Column]
	switch {
	case f.Op.Lists():
		return nil
	case len(f.Values) != 1 || f.Values[0] == "":
		return fmt.Errorf("the filter %s %s needs a value", column.Name, f.Op)
	case f.Op.Searches():
		return nil
	case !column.Numeric():
		return fmt.Errorf("%s compares numbers, and column %q holds text; use =, !=, ~ or !~", f.Op, column.Name)
	}
	if _, err := column.Typed(f.Values[0]); err != nil {
		return fmt.Errorf("in the filter %s, %w", f.Text(t), err)
	}
	return nil
}

// ParseFilter reads "COLUMN OP VALUE", or "COLUMN in VALUE,VALUE". Names and values may
// hold the operators' signs, so it takes the first sign that follows a column's name.
func ParseFilter(t *table.Table, text string) (Filter, error) {
	var unknown error
	for i := range text {
		op, values := cutOp(text[i:])
		if op == "" || i == 0 {
			continue
		}
		column, err := t.Find(unquoted(text[:i]))
		if err == nil {
			f := Filter{column, op, values}
			return f, f.check(t)
		}
		if unknown == nil {
			unknown = err
		}
	}
	if unknown != nil {
		return Filter{}, unknown
	}
	return Filter{}, fmt.Errorf("%q is not a column, then one of = != < <= > >= ~ !~, then a value", table.Shorten(text, 60))
}

// cutOp returns the operator that text starts with, if any, and the values after it.
func cutOp(text string) (Op, []string) {
	for word, op := range map[string]Op{" in ": OneOf, " not in ": NoneOf} {
		if list, ok := strings.CutPrefix(text, word); ok {
			return op, table.Comma.Split([]byte(list + "\n"))
		}
	}
	if value, ok := strings.CutPrefix(text, "=="); ok {
		return OneOf, []string{unquoted(value)}
	}
	for _, op := range ops {
		if value, ok := strings.CutPrefix(text, string(op)); ok {
			return op, []string{unquoted(value)}
		}
	}
	return "", nil
}

func unquoted(text string) string {
	text = strings.TrimSpace(text)
	if n := len(text); n >= 2 && text[0] == text[n-1] && (text[0] == '"' || text[0] == '\'') {
		return text[1 : n-1]
	}
	return text
}

// Filters is a list of filters. Equal lists are ==, and the zero value is empty.
type Filters struct {
	rows string // comma-separated, one for each: the column's number, the operator, the values
}

// FiltersOf returns the list of these filters, each once.
func FiltersOf(list ...Filter) Filters {
	var rows []string
	for _, f := range list {
		cells := []string{strconv.Itoa(f.Column + 1), string(f.Op)}
		for _, value := range f.Values {
			cells = append(cells, strings.TrimSpace(value))
		}
		if row := string(table.AppendRow(nil, cells)); !slices.Contains(rows, row) {
			rows = append(rows, row)
		}
	}
	return Filters{strings.TrimSuffix(strings.Join(rows, ""), "\n")}
}

func parseFilters(text string) (Filters, error) {
	list, err := Filters{text}.split()
	return FiltersOf(list...), err
}

func (fs Filters) split() ([]Filter, error) {
	errForm := errors.New("lines of a column's number, an operator and values, between commas")
	var list []Filter
	for text := []byte(fs.rows + "\n"); len(text) > 1; {
		n, err := table.Comma.RowLength(text)
		if err != nil {
			return nil, errForm
		}
		cells := table.Comma.Split(text[:n])
		column, err := strconv.Atoi(cells[0])
		if err != nil || column < 1 || len(cells) < 2 || !slices.Contains(ops, Op(cells[1])) {
			return nil, errForm
		}
		list, text = append(list, Filter{column - 1, Op(cells[1]), cells[2:]}), text[n:]
	}
	return list, nil
}

func (fs Filters) String() string { return fs.rows }

// List returns the filters in the order in which they were added.
func (fs Filters) List() []Filter {
	list, _ := fs.split() // Scene.Check reports a failure
	return list
}

// Find returns the first filter with this column and operator.
func (fs Filters) Find(column int, op Op) (Filter, bool) {
	for _, f := range fs.List() {
		if f.Column == column && f.Op == op {
			return f, true
		}
	}
	return Filter{}, false
}

// With returns the list with a filter added.
func (fs Filters) With(f Filter) Filters { return FiltersOf(append(fs.List(), f)...) }

// Without returns the list less the filters on a column: those with one of the given
// operators, or all if none is given.
func (fs Filters) Without(column int, only ...Op) Filters {
	return FiltersOf(slices.DeleteFunc(fs.List(), func(f Filter) bool {
		return f.Column == column && (len(only) == 0 || slices.Contains(only, f.Op))
	})...)
}
