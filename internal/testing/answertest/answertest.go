// Package answertest gives tests a scene's answer in one call.
package answertest

import (
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// Of returns the exact result of a scene, and panics if it has none.
func Of(s scene.Scene) *answer.Result {
	var m answer.Model
	return fixture.Must(m.Answer(fixture.Must(m.Space(s, nil)), s.Question, false, nil))
}
