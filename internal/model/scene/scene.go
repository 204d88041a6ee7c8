// Package scene defines all that a user can keep, and the one format in which
// share links, scene files and autosaves keep it. docs/scene-format.md
// specifies the format.
package scene

import (
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

// A Scene is a small value that can be copied and compared. What it points to
// never changes, so an undo history is a list of scenes.
type Scene struct {
	Data
	Question
	View
	Print Print
	Label int // the table's column that names rows, or −1
	Color int // the table's column that colours them, or −1

	Comparison
	Emphasis Emphasis // of the groups that Color makes
}

// Data determines the points and their front.
type Data struct {
	Recipe    generate.Recipe // the points come from a recipe,
	Table     *table.Table    // or from a table, or from edits alone
	Selection table.Selection
	Edits     *Edits
	Axes      [2]Axis
	Filters   Filters // a row must pass them all
	Omitted   RowSet  // rows that are left out one by one
}

// An Axis says how one objective is read.
type Axis struct {
	Maximize bool
	Log      bool
	Min, Max Optional // in the file's units; points beyond are left out
}

// Better says which way is better, and whether the scale is logarithmic.
func (a Axis) Better() string {
	way := "lower is better"
	if a.Maximize {
		way = "higher is better"
	}
	if a.Log {
		way += ", log scale"
	}
	return way
}

// An Optional is a number that may be absent.
type Optional struct {
	Value float64
	Set   bool
}

// Some returns an Optional that is set.
func Some(value float64) Optional { return Optional{value, true} }

// WithoutRows returns the scene without the settings that name rows by number, which
// mean nothing once the table has changed.
func (s Scene) WithoutRows() Scene {
	s.Edits, s.Omitted, s.Pins, s.Baseline = nil, RowSet{}, RowSet{}, -1
	return s
}

// New returns an empty scene for drawing by hand. Its values are also the
// format's defaults, which links rely on, so they must not change.
func New() Scene {
	return Scene{
		Data:     Data{Axes: [2]Axis{{Maximize: true}, {Maximize: true}}},
		Question: Question{K: 3, Algorithm: Auto, Epsilon: 0.1},
		View:     View{Mode: Explore, Lesson: "sweep", Race: "h"},
		Label:    -1,
		Color:    -1,

		Comparison: Comparison{Baseline: -1},
	}
}

// FromRecipe returns the scene of an example.
func FromRecipe(r generate.Recipe) Scene {
	s := New()
	s.Recipe = r
	if family, _ := generate.Find(r.Family); family.Minimize {
		s.Axes = [2]Axis{}
	}
	return s
}

// FromTable returns the scene of a file just opened: its default columns, both
// minimised and scaled to the front's range.
func FromTable(t *table.Table) Scene {
	s := New()
	s.Table, s.Axes, s.Range = t, [2]Axis{}, true
	s.Selection.X, s.Selection.Y, s.Label = t.Defaults()
	return s
}

// BaseLen returns the number of points before edits. Their ids count from 0.
func (d Data) BaseLen() int {
	if d.Table != nil {
		return d.Table.Len()
	}
	return d.Recipe.N
}

// NextID returns the id for a point to be added.
func (d Data) NextID() int {
	if edits := d.Edits.List(); len(edits) > 0 {
		return max(d.BaseLen(), edits[len(edits)-1].ID+1)
	}
	return d.BaseLen()
}

// Column returns the column that axis 0 or 1 shows. An example has only its name.
func (d Data) Column(axis int) table.Column {
	if d.Table == nil {
		return table.Column{Name: d.Recipe.AxisName(axis), Kind: table.Number}
	}
	return d.Table.Columns[d.column(axis)]
}

func (d Data) column(axis int) int { return [2]int{d.Selection.X, d.Selection.Y}[axis] }

// AxisName returns the name of axis 0 or 1.
func (d Data) AxisName(axis int) string { return d.Column(axis).Name }

// AxisTitle returns the name of axis 0 or 1 with its unit, as in "time (s)".
func (d Data) AxisTitle(axis int) string { return d.Column(axis).Title() }

// Edited reports whether the row with this id is a table's that was moved or added by
// hand, so that its numbers are not the file's.
func (d Data) Edited(id int) bool {
	edit, ok := d.Edits.Find(id)
	return ok && !edit.Deleted && d.Table != nil
}

// EditedRows returns how many rows are Edited.
func (d Data) EditedRows() int {
	count := 0
	for _, edit := range d.Edits.List() {
		if !edit.Deleted && d.Table != nil {
			count++
		}
	}
	return count
}

// LabelOf returns the label of the point with this id, or "".
func (s Scene) LabelOf(id int) string {
	switch {
	case s.Table == nil:
		return s.Recipe.Label(id)
	case s.Label < 0 || id >= s.Table.Len():
		return ""
	}
	return s.Table.Cell(id, s.Label)
}
