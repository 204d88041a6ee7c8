package answer

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"math"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Listing says which rows a table view shows, and in what order. The zero value is the
// usable rows in the file's order.
type Listing struct {
	Show       Show
	Search     string // words that must each be in some cell, in any letter case
	Sorted     bool   // by Column; empty cells come last either way
	Column     int
	Descending bool
	Also       *Also // whose rows ShowFront lists too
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
func (m *Model) List(c *Cloud, l Listing, report pace.Func) ([]int32, error) {
	cs := m.columnsOf(c.Data)
	return cs.listed.Get(listKey{c, l}, func() ([]int32, error) {
		misses, err := cs.misses.Get(l.Search, func() (bitset, error) { return cs.search(l.Search, report.Part(0, 0.3)) })
		if err != nil {
			return nil, err
		}
		shown, err := c.shown(l, report.Part(0.3, 0.35))
		if err != nil {
			return nil, err
		}
		order, err := cs.ordered(c, l, report.Part(0.35, 0.95))
		if err != nil {
			return nil, err
		}
		var ids []int32
		searching := strings.TrimSpace(l.Search) != ""
		err = report.Part(0.95, 1).Each(len(order), func(i int) {
			id := int(order[i])
			found := !searching || id < c.Table.Len() && !misses.has(id) // an added point has no cells
			if found && shown.has(id) {
				ids = append(ids, order[i])
			}
		})
		return ids, err
	})
}

// shown returns the ids of a set of rows.
func (c *Cloud) shown(l Listing, report pace.Func) (bitset, error) {
	ids := newBitset(c.NextID())
	if l.Show == ShowAll {
		for id := range c.Rows() {
			if err := report.At(id, 64*len(ids)); err != nil {
				return nil, err
			}
			ids.add(id)
		}
		return ids, nil
	}
	return ids, report.Each(len(c.Points), func(i int) {
		if l.Show == ShowUsable || c.OnFront(i) || l.Also.Has(i) {
			ids.add(c.ID(i))
		}
	})
}

// search returns the rows that lack one of the words.
func (cs *columns) search(text string, report pace.Func) (bitset, error) {
	t := cs.table
	var needles []*needle
	for word := range strings.FieldsSeq(text) {
		needles = append(needles, newNeedle(word))
	}
	if needles == nil {
		return nil, nil
	}
	// A row's text is its cells', but for separators and quotation marks.
	split := strings.Contains(text, `"`) || !t.Separator.Loose() && strings.ContainsRune(text, rune(t.Separator))
	misses := newBitset(t.Len())
	return misses, report.Each(t.Len(), func(row int) {
		line := t.Text[t.Starts[row]:t.Starts[row+1]]
		if split {
			line = []byte(strings.Join(t.Row(row), "\n"))
		}
		if slices.ContainsFunc(needles, func(n *needle) bool { return !n.in(line) }) {
			misses.add(row)
		}
	})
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
		if l.Sorted {
			return ids, cs.sort(c, ids, l, report)
		}
		return ids, nil
	})
}

// A sortKey stands for a cell while sorting, so that few comparisons need look further.
type sortKey struct {
	empty bool
	id    int32
	lead  uint64 // in the order of the cell's number, or of its first eight bytes
}

// sort orders all ids, which come rising.
func (cs *columns) sort(c *Cloud, ids []int32, l Listing, report pace.Func) error {
	keys := make([]sortKey, len(ids))
	for id := range keys {
		keys[id] = sortKey{id: int32(id), empty: true}
	}
	var text func(id int32) []byte
	var err error
	if cs.table.Columns[l.Column].Numeric() {
		err = cs.keyNumbers(c, keys, l.Column, report.Part(0, 0.2))
	} else {
		text, err = cs.keyTexts(keys, l.Column, report.Part(0, 0.2))
	}
	if err != nil {
		return err
	}
	err = pace.Sort(keys, report.Part(0.2, 1), func(a, b sortKey) int {
		switch {
		case a.empty && b.empty:
			return int(a.id - b.id)
		case a.empty:
			return 1
		case b.empty:
			return -1
		}
		order := cmp.Compare(a.lead, b.lead)
		if order == 0 && text != nil {
			order = bytes.Compare(text(a.id), text(b.id))
		}
		switch {
		case order == 0:
			return int(a.id - b.id)
		case l.Descending:
			return -order
		}
		return order
	})
	for i, key := range keys {
		ids[i] = key.id
	}
	return err
}

func (cs *columns) keyNumbers(c *Cloud, keys []sortKey, column int, report pace.Func) error {
	numbers, err := cs.numbers(column, report.Part(0, 0.9))
	if err != nil {
		return err
	}
	return report.Part(0.9, 1).Each(len(keys), func(id int) {
		// A float's bits are in its order once the sign is flipped, and a negative one's other bits too.
		x := c.number(numbers, column, id)
		b := math.Float64bits(x + 0)
		keys[id].empty, keys[id].lead = math.IsNaN(x), b^(uint64(int64(b)>>63)|1<<63)
	})
}

// keyTexts also returns the whole cells, in lower case.
func (cs *columns) keyTexts(keys []sortKey, column int, report pace.Func) (func(id int32) []byte, error) {
	var lower []byte // the cells, end to end
	ends := make([]uint32, cs.table.Len()+1)
	err := cs.table.EachCell(column, report, func(row int, cell []byte) {
		lower = appendLower(lower, cell)
		ends[row+1] = uint32(len(lower))
		var lead [8]byte
		copy(lead[:], lower[ends[row]:])
		keys[row].empty, keys[row].lead = len(cell) == 0, binary.BigEndian.Uint64(lead[:])
	})
	return func(id int32) []byte { return lower[ends[id]:ends[id+1]] }, err
}
