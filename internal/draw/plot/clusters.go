package plot

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// marks draws a result without words, and returns the middle of its longest link, if it has one.
func (p Plot) marks(o Overlay) *surface.Pixel {
	p.Clip(p.Area)
	defer p.Unclip()
	from, to, first, last := p.inView(o)
	switch { // A disc can reach into view from a cluster that is out of it.
	case o.widestOnly && len(o.Clusters) > 0:
		widest, _ := o.ClusterAt(o.Widest().Center)
		p.discs(o, widest, widest+1)
	case len(o.Clusters) <= maxDiscs:
		p.discs(o, 0, len(o.Clusters))
	case last-first <= maxDiscs:
		p.discs(o, max(0, first-3), min(last+3, len(o.Clusters)))
	}
	switch {
	case p.Grouping != nil:
		p.groupedFront(o, from, to)
	case to-from <= maxMarks:
		p.frontMarks(o, from, to)
	default:
		p.frontRuns(o, from, to, first, last)
	}
	link := p.link(o)
	p.centers(o, first, last)
	return link
}

// clusterColor returns the colour of the clusters in a series. Where colours tell groups
// apart, clusters do without.
func (p Plot) clusterColor(series int) surface.Color {
	if p.Grouping != nil {
		return p.Muted
	}
	return p.Color(series)
}

func (p Plot) onFront(position int) surface.Pixel { return p.Pixel(p.Space.Front[position].Point) }

// byCluster holds a path for each of the theme's series.
type byCluster [len(Theme{}.Series)]surface.Path

func (b *byCluster) of(o Overlay, cluster int) *surface.Path { return &b[(o.Number(cluster)-1)%len(b)] }

func (p Plot) discs(o Overlay, first, last int) {
	var discs byCluster
	var focused surface.Path
	for i := first; i < last; i++ {
		path := discs.of(o, i)
		if o.Focus == o.Number(i) {
			path = &focused
		}
		p.addDisc(path, o.Metric, p.centerAt(o, i), o.disc())
	}
	for i := range discs {
		discs[i].Paint(p, p.Tint(p.clusterColor(i)))
	}
	if o.Focus > 0 {
		c := p.clusterColor(o.Focus - 1)
		focused.Paint(p, surface.Style{Fill: c.Fade(0.26), Stroke: c, Width: 2 * p.Scale})
	}
}

// frontMarks draws each front point, with a spoke to its center.
func (p Plot) frontMarks(o Overlay, from, to int) {
	var dots, spokes byCluster
	var crosses surface.Path
	radius := 4.4 * p.Scale
	if to-from > 50 {
		radius = 3.2 * p.Scale
	}
	for i := from; i < to; i++ {
		switch c, covered := o.ClusterAt(i); {
		case len(o.Clusters) == 0: // no center is chosen yet
			dots[0].Dot(p.onFront(i))
		case !covered:
			crosses.Mark(surface.Cross, p.onFront(i), radius)
		case o.Clusters[c].Center != i:
			dots.of(o, c).Dot(p.onFront(i))
			p.Segment(spokes.of(o, c), p.onFront(i), p.centerAt(o, c))
		}
	}
	for i := range spokes {
		spokes[i].Paint(p, p.Pen(p.Color(i).Fade(0.4), 1))
	}
	for i := range dots {
		dots[i].Paint(p, surface.Style{Stroke: p.Color(i), Width: 2 * radius})
	}
	crosses.Paint(p, p.Pen(p.Alert, 2.2))
}

// frontRuns draws a dense front as lines.
func (p Plot) frontRuns(o Overlay, from, to, first, last int) {
	var runs byCluster
	switch {
	case len(o.Clusters) == 0:
		p.run(&runs[0], from, to-1)
	case last-first > maxDiscs:
		p.run(&runs[0], max(from, o.Clusters[first].First), min(to-1, o.Clusters[last-1].Last))
	default:
		for i := first; i < last; i++ {
			p.run(runs.of(o, i), max(from, o.Clusters[i].First), min(to-1, o.Clusters[i].Last))
		}
	}
	for i := range runs {
		runs[i].Paint(p, p.Pen(p.Color(i), 4.5))
	}
	p.leftOut(o, from, to)
}

// leftOut crosses out the runs of the front in [from, to) that no disc covers.
func (p Plot) leftOut(o Overlay, from, to int) {
	if o.Feasible() {
		return
	}
	var crosses surface.Path
	for _, gap := range o.Gaps() {
		first, last := max(from, gap.First), min(to-1, gap.Last)
		p.run(&crosses, first, last)
		p.spaced(&crosses, surface.Cross, 4, 16, first, last+1)
	}
	crosses.Paint(p, p.Pen(p.Alert, 2))
}

// spaced adds marks on the front's points in [from, to), at least gap apart.
func (p Plot) spaced(path *surface.Path, shape surface.Shape, radius, gap float64, from, to int) {
	previous := surface.XY(math.Inf(1), 0)
	for i := range p.trace(p.Space.Front, from, to-1) {
		if at := p.onFront(i); !at.Near(previous, gap*p.Scale) {
			path.Mark(shape, at, radius*p.Scale)
			previous = at
		}
	}
}

// link draws the line that sets the radius, and returns its middle.
func (p Plot) link(o Overlay) *surface.Pixel {
	if len(o.Clusters) == 0 || !o.Feasible() || o.Radius == 0 || o.Glide.moving() {
		return nil
	}
	widest := o.Widest()
	a, b := p.onFront(widest.Center), p.onFront(widest.Farthest)
	p.Segment(new(surface.Path), a, b).Paint(p, p.Pen(p.Ink, 2.2))
	new(surface.Path).Mark(surface.Circle, b, 4.6*p.Scale).Paint(p, surface.Style{Fill: p.Paper, Stroke: p.Ink, Width: 2.2 * p.Scale})
	middle := a.Mid(b)
	return &middle
}

func (p Plot) centers(o Overlay, first, last int) {
	var colors []surface.Color
	marks := map[surface.Color]*surface.Path{}
	var pins surface.Path
	radius := 7.0
	if last-first > maxLabels {
		radius = 4
	}
	for i := first; i < last; i += 1 + (last-first)/maxDiscs {
		color := p.Color(o.Number(i) - 1)
		if p.Grouping != nil {
			_, color = p.GroupMark(p.Grouping, int(p.Grouping.Of[o.Center(i)]))
		}
		if marks[color] == nil {
			colors, marks[color] = append(colors, color), new(surface.Path)
		}
		marks[color].Mark(surface.Diamond, p.centerAt(o, i), radius*p.Scale)
		if o.Pinned(i) {
			pins.Mark(surface.Diamond, p.centerAt(o, i), (radius+4)*p.Scale)
		}
	}
	for _, color := range colors {
		if radius < 7 {
			marks[color].Paint(p, surface.Style{Fill: color, Stroke: p.Ink, Width: p.Scale})
		} else {
			drawCenters(p, p.Theme, marks[color], color)
		}
	}
	pins.Paint(p, p.Pen(p.Ink, 1.6))
}
