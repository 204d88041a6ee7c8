package learn

import (
	"slices"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// A reader scrolls through a chapter's parts, and a projector shows one slide of one part at a time.
// Where a part is asked for, nil stands for the map and the player alone.

// partOf returns the part that a view names, or nil if its chapter is unknown.
func partOf(c *course.Course, v scene.View) *course.Part {
	if chapter := c.Chapter(v.Chapter); chapter != nil {
		return chapter.Part(v.Part + 1)
	}
	return nil
}

func chapterOf(p *course.Part) *course.Chapter {
	if p == nil {
		return nil
	}
	return p.Chapter
}

// lessonOf returns the name of a chapter's lesson, or "".
func lessonOf(c *course.Chapter) string {
	if c == nil || c.Player() == nil {
		return ""
	}
	return c.Player().Lesson
}

// current returns the part that was last turned to.
func (m *Mode) current() *course.Part { return partOf(m.course, m.doc.Scene().View) }

// beside returns the part that is some places after another in the course, or nil.
func (m *Mode) beside(p *course.Part, places int) *course.Part {
	all := m.course.Parts()
	if i := slices.Index(all, p) + places; i >= 0 && i < len(all) {
		return all[i]
	}
	return nil
}

// turn goes to a part. Another chapter's lesson starts afresh, on its own points.
func (m *Mode) turn(to *course.Part) {
	m.player.pause()
	m.mapOpen, m.definition = false, ""
	if chapterOf(to) != chapterOf(m.current()) {
		m.player.begin(lessonOf(chapterOf(to)), true)
	}
	m.doc.Change(func(s *scene.Scene) {
		s.Chapter, s.Part = "", 0
		if to != nil {
			s.Chapter, s.Part = to.Chapter.Name, to.Number-1
		}
	})
	m.shown = nil // so that it is revealed even if the reader has only scrolled away from it
	m.refocus = true
}

// finish marks a chapter as done, and goes on to the next.
func (m *Mode) finish(c *course.Chapter) {
	m.markDone(c)
	m.turn(m.course.Chapters[c.Number].Parts[0])
}

// reading returns the part that the reader has scrolled to. The last parts of a chapter
// cannot reach the top of the window, so the part last turned to counts while it shows whole.
func (m *Mode) reading() *course.Part {
	at := m.current()
	if at == nil || m.doc.Scene().Present {
		return at
	}
	if top, bottom := m.env.Place(at.ID()); top > -0.1 && (top < 0.2 || bottom <= 1) {
		return at
	}
	if m.playerInView() {
		return at.Chapter.Player()
	}
	for _, at = range slices.Backward(at.Chapter.Parts) {
		if top, _ := m.env.Place(at.ID()); top < 0.2 {
			break
		}
	}
	return at
}

// playerPart returns the part of the player, if there is one to be seen.
func (m *Mode) playerPart() (at *course.Part, ok bool) {
	view, now := m.doc.Scene().View, m.current()
	switch {
	case course.FindFigure(view.Figure) != nil || m.waiting():
		return nil, false
	case now == nil:
		return nil, true
	}
	at = now.Chapter.Player()
	return at, at != nil && (!view.Present || at == now)
}

// playerInView reports whether the player has the middle of the window, and so the keys.
func (m *Mode) playerInView() bool {
	at, ok := m.playerPart()
	if !ok || at == nil {
		return ok
	}
	top, bottom := m.env.Place(at.ID())
	return top < 0.5 && bottom > 0.5
}

// atPlayer reports whether a part is the player's.
func (m *Mode) atPlayer(at *course.Part) bool {
	player, ok := m.playerPart()
	return ok && at == player
}

// forward is a presenter's one button: the next step of a lesson, else what the part
// still holds back, else the next part, else the next chapter.
func (m *Mode) forward() {
	at, view := m.reading(), m.doc.Scene().View
	switch {
	case m.atPlayer(at) && !m.player.place().isLast():
		m.player.next()
	case at == nil:
		if m.explanation() != nil && view.Demo.On {
			m.explain()
		}
	case m.unanswered(at) != nil:
		m.try(at.Chapter, m.unanswered(at).RightAnswer())
	case m.holdsBack(at):
		m.showSlide(at, m.slide(at)+1)
	case chapterOf(m.beside(at, 1)) == at.Chapter:
		m.turn(m.beside(at, 1))
	case roams(view) && at.Chapter.Name != course.Last:
		m.finish(at.Chapter)
	}
}

func (m *Mode) backward() {
	at, view := m.reading(), m.doc.Scene().View
	switch {
	case at != nil && view.Present && m.slide(at) > 0:
		m.showSlide(at, m.slide(at)-1)
	case m.atPlayer(at) && (m.player.place().step > 0 || m.player.question() != nil):
		m.player.back()
	case at == nil || m.beside(at, -1) == nil:
	case m.beside(at, -1).Chapter == at.Chapter || roams(view):
		m.turn(m.beside(at, -1))
	}
}

// roams reports whether a view lets the reader leave the chapter or the lesson that it shows.
func roams(v scene.View) bool { return !v.Embed && !v.Hides("lessons") }

// pagingKeys leaves Page Down to the browser while it would skip text that has not been seen.
func (m *Mode) pagingKeys() ui.Keymap {
	paged := func(host.Key) bool { return course.FindFigure(m.doc.Scene().Figure) == nil }
	seen := func(k host.Key) bool {
		at := m.reading()
		if at == nil || m.atPlayer(at) || m.doc.Scene().Present {
			return paged(k)
		}
		_, bottom := m.env.Place(at.ID())
		return paged(k) && bottom <= 1.02
	}
	return ui.Keymap{Title: "In the course", Keys: []ui.Key{
		{Label: "Page Down", Help: "The next step, answer, part or chapter", Names: []string{"PageDown"}, When: seen, Do: func(host.Key) { m.forward() }},
		{Label: "Page Up", Help: "The one before", Names: []string{"PageUp"}, When: paged, Do: func(host.Key) { m.backward() }},
	}}
}
