package surface

import "math"

// A Pixel is a position on a surface.
type Pixel struct{ X, Y float64 }

// XY returns the position (x, y).
func XY(x, y float64) Pixel { return Pixel{x, y} }

// Add returns p moved by (dx, dy).
func (p Pixel) Add(dx, dy float64) Pixel { return Pixel{p.X + dx, p.Y + dy} }

// Near reports whether q is within r of p.
func (p Pixel) Near(q Pixel, r float64) bool { return p.Dist2(q) <= r*r }

// Dist2 returns the square of the distance to q.
func (p Pixel) Dist2(q Pixel) float64 { return (p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y) }

// Mid returns the point half-way to q.
func (p Pixel) Mid(q Pixel) Pixel { return Pixel{(p.X + q.X) / 2, (p.Y + q.Y) / 2} }

// A Rect is an upright rectangle.
type Rect struct{ X, Y, W, H float64 }

// Around returns the square that extends r from a position.
func Around(at Pixel, r float64) Rect { return Rect{X: at.X, Y: at.Y}.Grow(r) }

// Between returns the rectangle with two opposite corners.
func Between(a, b Pixel) Rect {
	return Rect{min(a.X, b.X), min(a.Y, b.Y), math.Abs(a.X - b.X), math.Abs(a.Y - b.Y)}
}

// Corners returns the corners, clockwise from the top left.
func (r Rect) Corners() []Pixel {
	return []Pixel{{r.X, r.Y}, {r.Right(), r.Y}, {r.Right(), r.Bottom()}, {r.X, r.Bottom()}}
}

// Right returns the x of the right edge.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom returns the y of the lower edge.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// Center returns the middle.
func (r Rect) Center() Pixel { return Pixel{r.X + r.W/2, r.Y + r.H/2} }

// Has reports whether p is inside.
func (r Rect) Has(p Pixel) bool {
	return p.X >= r.X && p.X <= r.Right() && p.Y >= r.Y && p.Y <= r.Bottom()
}

// Grow returns r with each edge moved out by d.
func (r Rect) Grow(d float64) Rect { return Rect{r.X - d, r.Y - d, r.W + 2*d, r.H + 2*d} }

// Nearest returns the point of r that is nearest to p.
func (r Rect) Nearest(p Pixel) Pixel {
	return Pixel{max(r.X, min(p.X, r.Right())), max(r.Y, min(p.Y, r.Bottom()))}
}

// Overlaps reports whether two rectangles share more than an edge.
func (r Rect) Overlaps(q Rect) bool {
	return r.X < q.Right() && q.X < r.Right() && r.Y < q.Bottom() && q.Y < r.Bottom()
}

// A Segment is a straight line. The zero value is none.
type Segment struct{ A, B Pixel }

// Length returns the distance from A to B.
func (s Segment) Length() float64 { return math.Hypot(s.B.X-s.A.X, s.B.Y-s.A.Y) }

// Along returns the position at a share of the way from A to B.
func (s Segment) Along(share float64) Pixel { return s.A.Add(share*(s.B.X-s.A.X), share*(s.B.Y-s.A.Y)) }

// side is positive on one side of the line through s, and negative on the other.
func (s Segment) side(p Pixel) float64 {
	return (s.B.X-s.A.X)*(p.Y-s.A.Y) - (s.B.Y-s.A.Y)*(p.X-s.A.X)
}

// Crosses reports whether two segments meet between their ends.
func (s Segment) Crosses(t Segment) bool {
	return s.side(t.A)*s.side(t.B) < 0 && t.side(s.A)*t.side(s.B) < 0
}

// Enters reports whether s passes through a box.
func (s Segment) Enters(box Rect) bool {
	if s == (Segment{}) || !Between(s.A, s.B).Overlaps(box) {
		return false
	}
	lo, hi := math.Inf(1), math.Inf(-1)
	for _, corner := range box.Corners() {
		lo, hi = min(lo, s.side(corner)), max(hi, s.side(corner))
	}
	return lo < 0 && hi > 0
}
