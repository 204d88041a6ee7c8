package cli

import (
	"errors"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// dropLostPins takes out those of a stored scene's pins that are not on its front, with a
// warning. A corrected reading of its numbers may have taken them off.
func (e Env) dropLostPins(s *scene.Scene) {
	if s.Pins.Len() == 0 {
		return
	}
	space, err := new(answer.Model).Space(*s, nil)
	if err != nil {
		return // the flags may yet mend it, or else solving reports it
	}
	holding, err := space.HoldingPins(s.Pins)
	if pin := new(answer.PinError); errors.As(err, &pin) {
		lost := s.Pins.Len() - holding.Len()
		e.warn("warning: %s %s dropped: %s", words.Count(lost, "pin"), words.Agree(lost, "is", "are"), pin.Explain(*s))
		s.Pins = holding
	}
}
