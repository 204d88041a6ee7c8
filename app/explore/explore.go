// Package explore is the mode in which the user moves k and λ over a drawing, an
// example or a table, and reads the answer.
package explore

import (
	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// Mode is Explore.
type Mode struct {
	env  ui.Env
	doc  *document.Document
	view *plotview.View

	k       stage.KSlider
	curve   curve
	centers centers
	notes   notes
	glide   glide
	proof   bool // the user has asked why the answer is optimal
}

// New returns the mode for a document.
func New(env ui.Env, doc *document.Document, loader *files.Loader) *Mode {
	view := plotview.New(env, doc, plotview.Options{ID: "plot", Outcome: doc.Outcome})
	return &Mode{
		env: env, doc: doc, view: view,
		k:       stage.KSlider{Doc: doc, Outcome: doc.Outcome},
		curve:   curve{doc: doc, view: view},
		centers: centers{view: view},
		notes:   notes{doc: doc, loader: loader},
	}
}

// Enter implements app.Mode.
func (*Mode) Enter(*scene.View) {}

// Leave implements app.Mode.
func (m *Mode) Leave() {
	m.view.Leave()
	m.glide.stop()
}

// Settle implements app.Mode.
func (m *Mode) Settle() {
	m.view.Settle()
	m.glide.follow(m.env, m.doc.Outcome().Result, m.k.Dragging() || m.curve.held > 0)
}

// Keys implements app.Mode.
func (m *Mode) Keys() []ui.Keymap { return append(m.view.Keys(), m.k.Keys()) }

// Spoken implements app.Mode.
func (m *Mode) Spoken() string { return m.view.Spoken(stage.Summarize(m.doc.Outcome()).Spoken()) }

// Exportable implements app.Mode.
func (m *Mode) Exportable() document.Outcome { return m.doc.Outcome() }

// Render implements app.Mode.
func (m *Mode) Render() g.Node {
	o, s := m.doc.Outcome(), m.doc.Scene()
	return g.Group{
		stage.Section(
			stage.Toolbar{Doc: m.doc, View: m.view}.Render(),
			m.view.Render(m.view.Backdrop(), m.overlay(o)),
			g.If(!s.Hides("axes"), axisBar{m.doc}.Render()),
		),
		stage.Panel(s.View,
			welcome(m.doc),
			ui.Box("question", m.k.Render(), stage.LambdaSlider{Doc: m.doc, Outcome: o}.Render()),
			m.answer(o),
			m.notes.render(o),
			g.If(!s.Hides("chart"), m.curve.render(o)),
			g.If(!s.Hides("table"), m.centers.render(o)),
			g.If(!s.Hides("options"), moreSettings{m.doc, m.notes.loader}.Render()),
		),
	}
}

// proving reports whether the proof of the optimum is on show.
func (m *Mode) proving(o document.Outcome) bool {
	return m.proof && !o.Scene.Lambda.Set && o.Result.Optimum > 0
}

func (m *Mode) answer(o document.Outcome) g.Node {
	r, proving := o.Result, m.proving(o)
	why := "Why is this optimal?"
	if r.Disc != r.Optimum {
		why = "Show the optimum and its proof"
	}
	toggle := func() {
		m.proof = !proving
		m.doc.SetLambda(scene.Optional{})
	}
	return ui.Box("answer", stage.Summarize(o).Render(),
		g.If(o.Aside != "", ui.Para("aside", o.Aside)),
		g.If(r.Optimum > 0 && (!r.Approximate() || r.Disc == r.Optimum), ui.Button("link", why, ui.Click("why", toggle), ui.State("expanded", proving))),
		g.Iff(proving, func() g.Node { return stage.Proof(r) }),
	)
}
