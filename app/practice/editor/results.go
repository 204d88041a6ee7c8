package editor

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/sketch"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

func hasPicture(r *program.Report) bool { return r != nil && len(r.Points)+len(r.Growth) > 0 }

// A reportKey is that of a canvas that shows a report.
type reportKey struct {
	theme  plot.Theme
	report *program.Report
}

func (e *Editor) results(theme plot.Theme) g.Node {
	if !hasPicture(e.report) {
		return g.Group{ui.Heading("Try it on your own points"), e.own.render(e.source)}
	}
	title, picture := "Steps", e.growth
	if len(e.report.Points) > 0 {
		title, picture = "Failing case", e.failingCase
	}
	shown := "report"
	if e.onOwn {
		shown, picture = "own", func(plot.Theme) g.Node { return e.own.render(e.source) }
	}
	show := func(which string) {
		e.onOwn = which == "own"
		e.own.leave()
	}
	return g.Group{ui.Segments("show", "What to show", shown, show, ui.Option{Value: "report", Label: title}, ui.Option{Value: "own", Label: "Your own points"}), picture(theme)}
}

func (e *Editor) failingCase(theme plot.Theme) g.Node {
	r := e.report
	side := func(id, title, text string, yours bool) g.Node {
		return h.Figure(
			h.FigCaption(h.Strong(g.Text(title)), h.Code(h.ID(id+"-text"), g.Text(text))),
			ui.Box("frame", ui.Canvas(id, title+": "+text, reportKey{theme, r}, func(s surface.Surface, w, h, _ float64) {
				sketch.Case(s, w, h, theme, e.name, r.Run, yours)
			})))
	}
	got, right := r.Got.Text, "The right answer"
	if r.Verdict == program.Error {
		got = "none: an error"
	}
	if e.name == task.Farthest {
		right = "A right answer"
	}
	replay := func() {
		e.onOwn = true
		e.own.load(r.Case)
		e.own.run(e.source)
	}
	return ui.Box("failing",
		ui.Para("idea", "The smallest case that was found has "+words.Count(len(r.Points), "point")+"."),
		h.Code(h.ID("failing-call"), h.Class("block"), g.Text(r.Call)),
		ui.Box("answers", side("yours", "Your answer", got, true), side("right", right, r.Want.Text, false)),
		printed(r.Output),
		g.If(len(r.Points) <= maxOwn, ui.Box("buttons", ui.Button("", "Replay this case", ui.Click("replay-case", replay)))))
}

func printed(output string) g.Node {
	return g.If(output != "", ui.Box("printed", ui.Para("aside", "It printed:"), h.Code(h.ID("printed"), h.Class("block"), h.TabIndex("0"), g.Text(output))))
}

func (e *Editor) growth(theme plot.Theme) g.Node {
	r, f := e.report, e.function
	var legend g.Group
	for i, name := range []string{"your steps", "the bound, " + f.Bound, "quadratic, " + f.Size + "²"} {
		legend = append(legend, ui.Box("runner", ui.Canvas("swatch-"+strconv.Itoa(i), "", theme, func(s surface.Surface, w, h, _ float64) { screen.Swatch(s, w, h, theme, i) }), g.Text(name)))
	}
	sizes, steps := g.Group{h.Th(h.Scope("row"), g.Text(f.Size))}, g.Group{h.Th(h.Scope("row"), g.Text("steps"))}
	for _, s := range r.Growth {
		text := words.Int(s.Steps)
		if s.Stopped {
			text = "> " + text
		}
		sizes, steps = append(sizes, h.Td(g.Text(words.Int(s.Size)))), append(steps, h.Td(g.Text(text)))
	}
	return ui.Box("growth", ui.Box("buttons", legend),
		ui.Box("frame", ui.Canvas("growth", "Steps against the number of points, on log axes. The table under it has the figures.", reportKey{theme, r},
			func(s surface.Surface, w, h, _ float64) { sketch.Growth(f, r.Growth).Draw(s, w, h, theme) })),
		h.Table(h.ID("steps"), h.TBody(h.Tr(sizes), h.Tr(steps))),
		ui.Para("aside", "Compare the slopes, not the heights. A step is one instruction, or one item that a built-in touches."))
}
