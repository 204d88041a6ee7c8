package plot

import (
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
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

// knee points at the knee from the dominated side, where no center's name is.
func (p Plot) knee(at surface.Pixel, labels *Labels) {
	way := p.Better()
	tail := at.Add(-way.X*24*p.Scale, -way.Y*24*p.Scale)
	new(surface.Path).Line(at.Add(-way.X*7*p.Scale, -way.Y*7*p.Scale), tail).Paint(p, p.Pen(p.Ink, 1))
	labels.Put(tail.Add(way.X*8*p.Scale, way.Y*8*p.Scale), "knee", p.Muted, true)
}

// witnesses marks the points of the proof, and joins each to the next.
func (p Plot) witnesses(witnesses []algo.Site, labels *Labels) {
	var chain, marks surface.Path
	stride := 1 + len(witnesses)/maxDiscs
	for i := 0; i < len(witnesses); i += stride {
		at := p.At(witnesses[i].Index)
		if i > 0 {
			p.Segment(&chain, p.At(witnesses[i-stride].Index), at)
		}
		if p.Area.Has(at) {
			marks.Mark(surface.Triangle, at, 10*p.Scale)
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
	var marks surface.Path
	for _, e := range p.Space.Edits.List() {
		if i, ok := p.Space.IndexOf(e.ID); ok {
			marks.Mark(surface.Square, p.At(i), 15*p.Scale)
		}
	}
	marks.Paint(p, p.editedStyle())
	return len(marks) > 0
}

func (t Theme) editedStyle() surface.Style {
	return surface.Style{Stroke: t.Alert, Width: 1.5 * t.Scale, Dash: 3 * t.Scale}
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
		{"dominated", surface.Circle, 3, surface.Style{Fill: p.Dominated}},
		{"front", surface.Circle, 4, surface.Style{Fill: p.clusterColor(0)}},
		center,
		{within, [...]surface.Shape{algo.L2: surface.Circle, algo.L1: surface.Diamond, algo.LInf: surface.Square}[o.Metric], 6.5, p.Tint(p.clusterColor(0))},
	}
	if o.Pins.Len() > 0 {
		keys = append(keys, Key{"pinned", surface.Diamond, 6.5, p.Pen(p.Ink, 1.6)})
	}
	if edited {
		keys = append(keys, Key{"edited", surface.Square, 6, p.editedStyle()})
	}
	if linked || o.Glide.moving() {
		keys = append(keys, Key{"longest link", surface.Circle, 0, p.Pen(p.Ink, 2.2)})
	}
	if !o.Feasible() {
		keys = append(keys, Key{"left out", surface.Cross, 4.5, p.Pen(p.Alert, 2)})
	}
	if len(o.Witnesses) > 0 {
		keys = append(keys, Key{"witness", surface.Triangle, 5.5, p.Pen(p.Alert, 1.6)})
	}
	return keys
}
