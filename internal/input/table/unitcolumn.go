package table

import (
	"fmt"
	"slices"
	"strings"
)

// linkUnits finds the text columns that hold other columns' units, such as
// time_unit for real_time and cpu_time.
func (t *Table) linkUnits() {
	holders := 0
	for u, holder := range t.Columns {
		if holder.Kind != Text || !hasWord(holder.Name, "unit", "units") || holders == maxHolders {
			continue
		}
		holders++
		if t.tallyUnits(u, min(t.Len(), firstUnits)).mixture("").scale == nil {
			continue // a business unit, say
		}
		tl := t.tallyUnits(u, t.Len())
		m := tl.mixture("")
		var names []string
		for _, i := range t.measuredBy(u) {
			c := &t.Columns[i]
			if len(tl.units) == 1 {
				c.Unit = m.units[0]
			} else if m.varies() {
				c.Unit, c.scale, c.strict, c.unitColumn = m.scale.base+per(m.units[0]), m.scale, true, u+1
				names = append(names, c.Name)
			}
		}
		if len(names) > 0 {
			remark := m.remark(&Column{Unit: m.scale.base})
			t.Notes = append(t.Notes, fmt.Sprintf("Column %q gives the unit of %s, so %s.", holder.Name, Quoted(names), remark))
		}
	}
}

// unitAt returns a cell of a column of units.
func (t *Table) unitAt(row, column int) string {
	return strings.TrimSuffix(strings.Map(ascii, t.Cell(row, column)), ".")
}

const (
	maxHolders = 16   // columns of units in a table
	firstUnits = 1000 // rows that show whether a column holds units
	maxUnits   = 100  // different ones in a column
)

func (t *Table) tallyUnits(column, rows int) *tally {
	tl := &tally{units: map[string]int{}}
	for row := range rows {
		if unit := t.unitAt(row, column); unit != "" && len(tl.units) < maxUnits {
			tl.units[unit]++
		}
	}
	return tl
}

// measuredBy returns the columns whose units stand in column u: those whose names
// have the other words of its name, or else the column just before it, or else
// those named like a measurement.
func (t *Table) measuredBy(u int) []int {
	subject := slices.DeleteFunc(NameWords(t.Columns[u].Name), func(word string) bool { return word == "unit" || word == "units" || word == "of" })
	var named, measurements []int
	for i, c := range t.Columns {
		if c.Kind != Number || c.Unit != "" || c.scale != nil {
			continue
		}
		name := strings.Join(NameWords(c.Name), "")
		if len(subject) > 0 && strings.Contains(name, strings.Join(subject, "")) && !hasWord(c.Name, "per", "timestamp", "times") {
			named = append(named, i)
		}
		if hasWord(c.Name, "value", "score", "mean", "median", "time", "runtime", "latency", "duration") {
			measurements = append(measurements, i)
		}
	}
	follows := u > 0 && t.Columns[u-1].Kind == Number && t.Columns[u-1].Unit == ""
	switch {
	case len(named) > 0:
		return named
	case follows && slices.Contains(measurements, u-2) && strings.EqualFold(t.Columns[u-1].Name, "error"): // as JMH prints them
		return []int{u - 2, u - 1}
	case follows && !slices.Contains(measurements, u-1):
		return []int{u - 1}
	case follows: // with its namesakes, such as a score beside its error
		return slices.DeleteFunc(measurements, func(i int) bool {
			return i > u || !slices.ContainsFunc(NameWords(t.Columns[i].Name), func(word string) bool { return hasWord(t.Columns[u-1].Name, word) })
		})
	}
	return measurements
}

// UnitsApart reports whether the column's cells are bare numbers whose units
// stand in another column.
func (c Column) UnitsApart() bool { return c.unitColumn > 0 }
