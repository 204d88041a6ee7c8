package app

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/words"
)

// learnPanel is the side panel of Learn.
type learnPanel struct {
	scene   scene.Scene
	lesson  *lesson.Lesson
	at      place
	points  int
	sampled bool
	k       kSlider
	lambda  lambdaSlider
	summary summary
}

func (a *App) learnPanel(v shown, s summary) learnPanel {
	s.hidden = true // it would give the lesson's end away
	return learnPanel{a.scene, lesson.Find(a.scene.Lesson), a.place(), len(v.space.Points), a.sampled(v.whole), a.kSlider(v), a.lambdaSlider(v), s}
}

func (c learnPanel) Render() g.Node {
	l, s := c.lesson, c.scene
	var lessons []option
	for i, l := range lesson.All {
		lessons = append(lessons, option{l.Name, fmt.Sprintf("%d. %s", i+1, l.Title)})
	}
	title := menu("Lesson", l.Name, lessons, h.ID("algorithm"), on("lesson.choose", ""))
	if hides(s.View, "lessons") {
		title = heading(l.Title)
	}
	least, most, kappa := lesson.KappaRange(c.points, s.Kappa)
	var turned string
	if !s.Axes[0].Maximize || !s.Axes[1].Maximize {
		turned = "The axes are turned so that better is up and to the right."
	}
	return g.Group{
		box("intro", title, para("idea", l.Idea),
			box("titled", span("bound", l.Bound),
				g.If(!s.Lock && s.Data != l.Scene().Data, button("link", "Use this lesson's scene", h.ID("lesson-scene"), on("lesson.scene", "")))),
			g.If(turned != "", para("aside", turned)),
			g.If(c.sampled, h.P(h.Class("aside"), g.Text("This is a sample of "+words.Count(c.points, "point")+". "), button("link", "Show all", on("set", "sample=0")))),
		),
		g.If(!hides(s.View, "code"), c.code()),
		g.Iff(c.at.recording != nil, c.variables),
		// The sliders stay in the page where a lesson has no use for them: they are hooks.
		box("question", g.If(l.Uses == lesson.Knobs{}, h.Hidden("")),
			h.Div(h.ID("k-knob"), g.If(!l.Uses.K, h.Hidden("")), c.k.Render()),
			h.Div(h.ID("lambda-knob"), g.If(!l.Uses.Lambda, h.Hidden("")), c.lambda.Render()),
			g.If(l.Uses.Kappa, box("slider",
				h.Label(h.For("kappa"), h.Var(g.Text("κ")), g.Text(" group")),
				box("track", slider("kappa", least, most, kappa, on("set", "kappa"), h.Title("Points per group"))),
				numberField("κ, typed", strconv.Itoa(kappa), h.Min("1"), on("set", "kappa")))),
			g.If(l.Uses.Epsilon, epsilonField(s)),
		),
		c.summary.Render(),
	}
}

func (c learnPanel) code() g.Node {
	var lines g.Group
	for i, line := range c.lesson.Code {
		text := strings.TrimLeft(line, " ")
		current := c.at.recording != nil && c.at.recording.Steps[c.at.step].Line == i
		lines = append(lines, h.Li(h.Style("--depth:"+strconv.Itoa((len(line)-len(text))/2)), g.If(current, h.Aria("current", "step")), g.Text(text)))
	}
	return h.Ol(h.Class("code"), h.Aria("label", "Pseudo-code"), lines)
}

func (c learnPanel) variables() g.Node {
	step := c.at.recording.Steps[c.at.step]
	vars := append(slices.Clip(step.Vars),
		lesson.Var{Name: "comparisons", Value: words.Int(int(step.Counts.Comparisons))},
		lesson.Var{Name: "distances", Value: words.Int(int(step.Counts.Distances))})
	return h.Dl(h.ID("variables"), g.Map(vars, func(v lesson.Var) g.Node { return h.Div(h.Dt(g.Text(v.Name)), h.Dd(g.Text(v.Value))) }))
}

// playerBar is the step's sentence and the controls under the plot.
type playerBar struct {
	view     scene.View
	at       place
	problem  string // why there is no recording
	tooLarge bool
	question *lesson.Question
	player   *player
}

func (a *App) playerBar(v shown) playerBar {
	c := playerBar{view: a.scene.View, at: a.place(), question: a.question(), player: &a.player}
	if c.tooLarge = len(v.whole.Points) > lesson.MaxPoints && !a.scene.Sample; c.tooLarge {
		c.problem = fmt.Sprintf("Lessons take up to %d points, and this scene has %s.", lesson.MaxPoints, words.Int(len(v.whole.Points)))
	} else if c.at.recording == nil && !v.rough {
		c.problem = "This lesson cannot run here: the scene has too many hand-placed points, or distances too large to hold."
	}
	return c
}

// spoken returns all that the bar says.
func (c playerBar) spoken() string {
	switch {
	case c.at.recording == nil:
		return c.problem
	case c.question != nil:
		return c.question.Prompt
	}
	return strings.TrimSpace(c.player.feedback(c.at) + " " + c.at.recording.Steps[c.at.step].Say)
}

func (c playerBar) narration() g.Node {
	switch {
	case c.at.recording == nil:
		return box("narration", para("", c.problem), g.If(c.tooLarge, button("primary", "Use a sample", h.ID("sample"), on("set", "sample=1"))))
	case c.question != nil && c.question.Point.Exists():
		return box("narration asking", h.P(h.ID("prompt"), h.Strong(g.Text(c.question.Prompt)), g.Text(" Click it on the plot.")))
	case c.question != nil:
		return box("narration asking", h.P(h.ID("prompt"), h.Strong(g.Text(c.question.Prompt))),
			button("primary", "Yes", h.ID("yes"), on("lesson.verdict", "yes")), button("primary", "No", h.ID("no"), on("lesson.verdict", "no")))
	}
	step, feedback := c.at.recording.Steps[c.at.step], c.player.feedback(c.at)
	var onward g.Node
	if i := slices.Index(lesson.All, c.at.recording.Lesson) + 1; c.at.step+1 == len(c.at.recording.Steps) && i < len(lesson.All) && !hides(c.view, "lessons") {
		onward = button("", "Next lesson", on("lesson.choose", lesson.All[i].Name))
	}
	return box("narration",
		h.P(h.ID("narration"), outcome(step.Picture),
			g.If(feedback != "", h.Strong(h.ID("feedback"), h.Data("right", strconv.FormatBool(c.player.right)), g.Text(feedback+" "))),
			h.Span(g.Text(step.Say))),
		onward)
}

// outcome gives programs what a step's picture has established, as the points'
// places in the scene.
func outcome(p lesson.Picture) g.Node {
	var found, centers []string
	for _, s := range p.Found {
		found = append(found, strconv.Itoa(s.Index))
	}
	for _, s := range p.Centers {
		centers = append(centers, strconv.Itoa(s.Index))
	}
	return g.Group{
		h.Data("found", strings.Join(found, " ")), h.Data("centers", strings.Join(centers, " ")),
		g.If(p.Radius >= 0, h.Data("radius", words.Exact(p.Radius))),
		g.If(p.Verdict != lesson.Open, h.Data("feasible", strconv.FormatBool(p.Verdict == lesson.Yes))),
	}
}

func (c playerBar) Render() g.Node {
	last := 0
	if c.at.recording != nil {
		last = len(c.at.recording.Steps) - 1
	}
	play, playLabel := "play", "Play"
	if c.player.timer.running() {
		play, playLabel = "pause", "Pause"
	}
	position := fmt.Sprintf("%d / %d", c.at.step+1, last+1)
	speeds := []option{{"0.5", "½×"}, {"0", "1×"}, {"2", "2×"}, {"4", "4×"}, {"10", "10×"}}
	return box("player", c.narration(),
		box("controls",
			box("transport",
				iconButton("first", "Back to the start", on("lesson.seek", "0"), unavailable(c.at.step == 0)),
				iconButton("back", "Step back", h.ID("back"), on("lesson.back", ""), unavailable(c.at.step == 0 && c.question == nil)),
				iconButton(play, playLabel, h.ID("play"), on("lesson.play", "")),
				iconButton("next", "Step forward", h.ID("next"), on("lesson.next", ""), unavailable(c.at.step == last)),
				slider("step", 0, last, c.at.step, on("lesson.seek", ""), h.Aria("label", "Step"), h.Aria("valuetext", position)),
				span("counts", position),
			),
			box("switches",
				menu("Speed", words.Exact(c.player.speed), speeds, h.ID("speed"), on("lesson.speed", "")),
				checkbox("Inner loops", c.view.Detail && !c.view.Predict, h.ID("detail"), on("lesson.detail", ""), g.If(c.view.Predict, h.Disabled())),
				checkbox("Predict", c.view.Predict, h.ID("predict"), on("lesson.predict", "")),
				g.If(c.view.Predict && c.player.asked > 0, h.Span(h.ID("score"), h.Class("counts"), g.Textf("%d of %d right", c.player.score, c.player.asked))),
			),
		),
	)
}
