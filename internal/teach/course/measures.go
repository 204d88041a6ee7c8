package course

import (
	"fmt"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/measure"
)

var measuresChapter = Chapter{
	Name: "measures", Title: "Why this measure?",
	Question: "We judged a shortlist by its longest trip. There are other ways. When is ours the right one, and when is it not?",
	Sections: []Section{{
		Title: "Pile up the losers", Figure: &pileFigure,
		Text: []string{
			"One rival, {term|max-dominance}, chooses the k front points that together dominate the most points. It sounds fair: pick what beats the most.",
			"A maker floods the market with near copies of one poor laptop. {try|Drag the pile along the front, and change its size. Which choice follows it?}",
			"{gold|Max-dominance} is dragged along, though no laptop worth buying has changed. {blue|k-center} looks only at the front, so dominated points cannot move it.",
			"That matters when the dominated points are an accident, such as where an optimiser happened to search. When each is a real customer's current laptop, following the crowd is just what you want.",
		},
	}, {
		Title: "Each wins its own game", Figure: &rivalsFigure,
		Text: []string{
			"{term|Hypervolume} chooses the points that dominate the largest area. {term|Crowding distance} keeps the two ends, then the points whose neighbours are furthest apart. {try|Compare the four.}",
			"Hypervolume favours the bulge of the front, where compromises are best, and stretching an axis does not change its choice. But it needs a corner to measure the area from, and may leave the ends far from any choice.",
			"Crowding distance is quick and simple, and many optimisers use it. It promises nothing.",
			"Only k-center promises every taste something close. In return you must say what close means, by choosing the axes' scales. And one remote point can claim a center.",
		},
	}},
	Terms: []Term{
		{"max-dominance", "Choose the k front points that dominate the most points."},
		{"hypervolume", "Choose the k front points that dominate the largest area."},
		{"crowding distance", "Keep the ends, and the points with the widest gap between their neighbours."},
	},
	Quizzes: []Quiz{{
		"An optimiser runs for another night. It finds thousands of new points, all dominated. Which shortlist can change?",
		[]Answer{
			wrong("k-center's", "It depends on the front alone, and the front is as it was."),
			right("Max-dominance's", "It counts dominated points, so it drifts to wherever the optimiser spent the night."),
			wrong("Hypervolume's", "A dominated point adds no area. With the corner fixed by the front, nothing changes."),
		},
	}, {
		"You measure battery life in minutes instead of hours, and do not rescale. Which shortlist can change?",
		[]Answer{
			right("k-center's", "Battery now swamps speed in every distance. That is why Explore scales a table's axes to the front's range, and says so."),
			wrong("Max-dominance's", "Whether one point dominates another does not depend on the units."),
			wrong("Hypervolume's", "Every area grows sixty times, so the largest is still the largest."),
		},
	}},
	Takeaway: "k-center ignores dominated points and bounds everyone's loss, but needs a scale. The others need no scale, and bound nobody's loss.",
}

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

func ridgeAt(positions []int) (sites algo.Front) {
	for _, i := range positions {
		sites = append(sites, ridge[i])
	}
	return sites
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

	p.shade(ridgeAt(after), p.Color(1).Fade(0.13))
	p.cloud(market)
	p.handle(at(under(s[0])))
	var dots surface.Path
	for _, q := range pile {
		dots.Dot(at(q))
	}
	dots.Paint(p, p.Pen(p.Muted, 2.6))
	p.front(ridge)
	for _, c := range ridgeAt(after) {
		p.mark(surface.Square, at(c.Point), 12, p.Pen(p.Color(1), 2.6))
	}
	for _, c := range optimum(frontOf(points), k).Centers {
		p.center(c, p.Color(0))
	}
	p.CenterMark(p.Color(0)).Draw(p, xy(268, 20))
	p.text(xy(284, 20), "k-center", p.Ink, surface.Start)
	p.mark(surface.Square, xy(268, 42), 8, p.Pen(p.Color(1), 2.2))
	p.text(xy(284, 42), "max-dominance", p.Ink, surface.Start)
	switch {
	case len(pile) == 0:
		return "With no pile, each method has chosen two points."
	case slices.Equal(before, after):
		return "Both choose as they would with no pile. Try a larger one, or drag it towards an end."
	}
	return "The pile has pulled {gold|max-dominance} towards it. {blue|k-center} has not moved."
}

var rivals = [...]string{"k-center", "hypervolume", "max-dominance", "crowding"}

// rivalChoices returns the three points of the market that each of the rivals chooses.
func rivalChoices() [len(rivals)][]int {
	const k = 3
	var centers []int
	for _, c := range optimum(ridge, k).Centers {
		centers = append(centers, ridge.Search(c.X))
	}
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
		mine := ridgeAt(choices[s[0]])
		p.shade(mine, p.Color(0).Fade(0.13))
		p.cloud(rivalMarket)
		widest := widestOf(ridge.Clusters(mine, algo.L2))
		p.link(ridge[widest.Center], ridge[widest.Farthest], p.Alert)
		p.front(ridge)
		for _, c := range mine {
			p.center(c, p.Color(0))
		}
		wins := [len(rivals)]string{"the shortest longest trip", "the largest area", "the most points dominated", "the best of none of the three"}
		return fmt.Sprintf("Longest trip {bad|%s}, {blue|%.0f%% of the front's area}, %d points dominated. Here %s has %s.",
			length(widest.Radius), 100*measure.Hypervolume(ridge, choices[s[0]]), must(measure.Dominated(ridge, choices[s[0]], rivalMarket, nil)), rivals[s[0]], wins[s[0]])
	},
}
