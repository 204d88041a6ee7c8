package learn

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/words"
)

func (m *Mode) panel() g.Node {
	o, at := m.player.outcome(), m.player.place()
	l := lesson.Find(o.Scene.Lesson)
	summary := stage.Summarize(o)
	summary.Hidden = true // it would give the lesson's end away
	return g.Group{m.intro(l, o), g.If(!o.Scene.Hides("code"), code(l, at)), variables(at), m.knobs(l, o), summary.Render()}
}

func (m *Mode) intro(l *lesson.Lesson, o document.Outcome) g.Node {
	s := o.Scene
	var lessons []ui.Option
	for i, l := range lesson.All {
		lessons = append(lessons, ui.Option{Value: l.Name, Label: fmt.Sprintf("%d. %s", i+1, l.Title)})
	}
	title := ui.Menu("Lesson", l.Name, lessons, ui.Choose("algorithm", m.player.choose))
	if s.Hides("lessons") {
		title = ui.Heading(l.Title)
	}
	ownScene := func() {
		m.player.pause()
		m.doc.OpenHere(l.Scene())
		m.doc.Change(func(s *scene.Scene) { s.Kappa = 0 })
	}
	showAll := func() { m.doc.Change(func(s *scene.Scene) { s.Sample = false }) }
	return ui.Box("intro", title, ui.Para("idea", l.Idea),
		ui.Box("titled", ui.Span("bound", l.Bound),
			g.If(!s.Lock && s.Data != l.Scene().Data, ui.Button("link", "Use this lesson's scene", ui.Click("lesson-scene", ownScene)))),
		g.If(!s.Axes[0].Maximize || !s.Axes[1].Maximize, ui.Para("aside", "The axes are turned so that better is up and to the right.")),
		g.If(o.Space != o.Whole && !o.Rough, h.P(h.Class("aside"), g.Text("This is a sample of "+words.Count(len(o.Space.Points), "point")+". "),
			ui.Button("link", "Show all", ui.Click("unsample", showAll)))),
	)
}

// knobs keeps the sliders in the page where a lesson has no use for them: they are hooks.
func (m *Mode) knobs(l *lesson.Lesson, o document.Outcome) g.Node {
	least, most, kappa := lesson.KappaRange(len(o.Space.Points), o.Scene.Kappa)
	setKappa := func(n int) { m.doc.Change(func(s *scene.Scene) { s.Kappa = n }) }
	return ui.Box("question", g.If(l.Uses == lesson.Knobs{}, h.Hidden("")),
		h.Div(h.ID("k-knob"), g.If(!l.Uses.K, h.Hidden("")), m.k.Render()),
		h.Div(h.ID("lambda-knob"), g.If(!l.Uses.Lambda, h.Hidden("")), stage.LambdaSlider{Doc: m.doc, Outcome: o}.Render()),
		g.If(l.Uses.Kappa, ui.Box("slider",
			h.Label(h.For("kappa"), h.Var(g.Text("κ")), g.Text(" group")),
			ui.Box("track", ui.Slider(least, most, kappa, ui.Int("kappa", setKappa), h.Title("Points per group"))),
			ui.NumberField("κ, typed", strconv.Itoa(kappa), h.Min("1"), ui.Text("kappa-value", m.doc.Typist("kappa"))))),
		g.If(l.Uses.Epsilon, stage.EpsilonField(m.doc)),
	)
}

func code(l *lesson.Lesson, at place) g.Node {
	var lines g.Group
	for i, line := range l.Code {
		text := strings.TrimLeft(line, " ")
		current := at.recording != nil && at.recording.Steps[at.step].Line == i
		lines = append(lines, h.Li(h.Style("--depth:"+strconv.Itoa((len(line)-len(text))/2)), g.If(current, h.Aria("current", "step")), g.Text(text)))
	}
	return h.Ol(h.Class("code"), h.Aria("label", "Pseudo-code"), lines)
}

func variables(at place) g.Node {
	if at.recording == nil {
		return nil
	}
	step := at.recording.Steps[at.step]
	vars := append(slices.Clip(step.Vars),
		lesson.Var{Name: "comparisons", Value: words.Int(int(step.Counts.Comparisons))},
		lesson.Var{Name: "distances", Value: words.Int(int(step.Counts.Distances))})
	return h.Dl(h.ID("variables"), g.Map(vars, func(v lesson.Var) g.Node { return h.Div(h.Dt(g.Text(v.Name)), h.Dd(g.Text(v.Value))) }))
}
