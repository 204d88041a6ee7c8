package course

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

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
		p.axes()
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

// twins is two runs of the same shape, far apart.
var twins = frontOf(pointsOf(12, 61, 24, 52, 32, 46, 60, 25, 72, 16, 80, 10))

var tieFigure = Figure{
	Name: "tie", Title: "Two values of k can share one optimum",
	Knobs: []Knob{{Label: "Centers k", Min: 2, Max: len(twins)}}, Start: State{2}, Still: State{2},
	draw: func(p *pen, s State) string {
		k := s[0]
		best := optimum(twins, k)
		centers, radius := best.Centers, best.Radius
		p.discs(centers, radius)
		longest := 0
		for _, c := range twins.Clusters(centers, algo.L2) {
			if c.Radius == radius && radius > 0 {
				p.measure(twins[c.Center], twins[c.Farthest], p.Alert)
				longest++
			}
		}
		p.front(twins)
		p.centers(centers)
		return fmt.Sprintf("With k = %d, λ* = %s. {bad|%s} that long.", k, length(radius), [...]string{"Every trip is", "One trip is", "Two trips are"}[longest])
	},
}
