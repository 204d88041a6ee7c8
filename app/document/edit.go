package document

import "github.com/paretoscope/paretoscope/internal/model/scene"

// Editable reports whether points may be moved, added and deleted. A file's rows may
// not until the user says so: a slip would put invented numbers under real names.
func (d *Document) Editable() bool {
	s := d.current.scene
	return !s.Lock && (s.Table == nil || d.editing == d.current.slot) && !d.preparing()
}

// AllowEdits switches the editing of a file's rows on or off, until another scene opens.
func (d *Document) AllowEdits(on bool) {
	d.editing = nil
	if on {
		d.editing = d.current.slot
	}
}

// Edit moves, adds or deletes a point, if that is allowed. Edits with the same
// gesture, if that is not "", are one undo step until EndGesture.
func (d *Document) Edit(e scene.Edit, gesture string) {
	if !d.Editable() {
		return
	}
	s := d.Scene()
	s.Apply(e)
	d.typing = typing{}
	d.Preview()
	d.propose(s, gesture)
}

// EndGesture makes the next change an undo step of its own.
func (d *Document) EndGesture() { d.history.ended++ }

// Revert drops all edits.
func (d *Document) Revert() {
	d.Change(func(s *scene.Scene) { s.Edits = nil })
}
