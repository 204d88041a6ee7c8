package plot

import (
	"math"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/words"
)

// Past these numbers in view, marks of a kind would only hide each other.
const (
	maxMarks  = 160 // front points, each with its own mark and spoke
	maxDiscs  = 250
	maxLabels = 30
)

// An Overlay is a result, and what to show with it.
type Overlay struct {
	*answer.Result
	Name      func(id int) string // a center's label; without one it shows its number
	Witnesses []algo.Site
	Focus     int // the number of a cluster to bring out, or 0
	Glide     Glide
	Knee      bool // point the front's knee out

	widestOnly bool // of the discs, for a picture that is about the radius
}

// Overlay draws a result over the backdrop, with its labels, and the legend of both.
func (p Plot) Overlay(o Overlay) {
	link := p.marks(o)
	p.Clip(p.Area)
	edited := p.edited()
	labels := &Labels{Plot: p}
	from, to, first, last := p.inView(o)
	for i := from; i < to && to-from <= maxMarks; i++ {
		labels.Avoid(p.onFront(i), 3)
	}
	for i := first; i < last && last-first <= maxLabels; i++ {
		labels.Reserve(p.centerAt(o, i), 8)
	}
	p.witnesses(o.Witnesses, labels)
	if link != nil && o.Table == nil { // a table's radius is in no unit of the user's
		labels.Put(*link, words.Radius(o.Radius), p.Ink, true)
	}
	for i := first; i < last && last-first <= maxLabels; i++ {
		label := strconv.Itoa(o.Number(i))
		if name := o.Name(o.ID(o.Center(i))); name != "" {
			if name[0] >= '0' && name[0] <= '9' { // or the two would read as one number
				label += ":"
			}
			label += " " + table.Shorten(name, int(max(10, min(40, p.Area.W/22/p.Scale))))
		}
		labels.Put(p.centerAt(o, i), label, p.Ink, false)
	}
	if position, ok := p.Space.Knee(); ok && o.Knee {
		p.knee(p.onFront(position), labels)
	}
	p.Unclip()
	p.Legend(p.keys(o, link != nil, edited)...)
}

// inView returns the front's positions [from, to) and the clusters [first, last) that are.
func (p Plot) inView(o Overlay) (from, to, first, last int) {
	lo, hi := p.Bounds(10 * p.Scale)
	from, to = span(p.Space.Front, lo, hi)
	first, _ = o.ClusterAt(from)
	last, _ = o.ClusterAt(to - 1)
	return from, to, first, min(last+1, len(o.Clusters))
}

// marks draws a result without words, and returns the middle of its longest link, if it has one.
func (p Plot) marks(o Overlay) *Pixel {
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
func (p Plot) clusterColor(series int) Color {
	if p.Grouping != nil {
		return p.Muted
	}
	return p.Color(series)
}

// knee points at the knee from the dominated side, where no center's name is.
func (p Plot) knee(at Pixel, labels *Labels) {
	way := p.Better()
	tail := at.Add(-way.X*24*p.Scale, -way.Y*24*p.Scale)
	new(Path).Line(at.Add(-way.X*7*p.Scale, -way.Y*7*p.Scale), tail).Paint(p, p.Pen(p.Ink, 1))
	labels.Put(tail.Add(way.X*8*p.Scale, way.Y*8*p.Scale), "knee", p.Muted, true)
}

func (p Plot) onFront(position int) Pixel { return p.Pixel(p.Space.Front[position].Point) }

// byCluster holds a path for each of the theme's series.
type byCluster [len(Theme{}.Series)]Path

func (b *byCluster) of(o Overlay, cluster int) *Path { return &b[(o.Number(cluster)-1)%len(b)] }

func (p Plot) discs(o Overlay, first, last int) {
	var discs byCluster
	var focused Path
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
		focused.Paint(p, Style{Fill: c.Fade(0.26), Stroke: c, Width: 2 * p.Scale})
	}
}

// frontMarks draws each front point, with a spoke to its center.
func (p Plot) frontMarks(o Overlay, from, to int) {
	var dots, spokes byCluster
	var crosses Path
	radius := 4.4 * p.Scale
	if to-from > 50 {
		radius = 3.2 * p.Scale
	}
	for i := from; i < to; i++ {
		switch c, covered := o.ClusterAt(i); {
		case len(o.Clusters) == 0: // no center is chosen yet
			dots[0].Dot(p.onFront(i))
		case !covered:
			crosses.Mark(Cross, p.onFront(i), radius)
		case o.Clusters[c].Center != i:
			dots.of(o, c).Dot(p.onFront(i))
			p.Segment(spokes.of(o, c), p.onFront(i), p.centerAt(o, c))
		}
	}
	for i := range spokes {
		spokes[i].Paint(p, p.Pen(p.Color(i).Fade(0.4), 1))
	}
	for i := range dots {
		dots[i].Paint(p, Style{Stroke: p.Color(i), Width: 2 * radius})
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
	var crosses Path
	for _, gap := range o.Gaps() {
		first, last := max(from, gap.First), min(to-1, gap.Last)
		p.run(&crosses, first, last)
		p.spaced(&crosses, Cross, 4, 16, first, last+1)
	}
	crosses.Paint(p, p.Pen(p.Alert, 2))
}

// spaced adds marks on the front's points in [from, to), at least gap apart.
func (p Plot) spaced(path *Path, shape Shape, radius, gap float64, from, to int) {
	previous := Pixel{math.Inf(1), 0}
	for i := range p.trace(p.Space.Front, from, to-1) {
		if at := p.onFront(i); !at.Near(previous, gap*p.Scale) {
			path.Mark(shape, at, radius*p.Scale)
			previous = at
		}
	}
}

// link draws the line that sets the radius, and returns its middle.
func (p Plot) link(o Overlay) *Pixel {
	if len(o.Clusters) == 0 || !o.Feasible() || o.Radius == 0 || o.Glide.moving() {
		return nil
	}
	widest := o.Widest()
	a, b := p.onFront(widest.Center), p.onFront(widest.Farthest)
	p.Segment(new(Path), a, b).Paint(p, p.Pen(p.Ink, 2.2))
	new(Path).Mark(Circle, b, 4.6*p.Scale).Paint(p, Style{Fill: p.Paper, Stroke: p.Ink, Width: 2.2 * p.Scale})
	middle := a.Mid(b)
	return &middle
}

func (p Plot) centers(o Overlay, first, last int) {
	var colors []Color
	marks := map[Color]*Path{}
	var pins Path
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
			colors, marks[color] = append(colors, color), new(Path)
		}
		marks[color].Mark(Diamond, p.centerAt(o, i), radius*p.Scale)
		if o.Pinned(i) {
			pins.Mark(Diamond, p.centerAt(o, i), (radius+4)*p.Scale)
		}
	}
	for _, color := range colors {
		if radius < 7 {
			marks[color].Paint(p, Style{Fill: color, Stroke: p.Ink, Width: p.Scale})
		} else {
			drawCenters(p, p.Theme, marks[color], color)
		}
	}
	pins.Paint(p, p.Pen(p.Ink, 1.6))
}

// witnesses marks the points of the proof, and joins each to the next.
func (p Plot) witnesses(witnesses []algo.Site, labels *Labels) {
	var chain, marks Path
	stride := 1 + len(witnesses)/maxDiscs
	for i := 0; i < len(witnesses); i += stride {
		at := p.At(witnesses[i].Index)
		if i > 0 {
			p.Segment(&chain, p.At(witnesses[i-stride].Index), at)
		}
		if p.Area.Has(at) {
			marks.Mark(Triangle, at, 10*p.Scale)
			labels.Reserve(at, 9)
		}
	}
	chain.Paint(p, p.Dashes(p.Alert, 1.4))
	marks.Paint(p, p.Pen(p.Paper, 4.5))
	marks.Paint(p, p.Pen(p.Alert, 2))
}

// edited marks the rows of a file that were moved or added by hand, and reports whether there are any.
func (p Plot) edited() bool {
	if p.Space.Table == nil {
		return false
	}
	var marks Path
	for _, e := range p.Space.Edits.List() {
		if i, ok := p.Space.IndexOf(e.ID); ok {
			marks.Mark(Square, p.At(i), 15*p.Scale)
		}
	}
	marks.Paint(p, p.editedStyle())
	return len(marks.data) > 0
}

func (t Theme) editedStyle() Style {
	return Style{Stroke: t.Alert, Width: 1.5 * t.Scale, Dash: 3 * t.Scale}
}

func (p Plot) keys(o Overlay, linked, edited bool) []Key {
	if len(o.Front) == 0 {
		return nil
	}
	within := "within λ"
	if o.Within.IsSet() {
		within = "within the tolerance"
	}
	center := p.CenterKey()
	center.Style.Fill = p.clusterColor(0)
	keys := []Key{
		{"dominated", Circle, 3, Style{Fill: p.Dominated}},
		{"front", Circle, 4, Style{Fill: p.clusterColor(0)}},
		center,
		{within, [...]Shape{algo.L2: Circle, algo.L1: Diamond, algo.LInf: Square}[o.Metric], 6.5, p.Tint(p.clusterColor(0))},
	}
	if o.Pins.Len() > 0 {
		keys = append(keys, Key{"pinned", Diamond, 6.5, p.Pen(p.Ink, 1.6)})
	}
	if edited {
		keys = append(keys, Key{"edited", Square, 6, p.editedStyle()})
	}
	if linked || o.Glide.moving() {
		keys = append(keys, Key{"longest link", Circle, 0, p.Pen(p.Ink, 2.2)})
	}
	if !o.Feasible() {
		keys = append(keys, Key{"left out", Cross, 4.5, p.Pen(p.Alert, 2)})
	}
	if len(o.Witnesses) > 0 {
		keys = append(keys, Key{"witness", Triangle, 5.5, p.Pen(p.Alert, 1.6)})
	}
	return keys
}
