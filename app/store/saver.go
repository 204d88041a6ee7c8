package store

import (
	"errors"
	"slices"
	"time"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

const saveDelay = 400 * time.Millisecond

// A Saver saves a changing scene a moment after each change, and remembers what it
// could not save.
type Saver struct {
	*Store
	refused func(Unsaved)

	scene, first scene.Scene // as it is, and as it was when its slot was first tracked
	slot         *Slot
	stale        bool
	timer        ui.Job

	unsaved   []Unsaved // oldest first
	persisted bool
}

// An Unsaved is a scene that the browser would not keep.
type Unsaved struct {
	Scene    scene.Scene
	TooLarge bool // for any autosave; otherwise storage is full or blocked
	Work     bool // the user would miss it
	slot     *Slot
}

// NewSaver returns a saver that calls refused when a scene stops being saved.
func NewSaver(st *Store, refused func(Unsaved)) *Saver { return &Saver{Store: st, refused: refused} }

// Track schedules saving if the page's scene has changed. Call it after every event. An embed saves nothing.
func (s *Saver) Track(current scene.Scene, slot *Slot) {
	if current == s.scene && slot == s.slot {
		return
	}
	s.Skip(current, slot)
	if !current.Embed {
		s.stale = true
		s.timer.After(s.host, saveDelay, s.Flush)
	}
}

// Skip is Track for a scene that needs no saving, as storage or the address holds it.
func (s *Saver) Skip(current scene.Scene, slot *Slot) {
	if slot != s.slot {
		s.Flush()
		s.first = current
		s.unsaved = slices.DeleteFunc(s.unsaved, func(u Unsaved) bool { return !u.Work })
	}
	s.scene, s.slot, s.stale = current, slot, false
}

// Flush saves at once what is waiting to be saved.
func (s *Saver) Flush() {
	s.timer.Stop()
	if s.stale {
		s.stale = false
		s.save(s.scene, s.slot)
	}
}

// Retry saves again what was refused, for when there may be room.
func (s *Saver) Retry() {
	for _, u := range slices.Clone(s.unsaved) {
		if !u.TooLarge {
			s.save(u.Scene, u.slot)
		}
	}
}

func (s *Saver) save(current scene.Scene, slot *Slot) {
	err := s.write(current, slot)
	u := Unsaved{Scene: current, TooLarge: errors.Is(err, scene.ErrTooLarge), slot: slot}
	// A large table as it was opened is still in the user's file.
	u.Work = current.Edits != nil || current.Table != nil && (!u.TooLarge || withoutTrials(current) != withoutTrials(s.first))

	known := slices.ContainsFunc(s.unsaved, func(old Unsaved) bool { return old.slot == slot })
	s.unsaved = slices.DeleteFunc(s.unsaved, func(old Unsaved) bool {
		return old.slot == slot || old.TooLarge && u.TooLarge && u.Work // memory has room for few of those
	})
	if err != nil {
		s.unsaved = append(s.unsaved, u)
	}
	switch {
	case err != nil && !known:
		s.refused(u)
	case err == nil && u.Work && !s.persisted:
		s.persisted = true
		s.host.Persist()
	}
}

// withoutTrials returns a scene without what is only tried out on it: k, λ, the algorithm
// and the view.
func withoutTrials(s scene.Scene) scene.Scene {
	s.K, s.Lambda, s.Algorithm, s.Epsilon, s.View = 0, scene.Optional{}, "", 0, scene.View{}
	return s
}

// Unsaved returns the latest scene that is not saved.
func (s *Saver) Unsaved() (Unsaved, bool) {
	if len(s.unsaved) == 0 {
		return Unsaved{}, false
	}
	return s.unsaved[len(s.unsaved)-1], true
}

// Kept notes that the user has saved a scene as a file.
func (s *Saver) Kept(kept scene.Scene) {
	s.Flush()
	s.unsaved = slices.DeleteFunc(s.unsaved, func(u Unsaved) bool { return u.Scene == kept })
}

// WouldLose saves what it can, and reports whether leaving the page would still lose work.
func (s *Saver) WouldLose() bool {
	s.Flush()
	return slices.ContainsFunc(s.unsaved, func(u Unsaved) bool { return u.Work })
}
