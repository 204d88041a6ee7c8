package algo

// DecideByScan is the paper's DecisionSkyline1. It walks the front once, putting
// each center as far right as still covers the first uncovered point. O(h).
func (r *Run) DecideByScan(f Front, k int, lambda float64) (Decision, error) {
	if err := check(r.Metric, k, lambda); err != nil {
		return Decision{}, err
	}
	return r.decideByScan(f, k, lambda), nil
}

func (r *Run) decideByScan(f Front, k int, lambda float64) Decision {
	emit(r, Deciding{Lambda: lambda})
	var centers []Site
	next := 0
	for next < len(f) && len(centers) < k {
		emit(r, ClusterOpened{Left: f[next]})
		center := r.scan(f, next, lambda)
		centers = append(centers, f[center])
		emit(r, CenterPlaced{Center: f[center]})
		right := r.scan(f, center, lambda)
		emit(r, ClusterClosed{Right: f[right]})
		next = right + 1
	}
	d := Decision{next == len(f), centers, f.at(next - 1)}
	emit(r, Decided{Lambda: lambda, Decision: d})
	return d
}

// scan returns the last position within lambda of position from.
func (r *Run) scan(f Front, from int, lambda float64) int {
	for i := from + 1; i < len(f); i++ {
		d := r.dist(f[from], f[i])
		within := !r.less(lambda, d)
		emit(r, Probed{From: f[from], To: f[i], Distance: d, Within: within})
		if !within {
			return i - 1
		}
	}
	return len(f) - 1
}
