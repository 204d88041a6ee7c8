package document

import (
	"slices"

	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

const maxUndo = 200

// A history holds the scenes before and after the current one, each nearest last.
type history struct {
	past, future []snapshot
	last         gesture // that made the last step
	ended        int     // how many gestures have ended
}

// A gesture is a drag or a typed text. It has a number because a large scene's change may
// be shown after its gesture has ended.
type gesture struct {
	name   string // "" for a change that stands alone
	number int
}

// remember makes a change an undo step, or a part of the last if it continues that one's gesture.
func (h *history) remember(from, to snapshot, g gesture) {
	switch last := len(h.past) - 1; {
	case from.sameStep(to):
	case g.name == "" || g != h.last || last < 0:
		h.past, h.future, h.last = append(h.past, from), nil, g
		h.past = slices.Delete(h.past, 0, max(0, len(h.past)-maxUndo))
	case h.past[last].sameStep(to): // the gesture is back where it began
		h.past, h.last = h.past[:last], gesture{}
	}
}

func (s snapshot) sameStep(t snapshot) bool {
	s.scene.View = t.scene.View
	return s == t
}

// trim forgets the oldest steps if their tables would crowd wasm's memory. It
// keeps room for one table of the largest size besides the current one.
func (h *history) trim(current *table.Table) {
	seen, size := map[*table.Table]bool{nil: true, current: true}, 0
	for i, s := range slices.Backward(h.past) {
		t := s.scene.Table
		if !seen[t] {
			seen[t] = true
			size += len(t.Text)
		}
		if size > table.MaxBytes {
			h.past = slices.Delete(h.past, 0, i+1)
			return
		}
	}
}

// latest returns the scene that a slot had when the user last left it.
func (h *history) latest(slot *store.Slot) (snapshot, bool) {
	for _, side := range [][]snapshot{h.past, h.future} {
		for _, s := range slices.Backward(side) {
			if s.slot == slot {
				return s, true
			}
		}
	}
	return snapshot{}, false
}

// CanUndo reports whether Undo would do anything.
func (d *Document) CanUndo() bool { return d.canTravel(d.history.past) }

// CanRedo reports whether Redo would do anything.
func (d *Document) CanRedo() bool { return d.canTravel(d.history.future) }

// Undo goes one step back.
func (d *Document) Undo() { d.travel(&d.history.past, &d.history.future) }

// Redo goes one step forward.
func (d *Document) Redo() { d.travel(&d.history.future, &d.history.past) }

// canTravel keeps undo from leading out of a teacher's scene.
func (d *Document) canTravel(side []snapshot) bool {
	if len(side) == 0 {
		return false
	}
	now, next := d.current, side[len(side)-1]
	return next.slot == now.slot || !now.scene.Lock && (next.scene.Embed || !now.scene.Embed)
}

// travel moves one step from one side of the history to the other. Within one
// scene, it leaves the view alone.
func (d *Document) travel(from, to *[]snapshot) {
	if d.preparing() { // a change that is not yet shown is the one to take back
		d.pending.cancel()
		return
	}
	if !d.canTravel(*from) || d.preview.state == dragging {
		return
	}
	step := (*from)[len(*from)-1]
	next := step
	if next.slot == d.current.slot {
		next.scene.View = d.current.scene.View
	}
	d.typing = typing{}
	d.prepare(next, func(next snapshot) {
		if last := len(*from) - 1; last >= 0 && (*from)[last] == step {
			*from = slices.Delete(*from, last, last+1)
		}
		*to = append(*to, d.current)
		d.EndPreview()
		d.show(next)
	})
}
