package scene

import (
	"cmp"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// opWords has the comparisons that people read otherwise than they type them.
var opWords = map[Op]string{NoneOf: "≠", AtMost: "≤", AtLeast: "≥", Contains: "contains", Lacks: "does not contain"}

func (op Op) text(name, value string) string {
	return name + " " + cmp.Or(opWords[op], string(op)) + " " + value
}

// Text writes for people what a filter asks of a row, as in "img_size ≤ 224".
func (f Filter) Text(t *table.Table) string {
	name, is := t.Columns[f.Column].Name, " is "
	if f.Op.Negated() {
		is = " is not "
	}
	switch {
	case len(f.Values) == 1 && f.Values[0] == "":
		return name + is + "empty"
	case len(f.Values) == 1:
		return f.Op.text(name, table.Shorten(f.Values[0], 60))
	}
	return name + is + "one of " + cmp.Or(table.Quoted(f.Values), "no values")
}

// conditions writes the bounds and the filters.
func (d Data) conditions() []string {
	var texts []string
	for axis, a := range d.Axes {
		if a.Min.Set {
			texts = append(texts, AtLeast.text(d.AxisName(axis), words.Exact(a.Min.Value)))
		}
		if a.Max.Set {
			texts = append(texts, AtMost.text(d.AxisName(axis), words.Exact(a.Max.Value)))
		}
	}
	for _, f := range d.Filters.List() {
		texts = append(texts, f.Text(d.Table))
	}
	return texts
}

// Restrictions says in a few words each what leaves rows out: the bounds, the filters
// and the rows named one by one.
func (d Data) Restrictions() []string {
	if d.Omitted.Len() == 0 {
		return d.conditions()
	}
	return append(d.conditions(), "not "+RowNumbers(d.Omitted.List()))
}

// RowsKept says in a sentence which rows are kept, given how many are not. It returns ""
// if nothing restricts them.
func (d Data) RowsKept(excluded int) string {
	conditions, except := strings.Join(d.conditions(), " and "), ""
	if d.Omitted.Len() > 0 {
		except = ", except " + RowNumbers(d.Omitted.List())
	}
	switch {
	case conditions != "":
		return "The rows kept are those where " + conditions + except + "; that leaves out " + words.Count(excluded, "row") + "."
	case except != "":
		return "All rows are kept" + except + "."
	}
	return ""
}
