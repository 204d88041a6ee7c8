package scene

import (
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/pace"
)

// mapColumns returns the scene with each column that a setting names replaced by to's
// result. It is the one list of those settings.
func (s Scene) mapColumns(to func(column int) int) Scene {
	for _, column := range []*int{&s.Selection.X, &s.Selection.Y, &s.Label, &s.Color} {
		if *column >= 0 {
			*column = to(*column)
		}
	}
	filters := s.Filters.List()
	for i := range filters {
		filters[i].Column = to(filters[i].Column)
	}
	s.Filters = FiltersOf(filters...)
	objectives := s.Also.List()
	for i := range objectives {
		objectives[i].Column = to(objectives[i].Column)
	}
	s.Also = ObjectivesOf(objectives...)
	return s
}

// UsedColumns returns, rising, the columns of the scene's table that its settings name,
// those that hold their units, and the one that marks hidden rows.
func (s Scene) UsedColumns() []int {
	var used []int
	s.mapColumns(func(column int) int {
		used = append(used, column)
		return column
	})
	if count, marker := s.Table.HiddenRows(); count > 0 {
		used = append(used, marker)
	}
	return s.Table.WithUnitColumns(used)
}

// OnlyUsedColumns returns the same scene on a table of its UsedColumns.
func (s Scene) OnlyUsedColumns(report pace.Func) (Scene, error) {
	used := s.UsedColumns()
	t, err := s.Table.OnlyColumns(used, report)
	s.Table = t
	return s.mapColumns(func(column int) int { return slices.Index(used, column) }), err
}
