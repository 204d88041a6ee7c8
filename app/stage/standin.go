package stage

import (
	"cmp"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A StandIn is a second document, for a lesson or a puzzle that brings its own points.
// Plots and sliders work on it as on the user's, whose points and question stay as
// they are. What the sliders set is kept in the user's view, so that links carry it.
type StandIn struct {
	Doc   *document.Document
	user  *document.Document
	given scene.Scene // as Follow left it
}

// NewStandIn returns a stand-in for a document.
func NewStandIn(env ui.Env, user *document.Document) *StandIn {
	return &StandIn{Doc: document.New(env, scene.New()), user: user, given: scene.New()}
}

// Follow makes the stand-in show a scene, asked the question that the user's view holds.
// It belongs in Update.
func (c *StandIn) Follow(own scene.Scene) {
	if set := c.Doc.Scene(); set.Question != c.given.Question {
		c.user.Change(func(s *scene.Scene) {
			s.Demo.K, s.Demo.Lambda, s.Demo.Epsilon = set.K, set.Lambda, scene.Some(set.Epsilon)
		})
	}
	view := c.user.Scene().View
	if view.Demo.K > 0 { // then an absent λ is the optimum
		own.SetK(view.Demo.K)
	}
	own.Lambda = cmp.Or(view.Demo.Lambda, own.Lambda)
	own.Epsilon = cmp.Or(view.Demo.Epsilon.Value, own.Epsilon)
	own.View = scene.View{Mode: view.Mode, Present: view.Present, Embed: view.Embed, Hide: view.Hide, Lock: true}
	if own != c.Doc.Scene() {
		c.Doc.Start(own, new(store.Slot))
	}
	c.given = own
}
