// Package scene defines all that a user can keep, and the one format in which
// share links, scene files and autosaves keep it. docs/scene-format.md
// specifies the format.
package scene

import (
	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/table"
)

// A Scene is a small value that can be copied and compared. What it points to
// never changes, so an undo history is a list of scenes.
type Scene struct {
	Data
	Question
	View
	Label int // the table's column that names rows, or −1
}

// Data determines the points and their front.
type Data struct {
	Recipe    generate.Recipe // the points come from a recipe,
	Table     *table.Table    // or from a table, or from edits alone
	Selection table.Selection
	Edits     *Edits
	Axes      [2]Axis
}

// An Axis says how one objective is read.
type Axis struct {
	Maximize bool
	Log      bool
	Min, Max Optional // in the file's units; points beyond are left out
}

// An Optional is a number that may be absent.
type Optional struct {
	Value float64
	Set   bool
}

// Some returns an Optional that is set.
func Some(value float64) Optional { return Optional{value, true} }

// A Question is what is asked about the front.
type Question struct {
	Range     bool // divide each axis by the front's extent on it
	Metric    algo.Metric
	K         int      // 0 asks for the fewest centers that reach Lambda
	Lambda    Optional // if absent, λ is the optimum for K
	Algorithm string
	Epsilon   float64
}

// Names of values, as flags and the format spell them.
var (
	Metrics    = []string{algo.L2: "l2", algo.L1: "l1", algo.LInf: "linf"}
	Algorithms = []string{"auto", "matrix", "parametric", "linear", "gonzalez", "approx", "dp"}
)

// New returns an empty scene for drawing by hand. Its values are also the
// format's defaults, which links rely on, so they must not change.
func New() Scene {
	return Scene{
		Data:     Data{Axes: [2]Axis{{Maximize: true}, {Maximize: true}}},
		Question: Question{K: 3, Algorithm: "auto", Epsilon: 0.1},
		View:     View{Mode: Explore, Lesson: "sweep", Race: "h"},
		Label:    -1,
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

// AxisName returns the name of axis 0 or 1.
func (d Data) AxisName(axis int) string {
	if d.Table == nil {
		return [2]string{"x", "y"}[axis]
	}
	return d.Table.Columns[[2]int{d.Selection.X, d.Selection.Y}[axis]].Name
}

// LabelOf returns the label of the point with this id, or "".
func (s Scene) LabelOf(id int) string {
	if s.Table == nil || s.Label < 0 || id >= s.Table.Len() {
		return ""
	}
	return s.Table.Row(id)[s.Label]
}
