package app

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/race"
	"github.com/paretoscope/paretoscope/internal/words"
)

// raceStage is the pair of charts.
type raceStage struct{ race *race.Race }

func (c raceStage) Render() g.Node {
	chart := func(id, title, note string) g.Node {
		return box("lane", box("titled", heading(title), span("counts", note)),
			box("frame", canvas(id, title+" per point against "+c.race.Grows+", on log axes. The table beside it has the latest figures.")))
	}
	return h.Section(h.ID("lanes"), h.Class("stage"), h.Aria("label", "Charts"),
		chart("race-operations", "Operations", "comparisons and distances; flat is linear"),
		chart("race-time", "Time", "measured in this browser"))
}

// racePanel chooses, starts and tabulates a race.
type racePanel struct {
	race    *race.Race
	laps    []race.Lap
	running bool
}

func (a *App) racePanel() racePanel {
	r := race.Find(a.scene.Race)
	return racePanel{r, a.racer.lapsOf(r), a.racer.running()}
}

// status says how far the race is. Without counts it changes seldom enough to be spoken.
func (c racePanel) status(counts bool) string {
	switch n, all := len(c.laps), c.race.Laps(); {
	case c.running && counts:
		return fmt.Sprintf("Running: %d of %d done.", n, all)
	case c.running:
		return "The race is running."
	case n == all:
		return "Finished."
	case n > 0:
		return fmt.Sprintf("Cancelled after %d of %d.", n, all)
	}
	return "Ready."
}

func (c racePanel) Render() g.Node {
	var races []option
	for _, r := range race.All {
		races = append(races, option{r.Name, r.Title})
	}
	latest := make([]race.Lap, len(c.race.Runners))
	for _, lap := range c.laps {
		latest[lap.Runner] = lap
	}
	figure := func(x float64) g.Node {
		if x == 0 {
			return h.Td(g.Text("–"))
		}
		return h.Td(g.Text(words.Precise(x, 3)))
	}
	var rows g.Group
	for i, r := range c.race.Runners {
		rows = append(rows, h.Tr(
			h.Th(h.Scope("row"), box("runner", canvas("swatch-"+strconv.Itoa(i), ""), h.Span(g.Text(r.Title), h.Small(g.Text(r.Bound))))),
			figure(latest[i].Operations), figure(latest[i].Nanoseconds)))
	}
	start := "Start the race"
	if c.running {
		start = "Cancel"
	}
	return g.Group{
		box("intro", menu("Race", c.race.Name, races, h.ID("race-choice"), on("race.choose", "")),
			para("idea", c.race.Setting+" The front is an arc, with the other points under it."), para("idea", c.race.Lesson)),
		box("buttons", button("primary", start, h.ID("race-start"), on("race.start", "")),
			h.Span(h.ID("race-status"), h.Class("counts"), g.Text(c.status(true)))),
		h.Progress(h.Aria("label", "The race's progress"), h.Max(strconv.Itoa(c.race.Laps())), h.Value(strconv.Itoa(len(c.laps)))),
		h.Table(h.ID("runners"), h.Caption(g.Text("Per point, at the largest size so far")),
			h.THead(h.Tr(h.Th(h.Scope("col"), g.Text("Algorithm")), h.Th(h.Scope("col"), g.Text("Ops")), h.Th(h.Scope("col"), g.Text("ns")))), h.TBody(rows)),
	}
}
