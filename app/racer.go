package app

import (
	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/race"
	"github.com/paretoscope/paretoscope/internal/words"
)

// A racer holds a race that is running or has run.
type racer struct {
	job
	race   *race.Race
	laps   []race.Lap
	starts int
}

// lapsOf returns the laps so far, if they are this race's.
func (r *racer) lapsOf(which *race.Race) []race.Lap {
	if r.race != which {
		return nil
	}
	return r.laps
}

func (a *App) raceAction(action string, e host.Event) {
	r := &a.racer
	running := r.running()
	r.stop()
	switch {
	case action == "choose":
		a.scene.Race = race.Find(e.Value).Name
	case !running:
		r.race, r.laps = race.Find(a.scene.Race), nil
		r.starts++
		r.cancel = a.host.Race(r.race.Name, func(lap race.Lap) { r.laps = append(r.laps, lap) }, func(err error) {
			if r.cancel = nil; err != nil {
				a.fail("The race stopped. " + words.Sentence(err.Error()))
			}
		})
	}
}

// raceChart returns the chart of one measure of the laps so far.
func (a *App) raceChart(title string, measure func(race.Lap) float64) plot.Chart {
	r := race.Find(a.scene.Race)
	c := plot.Chart{Lines: make([][]algo.Point, len(r.Runners)), From: float64(r.Sizes[0]), To: float64(r.Sizes[len(r.Sizes)-1]), XTitle: r.Grows, YTitle: title}
	for _, lap := range a.racer.lapsOf(r) {
		if y := measure(lap); y > 0 {
			c.Lines[lap.Runner] = append(c.Lines[lap.Runner], algo.Point{X: float64(lap.Size), Y: y})
		}
	}
	return c
}
