package plot

import (
	"slices"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// groupShapes leave the diamond to the centers.
var groupShapes = [...]surface.Shape{surface.Circle, surface.Square, surface.Triangle, surface.Wedge}

// GroupMark returns how a group's points look. No two groups share both shape and colour.
func (t Theme) GroupMark(g *answer.Groups, group int) (surface.Shape, surface.Color) {
	shape := groupShapes[group%len(groupShapes)]
	switch {
	case g.List[group].Rest:
		return surface.Circle, t.Dominated
	case g.Ordered:
		return shape, t.Ramp[group*(len(t.Ramp)-1)/max(1, len(g.List)-1)]
	case group == len(t.Series):
		return shape, t.Ink
	}
	return shape, t.Color(group)
}

// GroupSwatch draws the sample of a group that a legend shows.
func GroupSwatch(s surface.Surface, w, h float64, t Theme, g *answer.Groups, group int) {
	shape, color := t.GroupMark(g, group)
	new(surface.Path).Mark(shape, surface.XY(w/2, h/2), min(w, h)/3).Paint(s, surface.Style{Fill: color})
}

// groupMarks draws the points with these indices in their groups' shapes, the first group on top.
func (p Plot) groupMarks(indices []int, radius float64, style func(surface.Color) surface.Style) {
	paths := make([]surface.Path, len(p.Grouping.List))
	for _, i := range indices {
		if at := p.At(i); p.Area.Grow(2 * radius).Has(at) {
			group := int(p.Grouping.Of[i])
			shape, _ := p.GroupMark(p.Grouping, group)
			paths[group].Mark(shape, at, radius)
		}
	}
	for group := range slices.Backward(paths) {
		_, color := p.GroupMark(p.Grouping, group)
		paths[group].Paint(p, style(color))
	}
}

// groupedFront draws the front's points in [from, to) by group, and those left out as crosses.
func (p Plot) groupedFront(o Overlay, from, to int) {
	var indices []int
	for i := range p.trace(p.Space.Front, from, to-1) {
		indices = append(indices, p.Space.Front[i].Index)
	}
	p.groupMarks(indices, 4.2*p.Scale, func(c surface.Color) surface.Style {
		return surface.Style{Fill: c, Stroke: p.Ink.Fade(0.8), Width: 0.9 * p.Scale}
	})
	p.leftOut(o, from, to)
}
