package scene

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// A Comparison holds what the front is compared with. None of it changes the shortlist.
type Comparison struct {
	Per      bool       // each value of the Color column has a front of its own
	Baseline int        // the id of the row to compare with, or −1
	Also     Objectives // besides x and y
}

func (s *Scene) comparisonFields() []field {
	return []field{
		flag("per", &s.Per),
		whole("baseline", &s.Baseline, -1, math.MaxInt32-1, 1),
		parsed("also", &s.Also, parseObjectives),
		text("singlegroup", &s.Emphasis.single),
		text("hidegroups", &s.Emphasis.hidden),
	}
}

// MaxObjectives is the most further objectives that a scene may have.
const MaxObjectives = 8

// An Objective is a column that counts besides x and y.
type Objective struct {
	Column   int
	Maximize bool
}

// Goal returns "min" or "max".
func (o Objective) Goal() string {
	if o.Maximize {
		return "max"
	}
	return "min"
}

// Text writes the objective for people, as in "img_size (min)".
func (o Objective) Text(t *table.Table) string {
	return table.Shorten(t.Columns[o.Column].Name, 60) + " (" + o.Goal() + ")"
}

// Objectives is a list of objectives. Equal lists are ==, and the zero value is empty.
type Objectives struct {
	items string // each a goal and a column's number, as in "min4,max7"
}

// ObjectivesOf returns the list of these objectives, each once.
func ObjectivesOf(list ...Objective) Objectives {
	var items []string
	for _, o := range list {
		if item := o.Goal() + strconv.Itoa(o.Column+1); !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return Objectives{strings.Join(items, ",")}
}

func parseObjectives(text string) (Objectives, error) {
	list, ok := Objectives{text}.split()
	if !ok || len(list) > MaxObjectives {
		return Objectives{}, fmt.Errorf("at most %d goals with their columns' numbers, such as min4,max7", MaxObjectives)
	}
	return ObjectivesOf(list...), nil
}

func (os Objectives) split() (list []Objective, ok bool) {
	for item := range strings.FieldsFuncSeq(os.items, func(r rune) bool { return r == ',' }) {
		goal := item[:min(3, len(item))]
		n, err := strconv.Atoi(item[len(goal):])
		if err != nil || n < 1 || goal != "min" && goal != "max" {
			return nil, false
		}
		list = append(list, Objective{n - 1, goal == "max"})
	}
	return list, true
}

func (os Objectives) String() string { return os.items }

// List returns the objectives in the order in which they were added.
func (os Objectives) List() []Objective {
	list, _ := os.split() // ObjectivesOf wrote it
	return list
}

// With returns the list with an objective added.
func (os Objectives) With(o Objective) Objectives { return ObjectivesOf(append(os.List(), o)...) }

// Without returns the list less the objectives on a column.
func (os Objectives) Without(column int) Objectives {
	return ObjectivesOf(slices.DeleteFunc(os.List(), func(o Objective) bool { return o.Column == column })...)
}

func (s Scene) checkComparison() error {
	list := s.Also.List()
	switch {
	case s.Per && s.Color < 0:
		return errors.New("a front per group needs a column that gives the colours")
	case len(list) > 0 && s.Table == nil:
		return errors.New("further objectives need a table, and this scene has none")
	case len(list) > MaxObjectives:
		return fmt.Errorf("at most %d further objectives can count, not %d", MaxObjectives, len(list))
	}
	for _, o := range list {
		if o.Column >= len(s.Table.Columns) {
			return fmt.Errorf("a further objective is column %d, and the table has only %d", o.Column+1, len(s.Table.Columns))
		}
		switch column := s.Table.Columns[o.Column]; {
		case !column.Numeric():
			return fmt.Errorf("column %q holds no numbers, so it cannot be a further objective", column.Name)
		case o.Column == s.Selection.X || o.Column == s.Selection.Y:
			return fmt.Errorf("column %q is an axis, so it cannot be a further objective too", column.Name)
		case slices.Contains(list, Objective{o.Column, !o.Maximize}):
			return fmt.Errorf("column %q cannot be both minimised and maximised", column.Name)
		}
	}
	return nil
}

// followComparison is the part of Follow that concerns comparisons.
func (s *Scene) followComparison(before Scene) {
	if s.Color != before.Color || s.Per != before.Per {
		s.Per, s.Emphasis = s.Per && s.Color >= 0, Emphasis{}
	}
	if s.Selection != before.Selection {
		s.Also = s.Also.Without(s.Selection.X).Without(s.Selection.Y)
	}
	if edit, edited := s.Edits.Find(s.Baseline); edit.Deleted || !edited && s.Baseline >= s.BaseLen() {
		s.Baseline = -1
	}
}

// droppedComparisons is the part of Dropped that concerns comparisons.
func (s Scene) droppedComparisons(before Scene) (names []string) {
	if before.Baseline >= 0 && s.Baseline < 0 && s.Data != before.Data {
		names = append(names, "the baseline")
	}
	if n := len(before.Also.List()) - len(s.Also.List()); n > 0 && s.Selection != before.Selection {
		names = append(names, words.Count(n, "further objective"))
	}
	return names
}

// An Emphasis says, by their names, which group is singled out and which are hidden. It changes
// only the picture. The zero value shows all alike.
type Emphasis struct {
	single string
	hidden string // a name on each line
}

// A Look is how a group is drawn, from the most prominent to the least.
type Look int

// The looks.
const (
	Singled Look = iota - 1
	Shown
	Dimmed // because another is singled out
	Hidden
)

func oneLine(name string) string { return strings.ReplaceAll(name, "\n", " ") }

func (e Emphasis) hiddenNames() []string {
	return strings.FieldsFunc(e.hidden, func(r rune) bool { return r == '\n' })
}

// Of returns the look of the group with a name, if the others are not considered: never Dimmed.
func (e Emphasis) Of(name string) Look {
	switch name = oneLine(name); {
	case name == "":
	case name == e.single:
		return Singled
	case strings.Contains("\n"+e.hidden+"\n", "\n"+name+"\n"):
		return Hidden
	}
	return Shown
}

// With returns the emphasis with a group Singled, Hidden or Shown.
func (e Emphasis) With(name string, look Look) Emphasis {
	name = oneLine(name)
	hidden := slices.DeleteFunc(e.hiddenNames(), func(other string) bool { return other == name })
	if look == Hidden {
		hidden = append(hidden, name)
	}
	if look == Singled {
		e.single = name
	} else if e.single == name {
		e.single = ""
	}
	e.hidden = strings.Join(hidden, "\n")
	return e
}

// emphasisOn returns the scene's emphasis for a table of some of its rows. It must not quote
// a cell that only the other rows have.
func (s Scene) emphasisOn(part *table.Table, report pace.Func) (Emphasis, error) {
	if s.Emphasis == (Emphasis{}) || s.Color < 0 {
		return Emphasis{}, nil
	}
	lost := map[string]bool{}
	for _, name := range append(s.Emphasis.hiddenNames(), s.Emphasis.single) {
		lost[name] = false
	}
	for _, t := range []*table.Table{s.Table, part} {
		err := t.EachCell(s.Color, report, func(_ int, cell []byte) {
			name := oneLine(string(cell))
			if _, named := lost[name]; named {
				lost[name] = t != part
			}
		})
		if err != nil {
			return Emphasis{}, err
		}
	}
	e := s.Emphasis
	for name, gone := range lost {
		if gone {
			e = e.With(name, Shown)
		}
	}
	return e, nil
}
