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
	env    ui.Env
	doc    *document.Document
	loader *files.Loader
	view   *plotview.View

	k       stage.KSlider
	curve   curve
	centers centers
	notes   notes
	glide   glide
	compare comparison
	tools   *tools // nil without a table
	goals   goals
	proof   proof

	listed  document.Outcome // in the table of centers
	dragged scene.Scene      // as a drag of a table's λ has left it, until that ends
}

// New returns the mode for a document.
func New(env ui.Env, doc *document.Document, loader *files.Loader) *Mode {
	view := plotview.New(env, doc, plotview.Options{ID: "plot", Outcome: doc.Outcome})
	return &Mode{
		env: env, doc: doc, loader: loader, view: view,
		k:       stage.KSlider{Doc: doc, Outcome: doc.Outcome},
		curve:   curve{doc: doc, view: view},
		centers: centers{view: view},
		notes:   notes{doc: doc, loader: loader},
		goals:   newGoals(doc, nil),
		proof:   proof{doc: doc},
		compare: comparison{env: env, doc: doc},
	}
}

// Enter implements app.Mode.
func (*Mode) Enter(*scene.View) {}

// Leave implements app.Mode.
func (m *Mode) Leave() {
	m.view.Leave()
	m.listed, m.dragged = document.Outcome{}, scene.Scene{}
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
	if m.doc.Scene() != m.dragged {
		m.listed, m.dragged = o, scene.Scene{}
	}
	m.compare.update(o)
	m.proof.update(o)
	if m.tools != nil && m.tools.table != o.Scene.Table {
		m.dropTools()
	}
	if m.goals.table != o.Scene.Table {
		m.goals = newGoals(m.doc, o.Scene.Table)
	}
	if m.tools == nil && o.Scene.Table != nil {
		m.tools = newTools(m.env, m.doc, m.view, newOffers(m.env, m.doc, &m.goals, m.loader.OnSuggestion(o.Scene)))
	}
	if m.tools != nil {
		m.tools.update(o)
	}
}

// lambdaMoved keeps a table's list of centers as it is during a drag. The slider is under
// that list, and would otherwise move with the list's length.
func (m *Mode) lambdaMoved(dragging bool) {
	m.dragged = scene.Scene{}
	if dragging && m.tools != nil {
		m.dragged = m.doc.Scene()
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
	o := m.doc.Outcome()
	return g.Group{stage.Section(m.stage(o)), stage.Panel(m.doc.Scene().View, m.panel(o))}
}

// stage holds the plot, and what must be seen together with it. Without the panel, it takes
// over the axes' settings and the filter from there.
func (m *Mode) stage(o document.Outcome) g.Node {
	s, t, axes := m.doc.Scene(), m.tools, m.axes()
	bare, settable := s.Hides("panel"), !s.Hides("axes")
	if m.compare.shown {
		return g.Group{m.compare.render(s), g.If(settable && t != nil, ui.Box("axes", axes.both()))}
	}
	toolbar := stage.Toolbar{Doc: m.doc, View: m.view, Reading: m.reading()}.Render()
	if t == nil {
		return g.Group{
			toolbar, m.view.Render(m.view.Backdrop(), m.overlay(o)), invitation(m.env, s),
			g.If(settable && bare, ui.Box("axes", axes.both(), axes.distance())),
		}
	}
	return g.Group{
		toolbar, t.legend(o), m.view.Render(m.view.Backdrop(), m.overlay(o), t.links(o)),
		g.If(settable, ui.Box("axes", axes.both(), g.If(bare, axes.distance()), t.bar())),
		g.If(bare, g.Group{t.offers.Render(), t.chosen()}), t.rows.render(o),
	}
}

// panel leads with the question and its answer. For a table the chosen rows follow, and only then the radius.
func (m *Mode) panel(o document.Outcome) g.Node {
	s, t := m.doc.Scene(), m.tools
	ask := question{m.env, m.doc, o, &m.k, m.lambdaMoved}
	curve, centers := g.If(!s.Hides("chart"), m.curve.render(o)), g.If(!s.Hides("table"), m.centers.render(m.listed))
	if t == nil {
		return g.Group{welcome(m.doc), ask.Render(), m.answer(o), m.notes.render(o, nil), curve, centers, m.settings()}
	}
	return g.Group{
		ask.Render(), m.answer(o), t.selection.render(o), g.If(!s.Hides("panel"), t.chosen()),
		m.notes.render(o, t), t.fronts(o), centers, ask.radius(), curve, m.settings(),
	}
}

func (m *Mode) axes() axes { return axes{doc: m.doc, goals: &m.goals, comparing: m.compare.shown} }

// reading reports whether the page shows the table that its site was published for, whose
// visitors come to read it. Edit and Clear then go to the end of the panel.
func (m *Mode) reading() bool {
	s := m.doc.Scene()
	return m.env.Publication.Shows(s) && !s.Hides("panel")
}

// settings holds what most visitors never need.
func (m *Mode) settings() g.Node {
	s := m.doc.Scene()
	return ui.Box("more",
		g.If(!s.Hides("axes") && !s.Hides("panel"), m.axes().folded()),
		g.If(!s.Hides("options"), moreSettings{m.doc, m.loader}.Render()),
		g.If(m.reading() && !s.Lock && !s.Hides("tools"), ui.Box("buttons", stage.EditButtons(m.doc))),
	)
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
	var doubts g.Node
	if m.tools != nil && !o.Scene.Hides("panel") {
		doubts = g.Group{m.goals.doubts(), m.tools.offers.Render()}
	}
	return ui.Box("answer", stage.Summarize(o).Render(), doubts, m.compared(o),
		g.If(o.Aside != "", ui.Para("aside", o.Aside)),
		g.If(r.PinCost() != "", h.P(h.ID("pin-cost"), g.Text(r.PinCost()))),
		ui.Box("links",
			g.If(provable, ui.Button("link", why, ui.Click("why", toggle), ui.State("expanded", proving))),
			g.If(r.By != scene.ByRadius, ui.Button("link", "Back to k-center", ui.Click("by-k-center", byRadius))),
			g.If(len(r.Front) > 2 && !o.Scene.Hides("options"), m.compare.button())),
		g.Iff(proving, func() g.Node { return stage.Proof(r) }),
	)
}
