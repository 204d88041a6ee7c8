// Package document holds a page's scene, and is the only writer of it. Every change
// passes through here, so the rules stand once: what the lock forbids, what is an undo
// step, that what a change drops is announced, and that a scene with no answer is never shown.
package document

import (
	"errors"
	"strings"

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

	pending   pending
	typing    typing
	announced []string // of the latest change
	preview   preview
	editing   *store.Slot // the table whose rows the user has made editable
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

// Change applies a change to a copy of the scene, and shows the result if it has an
// answer. Otherwise it says why not, and the scene stays as it was. It is an undo step
// unless it changes only the view.
func (d *Document) Change(change func(*scene.Scene)) { d.change("", change) }

func (d *Document) change(gesture string, change func(*scene.Scene)) {
	d.typing = typing{}
	s := d.Scene()
	change(&s)
	d.propose(s, gesture)
}

// propose is Change for a finished scene. Changes with the same name, if that is
// not "", are one undo step until EndGesture.
func (d *Document) propose(s scene.Scene, name string) {
	before, within := d.Scene(), gesture{name, d.history.ended}
	s.Follow(before, func() scene.Tolerance { return d.Outcome().Result.ToleranceOn(s.Axes) })
	if s.Edits != before.Edits && before.Lock {
		d.env.Fail("The points of this scene are locked, and that would change some of them.")
		return
	}
	d.prepare(snapshot{s, d.current.slot}, func(next snapshot) {
		dropped := s.Dropped(d.current.scene)
		d.history.remember(d.current, next, within)
		d.show(next)
		if len(dropped) > 0 {
			d.announce("That change drops " + words.List(dropped, len(dropped)) + ".")
		}
	})
}

// announce tells of something that the latest change has dropped, and offers Undo.
func (d *Document) announce(sentence string) {
	d.announced = append(d.announced, sentence)
	d.env.Inform(strings.Join(d.announced, " "), ui.Choice{Label: "Undo", Do: d.Undo})
}

// show makes a prepared scene the current one. Whatever the notice said is then stale.
func (d *Document) show(next snapshot) {
	if d.Plane() != planeOf(next.scene, next.slot) {
		d.EndPreview()
	}
	changed := next != d.current
	d.current, d.announced = next, nil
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
