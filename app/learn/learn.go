// Package learn is the mode that holds the course, and the player that steps through
// each algorithm. With no chapter open, it shows the course's map beside the player.
package learn

import (
	g "maragu.dev/gomponents"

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
	player   *player
	progress progress
	figures  map[*course.Figure]*figure
	tried    map[*course.Answer]bool
	mapOpen  bool // on a screen too narrow to show it always
	shown    page // as last updated
}

// New returns the mode for a document.
func New(env ui.Env, doc *document.Document) *Mode {
	return &Mode{
		env: env, doc: doc, player: newPlayer(env, doc), progress: progress{env: env},
		figures: newFigures(), tried: map[*course.Answer]bool{},
	}
}

// Enter implements app.Mode. The tab always leads to the map and a lesson on its own points.
func (*Mode) Enter(v *scene.View) {
	if !v.Demo.On || v.Chapter != "" {
		v.Step, v.Kappa = 0, 0
	}
	if !v.Demo.On {
		v.Demo = scene.Demo{On: true}
	}
	v.Chapter, v.Part, v.Figure = "", 0, ""
}

// Leave implements app.Mode.
func (m *Mode) Leave() {
	m.player.leave()
	m.shown = page{}
}

// Update implements app.Mode. It brings a page into view when it is turned to.
func (m *Mode) Update() {
	m.player.update()
	now := m.page()
	if now.chapter != m.shown.chapter || m.shown == (page{}) {
		m.progress.load() // another tab may have added to it
	}
	if now != m.shown && now.chapter != home {
		m.reveal(now)
	}
	m.shown = now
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
	return g.Group{m.content(), summary.Render()}
}

func (m *Mode) content() g.Node {
	view, at := m.doc.Scene().View, m.page()
	if f := course.FindFigure(view.Figure); f != nil {
		return ui.Box("alone course", ui.Heading(f.Title), m.figures[f].Render())
	}
	switch {
	case m.env.Media().Paper && !view.Embed:
		return course.Handout()
	case at.chapter == home:
		return g.Group{m.courseMap(), m.lessonStage(), stage.Panel(view, m.panel())}
	}
	return g.Group{m.courseMap(), m.article()}
}
