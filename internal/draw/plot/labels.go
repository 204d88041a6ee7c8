package plot

import (
	"slices"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// Labels sets texts beside points where they hide no earlier one.
type Labels struct {
	Plot
	Size  float64 // of the type, if larger than usual
	taken []surface.Rect
	busy  []surface.Rect
}

// Reserve keeps later labels off a mark.
func (l *Labels) Reserve(at surface.Pixel, radius float64) {
	l.taken = append(l.taken, surface.Rect{X: at.X, Y: at.Y, W: 0, H: 0}.Grow(radius*l.Scale))
}

// Avoid keeps later labels off a mark, unless they have nowhere else to go.
func (l *Labels) Avoid(at surface.Pixel, radius float64) {
	l.busy = append(l.busy, surface.Rect{X: at.X, Y: at.Y, W: 0, H: 0}.Grow(radius*l.Scale))
}

// Put sets a label near a pixel. It tries the side of the front that is empty
// first, or the other if inward is set, and drops a label that fits nowhere.
func (l *Labels) Put(at surface.Pixel, text string, c surface.Color, inward bool) {
	if !l.Area.Has(at) {
		return
	}
	font := l.Font(max(12.5, l.Size), c, surface.Middle)
	font.Bold, font.Halo = true, l.Paper.Fade(0.85)
	way := l.Better()
	if inward {
		way = surface.XY(-way.X, -way.Y)
	}
	if !l.try(at, text, font, way, l.busy) {
		l.try(at, text, font, way, nil)
	}
}

// try sets a label in the first free place that is also clear of some marks.
func (l *Labels) try(at surface.Pixel, text string, font surface.Font, way surface.Pixel, marks []surface.Rect) bool {
	w, h := font.Width(text), font.Size*1.2
	for _, gap := range [...]float64{9, 24} {
		for _, d := range [...]surface.Pixel{{X: 1, Y: 1}, {X: 1.4}, {Y: 1.4}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: -1.4}, {Y: -1.4}, {X: -1, Y: -1}} {
			dx, dy := d.X*way.X, d.Y*way.Y
			edge := at.Add(dx*gap*l.Scale, dy*gap*l.Scale+side(dy)*h/2)
			box := surface.Rect{X: edge.X + (side(dx)-1)*w/2, Y: edge.Y - h/2, W: w, H: h}
			if !l.free(box) || slices.ContainsFunc(marks, box.Overlaps) {
				continue
			}
			l.taken = append(l.taken, box)
			if gap > 9 {
				new(surface.Path).Line(at.Add(dx*7*l.Scale, dy*7*l.Scale), box.Nearest(at)).Paint(l, l.Pen(l.Dominated, 1))
			}
			font.Anchor = surface.Middle - surface.Anchor(side(dx))
			l.Text(edge, text, font)
			return true
		}
	}
	return false
}

func side(x float64) float64 {
	switch {
	case x > 0:
		return 1
	case x < 0:
		return -1
	}
	return 0
}

func (l *Labels) free(box surface.Rect) bool {
	for _, r := range l.taken {
		if r.Overlaps(box) {
			return false
		}
	}
	return l.Area.Has(surface.XY(box.X, box.Y)) && l.Area.Has(surface.XY(box.Right(), box.Bottom()))
}
