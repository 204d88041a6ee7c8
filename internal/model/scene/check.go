package scene

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// checkShortlist is the part of Check that concerns filters, comparisons, pins and the
// tolerance. Whether a pinned row is on the front is for the answer to say.
func (s Scene) checkShortlist() error {
	filters, err := s.Filters.split()
	switch {
	case err != nil:
		return fmt.Errorf("filters must be %w", err)
	case s.Table == nil && (len(filters) > 0 || s.Color >= 0):
		return errors.New("filters and colours need a table, and this scene has none")
	case s.Table != nil && s.Color >= len(s.Table.Columns):
		return fmt.Errorf("the colours are from column %d, and the table has only %d", s.Color+1, len(s.Table.Columns))
	}
	for _, f := range filters {
		if err := f.check(s.Table); err != nil {
			return err
		}
	}
	for axis, a := range s.Axes {
		factor := s.kept.rescaled[axis]
		if a.Log {
			factor = cmp.Or(s.Within[axis], s.kept.within[axis])
		}
		if 0 < factor && factor <= 1 {
			return fmt.Errorf("%s is on a log axis, so its tolerance is a factor and must be above 1, not %v", s.AxisName(axis), factor)
		}
	}
	return cmp.Or(s.checkComparison(), s.checkPins())
}

func (q Question) checkPins() error {
	if pins := q.LeastK(); q.K > 0 && q.K < pins {
		return fmt.Errorf("%s are pinned, and pins count towards k, which is %d", words.Count(pins, "row"), q.K)
	}
	return nil
}
