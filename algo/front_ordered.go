package algo

// sweepOrdered computes the front of two or more points that are already in
// order of x, rising or falling, as optimisers often write them. It gives up at
// the first point that is out of order or not finite.
func sweepOrdered(points []Point) (Front, bool) {
	first, step := 0, 1
	if last := len(points) - 1; points[0].X < points[last].X {
		first, step = last, -1
	}

	// Count first, so that the front is allocated once and at its size.
	h, prev, top := 1, points[first].X, points[first]
	for i := first; uint(i) < uint(len(points)); i += step {
		p := points[i]
		if p.X > prev || !p.finite() {
			return nil, false
		}
		prev = p.X
		if p.Y > top.Y {
			if p.X < top.X {
				h++
			}
			top = p
		}
	}

	f := make(Front, h)
	h--
	top = points[first]
	f[h] = Site{top, first}
	for i := first; uint(i) < uint(len(points)); i += step {
		p := points[i]
		switch {
		case p.Y > top.Y:
			if p.X < top.X {
				h--
			}
			top, f[h] = p, Site{p, i}
		case step < 0 && p == top:
			f[h] = Site{p, i} // a twin with a lower index
		}
	}
	return f, true
}
