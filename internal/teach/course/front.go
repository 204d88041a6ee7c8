package course

import (
	"fmt"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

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
		p.axes()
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
		p.axes()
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
