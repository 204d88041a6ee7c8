// Package learn is the mode that holds the course, and the player that steps through
// each algorithm. With no chapter open, it shows the course's map beside the player.
package learn

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// Mode is Learn.
type Mode struct {
	env      ui.Env
	doc      *document.Document
	course   *course.Course // empty until it has been downloaded; the player shares it
	download download
	player   *player
	progress progress

	figures    map[*course.Figure]*figure
	slides     map[*course.Part]int
	tried      map[*course.Answer]bool
	latest     *course.Answer // of those tried
	definition string         // the id of the link whose term is explained
	mapOpen    bool           // on a screen too narrow to show it always
	withoutKey bool           // the handout leaves out the answers to the questions

	shown   *course.Part // as last updated
	active  bool         // the mode has been updated since it was last left
	refocus bool         // the reader turned to the part, so the keyboard goes there too
}

// A download is the state of the course's text.
type download int

const (
	unasked download = iota
	underWay
	ended // with the text, or with a notice
)

// New returns the mode for a document.
func New(env ui.Env, doc *document.Document) *Mode {
	text := new(course.Course)
	return &Mode{
		env: env, doc: doc, course: text, player: newPlayer(env, doc, text), progress: progress{env: env},
		figures: newFigures(), slides: map[*course.Part]int{}, tried: map[*course.Answer]bool{},
	}
}

// Enter implements app.Mode. The tab always leads to a lesson on its own points: in the chapter that
// was open, or for a newcomer in the first. Failing that, it shows the player alone beside the map.
func (m *Mode) Enter(v *scene.View) {
	m.progress.load()
	newcomer := !m.active && !v.Demo.On && v.Chapter == "" && len(m.progress.done) == 0
	chapter := ""
	switch {
	case v.Present || !roams(*v): // a slide may have no player
	case lessonOf(m.course.Chapter(v.Chapter)) != "":
		chapter = v.Chapter
	case newcomer:
		chapter = course.First
	}
	if !v.Demo.On || chapter != v.Chapter {
		v.Step, v.Kappa, v.Demo = 0, 0, scene.Demo{On: true}
	}
	if chapter != v.Chapter {
		v.Chapter, v.Part = chapter, 0
	}
	v.Figure, m.shown, m.refocus = "", nil, true
}

// Leave implements app.Mode.
func (m *Mode) Leave() {
	m.player.leave()
	m.shown, m.active = nil, false
	if m.download == ended && !m.loaded() {
		m.download = unasked // to try again at the next visit
	}
}

func (m *Mode) loaded() bool { return len(m.course.Chapters) > 0 }

// waiting reports whether the view names a chapter that is still on its way.
func (m *Mode) waiting() bool { return m.download == underWay && m.doc.Scene().Chapter != "" }

// load downloads the text, unless a figure is shown alone.
func (m *Mode) load() {
	if m.download != unasked || course.FindFigure(m.doc.Scene().Figure) != nil {
		return
	}
	m.download = underWay
	m.env.Chapters(func(compiled string, err error) {
		m.download = ended
		if err != nil {
			m.env.Fail("The course's text could not be downloaded. Go online, or log in if the site asks for it, and open Learn again.")
			return
		}
		*m.course = *course.Decode(compiled)
	})
}

// Update implements app.Mode. It brings a part into view when it is turned to.
func (m *Mode) Update() {
	m.load()
	m.player.update()
	now := m.current()
	if chapterOf(now) != chapterOf(m.shown) || !m.active {
		m.progress.load() // another tab may have added to it
	}
	if now != m.shown && now != nil {
		m.env.Reveal(now.ID())
		if m.refocus || m.shown != nil {
			m.env.Focus(now.ID()) // which takes a screen reader there too
		}
	}
	m.shown, m.active, m.refocus = now, true, m.refocus && m.waiting()
}

// Keys implements app.Mode.
func (m *Mode) Keys() []ui.Keymap {
	b := m.player.bench()
	keys := []ui.Keymap{m.pagingKeys(), m.player.keys(m.playerInView)}
	if _, ok := m.playerPart(); ok {
		keys = append(append(keys, b.view.Keys()...), b.k.Keys())
	}
	return keys
}

// Spoken implements app.Mode. A figure's sentence and a quiz's verdict announce themselves.
func (m *Mode) Spoken() string {
	if _, ok := m.playerPart(); !ok {
		return ""
	}
	if q := m.player.question(); q != nil {
		return q.Prompt
	}
	return m.player.bench().view.Spoken(m.player.spoken())
}

// Exportable implements app.Mode.
func (m *Mode) Exportable() document.Outcome { return m.player.outcome() }

// Render implements app.Mode.
func (m *Mode) Render() g.Node {
	summary := stage.Summarize(m.player.outcome())
	summary.Hidden = true // it is for scripts, and would give the lesson's end away
	summary.Busy = summary.Busy || m.waiting()
	return g.Group{m.content(), summary.Render()}
}

func (m *Mode) content() g.Node {
	view, at := m.doc.Scene().View, m.current()
	if f := course.FindFigure(view.Figure); f != nil {
		return ui.Box("alone course", ui.Heading(f.Title), m.figures[f].Render())
	}
	switch {
	case m.waiting():
		return h.P(h.Class("waiting"), h.Role("status"), g.Text("Loading the course…"))
	case m.env.Media().Paper && !view.Embed && m.loaded():
		return m.course.Handout(!m.withoutKey)
	case at == nil:
		return g.Group{m.courseMap(), m.lessonStage(), stage.Panel(view, m.panel())}
	}
	return g.Group{m.courseMap(), m.article(at)}
}
