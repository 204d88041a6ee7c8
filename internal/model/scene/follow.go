package scene

import (
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// Enter is Set for a control: the question takes the setting through its transition.
func (s *Scene) Enter(key, value string) error {
	before := *s
	if err := s.Set(key, value); err != nil || *s == before {
		return err
	}
	switch key {
	case "k":
		s.SetK(s.K)
	case "lambda":
		s.SetLambda(s.Lambda)
	case "algorithm":
		s.SetAlgorithm(s.Algorithm)
	}
	return s.checkPins()
}

// Follow completes a change from an earlier scene. What was said of a column goes with it,
// and λ goes once distances are measured otherwise. A tolerance waits while its axis has the
// other scale; start gives one for a scale that has had none.
func (s *Scene) Follow(before Scene, start func() Tolerance) {
	byTolerance := s.Within.IsSet()
	s.AskByK()
	for axis, k := 0, &s.kept; axis < 2; axis++ {
		if s.column(axis) != before.column(axis) {
			s.KeepDeletions()
			s.Axes[axis].Min, s.Axes[axis].Max, s.Print.AxisNames[axis] = Optional{}, Optional{}, ""
			k.within[axis], k.rescaled[axis], byTolerance = 0, 0, false
		} else if s.Axes[axis].Log != before.Axes[axis].Log {
			k.within[axis], k.rescaled[axis] = k.rescaled[axis], k.within[axis]
		}
	}
	if !s.sameDistances(before) {
		s.SetLambda(Optional{})
	}
	if byTolerance && slices.Contains(s.kept.within[:], 0) {
		s.AskByTolerance(start())
	} else if byTolerance {
		s.AskByTolerance(Tolerance{})
	}
	s.K = max(s.K, s.LeastK())
	s.followComparison(before)
}

// sameDistances reports whether a radius means the same in both scenes. Scaled to the front's
// range, it depends on which rows there are.
func (s Scene) sameDistances(t Scene) bool {
	s.Edits = t.Edits
	return s.Metric == t.Metric && s.Range == t.Range && s.Selection == t.Selection &&
		s.Axes[0].Log == t.Axes[0].Log && s.Axes[1].Log == t.Axes[1].Log && (!s.Range || s.Data == t.Data)
}

// Dropped names what a change from an earlier scene has taken away as a side effect.
func (s Scene) Dropped(before Scene) (names []string) {
	add := func(dropped bool, name string) {
		if dropped {
			names = append(names, name)
		}
	}
	chosen := s.Algorithm != before.Algorithm
	add(chosen && s.K != before.K, "k = "+words.Int(before.K))
	add(before.Lambda.Set && !s.Lambda.Set && (chosen || !s.sameDistances(before)), "λ = "+words.Number(before.Lambda.Value))
	for axis, a := range before.Axes {
		if name := before.AxisName(axis); s.column(axis) != before.column(axis) {
			add(before.Within[axis]+before.kept.within[axis]+before.kept.rescaled[axis] > 0, "the tolerance of "+name)
			add(a.Min.Set || a.Max.Set, "the bounds on "+name)
			add(before.Print.AxisNames[axis] != "", "the figure's name for "+name)
		}
	}
	pins, edits := before.Pins.Len()-s.Pins.Len(), len(before.Edits.List())-len(s.Edits.List())
	add(pins > 0 && s.Data != before.Data, words.Count(pins, "pin"))
	add(edits > 0 && s.Selection != before.Selection, words.Count(edits, "hand edit"))
	return append(names, s.droppedComparisons(before)...)
}
