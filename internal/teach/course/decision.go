package course

import (
	"fmt"
	"sync"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var footprintsFigure = Figure{
	Name: "footprints", Title: "The greedy stands on three points a disc",
	Knobs: []Knob{powers("Front size h", 4, 9)}, Start: State{4}, Still: State{6},
	draw: func(p *pen, s State) string {
		const k, radius = 3, 18.5
		points := generate.WithFront(1<<s[0], 1<<s[0])
		for i, q := range points {
			points[i] = algo.Point{X: 2 + 80*q.X, Y: 2 + 56*q.Y}
		}
		var stops []algo.Site
		run := algo.Run{Observer: func(e algo.Event) {
			switch e := e.(type) {
			case algo.ClusterOpened:
				stops = append(stops, e.Left)
			case algo.CenterPlaced:
				stops = append(stops, e.Center)
			case algo.ClusterClosed:
				stops = append(stops, e.Right)
			}
		}}
		d := must(run.DecideByGroups(points, k, radius))
		p.discs(d.Centers, radius)
		var unseen surface.Path
		for _, q := range points {
			unseen.Dot(at(q))
		}
		unseen.Paint(p, p.Pen(p.Muted, 4))
		for i, stop := range stops {
			p.dots(p.Color(i/3), stop)
			offset := [...]surface.Pixel{xy(13, -12), xy(-13, 14), xy(-13, 12)}[i%3]
			p.label(at(stop.Point).Add(offset.X, offset.Y), [...]string{"ℓ", "c", "r"}[i%3], p.Color(i/3))
		}
		p.centers(d.Centers)
		return fmt.Sprintf("The front has %d points. To place %s, the greedy stands on %d.", len(points), words.Count(len(d.Centers), "disc"), len(stops))
	},
}

const (
	groupsN, groupsK = 2048, 4
	largestGroup     = 11 // as a power of two
)

// groupCosts gives, for groups of 1, 2, 4 and so on, the cost per point of preparing and of one decision.
var groupCosts = sync.OnceValue(func() (costs [largestGroup + 1][2]float64) {
	points := generate.WithFront(groupsN, groupsN/2)
	radius := optimum(frontOf(points), groupsK).Radius
	for i := range costs {
		preparing, deciding := spent[algo.Grouped](func(r *algo.Run) { must(must(r.Group(points, 1<<i)).Decide(groupsK, radius)) })
		costs[i] = [2]float64{preparing / groupsN, deciding / groupsN}
	}
	return costs
})

var groupsFigure = Figure{
	Name: "groups", Title: "The group size trades preparing against deciding",
	Knobs: []Knob{powers("Group size g", 0, largestGroup), {Label: "Decisions", Min: 1, Max: 16}},
	Start: State{4, 1}, Still: State{7, 1},
	drag: func(s State, to surface.Pixel) State {
		s[0] = int((to.Y - chartTop) / rowHeight(largestGroup+1))
		return s
	},
	draw: func(p *pen, s State) string {
		c := chart{unit: "Operations per point, for n = 2,048 and k = 4", kinds: []string{"preparing", "deciding"}}
		best := 0
		for i, cost := range groupCosts() {
			c.bars = append(c.bars, bar{"g = " + words.Int(1<<i), []float64{cost[0], float64(s[1]) * cost[1]}, i != s[0]})
			if c.bars[i].total() < c.bars[best].total() {
				best = i
			}
		}
		p.chart(c)
		parts := c.bars[s[0]].parts
		return fmt.Sprintf("Groups of %s cost {blue|%s to prepare} and {gold|%s for %s}. The total is least at g = %s.",
			words.Int(1<<s[0]), amount(parts[0]), amount(parts[1]), words.Count(s[1], "decision"), words.Int(1<<best))
	},
}

func multipleCost() (chart, string) {
	const n = 4096
	points := generate.WithFront(n, n/2)
	f := frontOf(points)
	c := chart{unit: "Operations per point, for n = " + words.Int(n), kinds: []string{"g = 32k", "g = k"}}
	for _, k := range []int{2, 4, 8, 16} {
		cost := func(g int) float64 {
			return operations(func(r *algo.Run) { must(must(r.Group(points, g)).Decide(k, optimum(f, k).Radius)) }) / n
		}
		c.bars = append(c.bars, barOf(fmt.Sprint("k = ", k), cost(32*k)), barOf("", 0, cost(k)))
	}
	return c, "Each bar is preparing and one decision. Doubling k only adds to it."
}
