package course

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

var shortlistChapter = Chapter{
	Name: "shortlist", Title: "A shortlist of k",
	Question: "A front can have thousands of points, and a person can compare a handful. Which handful should stand for the rest?",
	Sections: []Section{{
		Title: "Stock three laptops", Figure: &chooseFigure,
		Text: []string{
			"A shop has room for three laptops. Each customer has a favourite somewhere on the front, and settles for the nearest one in stock. " +
				"{try|Drag the three diamonds to make the unluckiest customer as happy as you can.}",
			"The chosen points are the {term|centers}, and {term|k} is how many we may choose. The front points that are nearest to one center are its {term|cluster}.",
			"A choice is judged by its {bad|longest trip} from a front point to the nearest center. That makes a promise to everyone: whatever you wanted, something this close is in stock.",
		},
	}, {
		Title: "The same thing, with discs", Figure: &coverFigure,
		Text: []string{
			"Draw a {term|disc} of radius {term|λ} (lambda) around each center. A disc {term|covers} the points inside it or on its rim. " +
				"No trip is longer than λ exactly when the discs cover the whole front.",
			"So here is the problem, which is called {term|k-center}: choose k front points whose discs cover the front with the smallest radius. " +
				"That radius is the {term|optimum}, written {term|λ*}. {try|Raise k, and watch λ* fall.}",
			"The first few centers buy a lot and later ones little, which is why a short list can be a good one.",
			"Why not try every choice? There are over 8 trillion ways to choose 5 points from 1,000. We need to use the staircase.",
		},
	}},
	Terms: []Term{
		{"center", "A front point that is chosen for the shortlist."},
		{"k", "The number of centers allowed."},
		{"cluster", "The front points that one center serves."},
		{"disc", "All that lies within λ of a center, its rim included. It covers those points."},
		{"λ", "The discs' radius."},
		{"λ*", "The optimum: the smallest radius with which k discs can cover the front."},
	},
	Quizzes: []Quiz{{
		"Why not just stock the k laptops with the highest sum of scores?",
		[]Answer{
			wrong("Sums take too long to work out.", "Sums are quick. The trouble is which laptops they pick."),
			wrong("A sum would never pick a point on the front.", "The highest sum is always on the front, since a point that dominated it would have a higher sum."),
			right("They tend to be neighbours, and leave the rest of the front far away.", "A sum is one taste. Its top few are often nearly the same laptop, and someone who cares only for battery gets nothing close."),
		},
	}, {
		"A front point is far from all the others. How does k-center treat it?",
		[]Answer{
			right("It may get a center to itself.", "Only the longest trip counts, so one remote point weighs as much as a crowd. That is the price of a promise to everyone."),
			wrong("It is ignored, as one point among many.", "That can happen when you minimise the average trip. Here the longest trip is all that counts, and it may be this point's."),
			wrong("A center is put half-way between it and the others.", "Centers must be front points. There is no laptop half-way."),
		},
	}},
	Takeaway: "Choose k front points so that the longest trip to the nearest one is shortest. Every taste then has something within λ*.",
}

// ridge is the front that most figures share.
var (
	ridgePoints = pointsOf(7, 57, 14, 56, 20, 53, 28, 52, 34, 48, 42, 46, 47, 41, 55, 39, 60, 33, 66, 30, 70, 23, 76, 19, 78, 13, 82, 7)
	ridge       = frontOf(ridgePoints)
)

var threeCenters = []Knob{
	{Label: "First center", Max: len(ridge) - 1, Quiet: true, format: pointNumber},
	{Label: "Second center", Max: len(ridge) - 1, Quiet: true, format: pointNumber},
	{Label: "Third center", Max: len(ridge) - 1, Quiet: true, format: pointNumber},
}

// dragCenter moves the nearest of three centers along the ridge.
func dragCenter(s State, to surface.Pixel) State {
	if target := nearest(ridge, to); !slices.Contains(s[:], target) {
		s[nearest([]algo.Site{ridge[s[0]], ridge[s[1]], ridge[s[2]]}, to)] = target
	}
	return s
}

// chosen returns the centers of a state of threeCenters, their clusters, and the widest of those.
func chosen(s State) (centers []algo.Site, clusters []algo.Cluster, widest algo.Cluster) {
	slices.Sort(s[:])
	for _, position := range slices.Compact(s[:]) {
		centers = append(centers, ridge[position])
	}
	clusters = ridge.Clusters(centers, algo.L2)
	return centers, clusters, widestOf(clusters)
}

func widestOf(clusters []algo.Cluster) algo.Cluster {
	return slices.MaxFunc(clusters, func(a, b algo.Cluster) int { return cmp.Compare(a.Radius, b.Radius) })
}

// clusters draws the ridge's points in the colours of their centers.
func (p *pen) clusters(clusters []algo.Cluster) {
	p.line(p.Pen(p.Dominated, 1.2), corners(ridge)...)
	for i, c := range clusters {
		p.dots(p.Color(i), ridge[c.First:c.Last+1]...)
	}
}

func (p *pen) movableCenters(centers []algo.Site) {
	for _, c := range centers {
		p.handle(at(c.Point))
	}
	p.centers(centers)
}

var chooseFigure = Figure{
	Name: "choose", Title: "Choose three centers",
	Knobs: threeCenters, Start: State{1, 4, 7}, Still: State{1, 4, 7}, drag: dragCenter,
	draw: func(p *pen, s State) string {
		centers, clusters, widest := chosen(s)
		p.axes("speed", "battery")
		p.measure(ridge[widest.Center], ridge[widest.Farthest], p.Alert)
		p.clusters(clusters)
		p.ring(ridge[widest.Farthest], p.Alert)
		p.movableCenters(centers)
		sentence := "The longest trip is {bad|" + length(widest.Radius) + "}. "
		if widest.Radius == optimum(ridge, 3).Radius {
			return sentence + "{good|You have it: no three centers do better.}"
		}
		return sentence + "It can be shorter."
	},
}

var coverFigure = Figure{
	Name: "cover", Title: "The optimum for each k",
	Knobs: []Knob{{Label: "Centers k", Min: 1, Max: 7}}, Start: State{2}, Still: State{3},
	draw: func(p *pen, s State) string {
		k := s[0]
		best := optimum(ridge, k)
		p.discs(best.Centers, best.Radius)
		p.clusters(ridge.Clusters(best.Centers, algo.L2))
		p.centers(best.Centers)

		const floor = Height - 26
		p.text(xy(46, floor-96), "λ* for each k", p.Muted, surface.Start)
		for i, radius := range must(ridge.Curve(7, algo.L2)) {
			x, c := 20+20*float64(i), p.Dominated
			if i+1 == k {
				c = p.Ink
			}
			p.box(xy(x, floor), xy(x+14, floor-2.2*radius), surface.Style{Fill: c})
			p.text(xy(x+7, floor+12), fmt.Sprint(i+1), p.Muted, surface.Middle)
		}
		return fmt.Sprintf("With k = %d, the smallest radius that covers the front is λ* = %s.", k, length(best.Radius))
	},
}
