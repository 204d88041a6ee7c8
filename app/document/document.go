// Package document holds a page's scene, and is the only writer of it. Every change
// passes through here, so the rules stand once: what the lock forbids, what is an undo
// step, when λ loses its meaning, and that a scene with no answer is never shown.
package document

import (
	"errors"

	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Document is a scene with its history and its results.
type Document struct {
	env     ui.Env
	current snapshot
	history history
	model   answer.Model

	pending pending
	typing  typing
	preview preview
	editing *store.Slot // the table whose rows the user has made editable
}

// A snapshot is a scene with the slot that says which opening of it this is.
type snapshot struct {
	scene scene.Scene
	slot  *store.Slot
}

// New returns a document with no history. The scene must have an answer.
func New(env ui.Env, s scene.Scene) *Document {
	return &Document{env: env, current: snapshot{s, new(store.Slot)}}
}

// Scene returns the scene as the user has set it, which controls show. For a moment
// it may be ahead of the Outcome's.
func (d *Document) Scene() scene.Scene {
	if d.preparing() && d.pending.slot == d.current.slot {
		return d.pending.scene
	}
	return d.current.scene
}

// Shown returns the scene whose answer is shown, and its slot.
func (d *Document) Shown() (scene.Scene, *store.Slot) { return d.current.scene, d.current.slot }

// A Plane identifies what a camera is fitted to. It stays the same while points are
// edited, and through settings that move none.
type Plane struct {
	Slot   *store.Slot
	data   scene.Data
	ranged bool
}

func planeOf(s scene.Scene, slot *store.Slot) Plane {
	s.Edits = nil
	return Plane{slot, s.Data, s.Range}
}

// Plane returns the plane of the scene whose answer is shown.
func (d *Document) Plane() Plane { return planeOf(d.Shown()) }

// sameMeasure reports whether a radius means the same in both scenes.
func sameMeasure(s, t scene.Scene) bool {
	return planeOf(s, nil) == planeOf(t, nil) && s.Metric == t.Metric
}

// sameUnits reports whether a tolerance means the same in both scenes.
func sameUnits(s, t scene.Scene) bool {
	return s.Selection == t.Selection && s.Axes[0].Log == t.Axes[0].Log && s.Axes[1].Log == t.Axes[1].Log
}

// Change applies a change to a copy of the scene, and shows the result if it has an
// answer. Otherwise it says why not, and the scene stays as it was. It is an undo step
// unless it changes only k, λ, the algorithm or the view.
func (d *Document) Change(change func(*scene.Scene)) {
	d.typing = typing{}
	s := d.Scene()
	change(&s)
	d.propose(s, "")
}

// propose is Change for a finished scene. Changes with the same gesture, if that is
// not "", are one undo step.
func (d *Document) propose(s scene.Scene, gesture string) {
	before := d.Scene()
	if s.Selection.X != before.Selection.X || s.Selection.Y != before.Selection.Y {
		s.KeepDeletions()
	}
	if s.Edits != before.Edits && before.Lock {
		d.env.Fail("The points of this scene are locked, and that would change some of them.")
		return
	}
	if !sameMeasure(before, s) {
		s.Lambda = scene.Optional{}
	}
	if s.Within == before.Within && !sameUnits(before, s) {
		s.Within, s.Fewest = scene.Tolerance{}, false
	}
	d.prepare(snapshot{s, d.current.slot}, func(next snapshot) {
		old := d.current.scene
		if store.UndoKey(old) != store.UndoKey(next.scene) {
			d.history.remember(d.current, gesture)
		}
		d.show(next)
		if dropped := len(old.Edits.List()) - len(next.scene.Edits.List()); dropped > 0 && old.Selection != next.scene.Selection {
			d.env.Inform(words.Count(dropped, "hand edit")+" belonged to the old columns, and "+words.Agree(dropped, "is", "are")+" dropped.",
				ui.Choice{Label: "Undo", Do: d.Undo})
		}
	})
}

// show makes a prepared scene the current one. Whatever the notice said is then stale.
func (d *Document) show(next snapshot) {
	if d.Plane() != planeOf(next.scene, next.slot) {
		d.EndPreview()
	}
	changed := next != d.current
	d.current = next
	if changed && d.preview.state == refining { // for the old scene
		d.refine()
	}
	d.env.DismissStale()
}

// refuse says why a scene cannot be shown. If it only needs the decimal mark, it asks.
func (d *Document) refuse(err error, next snapshot, then func(snapshot)) {
	if !AskDecimal(d.env, err, func(mark table.Decimal) {
		next.scene.Selection.Decimal = mark
		d.prepare(next, then)
	}) {
		d.env.Fail(words.Sentence(err.Error()))
	}
}

// AskDecimal asks which decimal mark a table has, if that is what an error wants
// to know, and reports whether it did.
func AskDecimal(env ui.Env, err error, choose func(table.Decimal)) bool {
	if ambiguity := new(table.AmbiguityError); !errors.As(err, &ambiguity) {
		return false
	}
	env.Fail(words.Sentence(err.Error())+" Which is meant?",
		ui.Choice{Label: "Decimal point", Do: func() { choose(table.DecimalPoint) }},
		ui.Choice{Label: "Decimal comma", Do: func() { choose(table.DecimalComma) }})
	return true
}

// Recover shows a scene without checking it, and drops all results. It is for after a panic.
func (d *Document) Recover(s scene.Scene) {
	d.pending.cancel()
	d.EndPreview()
	d.current, d.model, d.typing = snapshot{s, new(store.Slot)}, answer.Model{}, typing{}
}
