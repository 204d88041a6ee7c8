package app

import (
	"errors"
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"
	"time"

	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/words"
)

const (
	saveDelay    = 400 * time.Millisecond
	ownKey       = "scene"
	keptExamples = 5 // saved scenes that are only a recipe; the user's own work is never dropped
)

// A saver keeps the scene twice: in the tab's own storage, for a reload, and in a
// slot of the shared storage, for later visits. Each scene that is opened gets a
// slot of its own, so opening one never overwrites another.
type saver struct {
	encoder scene.Encoder
	slot    *slot
	last    scene.Scene // needs no saving
	timer   timer
	linked  bool         // the address still holds the link that was opened
	tooBig  *table.Table // the user has been told that this one is not saved
	failed  bool         // the user has been told that storage refuses
}

// A slot is an entry of the shared storage: a time, a title and a scene, a line each.
type slot struct {
	key   string // "" until it is first written
	value string // as this tab last saw it; anything else is another tab's work

	// A slot that this tab found, and did not make, takes new settings but not new
	// points: another tab may still be showing the old ones.
	found bool
	data  scene.Data
}

// A saved is a slot as the Open dialog lists it.
type saved struct {
	key, value, title, text string
	at                      int64 // in Unix milliseconds
}

// savedScenes returns the shared storage's scenes, newest first.
func (a *App) savedScenes() ([]saved, error) {
	keys, err := a.host.Shared().Keys()
	var list []saved
	for _, key := range keys {
		value, err := a.host.Shared().Get(key)
		if err != nil {
			return nil, err
		}
		if lines := strings.SplitN(value, "\n", 3); len(lines) == 3 {
			millis, _ := strconv.ParseInt(lines[0], 10, 64) // a damaged time sorts last
			list = append(list, saved{key, value, lines[1], lines[2], millis})
		}
	}
	sort.Slice(list, func(i, j int) bool { return list[i].at > list[j].at })
	return list, err
}

// restore shows this tab's scene from before a reload, or else the newest saved one.
func (a *App) restore() {
	a.saver.slot = new(slot)
	defer func() { a.saver.last = a.scene }()
	// If storage is blocked there is nothing to restore, and saving will say so.
	list, _ := a.savedScenes()
	own, _ := a.host.Own().Get(ownKey)
	key, text, _ := strings.Cut(own, "\n")
	if own == "" && len(list) > 0 {
		key, text = list[0].key, list[0].text
	}
	if text == "" {
		return
	}
	s, err := scene.Decode([]byte(text), scene.MaxStored)
	if err != nil {
		a.fail("The saved scene cannot be opened, as " + err.Error() + ". It has been left as it is.")
		return
	}
	if a.works(s) {
		a.scene = s
		if i := slices.IndexFunc(list, func(s saved) bool { return s.key == key }); i >= 0 && list[i].text == a.saver.shared(s) {
			a.saver.slot = &slot{key, list[i].value, true, s.Data}
		}
	}
}

// shared returns a scene as later visits get it: without a link's restrictions.
func (s *saver) shared(sc scene.Scene) string {
	sc.Present, sc.Lock, sc.Hide = false, false, ""
	text, _ := s.encoder.Compact(sc) // too large a scene never gets here
	return text
}

func (s *saver) schedule(a *App) {
	if a.scene != s.last && !s.timer.running() && !a.editing && !a.scene.Embed {
		s.timer.start(a, saveDelay, func() {
			if !a.editing {
				s.flush(a)
			}
		})
	}
}

// Flush saves at once, for a page that is being left.
func (a *App) Flush() { a.saver.flush(a) }

func (s *saver) flush(a *App) {
	if s.timer.stop(); a.scene == s.last || a.scene.Embed {
		return
	}
	if s.last = a.scene; s.linked {
		s.linked = false
		a.host.DropFragment() // or a reload would bring the link's scene back
	}
	saveFile := choice{"Save scene file", func() { a.export("scene") }}
	switch err := s.write(a); {
	case errors.Is(err, scene.ErrTooLarge):
		if s.tooBig != a.scene.Table {
			s.tooBig = a.scene.Table
			a.inform("This table is too large to keep in the browser, so a reload will close it.", saveFile)
		}
	case err != nil && !s.failed:
		s.failed = true
		a.fail("Changes are not being saved, because the browser's storage is full or blocked. Older scenes can be removed under Open.", saveFile)
	case err == nil:
		s.failed = false
	}
}

func (s *saver) write(a *App) error {
	text, err := s.encoder.Compact(a.scene)
	if err != nil {
		return err
	}
	store, sl := a.host.Shared(), s.slot
	current, err := store.Get(sl.key)
	if err == nil {
		key := sl.key
		if key == "" || current != sl.value || sl.found && sl.data != a.scene.Data {
			key = a.freeKey()
		}
		value := fmt.Sprintf("%d\n%s\n%s", a.host.Now(), strings.Join(strings.Fields(titleOf(a.scene)), " "), s.shared(a.scene))
		if err = store.Set(key, value); err == nil && key != sl.key {
			*sl = slot{key: key, value: value}
			err = a.dropOldExamples()
		} else if err == nil {
			sl.value = value
		}
	}
	return errors.Join(err, a.host.Own().Set(ownKey, sl.key+"\n"+text))
}

func (a *App) freeKey() string {
	for n := a.host.Now(); ; n++ {
		key := strconv.FormatInt(n, 36)
		if value, _ := a.host.Shared().Get(key); value == "" { // if Get fails, so will Set
			return key
		}
	}
}

func (a *App) dropOldExamples() error {
	list, err := a.savedScenes()
	list = slices.DeleteFunc(list, func(s saved) bool {
		sc, err := scene.Decode([]byte(s.text), 0) // only a scene with nothing packed in it fits
		return err != nil || sc.Edits != nil || sc.Table != nil
	})
	for _, s := range list[min(keptExamples, len(list)):] {
		err = errors.Join(err, a.host.Shared().Remove(s.key))
	}
	return err
}

func (a *App) savedAction(action, key string) {
	list, err := a.savedScenes()
	i := slices.IndexFunc(list, func(s saved) bool { return s.key == key })
	switch {
	case err != nil || i < 0:
	case action == "remove":
		err = a.host.Shared().Remove(key)
		a.inform("The saved scene was removed.", choice{"Undo", func() {
			if err := a.host.Shared().Set(key, list[i].value); err != nil {
				a.fail("The scene cannot be put back, as the browser's storage is full or blocked.")
			}
		}})
		if a.saver.failed {
			a.saver.last = scene.Scene{} // there may be room now
		}
	default:
		var s scene.Scene
		if s, err = scene.Decode([]byte(list[i].text), scene.MaxStored); err == nil && a.open(s) {
			a.saver.slot = &slot{key, list[i].value, true, s.Data}
		}
	}
	if err != nil {
		a.fail("The saved scene cannot be opened, as " + err.Error() + ".")
	}
}

// titleOf names a scene.
func titleOf(s scene.Scene) string {
	family, generated := generate.Find(s.Recipe.Family)
	title := ""
	switch {
	case s.Table != nil:
		title = table.Shorten(s.Table.Name, 60)
	case generated:
		title = family.Title + ", " + words.Count(s.Recipe.N, "point")
	default:
		return "Drawn by hand, " + words.Count(len(s.Edits.List()), "point")
	}
	if s.Edits != nil {
		title += ", edited"
	}
	return title
}
