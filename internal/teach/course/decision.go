package course

import (
	"fmt"
	"sync"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var decisionChapter = Chapter{
	Name: "decision", Title: "Deciding without the front",
	Question: "Finding the front costs n log h. But the answer has only k points in it. Does a decision need the rest?",
	Sections: []Section{{
		Title: "Where the greedy sets foot", Figure: &footprintsFigure,
		Text: []string{
			"{try|Make the front as large as you like. How many of its points does the greedy stand on?}",
			"Three for each disc: the first point ℓ, the center c, and the last point r. All those between are covered, since a disc covers a run. Nobody has to look at them.",
			"The groups can supply all three. A hop leads from ℓ to c, and another from c to r. The highest offer right of r is the next ℓ. So the front need never be built.",
		},
	}, {
		Title: "Watch it run", Lesson: "decision",
		Text: []string{"This is the greedy of chapter 4, and it picks the same centers. Tick Inner loops to see each hop's binary searches."},
	}, {
		Title: "How large should a group be?", Figure: &groupsFigure,
		Text: []string{
			"{try|Slide the group size from end to end.} Large groups are costly to {blue|prepare}, as sorting them costs n log g. Small groups make {gold|deciding} costly, as every hop visits all n/g of them.",
			"A decision asks the groups for 3k points, so it costs about k × (n/g) × log g. Choose g = k. Then k cancels, and both halves are n log k. That is where {term|O(n log k)} comes from.",
			"Big-O hides that a decision makes several searches for each disc. So the real low point lies at a multiple of k, which has the same bound.",
			"{try|Now ask for more decisions.} The groups are prepared only once, so it pays to make them larger. The next chapter lives on this.",
		},
	}},
	Quizzes: []Quiz{{
		"You have a billion points and k = 4. When does skipping the front gain the most?",
		[]Answer{
			wrong("When the front is tiny.", "Then log h is as small as log k, and building the front is cheap anyway."),
			right("When the front is huge.", "Building it costs log h for each point, up to 30 here. The decision costs log k for each, whatever h is."),
			wrong("It gains nothing, since every point must be read.", "Reading is n steps either way. The gain is in the logarithm that multiplies n."),
		},
	}, {
		"Groups of one point need no sorting at all. What would a decision cost with them?",
		[]Answer{
			right("O(nk)", "Each of the 3k searches has to visit all n groups. Sorting small groups is what brings k down to log k."),
			wrong("O(n)", "That is the cost of one hop, and the greedy makes two for each disc."),
			wrong("O(n log n)", "That is the other extreme: a single group, sorted whole."),
		},
	}},
	Takeaway: "The greedy stands on only 3k front points. With groups of k, each costs (n/k) log k to find, which makes n log k in all.",
}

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

// groupCosts gives, for groups of 2, 4, 8 and so on, the cost per point of preparing and of one decision.
var groupCosts = sync.OnceValue(func() (costs [largestGroup][2]float64) {
	points := generate.WithFront(groupsN, groupsN/2)
	radius := optimum(frontOf(points), groupsK).Radius
	for i := range costs {
		preparing, deciding := spent[algo.Grouped](func(r *algo.Run) { must(must(r.Group(points, 2<<i)).Decide(groupsK, radius)) })
		costs[i] = [2]float64{preparing / groupsN, deciding / groupsN}
	}
	return costs
})

var groupsFigure = Figure{
	Name: "groups", Title: "The group size trades preparing against deciding",
	Knobs: []Knob{powers("Group size g", 1, largestGroup), {Label: "Decisions", Min: 1, Max: 16}},
	Start: State{2, 1}, Still: State{2, 1},
	drag: func(s State, to surface.Pixel) State {
		s[0] = 1 + int((to.Y-chartTop)/rowHeight(largestGroup))
		return s
	},
	draw: func(p *pen, s State) string {
		c := chart{unit: "Operations per point, for n = 2,048 and k = 4", kinds: []string{"preparing", "deciding"}}
		best := 0
		for i, cost := range groupCosts() {
			c.bars = append(c.bars, bar{"g = " + words.Int(2<<i), []float64{cost[0], float64(s[1]) * cost[1]}, i+1 != s[0]})
			if c.bars[i].total() < c.bars[best].total() {
				best = i
			}
		}
		p.chart(c)
		parts := c.bars[s[0]-1].parts
		return fmt.Sprintf("Groups of %s cost {blue|%s to prepare} and {gold|%s for %s}. The total is least at g = %s.",
			words.Int(1<<s[0]), amount(parts[0]), amount(parts[1]), words.Count(s[1], "decision"), words.Int(2<<best))
	},
}
