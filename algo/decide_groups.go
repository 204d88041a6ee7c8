package algo

// DecideByGroups is the paper's DecisionSkyline2 with κ = k. It decides without
// building the front, in O(n log k) time. To decide several radii, call
// [Run.Group] once and [Groups.Decide] for each.
func (r *Run) DecideByGroups(points []Point, k int, lambda float64) (Decision, error) {
	if err := r.check(points, k, lambda); err != nil {
		return Decision{}, err
	}
	return r.group(points, r.kappa(float64(k), len(points))).decide(k, lambda), nil
}

// Decide is the decision part of DecisionSkyline2. It returns what
// [Front.Decide] would, in O(k t log κ) time.
func (g *Groups) Decide(k int, lambda float64) (Decision, error) {
	if err := check(g.run.Metric, k, lambda); err != nil {
		return Decision{}, err
	}
	return g.decide(k, lambda), nil
}

func (g *Groups) decide(k int, lambda float64) Decision {
	emit(g.run, Deciding{Lambda: lambda})
	d := g.greedy(k, func(p Site) Site { return g.nextRelevant(p, lambda) })
	emit(g.run, Decided{Lambda: lambda, Decision: d})
	return d
}

// greedy places up to k centers, given a way to find next relevant points.
func (g *Groups) greedy(k int, nextRelevant func(Site) Site) Decision {
	var centers []Site
	left, right := g.first, None()
	for left.Exists() && len(centers) < k {
		emit(g.run, ClusterOpened{Left: left})
		center := nextRelevant(left)
		centers = append(centers, center)
		emit(g.run, CenterPlaced{Center: center})
		right = nextRelevant(center)
		emit(g.run, ClusterClosed{Right: right})
		left = g.Successor(right.X)
	}
	return Decision{!left.Exists(), centers, right}
}
