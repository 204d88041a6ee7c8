// Package store keeps scenes in the browser. A scene is kept twice: in the tab's own
// storage, for a reload, and in a slot of the shared storage, for later visits. Each
// scene that is opened gets a slot of its own, so opening one never overwrites another.
package store

import (
	"errors"
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

const (
	ownKey = "scene"
	// publicationKey names what the site opened on when a storage was last written.
	// The loader reads it too, to tell whether the first screen is the visitor's.
	publicationKey = "publication"
	keptExamples   = 5 // saved scenes that are only a recipe; the user's own work is never dropped
)

// A Store reads and writes slots.
type Store struct {
	host    ui.Env
	encoder scene.Encoder
}

// New returns the store of a browser.
func New(env ui.Env) *Store {
	return &Store{host: env, encoder: scene.Encoder{Site: env.Publication.Site()}}
}

// A Slot is where one opened scene is saved, through all its changes. Its address
// is that scene's identity. The zero value has yet to be written.
type Slot struct {
	key   string
	value string // as this tab last saw it; anything else is another tab's work

	// A slot that this tab loaded, and did not make, is overwritten with new settings but
	// not with new points: another tab may still be showing the old ones.
	loaded bool
	data   scene.Data
}

// Key returns the key of the slot's Saved, or "" if it has yet to be written.
func (s *Slot) Key() string { return s.key }

// A Saved is a slot as storage holds it: a time, a title and a scene, a line each.
type Saved struct {
	Key, Title  string
	At          int64 // in Unix milliseconds
	value, text string
	env         ui.Env
}

// Open returns the saved scene and its slot.
func (s Saved) Open() (scene.Scene, *Slot, error) {
	opened, changed, err := s.env.Decode(s.text)
	if changed && opened.Table == s.env.Publication.Scene.Table {
		return opened, new(Slot), err // it has been moved to another table, and the original stays
	}
	return opened, &Slot{key: s.Key, value: s.value, loaded: true, data: opened.Data}, err
}

// List returns the saved scenes, newest first. No two have the same title.
func (st *Store) List() ([]Saved, error) {
	keys, err := st.host.Shared().Keys()
	if err != nil {
		return nil, err
	}
	var list []Saved
	for _, key := range keys {
		value, err := st.host.Shared().Get(key)
		if err != nil {
			return nil, err
		}
		if lines := strings.SplitN(value, "\n", 3); len(lines) == 3 {
			at, _ := strconv.ParseInt(lines[0], 10, 64) // a damaged time sorts last
			list = append(list, Saved{Key: key, Title: lines[1], At: at, value: value, text: lines[2], env: st.host})
		}
	}
	// Keys rise with the time of a slot's making, so a scene keeps its number.
	sort.Slice(list, func(i, j int) bool { return list[i].Key < list[j].Key })
	seen := map[string]int{}
	for i, s := range list {
		seen[s.Title]++
		if n := seen[s.Title]; n > 1 {
			list[i].Title += " (" + strconv.Itoa(n) + ")"
		}
	}
	sort.SliceStable(list, func(i, j int) bool { return list[i].At > list[j].At })
	return list, nil
}

// Find returns the saved scene with a key.
func (st *Store) Find(key string) (Saved, bool) {
	list, _ := st.List() // blocked storage holds nothing
	if i := slices.IndexFunc(list, func(s Saved) bool { return s.Key == key }); i >= 0 {
		return list[i], true
	}
	return Saved{}, false
}

// Remove removes a saved scene.
func (st *Store) Remove(s Saved) error { return st.host.Shared().Remove(s.Key) }

// PutBack undoes Remove.
func (st *Store) PutBack(s Saved) error { return st.host.Shared().Set(s.Key, s.value) }

// Latest returns this tab's scene from before a reload, or else the newest saved one.
// The slot is nil if there is neither.
func (st *Store) Latest() (scene.Scene, *Slot, error) {
	// If storage is blocked there is nothing to restore, and saving will say so.
	own, _ := st.host.Own().Get(ownKey)
	if own == "" {
		if list, _ := st.List(); len(list) > 0 {
			return list[0].Open()
		}
		return scene.Scene{}, nil, nil
	}
	key, text, _ := strings.Cut(own, "\n")
	s, _, err := st.host.Decode(text)
	if err != nil {
		return s, nil, err
	}
	if saved, ok := st.Find(key); ok {
		if other, slot, err := saved.Open(); err == nil && st.unrestricted(other) == st.unrestricted(s) {
			slot.data = s.Data
			return s, slot, nil
		}
	}
	return s, new(Slot), nil
}

// Outdated reports whether Latest has a scene from before the site was last published.
func (st *Store) Outdated() bool {
	storage := st.host.Own()
	if own, _ := storage.Get(ownKey); own == "" {
		if list, _ := st.List(); len(list) == 0 {
			return false
		}
		storage = st.host.Shared()
	}
	name, _ := storage.Get(publicationKey) // it has just been read from
	return name != st.host.Publication.Name
}

// set writes a scene's entry, and notes under which publication.
func (st *Store) set(storage host.Storage, key, value string) error {
	if err := storage.Set(key, value); err != nil {
		return err
	}
	if name := st.host.Publication.Name; name != "" {
		return storage.Set(publicationKey, name)
	}
	return storage.Remove(publicationKey)
}

// unrestricted returns a scene as later visits get it: without a link's restrictions.
func (st *Store) unrestricted(s scene.Scene) string {
	s.Present, s.Lock, s.Hide = false, false, ""
	text, _ := st.encoder.Compact(s) // too large a scene never gets here
	return text
}

// write saves a scene. It moves to a new key rather than overwrite another tab's work.
func (st *Store) write(s scene.Scene, slot *Slot) error {
	text, err := st.encoder.Compact(s)
	if err != nil {
		return err
	}
	err = st.writeShared(s, slot)
	return errors.Join(err, st.set(st.host.Own(), ownKey, slot.key+"\n"+text))
}

func (st *Store) writeShared(s scene.Scene, slot *Slot) error {
	current, err := st.host.Shared().Get(slot.key)
	if err != nil {
		return err
	}
	next := *slot
	if slot.key == "" || current != slot.value || slot.loaded && slot.data != s.Data {
		next = Slot{key: st.freeKey()}
	}
	next.value = fmt.Sprintf("%d\n%s\n%s", st.host.Now(), title(s), st.unrestricted(s))
	if err := st.set(st.host.Shared(), next.key, next.value); err != nil {
		return err
	}
	moved := next.key != slot.key
	*slot = next
	if moved {
		return st.dropOldExamples()
	}
	return nil
}

func (st *Store) freeKey() string {
	for n := st.host.Now(); ; n++ {
		key := strconv.FormatInt(n, 36)
		if value, _ := st.host.Shared().Get(key); value == "" { // if Get fails, so will Set
			return key
		}
	}
}

func (st *Store) dropOldExamples() error {
	list, err := st.List()
	examples := slices.DeleteFunc(list, func(s Saved) bool {
		_, err := scene.Decode([]byte(s.text), 0) // with a limit of 0 bytes, any table or edit fails
		return err != nil
	})
	for _, s := range examples[min(keptExamples, len(examples)):] {
		err = errors.Join(err, st.Remove(s))
	}
	return err
}
