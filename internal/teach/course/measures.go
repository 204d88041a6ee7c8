package course

import (
	"fmt"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/measure"
)

// pileOffset is how far the middle of a pile lies left of and below its front point.
const pileOffset = 3.9

func under(position int) algo.Point {
	return algo.Point{X: ridge[position].X - pileOffset, Y: ridge[position].Y - pileOffset}
}

// pileUnder returns n points in a spiral that a point of the ridge dominates.
func pileUnder(position, n int) []algo.Point {
	const goldenAngle, radius = 2.399963, pileOffset - 0.5
	points, middle := make([]algo.Point, n), under(position)
	for i := range points {
		sin, cos := math.Sincos(goldenAngle * float64(i))
		r := radius * math.Sqrt((float64(i)+0.5)/float64(n))
		points[i] = algo.Point{X: middle.X + r*cos, Y: middle.Y + r*sin}
	}
	return points
}

// market is the ridge, and a few points that it dominates.
var market = slices.Concat(ridgePoints, pointsOf(10, 44, 22, 40, 31, 43, 38, 36, 28, 28, 45, 30, 52, 33, 56, 24, 44, 20, 63, 16))

func sitesAt(f algo.Front, positions []int) (sites algo.Front) {
	for _, i := range positions {
		sites = append(sites, f[i])
	}
	return sites
}

func positionsOf(f algo.Front, sites []algo.Site) (positions []int) {
	for _, s := range sites {
		positions = append(positions, f.Search(s.X))
	}
	return positions
}

// compare marks k-center's choice and a rival's, with a legend.
func (p *pen) compare(centers, rival []algo.Site, name string, legend surface.Pixel) {
	square := p.Mark(surface.Square, 12, p.Pen(p.Color(1), 2.6))
	p.put(square, rival...)
	p.put(p.CenterMark(p.Color(0)), centers...)
	p.CenterMark(p.Color(0)).Draw(p, legend)
	p.text(legend.Add(16, 0), "k-center", p.Ink, surface.Start)
	square.Scaled(0.7).Draw(p, legend.Add(0, 22))
	p.text(legend.Add(16, 22), name, p.Ink, surface.Start)
}

var pileFigure = Figure{
	Name: "pile", Title: "A pile of dominated points moves max-dominance",
	Knobs: []Knob{{Label: "Pile under", Max: len(ridge) - 1, Quiet: true, format: pointNumber}, {Label: "Pile size", Max: 60}},
	Start: State{5, 30}, Still: State{12, 40}, draw: drawPile,
	drag: func(s State, to surface.Pixel) State {
		s[0] = nearest(ridge, to.Add(unit*pileOffset, -unit*pileOffset))
		return s
	},
}

func drawPile(p *pen, s State) string {
	const k = 2
	pile := pileUnder(s[0], s[1])
	points := slices.Concat(market, pile)
	before, after := must(measure.ByDominance(ridge, k, market, nil)), must(measure.ByDominance(ridge, k, points, nil))

	p.shade(sitesAt(ridge, after), p.Color(1).Fade(0.13))
	p.cloud(market)
	p.handle(at(under(s[0])))
	var dots surface.Path
	for _, q := range pile {
		dots.Dot(at(q))
	}
	dots.Paint(p, p.Pen(p.Muted, 2.6))
	p.front(ridge)
	p.compare(optimum(frontOf(points), k).Centers, sitesAt(ridge, after), "max-dominance", xy(268, 20))
	switch {
	case len(pile) == 0:
		return "With no pile, each method has chosen two points."
	case slices.Equal(before, after):
		return "Both choose as they would with no pile. This one is too small, or too near their choices."
	}
	return "The pile has pulled {gold|max-dominance} towards it. {blue|k-center} has not moved."
}

var rivals = [...]string{"k-center", "hypervolume", "max-dominance", "crowding"}

// rivalChoices returns the three points of the market that each of the rivals chooses.
func rivalChoices() [len(rivals)][]int {
	const k = 3
	centers := positionsOf(ridge, optimum(ridge, k).Centers)
	return [...][]int{
		centers, must(measure.ByHypervolume(ridge, k, nil)),
		must(measure.ByDominance(ridge, k, rivalMarket, nil)), must(measure.ByCrowding(ridge, k, nil)),
	}
}

var rivalMarket = slices.Concat(market, pileUnder(1, 9))

var rivalsFigure = Figure{
	Name: "rivals", Title: "Four ways to choose three points",
	Knobs: []Knob{{Label: "Chosen by", Max: len(rivals) - 1, format: func(i int) string { return rivals[i] }}}, Still: State{1},
	draw: func(p *pen, s State) string {
		choices := rivalChoices()
		mine := sitesAt(ridge, choices[s[0]])
		p.shade(mine, p.Color(0).Fade(0.13))
		p.cloud(rivalMarket)
		widest := widestOf(ridge.Clusters(mine, algo.L2))
		p.join(ridge[widest.Center], ridge[widest.Farthest], p.Alert)
		p.front(ridge)
		for _, c := range mine {
			p.center(c, p.Color(0))
		}
		wins := [len(rivals)]string{"the shortest longest trip", "the largest area", "the most points dominated", "the best of none of the three"}
		return fmt.Sprintf("Longest trip {bad|%s}, {blue|%.0f%% of the front's area}, %d points dominated. Here %s has %s.",
			length(widest.Radius), 100*measure.Hypervolume(ridge, choices[s[0]]), must(measure.Dominated(ridge, choices[s[0]], rivalMarket, nil)), rivals[s[0]], wins[s[0]])
	},
}

// tailed returns a front of five good compromises, with two tails of a length.
func tailed(length int) algo.Front {
	points := pointsOf(56, 58, 66, 56, 75, 52, 81, 47, 85, 40)
	for i := range length {
		far := float64(i + 1)
		points = append(points, algo.Point{X: 56 - 11*far, Y: 58 + 0.4*far}, algo.Point{X: 85 + 0.4*far, Y: 40 - 7.5*far})
	}
	return frontOf(points)
}

var tailsFigure = Figure{
	Name: "tails", Title: "Long tails pull k-center away from the good compromises",
	Knobs: []Knob{{Label: "Tail length", Max: 5}}, Still: State{5},
	draw: func(p *pen, s State) string {
		const k = 3
		f := tailed(s[0])
		centers, byArea := optimum(f, k).Centers, must(measure.ByHypervolume(f, k, nil))
		p.shade(sitesAt(f, byArea), p.Color(1).Fade(0.13))
		p.axes()
		p.front(f)
		p.compare(centers, sitesAt(f, byArea), "hypervolume", xy(60, 220))
		return fmt.Sprintf("{gold|Hypervolume's} three dominate %.0f%% of the front's area, and {blue|k-center's} %.0f%%.",
			100*measure.Hypervolume(f, byArea), 100*measure.Hypervolume(f, positionsOf(f, centers)))
	},
}
