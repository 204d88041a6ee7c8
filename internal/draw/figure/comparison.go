package figure

import (
	"fmt"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// compared returns the places in Points of the rows that comparisons mark, and so must be in view.
func (s *subject) compared() (indices []int) {
	if s.Baseline != nil {
		indices = append(indices, s.Baseline.Index)
	}
	if s.Also != nil {
		indices = append(indices, s.Also.Extra...)
	}
	if s.Fronts != nil {
		for _, g := range s.Fronts.Drawn() {
			indices = append(indices, g.Front[0].Index, g.Front[len(g.Front)-1].Index)
		}
	}
	return indices
}

// aboutComparisons is the caption's part on groups' fronts, the baseline and further objectives.
func (l *layout) aboutComparisons() (sentences []string) {
	if l.Fronts != nil {
		sentences = l.aboutFronts()
	}
	if l.Groups != nil {
		sentences = append(sentences, l.aboutLooks()...)
	}
	if l.Baseline != nil {
		sentences = append(sentences, l.result.Renamed(l.axisName(0), l.axisName(1)).AboutBaseline(l.Baseline, l.scene))
	}
	if l.Baseline != nil && l.Baseline.DominatedBy > 0 {
		sentences = append(sentences, "Dashed lines lead from the baseline to what could be had.")
	}
	if l.Also != nil {
		sentences = append(sentences, l.Also.Summary())
	}
	return sentences
}

func (l *layout) aboutFronts() []string {
	const namedStretches = 2
	f, drawn := l.Fronts, l.Fronts.Drawn()
	sentences := []string{"Each group of " + f.Column + " has a staircase of its own."}
	if l.panels.fronts != nil {
		sentences[0] = "Each group of " + f.Column + " has a panel with its own front, on the same axes: grey is what it loses to the pooled front, and dots are where it leads."
	}
	if len(f.List) > answer.MaxGroups {
		sentences = append(sentences, fmt.Sprintf("Of the %s groups, the best by hypervolume are drawn.", words.Int(len(f.List))))
	}
	var standings []string
	for _, g := range drawn {
		standings = append(standings, fmt.Sprintf("%s (%s, ε %s) %s", g.Name, g.Share(), g.Shift(), f.Where(g, namedStretches)))
	}
	if len(standings) > 0 {
		sentences = append(sentences, "The groups, with their hypervolume and ε, lead at these values of "+l.axisName(0)+": "+strings.Join(standings, "; ")+".")
	}
	return append(sentences, answer.AboutHypervolume, answer.AboutEpsilon, answer.AboutPooling)
}

// aboutLooks names the groups that are singled out or hidden.
func (s *subject) aboutLooks() (sentences []string) {
	names := map[scene.Look][]string{}
	for _, g := range s.Groups.List {
		if s.Fronts == nil || g.Rest {
			names[g.Look] = append(names[g.Look], g.Name)
		}
	}
	if s.Fronts != nil {
		for _, g := range s.Fronts.List {
			names[g.Look] = append(names[g.Look], g.Name)
		}
	}
	if single := names[scene.Singled]; single != nil {
		sentences = append(sentences, "The group "+single[0]+" is singled out, and the others are grey.")
	}
	if hidden := names[scene.Hidden]; hidden != nil {
		sentences = append(sentences, "The rows of "+words.List(hidden, len(hidden))+" are not drawn, but count for the front.")
	}
	return sentences
}
