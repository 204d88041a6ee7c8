package layers

import (
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// front is the front's points, in their clusters' colours or their groups' marks.
type front struct{ clusters }

func (l front) Draw(p *Pen) {
	from, to, first, last := l.inView(p.Plot)
	switch {
	case p.Grouping != nil:
		var indices []int
		for i := range p.Trace(p.Space.Front, from, to-1, 0) {
			indices = append(indices, p.Space.Foremost(i, p.Grouping))
		}
		p.putGroups(indices, p.Outlined)
	case to-from <= maxMarks:
		l.dots(p, from, to)
	default:
		l.runs(p, from, to, first, last)
	}
}

func (l front) dots(p *Pen, from, to int) {
	var places [seriesCount][]surface.Pixel
	for i := from; i < to; i++ {
		if c, covered := l.ClusterAt(i); len(l.Clusters) == 0 { // no center is chosen yet
			places[0] = append(places[0], p.OnFront(i))
		} else if covered && l.Clusters[c].Center != i {
			places[l.series(c)] = append(places[l.series(c)], p.OnFront(i))
		}
	}
	for i := range places {
		p.put(p.FrontMark(p.Color(i)).Scaled(shrinkage(to-from, 35, 0.65)), false, places[i]...)
	}
}

// runs draws a dense front as lines.
func (l front) runs(p *Pen, from, to, first, last int) {
	var runs [seriesCount]surface.Path
	switch {
	case len(l.Clusters) == 0:
		p.Run(&runs[0], from, to-1)
	case last-first > maxDiscs:
		p.Run(&runs[0], max(from, l.Clusters[first].First), min(to-1, l.Clusters[last-1].Last))
	default:
		for i := first; i < last; i++ {
			p.Run(&runs[l.series(i)], max(from, l.Clusters[i].First), min(to-1, l.Clusters[i].Last))
		}
	}
	for i := range runs {
		p.stroke(runs[i], p.Pen(p.Color(i), 4.5))
	}
}

func (l front) Keys(p plot.Plot) []plot.Key {
	return keyIf(l.Covered > len(l.Clusters) || len(l.Clusters) == 0, "front", p.FrontMark(clusterColor(p, 0)))
}

// spokes joins each point of a sparse front to its center.
type spokes struct {
	unlisted
	clusters
}

func (l spokes) Draw(p *Pen) {
	var lines [seriesCount]surface.Path
	from, to := p.FrontInView()
	for i := from; i < to && to-from <= maxMarks && p.Grouping == nil; i++ {
		if c, covered := l.ClusterAt(i); covered && l.Clusters[c].Center != i {
			p.Segment(&lines[l.series(c)], p.OnFront(i), l.centerAt(p.Plot, c))
		}
	}
	for i := range lines {
		lines[i].Paint(p, p.Pen(p.Color(i).Fade(0.4), 1))
	}
}

// leftOut crosses out the front points that no disc covers.
type leftOut struct{ *answer.Result }

func (l leftOut) exists() bool { return len(l.Clusters) > 0 && !l.Feasible() }

func (l leftOut) Draw(p *Pen) {
	if !l.exists() {
		return
	}
	var places []surface.Pixel
	var line surface.Path
	from, to := p.FrontInView()
	for _, gap := range l.Gaps() {
		first, last, apart := max(from, gap.First), min(to-1, gap.Last), 0.0
		if to-from > maxMarks {
			p.Run(&line, first, last)
			apart = 16 * p.Scale
		}
		for i := range p.Trace(p.Space.Front, first, last, apart) {
			places = append(places, p.OnFront(i))
		}
	}
	p.stroke(line, p.Pen(p.Alert, 2))
	p.put(p.LeftOutMark().Scaled(shrinkage(to-from, 35, 0.75)), false, places...)
}

func (l leftOut) Keys(p plot.Plot) []plot.Key { return keyIf(l.exists(), "left out", p.LeftOutMark()) }
