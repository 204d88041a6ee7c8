package app

import (
	"strconv"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/race"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// A paintKey holds all that a canvas depends on besides its size. Each canvas
// fills in what it needs.
type paintKey struct {
	theme  plot.Theme
	camera plot.Camera
	view   scene.View
	space  *answer.Space
	result *answer.Result
	place  place
	cursor cursor
	ints   [5]int
	flags  [3]bool
}

type cloudKey struct {
	cloud   *answer.Cloud
	frame   plot.Frame
	theme   plot.Theme
	density float64
}

// Paint draws the canvases that Render wrote, where they are out of date.
func (a *App) Paint(screen host.Screen) {
	v := a.derive()
	if a.scene.Mode == scene.Race {
		a.paintRace(screen)
	} else {
		a.paintPlot(screen, v)
	}
	if c := a.curve(v); len(c.Radii) > 0 {
		screen.Draw("curve", paintKey{theme: a.theme(), result: v.result, ints: [5]int{len(c.Radii)}}, func(s plot.Surface, w, h, _ float64) {
			a.sizes["curve"] = plot.Pixel{X: w, Y: h}
			c.Draw(s, w, h, a.theme())
		})
	}
	for i := 0; a.dialog == "examples" && i < len(generate.Families); i++ {
		recipe := generate.Recipe{Family: generate.Families[i].Name, N: 120, Seed: 4}
		screen.Draw("thumb-"+recipe.Family, a.dark, func(s plot.Surface, w, h, _ float64) {
			if space, err := new(answer.Model).Space(scene.FromRecipe(recipe)); err == nil {
				plot.Thumbnail(s, a.theme(), w, h, space)
			}
		})
	}
	a.safe = a.scene
}

// paintPlot draws on two stacked canvases, so that a slider never redraws the cloud.
func (a *App) paintPlot(screen host.Screen, v shown) {
	at := a.place()
	on := func(s plot.Surface, w, h float64) plot.Plot {
		a.sizes["plot"] = plot.Pixel{X: w, Y: h}
		return plot.Plot{Surface: s, Theme: a.theme(), Frame: a.frame(), Space: v.space}
	}
	key := paintKey{theme: a.theme(), camera: a.camera, view: a.scene.View, space: v.space, flags: [3]bool{a.moving, at.recording != nil}}
	screen.Draw("backdrop", key, func(s plot.Surface, w, h, density float64) {
		if p := on(s, w, h); at.recording == nil {
			p.Backdrop(a.cloudImage(v, p, density))
		}
	})

	o := a.overlay(v)
	key.result, key.place, key.cursor = o.Result, at, a.cursor
	key.ints = [5]int{a.selected, a.pointer.hover, o.Focus, len(o.Witnesses), a.scene.Label}
	key.flags = [3]bool{a.question() != nil, a.player.marked == at, a.puzzle.revealed}
	screen.Draw("overlay", key, func(s plot.Surface, w, h, _ float64) {
		p := on(s, w, h)
		if at.recording != nil {
			at.recording.Draw(p, at.step, a.scene.Predict)
			at.recording.DrawInsets(s, w, h, p.Theme, at.step)
		} else {
			p.Overlay(o)
		}
		a.paintRings(p, at)
	})
}

// cloudImage bins a dense cloud, or keeps the last image while the camera moves.
func (a *App) cloudImage(v shown, p plot.Plot, density float64) *plot.Image {
	c := v.space.Cloud
	if v.rough {
		c = v.whole.Cloud
	}
	if last := a.cloud.Value(); last != nil && plot.Dense(c) && (a.moving || v.rough) {
		return last
	}
	density = min(density, 2)
	return a.cloud.Must(cloudKey{c, p.Frame, p.Theme, density}, func() *plot.Image { return plot.Bin(c, p.Frame, p.Theme, density) })
}

// paintRings marks single points, and draws the keyboard's cursor.
func (a *App) paintRings(p plot.Plot, at place) {
	p.Clip(p.Area)
	defer p.Unclip()
	ring := func(id int, radius float64, style plot.Style) {
		if i, ok := p.Space.IndexOf(id); ok {
			p.Ring(p.At(i), radius, style)
		}
	}
	if a.scene.Mode == scene.Practice && a.puzzle.revealed {
		for _, id := range a.puzzle.picks {
			ring(id, 13, p.Dashes(p.Ink, 1.8))
		}
	}
	if a.player.feedback(at) != "" && !a.player.right {
		ring(a.player.picked, 15, p.Dashes(p.Alert, 2.2))
	}
	ring(a.pointer.hover, 11, p.Pen(p.Ink.Fade(0.55), 1.5))
	ring(a.selected, 11, p.Pen(p.Accent, 2.4))
	if a.cursor.shown {
		p.Crosshair(a.cursorOrMiddle())
	}
}

// overlay returns the result that the plot shows.
func (a *App) overlay(v shown) plot.Overlay {
	o := plot.Overlay{Result: v.result, Name: a.scene.LabelOf, Focus: a.focusedCluster(v)}
	practising := a.scene.Mode == scene.Practice
	if practising && !a.puzzle.revealed {
		o.Result, o.Focus = a.attempt(v), 0
	} else if practising || a.proving(v) {
		o.Witnesses, _ = a.model.Witnesses(v.result) // it fails only where the result did
	}
	return o
}

// proving reports whether the proof of the optimum is on show.
func (a *App) proving(v shown) bool {
	return a.proof && a.scene.Mode == scene.Explore && !a.scene.Lambda.Set && v.result.Optimum > 0
}

// focusedCluster returns the number of the cluster that is hovered, in the table
// or on the plot, or 0.
func (a *App) focusedCluster(v shown) int {
	if i, ok := v.space.IndexOf(a.pointer.hover); ok {
		if position, ok := v.space.Position(i); ok {
			if cluster, ok := v.result.ClusterAt(position); ok {
				return v.result.Number(cluster)
			}
		}
	}
	return a.focus
}

// curve returns the chart of radii, as long as the current k needs.
func (a *App) curve(v shown) plot.Curve {
	n := answer.CurveLength
	for _, short := range []int{50, 20} {
		if a.scene.K <= short {
			n = short
		}
	}
	if a.pointer.charting && a.chartLength > 0 {
		n = a.chartLength // the chart must not change under the mouse
	}
	a.chartLength = n
	return plot.Curve{Radii: v.curve[:min(n, len(v.curve))], K: a.scene.K, Lambda: v.result.Disc, Feasible: v.result.Feasible()}
}

func (a *App) paintRace(screen host.Screen) {
	t := a.theme()
	key := paintKey{theme: t, view: a.scene.View, ints: [5]int{a.racer.starts, len(a.racer.laps)}}
	screen.Draw("race-operations", key, func(s plot.Surface, w, h, _ float64) {
		a.raceChart("operations per point", func(l race.Lap) float64 { return l.Operations }).Draw(s, w, h, t)
	})
	screen.Draw("race-time", key, func(s plot.Surface, w, h, _ float64) {
		a.raceChart("nanoseconds per point", func(l race.Lap) float64 { return l.Nanoseconds }).Draw(s, w, h, t)
	})
	for i := range race.Find(a.scene.Race).Runners {
		screen.Draw("swatch-"+strconv.Itoa(i), t, func(s plot.Surface, w, h, _ float64) { plot.Swatch(s, w, h, t, i) })
	}
}
