package course

import (
	"fmt"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var farthestChapter = Chapter{
	Name: "farthest", Title: "Within a factor of two",
	Question: "Here is a simple rule: keep giving a center to whoever is worst served. It is not optimal. How bad can it be?",
	Sections: []Section{{
		Title: "Serve the worst served", Figure: &spreadFigure,
		Text: []string{
			"{term|Farthest-first} starts with the two ends of the front, and keeps adding the point that is furthest from all centers so far. " +
				"Call the longest trip that is left after k centers {term|ψ} (psi).",
			"{try|Add centers one by one. Does ψ ever grow? Are two centers ever closer than ψ?}",
			"A new center can only shorten trips, so ψ never grows. Each center was the worst served when it was picked, so it was at least the final ψ from all before it.",
			"The {bad|point that would be picked next} is ψ or more from them all too. That makes k + 1 points, every two of them at least ψ apart.",
		},
	}, {
		Title: "Two must share", Figure: &shareFigure,
		Text: []string{
			"The four ringed points are those k + 1, for k = 3. The discs grow as needed to cover the front. {try|Drag the centers, and try to give each ringed point a disc of its own.}",
			"Three discs cannot hold four points one each, so {bad|two share a disc}. The way from one to the other through its center is at most two radii long. And they are at least ψ apart.",
			"That holds for any k discs that cover the front, so it holds for the best: ψ ≤ 2λ*. We have bounded the optimum without finding it.",
		},
	}, {
		Title: "Watch it run", Lesson: "farthest",
		Text: []string{"Upright lines through the centers cut the plane into {term|slabs}. In each, the worst served point is beside the bisector of its two centers, so no front is needed."},
	}, {
		Title: "What it costs", Figure: costFigure("farthest-cost", "The cost of farthest-first", farthestCost),
		Text: []string{
			"Each new center takes a few passes over the points, so k centers cost O(kn). For a handful of centers that is linear.",
			"Only the slab that was just split has to be searched again. When slabs split evenly, as here, the real cost stays well under the bound.",
		},
	}},
	Terms: []Term{
		{"farthest-first", "Keep making the worst served front point a center."},
		{"ψ", "The radius that farthest-first ends with."},
		{"slab", "The strip of the plane between two neighbouring centers."},
	},
	Quizzes: []Quiz{{
		"Farthest-first ends with ψ = 12. What do you know of λ*?",
		[]Answer{
			wrong("It is between 12 and 24.", "Farthest-first's own centers cover the front with radius 12, so the optimum cannot be larger."),
			wrong("It is exactly 6.", "Half is the most that can be gained. Farthest-first is often closer, and sometimes optimal."),
			right("It is between 6 and 12.", "At most 12, since those centers are one possible choice. At least 6, since one disc must hold two points that are 12 or more apart."),
		},
	}, {
		"With three scores the front is no staircase. Is farthest-first still within a factor of two?",
		[]Answer{
			right("Yes, the argument never used the staircase.", "It used only counting, and that a detour through a center is no shorter than the straight way. The staircase just makes the picks quick to find."),
			wrong("No, because discs no longer cover runs.", "The greedy needs runs. This argument does not: k + 1 points in k discs means that two share, in any space."),
			wrong("No, the factor becomes three.", "The two counts the radii on the way from one point to the center and on to the other. It does not count scores."),
		},
	}},
	Takeaway: "The k centers and the worst served point are all at least ψ apart. Two of them share one of the best k discs, so ψ ≤ 2λ*.",
}

// spreadOut returns farthest-first's k centers on the ridge, and the widest of their clusters.
func spreadOut(k int) (centers []algo.Site, widest algo.Cluster) {
	centers = must(new(algo.Run).FarthestFirst(ridgePoints, k)).Centers
	return centers, widestOf(ridge.Clusters(centers, algo.L2))
}

var spreadFigure = Figure{
	Name: "spread", Title: "Farthest-first keeps its centers apart",
	Knobs: []Knob{{Label: "Centers k", Min: 2, Max: 7}}, Start: State{2}, Still: State{3},
	draw: func(p *pen, s State) string {
		centers, widest := spreadOut(s[0])
		closest := dist(centers[0], centers[1])
		for i, c := range centers {
			p.disc(c, widest.Radius, surface.Style{Fill: p.Color(0).Fade(0.06), Stroke: p.Color(0).Fade(0.5), Width: 1})
			if i > 0 {
				closest = min(closest, dist(centers[i-1], c))
			}
		}
		p.measure(ridge[widest.Center], ridge[widest.Farthest], p.Alert)
		p.front(ridge)
		p.ring(ridge[widest.Farthest], p.Alert)
		for _, c := range centers {
			p.center(c, p.Color(0))
		}
		return fmt.Sprintf("With %d centers, {bad|ψ = %s}. The closest two centers are %s apart.", len(centers), length(widest.Radius), length(closest))
	},
}

// farApart returns farthest-first's three centers with the point that it would pick next, in order, and ψ.
func farApart() (points []algo.Site, psi float64) {
	centers, widest := spreadOut(3)
	next := ridge[widest.Farthest]
	return slices.Insert(centers, algo.Front(centers).Search(next.X), next), widest.Radius
}

// sharers returns two of farApart's points that one of the chosen centers serves.
// Clusters are runs, so some two neighbours do.
func sharers(s State) (a, center, b algo.Site) {
	apart, _ := farApart()
	_, clusters, _ := chosen(s)
	for _, c := range clusters {
		for i, far := range apart[1:] {
			if ridge[c.First].X <= apart[i].X && far.X <= ridge[c.Last].X {
				a, center, b = apart[i], ridge[c.Center], far
			}
		}
	}
	return a, center, b
}

var shareFigure = Figure{
	Name: "share", Title: "Of k + 1 far-apart points, two share a disc",
	Knobs: threeCenters, Start: State{2, 7, 11}, Still: State{2, 7, 11}, drag: dragCenter,
	draw: func(p *pen, s State) string {
		apart, psi := farApart()
		centers, _, widest := chosen(s)
		p.discs(centers, widest.Radius)
		p.front(ridge)
		for _, far := range apart {
			p.ring(far, p.Ink)
		}
		a, center, b := sharers(s)
		p.line(p.Pen(p.Alert, 2.4), at(a.Point), at(center.Point), at(b.Point))
		p.ring(a, p.Alert)
		p.ring(b, p.Alert)
		p.movableCenters(centers)
		return fmt.Sprintf("{bad|Two share a disc}, and are %s apart: at least ψ = %s, and at most twice your radius of %s.",
			length(dist(a, b)), length(psi), length(widest.Radius))
	},
}

func farthestCost() (chart, string) {
	const n = 2048
	points := generate.WithFront(n, n/2)
	c := chart{unit: "Operations per point, for n = 2,048"}
	for _, k := range []int{2, 4, 8, 16, 32} {
		c.bars = append(c.bars, barOf(fmt.Sprint("k = ", k), operations(func(r *algo.Run) { must(r.FarthestFirst(points, k)) })/n))
	}
	return c, "On this even front, doubling k splits every slab once, which takes only a few more passes over the points."
}
