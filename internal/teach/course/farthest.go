package course

import (
	"fmt"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var endsFigure = func() Figure {
	f := Figure{Name: "ends", Title: "With one center, the worst served point is an end", Start: State{5}, Still: State{5}, draw: drawEnds}
	f.Knobs, f.drag = along("First center", ridge, 0, len(ridge)-1)
	return f
}()

func drawEnds(p *pen, s State) string {
	center := ridge[s[0] : s[0]+1]
	cluster := ridge.Clusters(center, algo.L2)[0]
	p.measure(center[0], ridge[cluster.Farthest], p.Alert)
	p.front(ridge)
	p.ring(ridge[cluster.Farthest], p.Alert)
	p.movableCenters(center)
	return fmt.Sprintf("The worst served is {bad|%s} of %d.", pointNumber(cluster.Farthest), len(ridge))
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
