package scene

import (
	"slices"

	"github.com/paretoscope/paretoscope/algo"
)

// An Edit moves, adds or deletes the point with an id.
type Edit struct {
	ID      int
	To      algo.Point // in the file's units
	Deleted bool
}

// Edits lie over a scene's recipe or table, so that moving one point among a
// million costs one entry, in memory and in a link. A nil *Edits is empty.
type Edits struct{ list []Edit }

// List returns the edits in order of id, at most one for each.
func (e *Edits) List() []Edit {
	if e == nil {
		return nil
	}
	return e.list
}

func (e *Edits) search(id int) (int, bool) {
	return slices.BinarySearchFunc(e.List(), id, func(edit Edit, id int) int { return edit.ID - id })
}

// Find returns the edit of the point with this id.
func (e *Edits) Find(id int) (Edit, bool) {
	if i, ok := e.search(id); ok {
		return e.list[i], true
	}
	return Edit{}, false
}

// Apply records an edit, replacing any earlier one of the same point.
func (d *Data) Apply(edit Edit) {
	list := slices.Clone(d.Edits.List())
	i, found := d.Edits.search(edit.ID)
	if found {
		list = slices.Delete(list, i, i+1)
	}
	if !edit.Deleted || edit.ID < d.BaseLen() {
		list = slices.Insert(list, i, edit)
	}
	if edit.Deleted { // an added point's id may be used again
		d.Omitted = d.Omitted.Without(edit.ID)
	}
	d.setEdits(list)
}

// KeepDeletions drops the edits that give coordinates, which mean nothing once
// other columns are plotted.
func (d *Data) KeepDeletions() {
	d.setEdits(slices.DeleteFunc(slices.Clone(d.Edits.List()), func(e Edit) bool { return !e.Deleted }))
}

func (d *Data) setEdits(list []Edit) {
	d.Edits = nil
	if len(list) > 0 {
		d.Edits = &Edits{list}
	}
}
