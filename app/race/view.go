package race

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/teach/race"
)

// Render implements app.Mode.
func (m *Mode) Render() g.Node {
	r, s := m.run.race, m.doc.Scene()
	theme := m.env.Theme(s.Present)
	var races []ui.Option
	for _, r := range race.All {
		races = append(races, ui.Option{Value: r.Name, Label: r.Title})
	}
	start := "Start the race"
	if m.job.Running() {
		start = "Cancel"
	}
	return g.Group{
		h.Section(h.ID("lanes"), h.Class("stage"), h.Aria("label", "Charts"), g.Map(lanes, func(l lane) g.Node { return l.render(m.run, theme) })),
		stage.Panel(s.View,
			ui.Box("intro", ui.Menu("Race", r.Name, races, ui.Choose("race-choice", m.doc.Setter("race"))),
				ui.Para("idea", r.Setting+" The front is an arc, with the other points under it."), ui.Para("idea", r.Lesson)),
			ui.Box("buttons", ui.Button("primary", start, ui.Click("race-start", m.startOrCancel)),
				h.Span(h.ID("race-status"), h.Class("counts"), g.Text(m.status()))),
			h.Progress(h.Aria("label", "The race's progress"), h.Max(strconv.Itoa(r.Laps())), h.Value(strconv.Itoa(len(m.run.laps)))),
			m.run.runners(theme),
		),
	}
}

// A lane is the chart of one measure of the laps.
type lane struct {
	id, title, note, unit string
	measure               func(race.Lap) float64
}

var lanes = []lane{
	{"race-operations", "Operations", "comparisons and distances; flat is linear", "operations per point", func(l race.Lap) float64 { return l.Operations }},
	{"race-time", "Time", "measured in this browser", "nanoseconds per point", func(l race.Lap) float64 { return l.Nanoseconds }},
}

func (l lane) render(r *run, theme plot.Theme) g.Node {
	type key struct {
		theme plot.Theme
		run   *run
		laps  int
	}
	sizes := r.race.Sizes
	chart := screen.Chart{Lines: make([][]algo.Point, len(r.race.Runners)), From: float64(sizes[0]), To: float64(sizes[len(sizes)-1]), XTitle: r.race.Grows, YTitle: l.unit}
	for _, lap := range r.laps {
		if y := l.measure(lap); y > 0 {
			chart.Lines[lap.Runner] = append(chart.Lines[lap.Runner], algo.Point{X: float64(lap.Size), Y: y})
		}
	}
	return ui.Box("lane", ui.Box("titled", ui.Heading(l.title), ui.Span("counts", l.note)),
		ui.Box("frame", ui.Canvas(l.id, l.title+" per point against "+r.race.Grows+", on log axes. The table beside it has the latest figures.",
			key{theme, r, len(r.laps)}, func(s surface.Surface, w, h, _ float64) { chart.Draw(s, w, h, theme) })))
}

func (r *run) runners(theme plot.Theme) g.Node {
	latest := make([]race.Lap, len(r.race.Runners))
	for _, lap := range r.laps {
		latest[lap.Runner] = lap
	}
	figure := func(x float64) g.Node {
		if x == 0 {
			return h.Td(g.Text("–"))
		}
		return h.Td(g.Text(words.Precise(x, 3)))
	}
	var rows g.Group
	for i, runner := range r.race.Runners {
		swatch := ui.Canvas("swatch-"+strconv.Itoa(i), "", theme, func(s surface.Surface, w, h, _ float64) { screen.Swatch(s, w, h, theme, i) })
		rows = append(rows, h.Tr(
			h.Th(h.Scope("row"), ui.Box("runner", swatch, h.Span(g.Text(runner.Title), h.Small(g.Text(runner.Bound))))),
			figure(latest[i].Operations), figure(latest[i].Nanoseconds)))
	}
	column := func(name string) g.Node { return h.Th(h.Scope("col"), g.Text(name)) }
	return h.Table(h.ID("runners"), h.Caption(g.Text("Per point, at the largest size so far")),
		h.THead(h.Tr(column("Algorithm"), column("Ops"), column("ns"))), h.TBody(rows))
}
