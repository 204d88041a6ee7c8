package layers

import (
	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// discs is all that lies within the radius in force of each center.
type discs struct {
	clusters
	focus      int
	widestOnly bool
}

// HasDiscs reports whether a result's discs show on a plot: not if they are too many
// to tell apart, or hidden by their centers' marks.
func HasDiscs(p plot.Plot, r *answer.Result) bool {
	_, _, first, last := clusters{Result: r}.inView(p)
	rx, ry := p.Radii(r.Disc)
	return len(r.Clusters) > 0 && last-first <= maxDiscs && max(rx, ry) > p.CenterMark(0).Radius*centerSize(last-first)
}

func (l discs) Draw(p *Pen) {
	_, _, first, last := l.inView(p.Plot)
	switch { // A disc can reach into view from a cluster that is out of it.
	case !HasDiscs(p.Plot, l.Result):
		return
	case l.widestOnly:
		first, _ = l.ClusterAt(l.Widest().Center)
		last = first + 1
	case len(l.Clusters) <= maxDiscs:
		first, last = 0, len(l.Clusters)
	default:
		first, last = max(0, first-3), min(last+3, len(l.Clusters))
	}
	radius := l.Disc
	if g := l.glide; g.moving() {
		radius = g.From.Disc + g.Done*(radius-g.From.Disc)
	}
	var paths [seriesCount]surface.Path
	for i := first; i < last; i++ {
		at, c := l.centerAt(p.Plot, i), clusterColor(p.Plot, l.series(i))
		switch {
		case l.focus == l.Number(i):
			p.Disc(l.Metric, at, radius, surface.Style{Fill: c.Fade(0.26), Stroke: c, Width: 2 * p.Scale})
		case p.Grouping != nil: // in one path, overlaps do not deepen the one colour
			p.AddDisc(&paths[0], l.Metric, at, radius)
		default:
			p.AddDisc(&paths[l.series(i)], l.Metric, at, radius)
		}
	}
	for i := range paths {
		paths[i].Paint(p, p.Tint(clusterColor(p.Plot, i)))
	}
}

func (l discs) Keys(p plot.Plot) []plot.Key {
	label := "within λ"
	if p.Print { // a paper's reader has not met λ
		label = "covered"
	} else if l.Within.IsSet() {
		label = "within the tolerance"
	}
	shape := [...]surface.Shape{algo.L2: surface.Circle, algo.L1: surface.Diamond, algo.LInf: surface.Square}[l.Metric]
	return keyIf(HasDiscs(p, l.Result), label, p.Mark(shape, 7, p.Tint(clusterColor(p, 0))))
}
