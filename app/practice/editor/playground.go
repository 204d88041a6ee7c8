package editor

import (
	"fmt"
	"math"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/practice/taskpage"
	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/sketch"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// maxOwn is the most points of a failing case that are worth replaying.
const maxOwn = 100

// A playground runs the function on points that the student clicks, and replays its calls of dist.
type playground struct {
	env  ui.Env
	name string
	doc  *document.Document
	view *plotview.View
	k    int
	r    float64

	job    ui.Job
	report *program.Report
	asked  question // that the report is of
	source string   // likewise
	calls  int      // how many have been replayed; one more than there are shows the answer
	replay ui.Job
}

// A question is all that the function's arguments come from.
type question struct {
	space *answer.Space
	k     int
	r     float64
}

func newPlayground(env ui.Env, name string) *playground {
	p := &playground{env: env, name: name, doc: document.New(env, scene.New())}
	p.view = plotview.New(env, p.doc, plotview.Options{
		ID: "plot", Outcome: p.doc.Outcome, InText: func() bool { return true },
		Status: func(document.Outcome, int) (string, bool) { return "", true },
	})
	p.load(program.Case{K: 3, R: 18, Points: []algo.Point{
		{X: 8, Y: 72}, {X: 19, Y: 68}, {X: 31, Y: 61}, {X: 38, Y: 50}, {X: 56, Y: 45}, {X: 65, Y: 35}, {X: 72, Y: 22}, {X: 88, Y: 16}, {X: 95, Y: 6},
		{X: 15, Y: 44}, {X: 34, Y: 27}, {X: 55, Y: 15},
	}})
	return p
}

// load makes a case the student's own.
func (p *playground) load(c program.Case) {
	s := scene.New()
	for id, point := range c.Points {
		s.Apply(scene.Edit{ID: id, To: point})
	}
	p.doc.Start(s, new(store.Slot))
	p.k, p.r = max(1, c.K), c.R
}

func (p *playground) question() question { return question{p.doc.Outcome().Space, p.k, p.r} }

// update drops a run whose points have changed.
func (p *playground) update(present bool) {
	if p.doc.Scene().Present != present {
		p.doc.Change(func(s *scene.Scene) { s.Present = present })
	}
	p.view.Update()
	if p.asked != p.question() {
		p.job.Stop()
		p.replay.Stop()
		p.report = nil
	}
}

func (p *playground) leave() {
	p.job.Stop()
	p.replay.Stop()
	p.view.Leave()
}

func (p *playground) arguments() program.Case {
	space := p.question().space
	if p.name == task.Front {
		return program.Case{Points: space.Points}
	}
	c := program.Case{K: p.k, R: p.r}
	for _, s := range space.Front {
		c.Points = append(c.Points, s.Point)
	}
	return c
}

func (p *playground) run(source string) {
	p.replay.Stop()
	p.asked, p.report = p.question(), nil
	start(p.env, &p.job, program.Job{Function: p.name, Source: source, Case: p.arguments()}, func(r *program.Report) {
		p.report, p.source, p.calls = r, source, len(r.Calls)+1
		if len(r.Calls) > 0 && !p.env.Media().Still {
			p.playOrPause()
		}
	})
}

func (p *playground) ended() bool { return p.calls > len(p.report.Calls) }

func (p *playground) seek(calls int) {
	p.replay.Stop()
	p.calls = max(1, min(calls, len(p.report.Calls)+1))
}

// playOrPause replays at a pace that takes about ten seconds at most.
func (p *playground) playOrPause() {
	if p.replay.Running() {
		p.replay.Stop()
		return
	}
	if p.ended() {
		p.calls = 0
	}
	count := len(p.report.Calls)
	stride := 1 + count/250
	var tick func()
	tick = func() {
		p.seek(p.calls + stride)
		if !p.ended() {
			p.replay.After(p.env, min(450*time.Millisecond, 10*time.Second/time.Duration(count/stride)), tick)
		}
	}
	tick()
}

// line returns the line to mark in a source: that of the call being replayed, or of the run's error.
func (p *playground) line(source string) (line int, faulty bool) {
	switch {
	case p.report == nil || source != p.source:
		return 0, false
	case p.ended():
		return p.report.Line, true
	}
	return p.report.Calls[p.calls-1].Line, false
}

func (p *playground) outcome() taskpage.Feedback {
	r := p.report
	switch {
	case p.job.Running():
		return taskpage.Say("", "Running…", "")
	case r == nil:
		return taskpage.Say("", "", "Click to add a point, drag to move one. Then run your function on them.")
	case !p.ended():
		call := r.Calls[p.calls-1]
		return taskpage.Say("", fmt.Sprintf("Call %d of %s, line %d.", p.calls, words.Int(len(r.Calls)), call.Line),
			fmt.Sprintf("dist((%s), (%s)) is %s.", words.Pair(call.P.X, call.P.Y), words.Pair(call.Q.X, call.Q.Y), words.Number(algo.L2.Distance(call.P, call.Q))))
	case r.Verdict == program.Error:
		return describe(r)
	}
	calls := " It calls dist " + words.Count(len(r.Calls), "time") + "."
	if len(r.Calls) == program.MaxCalls {
		calls = " The replay has its first " + words.Int(program.MaxCalls) + " calls of dist."
	}
	if r.Verdict == program.Wrong {
		return taskpage.Say("wrong", "Wrong on these points.", r.Message+calls)
	}
	return taskpage.Say("right", "Right on these points.", "It returns "+r.Got.Text+"."+calls)
}

// spoken leaves out the calls of a replay, which come too fast to hear.
func (p *playground) spoken() string {
	if p.report == nil || p.replay.Running() {
		return ""
	}
	return p.outcome().String()
}

func (p *playground) render(source string) g.Node {
	var output string
	if p.report != nil {
		output = p.report.Output
	}
	return ui.Box("playground",
		p.view.Render(p.view.Backdrop(), p.overlay()),
		ui.Box("buttons",
			ui.Button("", "Run on these points", ui.Click("run-own", func() { p.run(source) }), ui.Unavailable(len(p.question().space.Points) == 0)),
			g.If(p.name != task.Front, field("k", "own-k", float64(p.k), func(k float64) { p.k = int(max(1, min(k, scene.MaxK))) })),
			g.If(p.name == task.Decide, field("r", "own-r", p.r, func(r float64) { p.r = r })),
			ui.Box("tools",
				ui.IconButton(ui.IconUndo, "Undo", ui.Click("undo", p.doc.Undo), ui.Unavailable(!p.doc.CanUndo())),
				ui.Button("quiet", "Clear", ui.Click("clear", p.doc.Clear)))),
		g.Iff(p.report != nil && len(p.report.Calls) > 0, p.transport),
		p.outcome().Render("own-outcome"),
		printed(output))
}

// field takes a number that is finite and not negative.
func field(name, id string, value float64, set func(float64)) g.Node {
	take := func(text string, _ bool) {
		if v, err := strconv.ParseFloat(text, 64); err == nil && v >= 0 && !math.IsInf(v, 0) {
			set(v)
		}
	}
	return h.Label(h.Class("setting"), h.Var(g.Text(name)), ui.NumberField(name, words.Exact(value), ui.Text(id, take), h.Min("0"), h.Step("any")))
}

func (p *playground) transport() g.Node {
	icon, label := ui.IconPlay, "Replay the calls of dist"
	if p.replay.Running() {
		icon, label = ui.IconPause, "Pause"
	}
	return ui.Box("replay",
		ui.IconButton(ui.IconBack, "The call before", ui.Click("call-back", func() { p.seek(p.calls - 1) })),
		ui.IconButton(icon, label, ui.Click("call-play", p.playOrPause)),
		ui.IconButton(ui.IconNext, "The next call", ui.Click("call-next", func() { p.seek(p.calls + 1) })),
		ui.Slider(1, len(p.report.Calls)+1, p.calls, ui.Int("call", p.seek), h.Aria("label", "Call of dist")))
}

func (p *playground) overlay() g.Node {
	type key struct {
		report *program.Report
		calls  int
	}
	k, points := key{p.report, p.calls}, p.arguments().Points
	return plotview.Layer(p.view, "overlay", k, func(on plot.Plot, _ surface.Pixel, _ float64) {
		var shown program.Answer
		switch r := k.report; {
		case r == nil:
		case k.calls <= len(r.Calls):
			sketch.Calls(on, r.Calls[:k.calls], true)
		case p.name == task.Decide && r.Verdict == program.Right:
			shown = r.Want
		default:
			shown = r.Got
		}
		sketch.Answer(on, p.name, points, shown)
	})
}
