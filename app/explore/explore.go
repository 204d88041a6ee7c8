// Package explore is the mode in which the user moves k and λ over a drawing, an
// example or a table, and reads the answer.
package explore

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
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
	compare comparison
	tools   *tools // nil without a table
	proof   proof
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
		proof:   proof{doc: doc},
		compare: comparison{env: env, doc: doc},
	}
}

// Enter implements app.Mode.
func (*Mode) Enter(*scene.View) {}

// Leave implements app.Mode.
func (m *Mode) Leave() {
	m.view.Leave()
	m.glide.stop()
	m.compare.close()
	m.proof.many.Drop()
	m.dropTools()
}

func (m *Mode) dropTools() {
	if m.tools != nil {
		m.tools.stop()
	}
	m.tools = nil
}

// Update implements app.Mode.
func (m *Mode) Update() {
	m.view.Update()
	o := m.doc.Outcome()
	m.glide.follow(m.env, o.Result, m.k.Dragging() || m.curve.held > 0)
	m.compare.update(o)
	m.proof.update(o)
	if m.tools != nil && m.tools.table != o.Scene.Table {
		m.dropTools()
	}
	if m.tools == nil && o.Scene.Table != nil {
		m.tools = newTools(m.env, m.doc, m.view)
	}
	if m.tools != nil {
		m.tools.update(o)
	}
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
	var selection g.Node
	if m.tools != nil {
		selection = m.tools.selection.render(o)
	}
	return g.Group{
		stage.Section(m.stage(o)),
		stage.Panel(s.View,
			welcome(m.doc),
			question{m.env, m.doc, o, &m.k}.Render(),
			m.answer(o),
			selection,
			m.notes.render(o, m.tools),
			g.If(!s.Hides("chart") && s.Table == nil, m.curve.render(o)),
			g.If(!s.Hides("table"), m.centers.render(o)),
			g.If(!s.Hides("chart") && s.Table != nil, m.curve.render(o)), // a table's shortlist comes first
			g.If(!s.Hides("options"), moreSettings{m.doc, m.notes.loader}.Render()),
		),
	}
}

func (m *Mode) stage(o document.Outcome) g.Node {
	s, t := m.doc.Scene(), m.tools
	axes := g.If(!s.Hides("axes"), axisBar{doc: m.doc, comparing: m.compare.shown}.Render())
	if m.compare.shown {
		return g.Group{m.compare.render(s), axes}
	}
	toolbar := stage.Toolbar{Doc: m.doc, View: m.view}.Render()
	if t == nil {
		return g.Group{toolbar, m.view.Render(m.view.Backdrop(), m.overlay(o)), axes}
	}
	return g.Group{
		toolbar, t.offers.Render(), t.legend(o.Groups),
		m.view.Render(m.view.Backdrop(), m.overlay(o), t.links(o)),
		g.If(!s.Hides("axes"), g.Group{axisBar{doc: m.doc, tools: t.bar()}.Render(), t.filters.editor()}), t.rows.render(o),
	}
}

func (m *Mode) answer(o document.Outcome) g.Node {
	r, proving := o.Result, m.proof.shown(o)
	why := "Why is this optimal?"
	if r.Disc != r.Optimum {
		why = "Show the optimum and its proof"
	}
	toggle := func() {
		m.proof.asked = !proving
		m.doc.Change(func(s *scene.Scene) { s.SetLambda(scene.Optional{}) })
	}
	provable := r.Optimum > 0 && (!r.Approximate() || r.Disc == r.Optimum) && r.By == scene.ByRadius && !r.Within.IsSet()
	byRadius := func() { m.doc.Change(func(s *scene.Scene) { s.By = scene.ByRadius }) }
	return ui.Box("answer", stage.Summarize(o).Render(),
		g.If(o.Aside != "", ui.Para("aside", o.Aside)),
		g.If(r.PinCost() != "", h.P(h.ID("pin-cost"), g.Text(r.PinCost()))),
		ui.Box("links",
			g.If(provable, ui.Button("link", why, ui.Click("why", toggle), ui.State("expanded", proving))),
			g.If(r.By != scene.ByRadius, ui.Button("link", "Back to k-center", ui.Click("by-k-center", byRadius))),
			g.If(len(r.Front) > 2 && !o.Scene.Hides("options"), m.compare.button())),
		g.Iff(proving, func() g.Node { return stage.Proof(r) }),
	)
}
