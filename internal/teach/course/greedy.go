package course

import (
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

// reach returns the run of the ridge that a disc covers.
func reach(center int, radius float64) (first, last int) {
	first, last = center, hop(center, radius)
	for first > 0 && dist(ridge[center], ridge[first-1]) <= radius {
		first--
	}
	return first, last
}

// hop returns the position of the last point of the ridge within a radius of another.
func hop(from int, radius float64) int {
	return ridge.Search(must(ridge[from:].Decide(1, radius, algo.L2)).Centers[0].X)
}

var slideFigure = func() Figure {
	f := Figure{Name: "slide", Title: "Sliding a disc forwards", Still: State{3}, draw: drawSlide}
	f.Knobs, f.drag = along("Center", ridge, 0, 6)
	return f
}()

func drawSlide(p *pen, s State) string {
	const radius = 23
	center := ridge[s[0]]
	first, last := reach(s[0], radius)
	p.disc(ridge[max(0, s[0]-1)], radius, p.Dashes(p.Dominated, 1.2))
	p.disc(center, radius, p.Tint(p.Color(0)))
	p.front(ridge)
	p.dots(p.Color(0), ridge[first:last+1]...)
	p.movableCenters(ridge[s[0] : s[0]+1])
	p.crosses(ridge[:first]...)
	p.label(at(ridge[0].Point).Add(-4, -25), "ℓ", p.Ink)
	covered := "The disc covers {blue|" + words.Count(last+1, "point") + "}, from ℓ on."
	switch {
	case first > 0:
		return "{bad|Too far: ℓ has fallen out}, and would need a disc of its own."
	case s[0] == hop(0, radius):
		return covered + " {good|This is the last center that still covers ℓ.}"
	}
	return covered + " It can slide further."
}

var aheadFigure = Figure{
	Name: "ahead", Title: "The greedy is never behind",
	Knobs: threeCenters, Start: State{0, 3, 6}, Still: State{0, 3, 6}, drag: dragCenter,
	draw: func(p *pen, s State) string {
		const radius = 10
		centers, _, _ := chosen(s)
		covered := 0
		for _, c := range centers {
			if first, last := reach(ridge.Search(c.X), radius); first <= covered {
				covered = last + 1
			}
		}
		greedy := must(ridge.Decide(3, radius, algo.L2))
		p.discs(centers, radius)
		p.front(ridge)
		p.crosses(ridge[covered])
		p.movableCenters(centers)

		progress := func(y float64, label string, points int) {
			for i := range ridge {
				c := p.Grid
				if i < points {
					c = p.Ink
				}
				p.dots(c, algo.Site{Point: algo.Point{X: 15 + 3*float64(i), Y: y}})
			}
			p.label(at(algo.Point{X: 5, Y: y}), label, p.Muted)
		}
		record := ridge.Search(greedy.Last.X) + 1
		progress(6, "yours", covered)
		progress(0, "greedy", record)
		sentence := fmt.Sprintf("Your discs cover %s before the {bad|first that they miss}. The greedy's cover %d.", words.Count(covered, "point"), record)
		if covered == record {
			return sentence + " {good|A draw is the best there is.}"
		}
		return sentence
	},
}

func greedyCost() (chart, string) {
	const h = 1000
	f := arcOf(h)
	c := chart{unit: "Distances worked out in one decision, for h = 1,000"}
	for _, k := range []int{1, 4, 16, 64} {
		var run algo.Run
		must(run.DecideByScan(f, k, optimum(f, k).Radius))
		c.bars = append(c.bars, barOf(fmt.Sprint("k = ", k), float64(run.Counts.Distances)))
	}
	return c, "About one distance for each front point, however many discs there are."
}
