package plot

import "slices"

// Labels sets texts beside points where they hide no earlier one.
type Labels struct {
	Plot
	Size  float64 // of the type, if larger than usual
	taken []Rect
	busy  []Rect
}

// Reserve keeps later labels off a mark.
func (l *Labels) Reserve(at Pixel, radius float64) {
	l.taken = append(l.taken, Rect{at.X, at.Y, 0, 0}.Grow(radius*l.Scale))
}

// Avoid keeps later labels off a mark, unless they have nowhere else to go.
func (l *Labels) Avoid(at Pixel, radius float64) {
	l.busy = append(l.busy, Rect{at.X, at.Y, 0, 0}.Grow(radius*l.Scale))
}

// Put sets a label near a pixel. It tries the side of the front that is empty
// first, or the other if inward is set, and drops a label that fits nowhere.
func (l *Labels) Put(at Pixel, text string, c Color, inward bool) {
	if !l.Area.Has(at) {
		return
	}
	font := l.Font(max(12.5, l.Size), c, Middle)
	font.Bold, font.Halo = true, l.Paper.Fade(0.85)
	way := l.Better()
	if inward {
		way = Pixel{-way.X, -way.Y}
	}
	if !l.try(at, text, font, way, l.busy) {
		l.try(at, text, font, way, nil)
	}
}

// try sets a label in the first free place that is also clear of some marks.
func (l *Labels) try(at Pixel, text string, font Font, way Pixel, marks []Rect) bool {
	w, h := font.Width(text), font.Size*1.2
	for _, gap := range [...]float64{9, 24} {
		for _, d := range [...]Pixel{{1, 1}, {1.4, 0}, {0, 1.4}, {1, -1}, {-1, 1}, {-1.4, 0}, {0, -1.4}, {-1, -1}} {
			dx, dy := d.X*way.X, d.Y*way.Y
			edge := at.Add(dx*gap*l.Scale, dy*gap*l.Scale+side(dy)*h/2)
			box := Rect{edge.X + (side(dx)-1)*w/2, edge.Y - h/2, w, h}
			if !l.free(box) || slices.ContainsFunc(marks, box.Overlaps) {
				continue
			}
			l.taken = append(l.taken, box)
			if gap > 9 {
				new(Path).Line(at.Add(dx*7*l.Scale, dy*7*l.Scale), box.Nearest(at)).Paint(l, l.Pen(l.Dominated, 1))
			}
			font.Anchor = Middle - Anchor(side(dx))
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

func (l *Labels) free(box Rect) bool {
	for _, r := range l.taken {
		if r.Overlaps(box) {
			return false
		}
	}
	return l.Area.Has(Pixel{box.X, box.Y}) && l.Area.Has(Pixel{box.Right(), box.Bottom()})
}
