package document

import (
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// typing is the field that the user is typing in, and the scene from before that.
type typing struct {
	key    string
	before scene.Scene
}

// SetK asks for the optimum with k centers.
func (d *Document) SetK(k int) {
	d.Change(func(s *scene.Scene) {
		s.K = max(1, s.Pins.Len(), min(k, scene.MaxK))
		s.Lambda, s.Fewest = scene.Optional{}, false
	})
}

// SetLambda asks whether a radius is enough, or if it is absent, for the optimum.
func (d *Document) SetLambda(lambda scene.Optional) {
	d.Change(func(s *scene.Scene) {
		s.Lambda = lambda
		if lambda.Set {
			s.Within, s.Fewest = scene.Tolerance{}, false
		}
	})
}

// Setter returns the handler of a control for the setting with a key in the scene format.
func (d *Document) Setter(key string) func(value string) {
	return func(value string) { d.LiveSetter(key)(value, false) }
}

// LiveSetter is Setter for a field that takes effect as it is typed. The "2" of "2.7" does
// so too, so a text that is refused puts the scene back as it was before the first key.
func (d *Document) LiveSetter(key string) func(text string, live bool) {
	return func(text string, live bool) {
		if d.typing.key != key {
			d.typing = typing{key, d.Scene()}
		}
		before := d.typing.before
		before.View = d.Scene().View
		if !live { // a space may be half-way through a title
			text = strings.TrimSpace(text)
		}
		s, err := with(before, key, text)
		if err != nil {
			s = before
		}
		if live {
			d.Preview()
		} else {
			d.typing = typing{}
		}
		d.propose(s, "")
		if err != nil && !live { // half a number is no mistake yet
			d.env.Fail(words.Sentence(err.Error()))
		}
	}
}

// with returns a scene with one setting changed, and those that it makes pointless dropped.
func with(s scene.Scene, key, value string) (scene.Scene, error) {
	before := s
	if err := s.Set(key, value); err != nil {
		return s, err
	}
	if key == "k" || key == "algorithm" {
		s.Lambda = scene.Optional{}
	}
	if key == "k" {
		s.Fewest = false
	}
	if key == "algorithm" && value == "linear" {
		s.K = 1
	}
	for i, changed := range [2]bool{s.Selection.X != before.Selection.X, s.Selection.Y != before.Selection.Y} {
		if changed { // a bound on the old column says nothing of the new
			s.Axes[i].Min, s.Axes[i].Max, s.Print.AxisNames[i] = scene.Optional{}, scene.Optional{}, ""
		}
	}
	return s, s.Check()
}
