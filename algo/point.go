package algo

// A Point is a position in the plane.
type Point struct{ X, Y float64 }

// finite relies on x-x being 0 for a finite x and NaN for any other.
func (p Point) finite() bool { return (p.X-p.X)+(p.Y-p.Y) == 0 }

// A Site is an input point together with its place in the input.
type Site struct {
	Point
	Index int
}

// None stands where there is no such point, such as after the front's end.
// It is the only Site with a negative index.
func None() Site { return Site{Index: -1} }

// Exists reports whether s is a point rather than [None].
func (s Site) Exists() bool { return s.Index >= 0 }

// above reports whether s wins over t as the highest point. Ties go to the
// right, then to the lower index; every point wins over None.
func (s Site) above(t Site) bool {
	switch {
	case !s.Exists() || !t.Exists():
		return s.Exists()
	case s.Y != t.Y:
		return s.Y > t.Y
	case s.X != t.X:
		return s.X > t.X
	}
	return s.Index < t.Index
}

// rightOf is above with the axes exchanged.
func (s Site) rightOf(t Site) bool {
	return Site{Point{s.Y, s.X}, s.Index}.above(Site{Point{t.Y, t.X}, t.Index})
}

// sweepOrder sorts by x, then y, with the lowest index last among equal
// points, so that a sweep from the right meets each winner first.
func sweepOrder(s, t Site) int {
	if s.rightOf(t) {
		return 1
	}
	if s.Index == t.Index {
		return 0
	}
	return -1
}

// sites numbers the points.
func sites(points []Point) []Site {
	all := make([]Site, len(points))
	for i, p := range points {
		all[i] = Site{p, i}
	}
	return all
}
