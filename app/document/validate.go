package document

import (
	"errors"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// validate says why the page must not go from its scene to the next. If the next is fine
// without some of its pins or its baseline, it takes those out, and returns a remark on that.
func (d *Document) validate(m *answer.Model, next *snapshot) (remark string, err error) {
	s, old := &next.scene, d.current.scene
	edited := s.Edits != old.Edits
	mayLoseRows := edited && (s.Pins.Len() > 0 || s.Baseline >= 0 && !d.Previewing()) // a dragged point stays usable
	if sameRows(*s, old) && !asksAnew(*s, old) && !mayLoseRows {
		return "", nil // a slider or a drag must not wait for this
	}
	now := *s
	if edited && d.Previewing() && sameRows(*s, old) {
		now.Also = scene.Objectives{} // they follow when the preview ends
	}
	space, err := findRows(m, now, nil)
	if err != nil {
		return "", err
	}
	changed := next.slot == d.current.slot
	if err := space.CheckNotEmpty(); err != nil && changed && narrows(*s, old) && len(d.Outcome().Whole.Points) > 0 {
		return "", err
	}

	holding, err := space.HoldingPins(s.Pins)
	if fault := new(answer.PinError); errors.As(err, &fault) {
		if changed && s.Data == old.Data {
			return "", errors.New(fault.Explain(*s))
		}
		lost := s.Pins.Len() - holding.Len()
		remark = words.Count(lost, "pin") + words.Agree(lost, " is", " are") + " dropped. " + words.Sentence(fault.Explain(*s))
		s.Pins = holding
	}
	if err := space.CheckBaseline(*s); err != nil {
		if changed && s.Data == old.Data {
			return "", err
		}
		remark, s.Baseline = strings.TrimSpace(remark+" The baseline is dropped. "+words.Sentence(err.Error())), -1
	}
	return remark, nil
}

// asksAnew reports whether a scene's question differs from the old in a way that may have no answer.
func asksAnew(s, old scene.Scene) bool {
	return s.Pins != old.Pins || s.Within != old.Within || s.By != old.By
}

// narrows reports whether a scene leaves rows out, and has the same ones to choose from as the old.
func narrows(s, old scene.Scene) bool {
	return len(s.Restrictions()) > 0 && s.Edits == old.Edits &&
		s.Selection == old.Selection && s.Axes[0].Log == old.Axes[0].Log && s.Axes[1].Log == old.Axes[1].Log
}
