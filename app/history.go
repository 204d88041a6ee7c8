package app

import (
	"errors"
	"slices"

	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/words"
)

const maxUndo = 200

// A history holds the scenes before and after the current one. Moving k or λ is
// no step in it, and neither is a change of view.
type history struct {
	past, future []snapshot
	gesture      string // changes with this tag join the last step
}

// A snapshot is a scene with the autosave slot that it belongs to.
type snapshot struct {
	scene scene.Scene
	slot  *slot
}

// remember makes the current scene an undo step, unless the change to come
// continues the gesture with this tag.
func (a *App) remember(tag string) {
	h := &a.history
	if tag == "" || tag != h.gesture {
		h.past, h.future = append(h.past, snapshot{a.scene, a.saver.slot}), nil
		h.past = slices.Delete(h.past, 0, max(0, len(h.past)-maxUndo))
	}
	h.gesture = tag
}

// trim forgets the oldest steps if their tables would crowd wasm's memory. It
// keeps room for one table of the largest size besides the current one.
func (h *history) trim(current *table.Table) {
	seen, size := map[*table.Table]bool{nil: true, current: true}, 0
	for i, s := range slices.Backward(h.past) {
		if t := s.scene.Table; !seen[t] {
			if seen[t], size = true, size+len(t.Text); size > table.MaxBytes {
				h.past = slices.Delete(h.past, 0, i+1)
				return
			}
		}
	}
}

// travel moves one step from one side of the history to the other.
func (a *App) travel(from, to *[]snapshot) {
	if len(*from) == 0 || a.pointer.dragging() {
		return
	}
	a.saver.flush(a)
	before, next := a.scene, (*from)[len(*from)-1]
	*from, *to = slices.Delete(*from, len(*from)-1, len(*from)), append(*to, snapshot{before, a.saver.slot})
	if next.slot == a.saver.slot {
		next.scene.K, next.scene.Algorithm, next.scene.Epsilon, next.scene.View = before.K, before.Algorithm, before.Epsilon, before.View
		if sameMeasure(before, next.scene) {
			next.scene.Lambda = before.Lambda
		}
	}
	refit := next.slot != a.saver.slot || !samePlane(before, next.scene)
	a.scene, a.saver.slot, a.history.gesture = next.scene, next.slot, ""
	a.loader.failed, a.notice = nil, notice{}
	if a.forgetPoints(); refit {
		a.fit(false)
	}
}

// samePlane reports whether one camera suits both scenes.
func samePlane(s, t scene.Scene) bool {
	s.Edits = t.Edits
	return s.Data == t.Data && s.Range == t.Range
}

// sameMeasure reports whether a radius means the same in both scenes.
func sameMeasure(s, t scene.Scene) bool { return samePlane(s, t) && s.Metric == t.Metric }

// forgetPoints drops what refers to points that may be gone.
func (a *App) forgetPoints() {
	a.settle()
	a.selected, a.pointer.hover, a.focus = none, none, 0
	a.puzzle.picks, a.puzzle.revealed = nil, false
}

// works reports whether a scene has a result, and otherwise says why not.
func (a *App) works(s scene.Scene) bool {
	err := s.Check()
	if err == nil {
		_, err = a.model.Space(s)
	}
	if ambiguity := new(table.AmbiguityError); errors.As(err, &ambiguity) {
		a.askDecimal(err, func(d table.Decimal) {
			s.Selection.Decimal = d
			a.adjust(s, "")
		})
	} else if err != nil {
		a.fail(words.Sentence(err.Error()))
	}
	return err == nil
}

// open replaces the scene with another. The old one stays in its autosave slot,
// and undo returns to it.
func (a *App) open(s scene.Scene) bool {
	if !a.works(s) {
		return false
	}
	a.saver.flush(a)
	a.remember("")
	a.history.trim(s.Table)
	a.scene, a.saver.slot = s, new(slot)
	a.notice, a.dialog, a.allRows, a.loader.failed = notice{}, "", false, nil
	a.player.reset()
	a.racer.stop()
	a.forgetPoints()
	a.fit(false)
	return true
}

// openHere opens a scene in the current view.
func (a *App) openHere(s scene.Scene) {
	s.View, s.Step = a.scene.View, 0
	if s.Mode == scene.Race {
		s.Mode = scene.Explore
	}
	a.open(s)
}

// adjust changes how the current points are read or measured.
func (a *App) adjust(s scene.Scene, tag string) {
	before := a.scene
	if s.Selection.X != before.Selection.X || s.Selection.Y != before.Selection.Y {
		s.KeepDeletions()
	}
	if !sameMeasure(before, s) {
		s.Lambda = scene.Optional{}
	}
	if s == before || !a.works(s) {
		return
	}
	a.remember(tag)
	a.scene, a.notice = s, notice{}
	if !samePlane(before, s) {
		a.forgetPoints()
		a.fit(false)
	}
}

// edit moves, adds or deletes a point.
func (a *App) edit(e scene.Edit, tag string) {
	a.remember(tag)
	a.scene.Apply(e)
	if a.hurry(&a.editing); e.Deleted {
		a.selected, a.pointer.hover = none, none
	}
}

// editable reports whether points may be edited just now.
func (a *App) editable() bool {
	return !a.scene.Lock && a.scene.Mode != scene.Practice && a.question() == nil
}
