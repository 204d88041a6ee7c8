package app

import (
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/memo"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A navigation gives each move of the user's an entry in the browser's history, so that Back
// undoes it: opening a scene, and going to another tab, chapter or task. An entry's state is
// a name for it, and for after a reload, its slot's key, its mode and its task.
type navigation struct {
	env   ui.Env
	doc   *document.Document
	saver *store.Saver
	slots map[string]*store.Slot // by the names of this visit's entries
	views map[string]scene.View  // likewise, as the user left them

	address memo.Last[scene.View, string] // of the open chapter

	// The current entry.
	entry   host.Entry
	name    string
	slot    *store.Slot
	linked  scene.Scene // as it was opened, which is what a link in the fragment holds
	arrived bool        // the browser has just gone to it, so what a mode puts right is no move
}

// start takes over the entry that the page was loaded in.
func (t *navigation) start() {
	e := t.env.Entry()
	if opensScene(e) {
		t.openLink(e.Fragment)
	}
	t.showAddress(e)
	t.adopt(e)
	t.arrived = true
}

// addressMark ends the state of an entry whose fragment the page wrote itself. Such a fragment
// names a chapter, for copying and for bookmarks, and does not hold the user's scene.
const addressMark = " address"

// opensScene reports whether an entry's fragment is a link that the user followed.
func opensScene(e host.Entry) bool {
	return files.IsLink(e.Fragment) && !strings.HasSuffix(e.State, addressMark)
}

// showAddress turns to the chapter that the page wrote into an entry. The scene
// that was saved may be at another, or not have been saved at all.
func (t *navigation) showAddress(e host.Entry) {
	if !strings.HasSuffix(e.State, addressMark) {
		return
	}
	if named, err := scene.Decode([]byte(e.Fragment), scene.MaxStored); err == nil {
		t.doc.Change(func(s *scene.Scene) { s.Mode, s.Chapter, s.Part = named.Mode, named.Chapter, named.Part })
	}
}

// navigated shows the scene of the entry that the browser has gone to.
func (t *navigation) navigated() {
	e := t.env.Entry()
	if e == t.entry {
		return
	}
	t.saver.Flush()
	name, rest, _ := strings.Cut(strings.TrimSuffix(e.State, addressMark), " ")
	key, place, _ := strings.Cut(rest, " ")
	slot := t.slots[name]
	earlier, remembered := t.doc.Earlier(slot)
	saved, stored := t.saver.Find(key)
	switch {
	case slot == t.slot:
	case remembered:
		t.doc.Navigate(earlier, slot)
	case opensScene(e):
		t.openLink(e.Fragment)
	case stored:
		if s, slot, err := saved.Open(); err == nil {
			t.doc.Navigate(s, slot)
		}
	case strings.HasSuffix(e.State, addressMark): // left before its scene was first saved
	case e.State != "": // a scene that was never saved is the one that nobody changed
		t.doc.Navigate(t.env.Publication.Scene, new(store.Slot))
	}
	if view, ok := t.views[name]; ok {
		t.showView(view)
	} else if mode, task, ok := strings.Cut(place, "/"); ok {
		t.doc.Change(func(s *scene.Scene) { s.Mode, s.Task = mode, task })
	}
	t.showAddress(e)
	t.adopt(e)
	t.arrived = true
}

// showView shows another entry's view, in the way that the page is being presented.
func (t *navigation) showView(v scene.View) {
	t.doc.Change(func(s *scene.Scene) {
		v.Present, v.Lock, v.Embed, v.Hide = s.Present, s.Lock, s.Embed, s.Hide
		s.View = v
	})
}

func (t *navigation) openLink(fragment string) {
	if s, ok := files.FromLink(t.env, fragment); ok && t.doc.Navigate(s, new(store.Slot)) {
		t.saver.Skip(t.doc.Shown()) // the address holds it
	}
}

// adopt makes an entry the current scene's.
func (t *navigation) adopt(e host.Entry) {
	t.entry = e
	t.name, _, _ = strings.Cut(e.State, " ")
	if t.name == "" {
		t.name = strconv.FormatInt(t.env.Now(), 36) + "." + strconv.Itoa(len(t.slots))
	}
	if s, slot := t.doc.Shown(); slot != t.slot {
		t.linked, t.slot = s, slot
	}
	t.slots[t.name], t.views[t.name] = t.slot, t.doc.Scene().View
}

// moved reports whether a view is of another tab, chapter or task than the one before.
func moved(before, v scene.View) bool {
	return v.Mode != before.Mode || v.Task != before.Task || v.Chapter != "" && v.Chapter != before.Chapter
}

// follow keeps the history in step with the scene, after every event. An embed leaves its host page's history alone.
func (t *navigation) follow(s scene.Scene, slot *store.Slot) {
	if s.Embed {
		t.slot = slot
		return
	}
	view := t.doc.Scene().View // which is ahead of s while a large scene is being solved
	if slot != t.slot || !t.arrived && moved(t.views[t.name], view) {
		t.updateEntry(t.entry.Fragment, opensScene(t.entry)) // the old scene may have got its key just now
		t.env.Push(host.Entry{})
		t.adopt(host.Entry{})
	}
	t.views[t.name], t.arrived = view, false
	// A link stays only while it holds the scene, or a reload would bring back what was changed.
	switch {
	case s == t.linked && opensScene(t.entry):
		t.updateEntry(t.entry.Fragment, true)
	case s.Mode == scene.Learn && s.Chapter != "":
		chapter := scene.View{Mode: scene.Learn, Chapter: s.Chapter, Part: s.Part}
		t.updateEntry(t.address.Must(chapter, chapter.CourseLink), false)
	case s == t.linked && !files.IsLink(t.entry.Fragment):
		t.updateEntry(t.entry.Fragment, false)
	default:
		t.updateEntry("", false)
	}
}

// updateEntry brings the current entry up to date.
func (t *navigation) updateEntry(fragment string, holdsScene bool) {
	view := t.views[t.name]
	e := host.Entry{Fragment: fragment, State: t.name + " " + t.slot.Key() + " " + view.Mode + "/" + view.Task}
	if files.IsLink(fragment) && !holdsScene {
		e.State += addressMark
	}
	if e != t.entry {
		t.entry = e
		t.env.Replace(e)
	}
}
