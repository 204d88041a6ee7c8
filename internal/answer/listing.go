package answer

import (
	"bytes"
	"cmp"
	"math"
	"strings"

	"github.com/paretoscope/paretoscope/internal/pace"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
)

// A Listing says which rows a table view shows, and in what order. The zero value is the
// usable rows in the file's order.
type Listing struct {
	Show       Show
	Search     string // words that must each be in some cell, in any letter case
	Sorted     bool   // by Column; empty cells come last either way
	Column     int
	Descending bool
}

// Show names a set of rows.
type Show int

// The sets.
const (
	ShowUsable Show = iota
	ShowFront
	ShowAll // the skipped and the excluded too
)

type (
	orderKey struct {
		edits      *scene.Edits
		plotted    table.Selection
		column     int
		descending bool
	}
	listKey struct {
		cloud *Cloud
		Listing
	}
)

// List returns the ids of the rows of a listing. The cloud must have a table. A new search
// does not sort again, and a new order does not search again.
func (m *Model) List(c *Cloud, l Listing) ([]int32, error) {
	cs := m.columnsOf(c.Data)
	return cs.listed.Get(listKey{c, l}, func() ([]int32, error) {
		misses, err := cs.misses.Get(l.Search, func() (bitset, error) { return cs.search(l.Search, m.Pace.Part(0, 0.3)) })
		if err != nil {
			return nil, err
		}
		shown, err := c.shown(l.Show, m.Pace.Part(0.3, 0.35))
		if err != nil {
			return nil, err
		}
		order, err := cs.ordered(c, l, m.Pace.Part(0.35, 0.95))
		if err != nil {
			return nil, err
		}
		var ids []int32
		searching, picking := strings.TrimSpace(l.Search) != "", m.Pace.Part(0.95, 1)
		for i, id := range order {
			if err := picking.At(i, len(order)); err != nil {
				return nil, err
			}
			added := int(id) >= c.Table.Len() // and so without cells to search
			if shown.has(int(id)) && !misses.has(int(id)) && !(searching && added) {
				ids = append(ids, id)
			}
		}
		return ids, nil
	})
}

// shown returns the ids of a set of rows.
func (c *Cloud) shown(show Show, report pace.Func) (bitset, error) {
	ids := newBitset(c.NextID())
	if show == ShowAll {
		for id := range c.Rows() {
			if err := report.At(id, 64*len(ids)); err != nil {
				return nil, err
			}
			ids.add(id)
		}
		return ids, nil
	}
	for i := range c.Points {
		if err := report.At(i, len(c.Points)); err != nil {
			return nil, err
		}
		if show == ShowUsable || c.OnFront(i) {
			ids.add(c.ID(i))
		}
	}
	return ids, nil
}

// search returns the rows that lack one of the words.
func (cs *columns) search(text string, report pace.Func) (bitset, error) {
	var needles []*needle
	for word := range strings.FieldsSeq(text) {
		needles = append(needles, newNeedle(word))
	}
	if needles == nil {
		return nil, nil
	}
	t := cs.table
	misses := newBitset(t.Len())
	for row := range t.Len() {
		if err := report.At(row, t.Len()); err != nil {
			return nil, err
		}
		line := t.Text[t.Starts[row]:t.Starts[row+1]]
		for _, n := range needles {
			// A row's text is its cells' text, but for separators and quotation marks.
			found := false
			if bytes.ContainsAny(n.lower, `"`+string(rune(t.Separator))) {
				found = n.in([]byte(strings.Join(t.Row(row), "\n")))
			} else {
				found = n.in(line)
			}
			if !found {
				misses.add(row)
				break
			}
		}
	}
	return misses, nil
}

// ordered returns every id, in the listing's order. Equal cells keep the file's.
func (cs *columns) ordered(c *Cloud, l Listing, report pace.Func) ([]int32, error) {
	key := orderKey{edits: c.Edits, plotted: c.Selection, column: -1}
	if l.Sorted {
		key.column, key.descending = l.Column, l.Descending
	}
	return cs.order.Get(key, func() ([]int32, error) {
		ids := make([]int32, c.NextID())
		for i := range ids {
			ids[i] = int32(i)
		}
		if !l.Sorted {
			return ids, nil
		}
		comparer := cs.byText
		if cs.table.Columns[l.Column].Numeric() {
			comparer = cs.byValue
		}
		compare, missing, err := comparer(c, l.Column, report.Part(0, 0.2))
		if err != nil {
			return nil, err
		}
		return ids, pace.Sort(ids, report.Part(0.2, 1), func(a, b int32) int {
			order := compare(a, b)
			if l.Descending && !missing(a) && !missing(b) {
				order = -order
			}
			return cmp.Or(order, int(a-b))
		})
	})
}

// byValue and byText compare rows by a column, with the missing last.
func (cs *columns) byValue(c *Cloud, column int, report pace.Func) (compare func(a, b int32) int, missing func(int32) bool, err error) {
	numbers, err := cs.numbers(column, report)
	if err != nil {
		return nil, nil, err
	}
	if c.Edits != nil {
		parsed := numbers
		numbers = make([]float64, c.NextID())
		copy(numbers, parsed)
		for _, edit := range c.Edits.List() {
			numbers[edit.ID] = c.number(parsed, column, edit.ID)
		}
	}
	return func(a, b int32) int { return compareNumbers(numbers[a], numbers[b]) }, func(id int32) bool { return math.IsNaN(numbers[id]) }, nil
}

func (cs *columns) byText(c *Cloud, column int, report pace.Func) (compare func(a, b int32) int, missing func(int32) bool, err error) {
	var lower []byte // the cells, end to end
	ends := make([]uint32, 1, c.NextID()+1)
	err = cs.table.EachCell(column, report, func(_ int, cell []byte) {
		lower = appendLower(lower, cell)
		ends = append(ends, uint32(len(lower)))
	})
	for len(ends) <= c.NextID() {
		ends = append(ends, uint32(len(lower)))
	}
	missing = func(id int32) bool { return ends[id] == ends[id+1] }
	return func(a, b int32) int {
		order := bytes.Compare(lower[ends[a]:ends[a+1]], lower[ends[b]:ends[b+1]])
		if missing(a) || missing(b) {
			return -order
		}
		return order
	}, missing, err
}
