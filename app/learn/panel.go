package learn

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/course"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
)

// lessonStage is the lesson's plot, between its title and the player's controls.
func (m *Mode) lessonStage() g.Node {
	p, view := m.player, m.doc.Scene().View
	var lessons []ui.Option
	for _, l := range lesson.All {
		lessons = append(lessons, ui.Option{Value: l.Name, Label: l.Title})
	}
	title := ui.Menu("Algorithm", p.lesson().Name, lessons, ui.Choose("algorithm", m.choose))
	if view.Hides("lessons") {
		title = ui.Heading(p.lesson().Title)
	}
	return stage.Section(ui.Box("lesson-bar", title, g.If(!view.Hides("tools"), p.tools())), p.plot(), p.Render(m.afterLesson()))
}

// choose starts a lesson. In a chapter, that means turning to the chapter that teaches it.
func (m *Mode) choose(name string) {
	name, demo := lesson.Find(name).Name, m.player.bench() == m.player.demo
	if m.current() != nil {
		m.turn(m.course.Teaching(name))
	}
	m.player.begin(name, demo)
}

// afterLesson leads from the end of a lesson into the course, for a reader who came to the player alone.
func (m *Mode) afterLesson() g.Node {
	return g.If(m.current() == nil && m.explanation() != nil, ui.Button("", "Why it works", ui.Click("why-next", m.explain)))
}

// explanation returns the chapter that teaches the lesson, if the reader can go there.
func (m *Mode) explanation() *course.Chapter {
	if !roams(m.doc.Scene().View) {
		return nil
	}
	return chapterOf(m.course.Teaching(m.player.lesson().Name))
}

func (m *Mode) explain() { m.turn(m.explanation().Parts[0]) }

func (p *player) tools() g.Node {
	s, view := p.doc.Scene(), p.bench().view
	points := ui.Button("", "Use my points", ui.Click("my-points", func() { p.begin(p.lesson().Name, false) }))
	if !s.Demo.On {
		points = ui.Button("", "Lesson's points", ui.Click("lesson-scene", func() { p.begin(p.lesson().Name, true) }))
	}
	return ui.Box("tools",
		ui.IconButton(ui.IconFit, "Fit all points", ui.Click("fit", func() { view.Fit(false) })),
		g.If(!s.Lock && (s.Chapter == "" || roams(s.View) && !s.Present), ui.IconButton(ui.IconDelete, "Clear the scene, to place your own points", ui.Click("clear", p.clear))),
		g.If(!p.onlyDemo(), points))
}

func (m *Mode) panel() g.Node {
	p := m.player
	o, at, l := p.outcome(), p.place(), p.lesson()
	line := -1
	if at.recording != nil {
		line = at.recording.Steps[at.step].Line
	}
	return g.Group{m.intro(l, o), g.If(!o.Scene.Hides("code"), course.Code(l, line)), p.knobs(l, o), variables(at)}
}

// intro gives the lesson's idea, unless a chapter has just done so.
func (m *Mode) intro(l *lesson.Lesson, o document.Outcome) g.Node {
	s := o.Scene
	showAll := func() { m.doc.Change(func(s *scene.Scene) { s.Sample = false }) }
	why := func() g.Node {
		return ui.Button("link", "Why it works: chapter "+strconv.Itoa(m.explanation().Number), ui.Click("why", m.explain))
	}
	return ui.Box("intro",
		g.If(m.current() == nil, g.Group{
			ui.Para("idea", l.Idea),
			ui.Box("titled", ui.Span("bound", l.Bound), g.Iff(m.explanation() != nil, why)),
		}),
		g.If(!s.Axes[0].Maximize || !s.Axes[1].Maximize, ui.Para("aside", "The axes are turned so that better is up and to the right.")),
		g.If(o.Space != o.Whole && !o.Sketched, h.P(h.Class("aside"), g.Text("This is a sample of "+words.Count(len(o.Space.Points), "point")+". "),
			ui.Button("link", "Show all", ui.Click("unsample", showAll)))),
	)
}

// knobs keeps the sliders in the page where a lesson has no use for them: they are hooks.
func (p *player) knobs(l *lesson.Lesson, o document.Outcome) g.Node {
	b := p.bench()
	least, most, size := lesson.KappaRange(len(o.Space.Points), p.doc.Scene().Kappa)
	setSize := func(n int) { p.doc.Change(func(s *scene.Scene) { s.Kappa = n }) }
	return ui.Box("question", g.If(l.Uses == lesson.Knobs{}, h.Hidden("")),
		h.Div(h.ID("k-knob"), g.If(!l.Uses.K, h.Hidden("")), b.k.Render()),
		h.Div(h.ID("lambda-knob"), g.If(!l.Uses.Lambda, h.Hidden("")), stage.LambdaSlider{Doc: b.doc, Outcome: o}.Render()),
		g.If(l.Uses.K && l.Uses.Lambda, p.decision(o)),
		g.If(l.Uses.Kappa, ui.Box("slider",
			h.Label(h.For("kappa"), h.Var(g.Text("g")), g.Text(" group")),
			ui.Box("track", ui.Slider(least, most, size, ui.Int("kappa", setSize), h.Title("Points per group"))),
			ui.NumberField("Group size g, typed", strconv.Itoa(size), h.Min("1"), ui.Text("kappa-value", p.doc.LiveSetter("kappa"))))),
		g.If(l.Uses.Epsilon, stage.EpsilonField(b.doc)),
	)
}

// decision answers a question that the reader has set, whatever step the player is at.
func (p *player) decision(o document.Outcome) g.Node {
	s, r := p.doc.Scene(), o.Result
	ownQuestion := s.Demo.K > 0 || s.Demo.Lambda.Set || p.bench() == p.mine && s.Lambda.Set
	verdict := g.Group{h.ID("verdict"), h.Role("status")}
	if ownQuestion && !s.Predict && p.place().recording != nil {
		answer, outcome := "No: ", " cannot cover the front."
		if r.Feasible() {
			answer, outcome = "Yes: ", " can cover the front."
		}
		verdict = append(verdict, h.Data("feasible", strconv.FormatBool(r.Feasible())), g.Text(answer+words.Count(r.K, "disc")+" of radius "+r.DiscText()+outcome))
	}
	return h.P(verdict)
}

func variables(at place) g.Node {
	if at.recording == nil {
		return nil
	}
	return h.Dl(h.ID("variables"), g.Map(at.recording.Tally(at.step), func(v lesson.Var) g.Node {
		return h.Div(h.Dt(g.Text(v.Name)), h.Dd(g.Text(v.Value)))
	}))
}
