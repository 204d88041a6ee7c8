package layers

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Pen is a plot that notes what a layout needs to place labels.
type Pen struct {
	plot.Plot
	// Reserve, if set, hears of each box that holds a mark or a piece of a line. A named
	// mark may get a label, so no other label may seem to be its.
	Reserve func(box surface.Rect, named bool)
	Labels  []Label
}

// A Label is a text that a layer wants beside a point. The layout finds its place.
type Label struct {
	At          surface.Pixel
	Text, Short string // Short, if there is one, is set where Text does not fit
	Inward      bool   // it prefers the dominated side, where no center's name is
	Pointing    bool   // the point has no mark of its own, so the label needs a leader line
}

// put draws marks, and reserves their room.
func (p *Pen) put(m surface.Mark, named bool, places ...surface.Pixel) {
	if p.Print && m.Fill != 0 && m.Stroke != 0 && len(places) <= maxMarks {
		for _, at := range places { // in one path, overlapping outlines show through each other
			m.Draw(p, at)
		}
	} else {
		m.Draw(p, places...)
	}
	for i := 0; i < len(places) && p.Reserve != nil; i++ {
		p.Reserve(surface.Around(places[i], m.Reach()), named)
	}
}

// stroke draws lines whose pieces are upright, level or short, and reserves their room.
func (p *Pen) stroke(path surface.Path, style surface.Style) {
	path.Paint(p, style)
	for i := 0; i < len(path) && p.Reserve != nil; i++ {
		from := path[i].At
		if path[i].Verb == surface.LineTo {
			from = path[i-1].At
		}
		p.Reserve(surface.Between(from, path[i].At).Grow(style.Width/2), false)
	}
}

// visible returns where those of some points are drawn whose marks can reach into view.
func (p *Pen) visible(indices []int) []surface.Pixel {
	places, view := make([]surface.Pixel, 0, len(indices)), p.Area.Grow(16*p.Scale)
	if p.Print { // where a row is either shown or counted as beyond the axes
		view = p.Area
	}
	for _, i := range indices {
		if at := p.At(i); view.Has(at) {
			places = append(places, at)
		}
	}
	return places
}

// putGroups draws points in their groups' marks, restyled, with the first group on top, or
// the one that is singled out. It leaves out hidden groups.
func (p *Pen) putGroups(indices []int, restyle func(surface.Mark) surface.Mark) {
	members := make([][]int, len(p.Grouping.List))
	for _, i := range indices {
		members[p.Grouping.Of[i]] = append(members[p.Grouping.Of[i]], i)
	}
	for _, look := range [...]scene.Look{scene.Dimmed, scene.Shown, scene.Singled} {
		for group, g := range slices.Backward(p.Grouping.List) {
			if g.Look != look {
				continue
			}
			mark := restyle(p.GroupMark(p.Grouping, group))
			if look == scene.Dimmed {
				mark = p.Dimmed(mark)
			}
			p.put(mark, false, p.visible(members[group])...)
		}
	}
}

// shrinkage returns a factor for marks that falls from 1 to least as their number passes roomy.
func shrinkage(n int, roomy, least float64) float64 {
	return max(least, min(1, math.Pow(roomy/float64(n), 0.3)))
}
