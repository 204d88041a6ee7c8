package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

func addComparisonFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.String("per", "", "compare the fronts of a `column`'s groups, at most "+words.Int(answer.MaxFronts)+"; or none")
	f.String("baseline", "", "the `row` to compare the front with: its number or its label; or none")
	f.StringArray("also-min", nil, fmt.Sprintf("a further `column` to minimise: mark the rows that it keeps in play;\n"+
		"repeatable, up to %d columns on %s rows (one takes any number)", scene.MaxObjectives, words.Int(answer.MaxAlsoRows)))
	f.StringArray("also-max", nil, "a further `column` to maximise, likewise")
}

// findColumn returns the column that a flag names, or −1 for "none".
func findColumn(s *scene.Scene, flag, ref string) (int, error) {
	switch {
	case s.Table == nil:
		return 0, fmt.Errorf("--%s needs a table, and this scene has none", flag)
	case ref == "none" && flag != "x" && flag != "y":
		return -1, nil
	}
	column, err := s.Table.Find(ref)
	if err != nil {
		return 0, fmt.Errorf("--%s: %w", flag, err)
	}
	return column, nil
}

// applyComparison sets what the flags compare the front with. Further objectives are added to the scene's.
func (e Env) applyComparison(cmd *cobra.Command, s *scene.Scene) error {
	_, coloured := given(cmd, "color")
	if coloured {
		s.Per, s.Emphasis = false, scene.Emphasis{}
	}
	if ref, ok := given(cmd, "per"); ok {
		column, err := findColumn(s, "per", ref)
		if err != nil {
			return err
		}
		s.Per = column >= 0
		if s.Per && column != s.Color {
			if coloured {
				e.warn("note: --per colours the rows by its own column, so --color has no effect")
			}
			s.Color, s.Emphasis = column, scene.Emphasis{}
		}
	}
	if ref, ok := given(cmd, "baseline"); ref == "none" {
		s.Baseline = -1
	} else if ok {
		id, err := s.FindRow(ref)
		if err != nil {
			return fmt.Errorf("--baseline: %w", err)
		}
		s.Baseline = id
	}
	return applyObjectives(cmd, s)
}

func applyObjectives(cmd *cobra.Command, s *scene.Scene) error {
	list := s.Also.List()
	for _, goal := range []scene.Objective{{}, {Maximize: true}} {
		flag := "also-" + goal.Goal()
		for _, ref := range repeated(cmd, flag) {
			column, err := findColumn(s, flag, ref)
			switch {
			case err != nil:
				return err
			case column < 0:
				list = slices.DeleteFunc(list, func(o scene.Objective) bool { return o.Maximize == goal.Maximize })
			default:
				list = append(list, scene.Objective{Column: column, Maximize: goal.Maximize})
			}
		}
	}
	s.Also = scene.ObjectivesOf(list...)
	return nil
}
