package algo

import "slices"

// FarthestFirst is Gonzalez's heuristic as the paper runs it, over slabs and
// without building the front. It starts from the front's two ends and keeps
// adding the front point that is furthest from all centers. The radius is the
// centers' true cost, at most twice the optimum. O(kn).
func (r *Run) FarthestFirst(points []Point, k int) (Solution, error) {
	if err := r.check(points, k, 0); err != nil {
		return Solution{}, err
	}
	all := sites(points)
	first, last := r.ends(all)
	if k == 1 || first == last {
		return r.OneCenter(points)
	}
	emit(r, CenterPlaced{Center: first})
	emit(r, CenterPlaced{Center: last})

	type gap struct {
		slab
		far      Site
		distance float64
	}
	measure := func(b slab) gap {
		far, distance := r.farthest(b)
		return gap{b, far, distance}
	}
	whole, _ := r.newSlab(first, last, all)
	gaps := []gap{measure(whole)}
	centers := []Site{first, last}
	for {
		widest := 0
		for i := range gaps {
			if r.less(gaps[widest].distance, gaps[i].distance) {
				widest = i
			}
		}
		g := gaps[widest]
		if len(centers) == k || g.distance == 0 {
			slices.SortFunc(centers, sweepOrder)
			return r.solved(centers, g.distance)
		}
		centers = append(centers, g.far)
		emit(r, CenterPlaced{Center: g.far})

		// Only the slab that was split needs measuring again.
		left, rest := r.newSlab(g.left, g.far, g.inside)
		right, _ := r.newSlab(g.far, g.right, rest)
		gaps[widest] = measure(left)
		gaps = append(gaps, measure(right))
	}
}
