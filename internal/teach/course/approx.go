package course

import (
	"fmt"
	"math"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var gridSteps = [...]int{2, 4, 5, 10, 20, 50, 100}

var gridFigure = Figure{
	Name: "grid", Title: "Binary search on a grid from ψ/2 to ψ",
	Knobs: []Knob{{Label: "Error ε", Max: len(gridSteps) - 1, format: func(i int) string { return words.Exact(1 / float64(gridSteps[i])) }}},
	Start: State{1}, Still: State{3},
	draw: func(p *pen, s State) string {
		const k = 3
		var grid algo.GridLaid
		var probes []algo.Decided
		run := algo.Run{Observer: func(e algo.Event) {
			switch e := e.(type) {
			case algo.GridLaid:
				grid = e
			case algo.Decided:
				probes = append(probes, e)
			}
		}}
		must(run.Approximate(ridgePoints, k, 1/float64(gridSteps[s[0]])))

		line, best := ruler{y: 48, from: grid.Lo, to: grid.Hi}, optimum(ridge, k).Radius
		var marks []float64
		for j := range grid.Steps + 1 {
			marks = append(marks, grid.Lo+(grid.Hi-grid.Lo)*float64(j)/float64(grid.Steps))
		}
		p.rule(line, marks)
		p.label(line.at(grid.Lo).Add(0, -22), "ψ/2", p.Ink)
		p.label(line.at(grid.Hi).Add(0, -22), "ψ", p.Ink)
		p.label(line.at(best).Add(0, -22), "λ*", p.Muted)
		p.line(p.Dashes(p.Muted, 1.2), line.at(best).Add(0, -12), xy(line.at(best).X, Height-6))

		lo, hi := grid.Lo, grid.Hi
		for i, probe := range probes {
			line.y += 33
			p.line(p.Pen(p.Accent.Fade(0.3), 8), line.at(lo), line.at(hi))
			where, number := line.at(probe.Lambda), strconv.Itoa(i+1)
			if probe.Feasible {
				hi = probe.Lambda
				p.mark(surface.Circle, where, 5.5, p.Solid(p.Good))
				p.text(where.Add(6, -14), number+": covers", p.Good, surface.Start)
			} else {
				lo = probe.Lambda
				p.mark(surface.Circle, where, 5.5, p.Solid(p.Alert))
				p.text(where.Add(-6, -14), number+": too small", p.Alert, surface.End)
			}
		}
		return fmt.Sprintf("On a grid of %d steps, %s %s a radius of %s, which is %s%% above λ*.",
			grid.Steps, words.Count(len(probes), "decision"), words.Agree(len(probes), "finds", "find"), length(hi), length(100*(hi/best-1)))
	},
}

func approxCost() (chart, string) {
	const n, k = 4096, 3
	points := generate.WithFront(n, n/2)
	c := chart{unit: "Operations per point, for n = 4,096 and k = 3", kinds: []string{"farthest-first", "preparing and deciding"}}
	for _, digits := range []int{1, 2, 4, 6} {
		epsilon := math.Pow10(-digits)
		rough, fine := spent[algo.GridLaid](func(r *algo.Run) { must(r.Approximate(points, k, epsilon)) })
		c.bars = append(c.bars, barOf("ε = "+words.Exact(epsilon), rough/n, fine/n))
	}
	return c, "An error 100,000 times smaller costs only a little more."
}
