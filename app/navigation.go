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

// A navigation gives each scene that is opened an entry in the browser's history, so that
// Back returns to the scene before. Each chapter of the course gets one too. An entry's
// state is a name for it, and its slot's key, by which the scene is found after a reload.
type navigation struct {
	env   ui.Env
	doc   *document.Document
	saver *store.Saver
	slots map[string]*store.Slot // by the names of this visit's entries
	views map[string]scene.View  // likewise, as the user left them

	address memo.Last[scene.View, string] // of the open chapter

	// The current entry.
	entry  host.Entry
	name   string
	slot   *store.Slot
	linked scene.Scene // what its fragment holds
}

// start takes over the entry that the page was loaded in.
func (t *navigation) start() {
	e := t.env.Entry()
	if opensScene(e) {
		t.openLink(e.Fragment)
	}
	t.showAddress(e)
	t.adopt(e)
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
	name, key, _ := strings.Cut(strings.TrimSuffix(e.State, addressMark), " ")
	slot := t.slots[name]
	earlier, remembered := t.doc.Earlier(slot)
	saved, stored := t.saver.Find(key)
	switch {
	case slot == t.slot:
		t.showChapter(t.views[name])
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
	t.showAddress(e)
	t.adopt(e)
}

// showChapter shows another entry's chapter, in the way that the page is being presented.
func (t *navigation) showChapter(v scene.View) {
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
	t.linked, t.slot = t.doc.Shown()
	t.slots[t.name], t.views[t.name] = t.slot, t.linked.View
}

// follow keeps the history in step with the scene, after every event. An embed leaves its host page's history alone.
func (t *navigation) follow(s scene.Scene, slot *store.Slot) {
	if s.Embed {
		t.slot = slot
		return
	}
	if newChapter := s.Chapter != "" && s.Chapter != t.views[t.name].Chapter; newChapter || slot != t.slot {
		t.updateEntry(t.entry.Fragment, opensScene(t.entry)) // the old scene may have got its key just now
		t.env.Push(host.Entry{})
		t.adopt(host.Entry{})
	}
	t.views[t.name] = s.View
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
	e := host.Entry{Fragment: fragment, State: t.name + " " + t.slot.Key()}
	if files.IsLink(fragment) && !holdsScene {
		e.State += addressMark
	}
	if e != t.entry {
		t.entry = e
		t.env.Replace(e)
	}
}
