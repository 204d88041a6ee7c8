package scene

import (
	"errors"
	"fmt"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// checkShortlist is the part of Check that concerns filters, pins, the tolerance and
// the measure. Whether a pinned row is on the front is for the answer to say.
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
	for axis, tolerance := range s.Within {
		if s.Within.IsSet() && s.Axes[axis].Log && tolerance <= 1 {
			return fmt.Errorf("%s is on a log axis, so its tolerance is a factor and must be above 1, not %v", s.AxisName(axis), tolerance)
		}
	}
	return s.checkQuestion()
}

func (q Question) checkQuestion() error {
	pins, bounded := q.Pins.Len(), q.Lambda.Set || q.Within.IsSet()
	switch {
	case q.Lambda.Set && q.Within.IsSet():
		return errors.New("a tolerance and λ both say how near is near enough; give only one")
	case q.K > 0 && q.K < pins && !(q.Fewest && bounded):
		return fmt.Errorf("%s are pinned, and pins count towards k, which is %d", words.Count(pins, "row"), q.K)
	case q.By != ByRadius && bounded:
		return fmt.Errorf("%s chooses k rows and promises no distance, so it takes neither a tolerance nor λ", q.By.Title())
	case q.By != ByRadius && pins > 0:
		return fmt.Errorf("pins work with k-center only, not with %s", q.By.Title())
	case q.Algorithm == "auto":
		return nil
	case q.By != ByRadius:
		return fmt.Errorf("the algorithm %s solves k-center, not %s", q.Algorithm, q.By.Title())
	case pins > 0:
		return fmt.Errorf("the algorithm %s takes no pins; the default one does", q.Algorithm)
	}
	return nil
}
