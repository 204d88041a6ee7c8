// Package learn is the mode that steps through the algorithms.
package learn

import (
	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// Mode is Learn.
type Mode struct {
	doc    *document.Document
	view   *plotview.View
	player player
	k      stage.KSlider
}

// New returns the mode for a document.
func New(env ui.Env, doc *document.Document) *Mode {
	m := &Mode{doc: doc, player: player{env: env, doc: doc, speed: 1}}
	m.k = stage.KSlider{Doc: doc, Outcome: m.player.outcome}
	m.view = plotview.New(env, doc, plotview.Options{
		ID: "plot", Outcome: m.player.outcome, Frame: m.frame, Pick: m.pick,
		Frozen: func() bool { return m.player.question() != nil },
		// What a point is, is for the lesson to find out.
		Status: func(document.Outcome, int) (string, bool) { return "", m.player.question() == nil },
	})
	return m
}

// frame turns the axes so that better is up and to the right, and leaves room for insets.
func (m *Mode) frame(c plot.Camera, size plot.Pixel, t plot.Theme) plot.Frame {
	right, bottom := lesson.Find(m.doc.Scene().Lesson).Margins(size.X, size.Y, t)
	return c.Frame(plot.Area(size.X-right, size.Y-bottom, t), false, false)
}

func (m *Mode) pick(at plot.Pixel, reach float64) bool {
	if m.player.question() == nil {
		return false
	}
	if i, ok := m.view.CurrentFrame().Nearest(m.player.outcome().Space.Cloud, at, reach, true); ok {
		m.player.answerWith(i)
	}
	return true
}

// Enter implements app.Mode.
func (*Mode) Enter(*scene.View) {}

// Leave implements app.Mode.
func (m *Mode) Leave() {
	m.player.pause()
	m.view.Leave()
}

// Settle implements app.Mode.
func (m *Mode) Settle() { m.view.Settle() }

// Keys implements app.Mode. The arrows are the player's until the plot has a cursor.
func (m *Mode) Keys() []ui.Keymap {
	return append([]ui.Keymap{m.player.keys(m.view.HasCursor)}, append(m.view.Keys(), m.k.Keys())...)
}

// Spoken implements app.Mode.
func (m *Mode) Spoken() string {
	if q := m.player.question(); q != nil {
		return q.Prompt
	}
	return m.view.Spoken(m.player.spoken())
}

// Exportable implements app.Mode.
func (m *Mode) Exportable() document.Outcome { return m.player.outcome() }

// Render implements app.Mode.
func (m *Mode) Render() g.Node {
	return g.Group{
		stage.Section(stage.Toolbar{Doc: m.doc, View: m.view}.Render(), m.view.Render(m.picture()), m.player.Render()),
		stage.Panel(m.doc.Scene().View, m.panel()),
	}
}

// picture is the layer of the current step, or the bare points if there is none.
func (m *Mode) picture() g.Node {
	type key struct {
		at      place
		predict bool
		wrong   int // the id of the point that was wrongly picked
	}
	k := key{m.player.place(), m.doc.Scene().Predict, m.player.wrongPick()}
	if k.at.recording == nil {
		return m.view.Backdrop()
	}
	return plotview.Layer(m.view, "overlay", k, func(p plot.Plot, size plot.Pixel, _ float64) {
		k.at.recording.Draw(p, k.at.step, k.predict)
		k.at.recording.DrawInsets(p.Surface, size.X, size.Y, p.Theme, k.at.step)
		p.RingAround(k.wrong, 15, p.Dashes(p.Alert, 2.2))
	})
}
