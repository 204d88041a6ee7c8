package table

import (
	"slices"
	"strings"
)

// profileCells bounds the cells that Profile looks at.
const profileCells = 40_000

// Profile fills in each column's kind and unit, and the table's decimal mark,
// from the first rows and from rows spread over the rest. named says whether
// the columns' names came from the file.
func (t *Table) Profile(named bool) {
	tallies := make([]tally, len(t.Columns))
	half := max(8, profileCells/2/len(t.Columns))
	stride := 1 + t.Len()/half
	for row := range t.Len() {
		if row < half || row%stride == 0 {
			for i, cell := range t.Row(row)[:len(tallies)] {
				tallies[i].add(row, Parse(cell))
			}
		}
	}

	numeric := 0
	shown := map[Decimal]bool{}
	for i, tl := range tallies {
		c := &t.Columns[i]
		c.Kind, c.Unit = tl.verdict()
		if c.Kind != Number {
			continue
		}
		numeric++
		shown[DecimalPoint] = shown[DecimalPoint] || tl.point
		shown[DecimalComma] = shown[DecimalComma] || tl.comma
		if named && isIDName(c.Name) {
			c.Kind = ID
		}
	}
	// A first column that counts the rows is an index, if two others can stand in.
	if first := &t.Columns[0]; first.Kind == Number && numeric > 2 && !tallies[0].irregular &&
		(!named && t.Len() >= 3 || t.Len() >= 8 && !strings.EqualFold(first.Name, "x")) {
		first.Kind = ID
	}
	if t.Decimal == "" && shown[DecimalPoint] != shown[DecimalComma] {
		t.Decimal = DecimalPoint
		if shown[DecimalComma] {
			t.Decimal = DecimalComma
		}
	}
}

// A tally counts what one column's cells hold.
type tally struct {
	texts        int
	units        map[string]int // numbers, by unit
	point, comma bool           // some cell proves this convention
	origin       float64
	irregular    bool // the cells do not count the rows from 0 or 1
}

func (tl *tally) add(row int, v Value) {
	if row == 0 {
		tl.origin, tl.units = v.Point, map[string]int{}
	}
	tl.irregular = tl.irregular || v.Point != tl.origin+float64(row) || tl.origin != 0 && tl.origin != 1
	if v.IsNumber() {
		tl.units[v.Unit]++
		tl.point = tl.point || v.Shows() == DecimalPoint
		tl.comma = tl.comma || v.Shows() == DecimalComma
	} else if !v.Missing {
		tl.texts++
	}
}

// verdict calls a column numeric if most of its cells that are not missing are
// numbers of one unit.
func (tl *tally) verdict() (Kind, string) {
	unit, total := "", tl.texts
	for u, n := range tl.units {
		total += n
		if n > tl.units[unit] || n == tl.units[unit] && u < unit {
			unit = u
		}
	}
	switch n := tl.units[unit]; {
	case total == 0:
		return Empty, ""
	case 2*n > total || 2*n == total && unit == "":
		return Number, unit
	}
	return Text, ""
}

var idNames = strings.Fields("id index idx number no nr # row rownames trial run rank seed iteration iter level_0")

func isIDName(name string) bool {
	name = strings.TrimSuffix(strings.ToLower(name), ".")
	return name == "" || slices.Contains(idNames, name) || strings.HasPrefix(name, "unnamed: ") ||
		strings.HasSuffix(name, "_id") || strings.HasSuffix(name, " id") || strings.HasSuffix(name, ".id")
}
