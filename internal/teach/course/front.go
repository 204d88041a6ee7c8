package course

import (
	"fmt"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var frontChapter = Chapter{
	Name: "front", Title: "The Pareto front",
	Question: "You want a laptop that is fast and lasts long on its battery. Which ones can you rule out, whatever your taste?",
	Sections: []Section{{
		Title: "Beaten on both counts", Figure: &dominateFigure,
		Text: []string{
			"Each dot is a made-up laptop. Further right is faster, and higher lasts longer. {try|Drag your laptop until nothing beats it.}",
			"One point {term|dominates} another if it is at least as good on both counts, and better on one. " +
				"Yours dominates everything in the {blue|corner below and to its left}. It is dominated by anything in the {bad|corner above and to its right}.",
			"The other two corners hold trade-offs: faster but shorter-lived, or the reverse. There only taste can choose.",
		},
	}, {
		Title: "What is left", Figure: &staircaseFigure,
		Text: []string{
			"Nobody needs a dominated laptop, as another is better at no loss. Rule them all out, and the points that remain are the {term|Pareto front}, " +
				"or just the front. Database people call it the {term|skyline}. The two words mean one thing.",
			"{try|Drag your laptop across the edge of the grey region.} Watch what it pushes off the front.",
			"The front is always a staircase that goes down as it goes right. If one front point were right of another and no lower, it would dominate it. " +
				"The whole course stands on this shape. We write {term|n} for the number of points, and {term|h} for the number on the front.",
		},
	}, {
		Title: "Watch it run", Lesson: "sweep",
		Text: []string{"To find the front, sort the points and visit them from right to left. A point is kept only if it is higher than all that came before."},
	}, {
		Title: "What it costs", Figure: costFigure("sweep-cost", "The cost of sort and sweep", sweepCost),
		Text: []string{
			"We measure work in {term|operations}: one comparison, or one distance worked out. The charts count them while the real code runs.",
			"The {gold|sweep} takes one comparison for each point. The {blue|sort} takes about log n for each, so the total is O(n log n). Logarithms here are to base 2.",
			"Most of that effort puts points in order only to throw them away. Chapter 6 comes back to this.",
		},
	}},
	Terms: []Term{
		{"dominates", "Is at least as good on both counts, and better on one."},
		{"front", "The points that nothing dominates. Also the Pareto front, or the skyline."},
		{"n", "The number of points."},
		{"h", "The number of points on the front."},
		{"operation", "One comparison, or one distance worked out."},
	},
	Quizzes: []Quiz{{
		"A laptop is neither the fastest nor the longest-lasting. Can it be on the front?",
		[]Answer{
			wrong("No: something beats it on speed, and something beats it on battery.", "Those may be two different laptops. To dominate it, one laptop must match or beat it on both counts at once."),
			right("Yes, if no single laptop is as good on both counts.", "Only the two ends of the staircase are best at something. Every step between is a compromise that nothing beats outright."),
			wrong("Only if it has the highest sum of the two scores.", "The highest sum is on the front, but it is one taste among many. Someone who travels would weigh the battery more."),
		},
	}, {
		"One new laptop comes out. What can happen to h, the size of the front?",
		[]Answer{
			wrong("It stays the same or grows by one.", "The newcomer may dominate several front points, and they all leave. Drag your laptop to the top right corner to see it."),
			wrong("It can grow by many, as old points come back.", "A dominated point stays dominated, since the point that beat it is still there."),
			right("It can grow by one, or shrink as far as 1.", "Only the newcomer can join, and any number can be dominated by it."),
		},
	}},
	Takeaway: "A dominated point is never worth choosing. The rest form the front, a staircase that goes down as it goes right.",
}

var shelf = pointsOf(
	8, 60, 24, 55, 38, 46, 56, 40, 66, 26, 82, 12,
	6, 44, 16, 49, 18, 33, 29, 40, 10, 20, 27, 14, 38, 38, 47, 35, 44, 9, 52, 21, 60, 15, 72, 6,
)

var freePoint = []Knob{{Label: "Speed", Min: 2, Max: 90, Quiet: true}, {Label: "Battery", Min: 2, Max: 65, Quiet: true}}

func dragFreely(_ State, to surface.Pixel) State {
	return State{round(planeAt(to).X), round(planeAt(to).Y)}
}

func siteOf(s State) algo.Site {
	return algo.Site{Point: algo.Point{X: float64(s[0]), Y: float64(s[1])}, Index: len(shelf)}
}

func dominates(a, b algo.Point) bool { return a != b && a.X >= b.X && a.Y >= b.Y }

func (p *pen) yours(s algo.Site) {
	p.handle(at(s.Point))
	p.mark(surface.Circle, at(s.Point), 6.5, p.Solid(p.Accent))
	where := surface.Rect{X: 46, Y: 10, W: Width - 70, H: Height}.Nearest(at(s.Point).Add(0, -24))
	p.label(where, "yours", p.Accent)
}

var dominateFigure = Figure{
	Name: "dominate", Title: "What a point dominates",
	Knobs: freePoint, Start: State{33, 25}, Still: State{33, 25}, drag: dragFreely,
	draw: func(p *pen, s State) string {
		yours := siteOf(s)
		var worse, better []algo.Site
		for _, q := range shelf {
			if dominates(yours.Point, q) {
				worse = append(worse, algo.Site{Point: q})
			} else if dominates(q, yours.Point) {
				better = append(better, algo.Site{Point: q})
			}
		}
		p.box(at(yours.Point), at(algo.Point{}), surface.Style{Fill: p.Color(0).Fade(0.14)})
		p.box(at(yours.Point), xy(Width-6, 6), surface.Style{Fill: p.Alert.Fade(0.09)})
		p.axes("speed", "battery")
		p.cloud(shelf)
		p.dots(p.Color(0), worse...)
		p.dots(p.Alert, better...)
		p.yours(yours)
		sentence := "Yours dominates {blue|" + words.Count(len(worse), "laptop") + "}, and "
		if len(better) == 0 {
			return sentence + "{good|nothing dominates it}."
		}
		return sentence + "is dominated by {bad|" + words.Int(len(better)) + "}."
	},
}

var staircaseFigure = Figure{
	Name: "staircase", Title: "The front is a staircase",
	Knobs: freePoint, Start: State{42, 27}, Still: State{61, 49}, drag: dragFreely,
	draw: func(p *pen, s State) string {
		yours := siteOf(s)
		f := frontOf(append(slices.Clip(shelf), yours.Point))
		pushed := slices.DeleteFunc(frontOf(shelf), func(old algo.Site) bool { return slices.Contains(f, old) })
		p.shade(f, p.Dominated.Fade(0.18))
		p.axes("speed", "battery")
		p.cloud(shelf)
		p.front(f)
		p.crosses(pushed...)
		p.yours(yours)
		sizes := fmt.Sprintf(" Of n = %d points, h = %d %s on the front.", len(shelf)+1, len(f), words.Agree(len(f), "is", "are"))
		switch {
		case f[min(f.Search(yours.X), len(f)-1)].Point != yours.Point:
			return "Yours is dominated." + sizes
		case len(pushed) > 0:
			return "Yours is on the front, and has pushed {bad|" + words.Count(len(pushed), "laptop") + "} off it." + sizes
		}
		return "Yours is on the front." + sizes
	},
}

var sizesOfN = []int{16, 128, 1024, 8192}

func sweepCost() (chart, string) {
	c := chart{unit: perPoint, kinds: []string{"sort", "sweep"}}
	for _, n := range sizesOfN {
		sorting, sweeping := spent[algo.Sorted](func(r *algo.Run) { must(r.SlowSkyline(generate.WithFront(n, 8))) })
		c.bars = append(c.bars, barOf("n = "+words.Int(n), sorting/float64(n), sweeping/float64(n)))
	}
	return c, "With eight times the points, each point costs about three comparisons more, as log 8 = 3."
}
