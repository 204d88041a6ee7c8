package answer

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// MaxGroups is the most groups that get a colour of their own.
const MaxGroups = 7

// Groups divides a cloud's points by one column. A group's place in the list gives it its colour
// and shape, so filters and edits do not move it. Some groups may therefore have no rows.
type Groups struct {
	Column  string
	Ordered bool    // the groups are rising numbers or ranges
	List    []Group // at most MaxGroups, then the rest, if there is one
	Of      []uint8 // for each of the cloud's Points, its place in List
}

// A Group is one entry of a legend.
type Group struct {
	Name        string
	Rows, Front int  // its usable rows, and how many of them are on the front
	Rest        bool // it holds the rarer categories, or the rows without a number
	Look        scene.Look
}

type groupsKey struct {
	cloud  *Cloud
	column int
}

type usualKey struct {
	data   scene.Data
	column int
}

// Groups divides the points by a column, or returns nil for column −1. Categories come with
// those that have most front rows in the whole table first. Numbers are a group each if they are few, and
// otherwise fall into ranges with about as many rows each.
func (m *Model) Groups(c *Cloud, column int, report pace.Func) (*Groups, error) {
	if c.Table == nil || column < 0 {
		return nil, nil
	}
	columns := m.columnsOf(c.Data)
	return columns.groups.Get(groupsKey{c, column}, func() (*Groups, error) {
		divide := m.byStableCategory
		if c.Table.Columns[column].Numeric() {
			divide = columns.byNumber
		}
		list, groupOf, err := divide(c, column, report.Part(0, 0.8))
		if err != nil {
			return nil, err
		}
		g := &Groups{c.Table.Columns[column].Title(), c.Table.Columns[column].Numeric(), list, make([]uint8, len(c.Points))}
		return g, g.count(c, groupOf, report.Part(0.8, 1))
	})
}

// count fills in Of and the groups' sizes. The last group takes the points that were
// added by hand, and is dropped if it stays empty.
func (g *Groups) count(c *Cloud, groupOf func(id int) int, report pace.Func) error {
	rest := len(g.List) - 1
	err := report.Each(len(c.Points), func(i int) {
		group := rest
		if id := c.ID(i); id < c.Table.Len() {
			group = groupOf(id)
		}
		g.Of[i] = uint8(group)
		g.List[group].Rows++
		if c.OnFront(i) {
			g.List[group].Front++
		}
	})
	if g.List[rest].Rows == 0 {
		g.List = g.List[:rest]
	}
	return err
}

// trackedCategories is how many distinct cells are told apart. Later ones are "other".
const trackedCategories = 10_000

// byStableCategory gives categories the places that they have without filters, bounds and edits.
func (m *Model) byStableCategory(c *Cloud, column int, report pace.Func) ([]Group, func(int) int, error) {
	whole := scene.Data{Table: c.Table, Selection: c.Selection}
	for i, a := range c.Axes {
		whole.Axes[i] = scene.Axis{Maximize: a.Maximize, Log: a.Log}
	}
	if whole == c.Data {
		return m.columns.byCategory(c, column, nil, report)
	}
	usual, err := m.columns.usual.Get(usualKey{whole, column}, func() ([]Group, error) {
		all, err := m.newCloud(whole, report.Part(0, 0.3))
		if err != nil {
			return nil, err
		}
		list, _, err := m.columns.byCategory(all, column, nil, report.Part(0.3, 0.6))
		return list[:len(list)-1], err
	})
	if err != nil {
		return nil, nil, err
	}
	return m.columns.byCategory(c, column, usual, report.Part(0.6, 1))
}

// byCategory keeps a category that is in usual at its place there.
func (cs *columns) byCategory(c *Cloud, column int, usual []Group, report pace.Func) ([]Group, func(int) int, error) {
	const unassigned = math.MinInt16
	tally, places := newTally(trackedCategories), make([]int16, cs.table.Len())
	onFront, i := make([]int, trackedCategories), 0
	err := cs.table.EachCell(column, report, func(row int, cell []byte) {
		if i == len(c.Points) || c.ID(i) != row {
			return
		}
		place := tally.add(cell)
		places[row] = int16(place)
		if place >= 0 && c.OnFront(i) {
			onFront[place]++
		}
		i++
	})
	ranked := slices.Clone(tally.categories)
	sort.SliceStable(ranked, func(i, j int) bool {
		a, b := ranked[i], ranked[j]
		return cmp.Or(onFront[tally.places[a.Value]]-onFront[tally.places[b.Value]], a.Rows-b.Rows) > 0
	})
	ranked = ranked[:min(len(ranked), MaxGroups)]
	list := make([]Group, max(len(usual), len(ranked)))
	shown := slices.Repeat([]int16{unassigned}, len(list))
	for _, newcomers := range [...]bool{false, true} {
		for _, category := range ranked {
			group := Group{Name: cmp.Or(category.Value, "(empty)")}
			at := slices.Index(usual, group)
			if newcomers != (at < 0) {
				continue
			}
			if newcomers {
				at = slices.Index(shown, unassigned)
			}
			list[at], shown[at] = group, int16(tally.places[category.Value])
		}
	}
	groupOf := func(id int) int {
		if group := slices.Index(shown, places[id]); group >= 0 {
			return group
		}
		return len(shown)
	}
	return append(list, Group{Name: "other", Rest: true}), groupOf, err
}

func (cs *columns) byNumber(c *Cloud, column int, report pace.Func) ([]Group, func(int) int, error) {
	const sampleSize = 4096
	numbers, err := cs.numbers(column, report.Part(0, 0.9))
	if err != nil {
		return nil, nil, err
	}
	var distinct, sample []float64
	stride, sampling := 1+len(numbers)/sampleSize, report.Part(0.9, 1)
	for i, x := range numbers { // of all rows, so that a filter changes no range
		if err := sampling.At(i, len(numbers)); err != nil {
			return nil, nil, err
		}
		if math.IsNaN(x) {
			continue
		}
		fresh := len(distinct) <= MaxGroups && !slices.Contains(distinct, x)
		if fresh {
			distinct = append(distinct, x)
		}
		if fresh || i%stride == 0 {
			sample = append(sample, x)
		}
	}
	slices.Sort(distinct)
	list, starts := make([]Group, len(distinct)), distinct[min(1, len(distinct)):]
	for i, x := range distinct {
		list[i].Name = words.Exact(x)
	}
	if len(distinct) > MaxGroups {
		list, starts = ranges(sample)
	}
	groupOf := func(id int) int {
		x := c.number(numbers, column, id)
		if math.IsNaN(x) {
			return len(list)
		}
		return sort.Search(len(starts), func(i int) bool { return starts[i] > x })
	}
	return append(list, Group{Name: "no number", Rest: true}), groupOf, nil
}

// number returns a row's number in a parsed column, or the edited one if the column is plotted.
func (c *Cloud) number(parsed []float64, column, id int) float64 {
	edit, edited := c.Edits.Find(id)
	switch {
	case edited && column == c.Selection.X:
		return edit.To.X
	case edited && column == c.Selection.Y:
		return edit.To.Y
	case id < len(parsed):
		return parsed[id]
	}
	return math.NaN()
}

// ranges cuts a sample of several distinct numbers near its quintiles, at round numbers.
// It returns the ranges, and where each but the first starts.
func ranges(sample []float64) (list []Group, starts []float64) {
	const parts = 5
	slices.Sort(sample)
	below := sample[0]
	for part := 1; part < parts; part++ {
		at := part * len(sample) / parts
		for at < len(sample)-1 && sample[at] <= below {
			at++
		}
		x := sample[at]
		if x <= below {
			break
		}
		// The roundest number that is near x, for the width of the range before it.
		start := x
		for digits := 15; digits >= 1; digits-- {
			if round := words.Round(x, digits); math.Abs(round-x) <= (x-below)/8 && round <= sample[len(sample)-1] {
				start = round
			}
		}
		name := "under " + words.Exact(start)
		if len(starts) > 0 {
			name = words.Exact(starts[len(starts)-1]) + " to " + name
		}
		list, starts, below = append(list, Group{Name: name}), append(starts, start), max(x, start)
	}
	return append(list, Group{Name: words.Exact(starts[len(starts)-1]) + " and over"}), starts
}
