package document

import (
	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// MayOpen reports whether the scene may be replaced, and otherwise tells the user why not.
func (d *Document) MayOpen() bool {
	locked := d.current.scene.Lock
	if locked {
		d.env.Inform("The points of this scene are locked, so nothing can be opened over them.")
	}
	return !locked
}

// Open replaces the scene with another, unless it is locked. The old one stays in its
// autosave slot, and undo returns to it.
func (d *Document) Open(s scene.Scene) { d.OpenSaved(s, new(store.Slot)) }

// OpenSaved is Open for a scene that has a slot already.
func (d *Document) OpenSaved(s scene.Scene, slot *store.Slot) {
	if d.MayOpen() {
		d.prepare(snapshot{s, slot}, d.replace)
	}
}

// OpenHere opens a scene in the current view, unless that shows no points.
func (d *Document) OpenHere(s scene.Scene) {
	s.View = d.current.scene.View
	s.Step, s.Demo, s.Chapter, s.Figure, s.Puzzle = 0, scene.Demo{}, "", "", 0
	if s.Mode == scene.Race {
		s.Mode = scene.Explore
	}
	d.Open(s)
}

// OpenExample opens an example, and asks the current question of it.
func (d *Document) OpenExample(r generate.Recipe) {
	r.N = max(0, min(r.N, generate.MaxN))
	s, now := scene.FromRecipe(r), d.Scene()
	s.K, s.Metric, s.Algorithm, s.Epsilon, s.By = now.K, now.Metric, now.Algorithm, now.Epsilon, now.By
	if r.Family == now.Recipe.Family {
		s.Axes, s.Range = now.Axes, now.Range
	}
	d.OpenHere(s)
}

// Clear opens an empty sheet.
func (d *Document) Clear() {
	s := scene.New()
	s.K, s.Metric = d.Scene().K, d.Scene().Metric
	d.OpenHere(s)
}

// Navigate shows the scene that the browser has gone to, at once and whatever the
// lock says. It reports whether the scene has an answer.
func (d *Document) Navigate(s scene.Scene, slot *store.Slot) bool {
	d.pending.cancel()
	d.commit(d.model, snapshot{s, slot}, d.replace, false)
	return d.current.slot == slot
}

// Start is Navigate for the scene that a visit starts with: it cannot be undone.
func (d *Document) Start(s scene.Scene, slot *store.Slot) {
	d.Navigate(s, slot)
	d.history = history{}
}

// Earlier returns the scene that a slot had when the user left it, if the history has it.
func (d *Document) Earlier(slot *store.Slot) (scene.Scene, bool) {
	s, ok := d.history.latest(slot)
	return s.scene, ok
}

func (d *Document) replace(next snapshot) {
	d.history.remember(d.current, next, gesture{})
	d.history.trim(next.scene.Table)
	d.typing = typing{}
	d.show(next)
}
