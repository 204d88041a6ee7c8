package algo

// NextRelevant is the paper's NextRelevantPoint. Given a front point p, it
// returns the last front point that is within lambda of p, which may be p.
func (g *Groups) NextRelevant(p Site, lambda float64) (Site, error) {
	if err := check(g.run.Metric, 1, lambda); err != nil {
		return None(), err
	}
	return g.nextRelevant(p, lambda), nil
}

func (g *Groups) nextRelevant(p Site, lambda float64) Site {
	r := g.run
	emit(r, Reaching{From: p, Lambda: lambda})

	// A point is past the curve α if it is right of p and outside p's disc. All
	// points right of p are lower than p, so each skyline crosses α once.
	before, after := None(), None()
	for i, s := range g.skylines {
		j := r.search(len(s), func(j int) bool { return s[j].X > p.X && r.dist(p, s[j]) > lambda })
		emit(r, Straddled{Group: i, Before: s.at(j - 1), After: s.at(j)})
		before, after = r.righter(before, s.at(j-1)), r.higher(after, s.at(j))
	}
	emit(r, Shortlisted{Before: before, After: after})

	// The front's step across α goes down and then right. If α cuts the level
	// part, after is the step's lower end; if the drop, before is its upper end.
	if after.Exists() {
		onFront, predecessor := g.Locate(after.Point)
		emit(r, Tested{Site: after, OnFront: onFront})
		if onFront {
			before = predecessor
		}
	}
	emit(r, Reached{From: p, To: before})
	return before
}
