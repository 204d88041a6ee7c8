package algo

// A slab is the part of the plane between two front points.
type slab struct {
	left, right Site
	inside      []Site // every point there that neither of the two dominates
}

// newSlab keeps those of the points that lie in the slab, moving them to the
// start of all. It also returns the others.
func (r *Run) newSlab(left, right Site, all []Site) (slab, []Site) {
	n := 0
	for i, s := range all {
		if r.less(left.X, s.X) && r.less(right.Y, s.Y) {
			all[i], all[n] = all[n], s
			n++
		}
	}
	return slab{left, right, all[:n]}, all[n:]
}

// crossing is the paper's bisector lemma. It returns the neighbouring front
// points on either side of the bisector of the slab's ends, in three passes over
// the slab. The ends must differ.
//
// Along the front, the distance to the left end grows as that to the right end
// shrinks. So one of the two points is the best center for the slab, and one is
// the point furthest from both ends.
func (r *Run) crossing(b slab) (before, after Site) {
	emit(r, Bisecting{Left: b.left, Right: b.right})
	before, after = b.left, b.right
	for _, s := range b.inside {
		if r.less(r.dist(s, b.right), r.dist(s, b.left)) {
			after = r.higher(after, s)
		} else {
			before = r.righter(before, s)
		}
	}
	emit(r, Shortlisted{Before: before, After: after})

	// One of the two is on the front, and the other is its neighbour there.
	top := after
	for _, s := range b.inside {
		if !r.less(s.X, after.X) {
			top = r.higher(top, s)
		}
	}
	emit(r, Tested{Site: after, OnFront: top == after})
	if top == after {
		before = b.left
		for _, s := range b.inside {
			if r.less(after.Y, s.Y) {
				before = r.righter(before, s)
			}
		}
	} else {
		after = b.right
		for _, s := range b.inside {
			if r.less(before.X, s.X) {
				after = r.higher(after, s)
			}
		}
	}
	emit(r, Bisected{Before: before, After: after})
	return before, after
}

// farthest returns the front point in the slab that is furthest from both ends,
// with its distance to the nearer; that is 0 if the ends are neighbours.
func (r *Run) farthest(b slab) (Site, float64) {
	before, after := r.crossing(b)
	far, distance := before, r.dist(before, b.left)
	if d := r.dist(after, b.right); r.less(distance, d) {
		far, distance = after, d
	}
	emit(r, SlabMeasured{Left: b.left, Right: b.right, Farthest: far, Distance: distance})
	return far, distance
}
