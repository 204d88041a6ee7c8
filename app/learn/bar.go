package learn

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
)

var speeds = []ui.Option{{Value: "0.5", Label: "½×"}, {Value: "1", Label: "1×"}, {Value: "2", Label: "2×"}, {Value: "4", Label: "4×"}, {Value: "10", Label: "10×"}}

// Render returns the step's sentence and the controls under the plot. onward shows at the last step.
func (p *player) Render(onward g.Node) g.Node {
	return ui.Box("player", p.narration(onward), ui.Box("controls", p.transport(), p.switches()))
}

// problem says why there is no recording, and whether a sample would help.
func (p *player) problem() (text string, tooLarge bool) {
	switch o := p.outcome(); {
	case len(o.Whole.Points) > lesson.MaxPoints && !p.doc.Scene().Sample:
		return fmt.Sprintf("Lessons take up to %d points, and this scene has %s.", lesson.MaxPoints, words.Int(len(o.Whole.Points))), true
	case o.Sketched:
		return "", false
	}
	return "This lesson cannot run here: the scene has too many hand-placed points, or distances too large to hold.", false
}

// spoken returns all that the bar says of a step.
func (p *player) spoken() string {
	at := p.place()
	if at.recording == nil {
		text, _ := p.problem()
		return text
	}
	return strings.TrimSpace(p.feedback() + " " + at.recording.Steps[at.step].Say)
}

func (p *player) narration(onward g.Node) g.Node {
	at, q := p.place(), p.question()
	switch {
	case at.recording == nil:
		text, tooLarge := p.problem()
		sample := func() { p.doc.Change(func(s *scene.Scene) { s.Sample = true }) }
		return ui.Box("narration", ui.Para("", text), g.If(tooLarge, ui.Button("primary", "Use a sample", ui.Click("sample", sample))))
	case q != nil && q.Point.Exists():
		return ui.Box("narration asking", h.P(h.ID("prompt"), h.Strong(g.Text(q.Prompt)), g.Text(" Click it on the plot.")))
	case q != nil:
		return ui.Box("narration asking", h.P(h.ID("prompt"), h.Strong(g.Text(q.Prompt))),
			ui.Button("primary", "Yes", ui.Click("yes", func() { p.answerYes(true) })),
			ui.Button("primary", "No", ui.Click("no", func() { p.answerYes(false) })))
	}
	step, feedback := at.recording.Steps[at.step], p.feedback()
	return ui.Box("narration",
		h.P(h.ID("narration"), established(step.Picture),
			g.If(feedback != "", h.Strong(h.ID("feedback"), h.Data("right", strconv.FormatBool(p.last.right)), g.Text(feedback+" "))),
			h.Span(g.Text(step.Say))),
		g.If(at.isLast(), onward))
}

// established gives programs what a step's picture has established, as the points'
// places in the scene.
func established(p lesson.Picture) g.Node {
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

func (p *player) transport() g.Node {
	at, last := p.place(), 0
	if at.recording != nil {
		last = len(at.recording.Steps) - 1
	}
	icon, label := ui.IconPlay, "Play"
	if p.timer.Running() {
		icon, label = ui.IconPause, "Pause"
	}
	position := fmt.Sprintf("%d / %d", at.step+1, last+1)
	return ui.Box("transport",
		ui.IconButton(ui.IconFirst, "Back to the start", ui.Click("first", func() { p.seek(0) }), ui.Unavailable(at.step == 0)),
		ui.IconButton(ui.IconBack, "Step back", ui.Click("back", p.back), ui.Unavailable(at.step == 0 && p.question() == nil)),
		ui.IconButton(icon, label, ui.Click("play", p.playOrPause)),
		ui.IconButton(ui.IconNext, "Step forward", ui.Click("next", p.next), ui.Unavailable(at.isLast())),
		ui.Slider(0, last, at.step, ui.Int("step", p.seek), h.Aria("label", "Step"), h.Aria("valuetext", position)),
		ui.Span("counts", position),
	)
}

func (p *player) switches() g.Node {
	view := p.doc.Scene().View
	setSpeed := func(value string) {
		if speed, err := strconv.ParseFloat(value, 64); err == nil && speed > 0 {
			p.speed = speed
		}
	}
	return ui.Box("switches",
		ui.Menu("Speed", words.Exact(p.speed), speeds, ui.Choose("speed", setSpeed)),
		ui.Checkbox("Inner loops", view.Detail && !view.Predict, g.If(view.Predict, h.Disabled()),
			ui.Check("detail", func(on bool) { p.reshow(func(s *scene.Scene) { s.Detail = on }) })),
		ui.Checkbox("Predict", view.Predict, ui.Check("predict", func(on bool) { p.reshow(func(s *scene.Scene) { s.Predict = on }) })),
		g.If(view.Predict && p.asked > 0, h.Span(h.ID("score"), h.Class("counts"), g.Textf("%d of %d right", p.score, p.asked))),
	)
}
