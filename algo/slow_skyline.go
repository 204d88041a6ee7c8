package algo

import "slices"

// SlowSkyline is the paper's SlowComputeSkyline: sort, then sweep from the
// right, keeping each point that is higher than all before it. O(n log n).
func (r *Run) SlowSkyline(points []Point) (Front, error) {
	if err := checkPoints(points); err != nil {
		return nil, err
	}
	f := r.slowSkyline(sites(points), r.Observer != nil)
	emit(r, FrontFound{Front: f})
	return f, nil
}

// slowSkyline leaves the skyline at the end of all and returns that part.
// Groups are built untraced: for them the whole of this is one step.
func (r *Run) slowSkyline(all []Site, traced bool) Front {
	r.sort(all)
	if traced {
		emit(r, Sorted{Sites: slices.Clone(all)})
	}
	first := len(all)
	for _, s := range slices.Backward(all) {
		kept := first == len(all) || r.less(all[first].Y, s.Y)
		if kept {
			first--
			all[first] = s
		}
		if traced {
			emit(r, Swept{Site: s, Kept: kept})
		}
	}
	return all[first:]
}
