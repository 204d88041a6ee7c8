package learn

import (
	"slices"
	"strconv"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// A page is a part of a chapter: its opening, one of its sections, its quizzes or its
// recap. A reader scrolls through a chapter's parts, and a projector shows one at a time.
type page struct {
	chapter int // counted from 1; the ending follows the last
	part    int
}

// home is the chapter of the map and the player alone.
const home = -1

// endName is the ending's name in links.
const endName = "end"

func ending() int { return len(course.Chapters) + 1 }

// text returns the page's chapter, or nil at home and at the ending.
func (at page) text() *course.Chapter {
	if at.chapter == home || at.chapter == ending() {
		return nil
	}
	return course.Chapters[at.chapter-1]
}

func (at page) lastPart() int {
	if c := at.text(); c != nil {
		return len(c.Sections) + 2
	}
	return 0
}

func (at page) id() string { return "part-" + strconv.Itoa(at.chapter) + "-" + strconv.Itoa(at.part) }

// store writes the page into a view.
func (at page) store(v *scene.View) {
	v.Chapter, v.Part = "", at.part
	if c := at.text(); c != nil {
		v.Chapter = c.Name
	} else if at.chapter == ending() {
		v.Chapter = endName
	}
}

// pageOf returns the page that a view names. An unknown chapter is home.
func pageOf(v scene.View) page {
	at := page{chapter: home}
	if i := course.Index(v.Chapter); i >= 0 {
		at.chapter = i + 1
	} else if v.Chapter == endName {
		at.chapter = ending()
	}
	at.part = min(v.Part, at.lastPart())
	return at
}

// lessonPage returns the page of a lesson's player.
func lessonPage(name string) page {
	c, section := course.Teaching(name)
	return page{course.Index(c.Name) + 1, section + 1}
}

// lesson returns the name of the chapter's lesson, or "".
func (at page) lesson() string {
	if c := at.text(); c != nil {
		if i := slices.IndexFunc(c.Sections, func(s course.Section) bool { return s.Lesson != "" }); i >= 0 {
			return c.Sections[i].Lesson
		}
	}
	return ""
}

func (m *Mode) page() page { return pageOf(m.doc.Scene().View) }

// turn goes to a page. Another chapter's lesson starts afresh, on its own points.
func (m *Mode) turn(to page) {
	m.player.pause()
	m.mapOpen = false
	if to.chapter != m.page().chapter {
		m.player.begin(to.lesson(), true)
	}
	m.doc.Change(func(s *scene.Scene) { to.store(&s.View) })
	m.shown.part = -1 // so that it is revealed even if the reader has only scrolled away from it
}

// reveal scrolls to a page, and takes the keyboard and a screen reader there.
func (m *Mode) reveal(at page) {
	m.env.Reveal(at.id())
	if m.shown != (page{}) {
		m.env.Focus(at.id())
	}
}

// finish marks a chapter as done, and goes on to the next.
func (m *Mode) finish(at page) {
	m.markDone(at.text())
	m.turn(page{chapter: at.chapter + 1})
}

// reading returns the page that the reader has scrolled to. The last parts of a chapter
// cannot reach the top of the window, so the page last turned to counts while it shows whole.
func (m *Mode) reading() page {
	at := m.page()
	top, bottom := m.env.Place(at.id())
	if m.doc.Scene().Present || top > -0.1 && (top < 0.2 || bottom <= 1) {
		return at
	}
	for at.part = at.lastPart(); at.part > 0; at.part-- {
		if top, _ := m.env.Place(at.id()); top < 0.2 {
			break
		}
	}
	return at
}

// playerPart returns the page of the player, if there is one to be seen.
func (m *Mode) playerPart() (at page, ok bool) {
	view := m.doc.Scene().View
	at = m.page()
	switch {
	case course.FindFigure(view.Figure) != nil:
		return at, false
	case at.chapter == home:
		return at, true
	case at.lesson() == "":
		return at, false
	}
	return lessonPage(at.lesson()), !view.Present || at == lessonPage(at.lesson())
}

// playerInView reports whether the player has the middle of the window, and so the keys.
func (m *Mode) playerInView() bool {
	at, ok := m.playerPart()
	if !ok || at.chapter == home {
		return ok
	}
	top, bottom := m.env.Place(at.id())
	return top < 0.5 && bottom > 0.5
}

// forward is a presenter's one button: the next step of a lesson, else the next part,
// else the next chapter.
func (m *Mode) forward() {
	at, view := m.reading(), m.doc.Scene().View
	player, ok := m.playerPart()
	switch {
	case ok && at == player && !m.player.place().isLast():
		m.player.next()
	case at.part < at.lastPart():
		m.turn(page{at.chapter, at.part + 1})
	case !roams(view) || at.chapter == ending():
	case at.chapter != home:
		m.finish(at)
	case view.Demo.On:
		m.explain()
	}
}

func (m *Mode) backward() {
	at := m.reading()
	player, ok := m.playerPart()
	switch {
	case ok && at == player && (m.player.place().step > 0 || m.player.question() != nil):
		m.player.back()
	case at.part > 0:
		m.turn(page{at.chapter, at.part - 1})
	case at.chapter > 1 && roams(m.doc.Scene().View):
		at.chapter--
		m.turn(page{at.chapter, at.lastPart()})
	}
}

// roams reports whether a view lets the reader leave the chapter or the lesson that it shows.
func roams(v scene.View) bool { return !v.Embed && !v.Hides("lessons") }

// pagingKeys leaves Page Down to the browser while it would skip text that has not been seen.
func (m *Mode) pagingKeys() ui.Keymap {
	paged := func(host.Key) bool { return course.FindFigure(m.doc.Scene().Figure) == nil }
	seen := func(k host.Key) bool {
		at := m.reading()
		_, bottom := m.env.Place(at.id())
		player, ok := m.playerPart()
		return paged(k) && (bottom <= 1.02 || ok && at == player || m.doc.Scene().Present)
	}
	return ui.Keymap{Title: "In the course", Keys: []ui.Key{
		{Label: "Page Down", Help: "The next step, part or chapter", Names: []string{"PageDown"}, When: seen, Do: func(host.Key) { m.forward() }},
		{Label: "Page Up", Help: "The one before", Names: []string{"PageUp"}, When: paged, Do: func(host.Key) { m.backward() }},
	}}
}
