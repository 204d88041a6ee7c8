package screen

import (
	"cmp"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// Labels sets texts beside points where they hide no earlier one. It takes the first place that
// will do, since it runs at every frame.
type Labels struct {
	plot.Plot
	Size    float64        // of the type, if larger than usual
	named   []surface.Rect // marks that may get a label
	marks   []surface.Rect // others, which a label covers only if it has nowhere else to go
	texts   []surface.Rect
	leaders []surface.Segment
}

// mostAvoided bounds the marks that labels try to keep off, and so the time that takes.
const mostAvoided = 200

// Reserve keeps later labels off a mark. No label comes so near a named mark as to seem its.
func (l *Labels) Reserve(box surface.Rect, named bool) {
	if named {
		l.named = append(l.named, box)
	} else if len(l.marks) < mostAvoided {
		l.marks = append(l.marks, box.Grow(-l.Scale))
	}
}

// Put sets a label near a pixel. It tries the side of the front that is empty
// first, or the other if inward is set, and drops a label that fits nowhere.
func (l *Labels) Put(at surface.Pixel, text string, c surface.Color, inward bool) {
	l.set(layers.Label{At: at, Text: text, Inward: inward}, c)
}

func (l *Labels) set(label layers.Label, c surface.Color) {
	font := l.Font(max(12.5, l.Size), c, surface.Middle)
	font.Bold, font.Halo = !label.Pointing, l.Paper.Fade(0.85)
	if !l.Area.Has(label.At) {
		return
	}
	// Only what is within reach of the label can be in its way.
	reach := surface.Around(label.At, 75*l.Scale+2*font.Size)
	width := font.Width(label.Text)
	reach.X, reach.W = reach.X-width, reach.W+2*width
	var room [2][48]surface.Rect // enough for most labels, without an allocation
	named, marks := appendWithin(room[0][:0], l.named, reach), appendWithin(room[1][:0], l.marks, reach)
	for _, label.Text = range [...]string{label.Text, label.Short} {
		if label.Text == "" || l.try(label, font, named, marks) || l.try(label, font, named, nil) {
			return
		}
	}
}

func appendWithin(near, boxes []surface.Rect, reach surface.Rect) []surface.Rect {
	for _, box := range boxes {
		if box.Overlaps(reach) {
			near = append(near, box)
		}
	}
	return near
}

// overlapsAny is a plain loop, so that the test is inlined.
func overlapsAny(box surface.Rect, others []surface.Rect) bool {
	for _, other := range others {
		if other.Overlaps(box) {
			return true
		}
	}
	return false
}

// Distances from a point to its label, at scale 1. Past the first it has a leader line.
var gaps = [...]float64{10, 24, 42}

// directions lists where a label is tried, with (1, 1) towards the side that it prefers.
var directions = [...][2]float64{{1, 1}, {1.4, 0}, {0, 1.4}, {1, -1}, {-1, 1}, {-1.4, 0}, {0, -1.4}, {-1, -1}}

// try sets a label in the first free place that is also clear of some marks.
func (l *Labels) try(label layers.Label, font surface.Font, named, marks []surface.Rect) bool {
	at, w, h, way := label.At, font.Width(label.Text), font.Size*1.2, l.Better()
	if label.Inward {
		way = surface.XY(-way.X, -way.Y)
	}
	for tier, gap := range gaps {
		for _, d := range directions {
			dx, dy := d[0]*way.X*l.Scale, d[1]*way.Y*l.Scale
			across, down := cmp.Compare(dx, 0), cmp.Compare(dy, 0)
			edge := at.Add(dx*gap, dy*gap+float64(down)*h/2)
			box := surface.Rect{X: edge.X + float64(across-1)*w/2, Y: edge.Y - h/2, W: w, H: h}
			var leader surface.Segment
			if tier > 0 {
				leader = surface.Segment{A: at.Add(6*dx, 6*dy), B: box.Nearest(at)}
			}
			if tier == 0 && label.Pointing || overlapsAny(box, marks) || overlapsAny(box, l.texts) || l.misleads(named, at, box, leader) || !l.free(box, leader) {
				continue
			}
			l.texts = append(l.texts, box)
			if tier > 0 {
				l.leaders = append(l.leaders, leader)
				new(surface.Path).Line(leader.A, leader.B).Paint(l, l.Pen(l.Ink, 1))
			}
			font.Anchor = surface.Middle - surface.Anchor(across)
			l.Text(edge, label.Text, font)
			return true
		}
	}
	return false
}

func (l *Labels) free(box surface.Rect, leader surface.Segment) bool {
	return l.Area.Has(surface.XY(box.X, box.Y)) && l.Area.Has(surface.XY(box.Right(), box.Bottom())) &&
		(leader == surface.Segment{} || !slices.ContainsFunc(l.texts, leader.Enters)) &&
		!slices.ContainsFunc(l.leaders, func(other surface.Segment) bool { return other.Enters(box) || other.Crosses(leader) })
}

// misleads reports whether a label would cover a named mark, or could be taken for the name of
// another than its own. Without a leader, every other must be clearly further from it.
func (l *Labels) misleads(named []surface.Rect, at surface.Pixel, box surface.Rect, leader surface.Segment) bool {
	reach := 0.0
	if slices.ContainsFunc(named, func(mark surface.Rect) bool { return mark.Center().Near(at, 1) }) {
		reach = 14 * l.Scale
		if leader == (surface.Segment{}) {
			reach = math.Sqrt(box.Nearest(at).Dist2(at)) + 8*l.Scale
		}
	}
	return slices.ContainsFunc(named, func(mark surface.Rect) bool {
		other := mark.Center()
		core := surface.Around(other, mark.W/4)
		return !other.Near(at, 1) && (core.Grow(mark.W/8).Overlaps(box) || other.Near(box.Nearest(other), reach) || leader.Enters(core))
	})
}
