package answer

import (
	"cmp"
	"maps"
	"math"
	"sort"

	"github.com/paretoscope/paretoscope/internal/base/memo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// columns remembers what was derived from one table's columns. Its maps are replaced and
// never changed, so that a copy is independent.
type columns struct {
	table   *table.Table
	decimal table.Decimal

	parsed   memo.Few[int, []float64]
	failing  map[scene.Filters]bitset // for each filter in force, the rows that it leaves out
	profiles map[int]*Profile
	groups   memo.Last[groupsKey, *Groups]
	usual    memo.Last[usualKey, []Group]
	order    memo.Last[orderKey, []int32]
	misses   memo.Last[string, bitset] // by search
	listed   memo.Last[listKey, []int32]
}

// columnsOf forgets another table's columns, which would keep that table in memory.
func (m *Model) columnsOf(d scene.Data) *columns {
	if cs := &m.columns; cs.table != d.Table || cs.decimal != d.Selection.Decimal {
		*cs = columns{table: d.Table, decimal: d.Selection.Decimal}
	}
	return &m.columns
}

// TakeColumns spares the model parsing those columns of a table that another has parsed.
func (m *Model) TakeColumns(from *Model, d scene.Data) {
	if theirs := &from.columns; theirs.table == d.Table && theirs.decimal == d.Selection.Decimal {
		m.columnsOf(d).parsed = theirs.parsed
	}
}

func (cs *columns) numbers(column int, report pace.Func) ([]float64, error) {
	return cs.parsed.Get(column, func() ([]float64, error) { return cs.table.Numbers(column, cs.decimal, report) })
}

// MaxCategories is the most distinct values that a Profile lists.
const MaxCategories = 60

// A Profile says what one column holds in all of a table's rows, for the controls that
// filter by it.
type Profile struct {
	Numeric  bool
	Min, Max float64 // of its numbers; Min > Max if it has none

	// Its distinct cells, or nil if there are more than MaxCategories: numbers in
	// rising order, and text with the commonest first.
	Categories []Category
}

// A Category is a cell's text, and how many rows have it.
type Category struct {
	Value string
	Rows  int
}

// Profile describes a column of the scene's table.
func (m *Model) Profile(d scene.Data, column int, report pace.Func) (*Profile, error) {
	cs := m.columnsOf(d)
	if p, ok := cs.profiles[column]; ok {
		return p, nil
	}
	p, err := cs.profile(column, report)
	if err != nil {
		return nil, err
	}
	profiles := map[int]*Profile{column: p}
	maps.Copy(profiles, cs.profiles)
	cs.profiles = profiles
	return p, nil
}

func (cs *columns) profile(column int, report pace.Func) (*Profile, error) {
	p := &Profile{Numeric: cs.table.Columns[column].Numeric(), Min: math.Inf(1), Max: math.Inf(-1)}
	tally := newTally(MaxCategories)
	if err := cs.table.EachCell(column, report.Part(0, 0.5), func(_ int, cell []byte) { tally.add(cell) }); err != nil {
		return nil, err
	}
	if !tally.overflowed {
		p.Categories = tally.categories
	}
	sort.SliceStable(p.Categories, func(i, j int) bool { return p.Categories[i].Rows > p.Categories[j].Rows })
	if !p.Numeric {
		return p, nil
	}
	numbers, err := cs.numbers(column, report.Part(0.5, 0.95))
	if err != nil {
		return nil, err
	}
	err = report.Part(0.95, 1).Each(len(numbers), func(row int) {
		if x := numbers[row]; !math.IsNaN(x) {
			p.Min, p.Max = min(p.Min, x), max(p.Max, x)
		}
	})
	number := func(i int) float64 { return numbers[tally.firstRow[p.Categories[i].Value]] }
	sort.SliceStable(p.Categories, func(i, j int) bool { return compareNumbers(number(i), number(j)) < 0 })
	return p, err
}

// compareNumbers puts NaN last.
func compareNumbers(a, b float64) int { return cmp.Compare(-b, -a) }

// A tally counts a column's first few distinct cells.
type tally struct {
	categories []Category
	places     map[string]int // in categories, as first filled
	firstRow   map[string]int
	room, seen int
	overflowed bool
}

func newTally(room int) *tally {
	return &tally{places: map[string]int{}, firstRow: map[string]int{}, room: room}
}

// add counts the next cell, and returns its place among the categories, or −1.
func (t *tally) add(cell []byte) int {
	t.seen++
	place, known := t.places[string(cell)]
	if !known {
		if len(t.categories) == t.room {
			t.overflowed = true
			return -1
		}
		value := string(cell)
		place = len(t.categories)
		t.places[value], t.firstRow[value] = place, t.seen-1
		t.categories = append(t.categories, Category{Value: value})
	}
	t.categories[place].Rows++
	return place
}
