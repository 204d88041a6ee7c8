package algo

// OneCenter finds the optimum for k = 1 in O(n) time, without building the
// front: the best center lies beside the bisector of the front's two ends.
func (r *Run) OneCenter(points []Point) (Solution, error) {
	if err := r.check(points, 1, 0); err != nil {
		return Solution{}, err
	}
	if len(points) == 0 {
		return r.solved(nil, 0)
	}
	all := sites(points)
	first, last := r.ends(all)
	center, radius := first, 0.0
	if first != last {
		whole, _ := r.newSlab(first, last, all)
		before, after := r.crossing(whole)
		center, radius = before, r.dist(before, last)
		if d := r.dist(after, first); r.less(d, radius) {
			center, radius = after, d
		}
	}
	emit(r, CenterPlaced{Center: center})
	return r.solved([]Site{center}, radius)
}
