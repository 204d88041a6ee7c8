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

// SetK makes the question's transition of that name. Calls are one undo step until EndGesture.
func (d *Document) SetK(k int) { d.change("k", func(s *scene.Scene) { s.SetK(k) }) }

// SetLambda is as SetK.
func (d *Document) SetLambda(lambda scene.Optional) {
	d.change("lambda", func(s *scene.Scene) { s.SetLambda(lambda) })
}

// Setter returns the handler of a control for the setting with a key in the scene format.
func (d *Document) Setter(key string) func(value string) {
	return func(value string) { d.LiveSetter(key)(value, false) }
}

// LiveSetter is Setter for a field that takes effect as it is typed. The "2" of "2.7" does
// so too, so a text that is refused puts the scene back as it was before the first key. One text is one undo step.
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
		s := before
		err := s.Enter(key, text)
		if err != nil {
			s = before
		}
		if live {
			d.Preview()
		} else {
			d.typing = typing{}
			defer d.EndGesture()
		}
		d.propose(s, "type "+key)
		if err != nil && !live { // half a number is no mistake yet
			d.env.Fail(words.Sentence(err.Error()))
		}
	}
}
