package table

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// profileCells bounds the cells that Profile looks at.
const profileCells = 40_000

// Profile gives the table the Rich grammar, and fills in each column's kind and
// unit, and the table's decimal mark, from the first rows and from rows spread
// over the rest. named says whether the columns' names came from the file.
func (t *Table) Profile(named bool) {
	t.Grammar = Rich
	rich, basic := t.tally()
	plainColumns := 0
	shown, shownLate := map[Decimal]bool{}, map[Decimal]bool{}
	remarks := map[string][]string{} // the columns that each is about
	for i, tl := range rich {
		c := &t.Columns[i]
		numbers, remark := c.chooseUnit(&tl)
		c.Kind = tl.kind(numbers, c.Unit)
		if c.Kind != Number {
			*c = Column{Name: c.Name, Kind: c.Kind}
			continue
		}
		if remark != "" {
			remarks[remark] = append(remarks[remark], c.Name)
		}
		unit := basic[i].commonest()
		c.Late = basic[i].kind(basic[i].units[unit], unit) != Number
		if c.Late {
			maps.Copy(shownLate, tl.shown)
		} else {
			maps.Copy(shown, tl.shown)
			plainColumns++
		}
		if named && (isIDName(c.Name) || isCounterName(c.Name, !tl.irregular && t.Len() >= 3)) {
			c.Kind = ID
		}
	}
	// A first column that counts the rows is an index, if two others can stand in.
	if first := &t.Columns[0]; first.Kind == Number && plainColumns > 2 && !rich[0].irregular &&
		(!named && t.Len() >= 3 || t.Len() >= 8 && !strings.EqualFold(first.Name, "x")) {
		first.Kind = ID
	}
	if len(shown) == 0 {
		shown = shownLate
	}
	if t.Decimal == "" && len(shown) == 1 {
		t.Decimal = slices.Collect(maps.Keys(shown))[0]
	}
	for _, remark := range slices.Sorted(maps.Keys(remarks)) {
		names := remarks[remark]
		t.Notes = append(t.Notes, fmt.Sprintf("In %s %s, %s.", words.Agree(len(names), "column", "columns"), Quoted(names), remark))
	}
	t.linkUnits()
}

// tally counts what each column's cells hold under each grammar.
func (t *Table) tally() (rich, basic []tally) {
	rich, basic = make([]tally, len(t.Columns)), make([]tally, len(t.Columns))
	half := max(8, profileCells/2/len(t.Columns))
	stride := 1 + t.Len()/half
	for row := 0; row < t.Len(); row++ {
		if row >= half {
			row += (stride - row%stride) % stride
		}
		if row >= t.Len() {
			break
		}
		for i, cell := range t.Row(row)[:len(rich)] {
			v, ok := parsePlain(cell)
			if !ok {
				v = parseTyped(cell)
			}
			basic[i].add(row, v)
			if !ok {
				v = Rich.parse(cell)
			}
			rich[i].add(row, v)
		}
	}
	return rich, basic
}

// A tally counts what one column's cells hold.
type tally struct {
	texts       int
	units       map[string]int   // numbers, by unit
	shown       map[Decimal]bool // the conventions that some cell proves
	largestBare float64          // among the numbers without a unit
	origin      float64
	irregular   bool // the cells do not count the rows from 0 or 1
}

func (tl *tally) add(row int, v Value) {
	if row == 0 {
		tl.origin, tl.units, tl.shown = v.Point, map[string]int{}, map[Decimal]bool{}
	}
	tl.irregular = tl.irregular || v.Point != tl.origin+float64(row) || tl.origin != 0 && tl.origin != 1
	switch {
	case v.IsText():
		tl.texts++
	case v.IsNumber():
		tl.units[v.Unit]++
		if shown := v.Shows(); shown != "" {
			tl.shown[shown] = true
		}
		if v.Unit == "" {
			tl.largestBare = max(tl.largestBare, math.Abs(v.Under(DecimalPoint)))
		}
	}
}

// commonest returns the unit of the most cells, and of equals the first in the alphabet.
func (tl *tally) commonest() string {
	unit := ""
	for u, n := range tl.units {
		if n > tl.units[unit] || n == tl.units[unit] && u < unit {
			unit = u
		}
	}
	return unit
}

// kind calls a column numeric if most of its cells that are not missing are
// numbers that can be read in its unit.
func (tl *tally) kind(numbers int, unit string) Kind {
	total := tl.texts
	for _, n := range tl.units {
		total += n
	}
	switch {
	case total == 0:
		return Empty
	case 2*numbers > total || 2*numbers == total && unit == "":
		return Number
	}
	return Text
}
