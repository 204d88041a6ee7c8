package algo

import (
	"slices"
	"sort"
)

// maxRounds bounds the final polish, which gains little after a few rounds.
const maxRounds = 8

// Balance returns exactly min(k, h) centers whose radius is at most lambda, or
// [ErrNoCover] if there are none. Slack is shared among the clusters, each
// center sits in the middle of its own, and centers to spare go where they help
// most. Given the optimal radius, it returns what [Front.Solve] does.
// O(k log h) for all but contrived fronts.
func (f Front) Balance(k int, lambda float64, m Metric) (Solution, error) {
	if err := check(m, k, lambda); err != nil {
		return Solution{}, err
	}
	c := chain{f, m}
	cuts := c.cuts(k, lambda)
	if cuts[len(cuts)-1] < len(f) {
		return Solution{}, ErrNoCover
	}
	return c.balance(cuts, k, lambda), nil
}

// balance turns the greedy's cuts for radius r into k centers.
func (c chain) balance(cuts []int, k int, r float64) Solution {
	if k >= len(c.f) {
		return Solution{Centers: slices.Clone(c.f)}
	}
	clusters := c.divide(c.share(cuts, r), k)

	// Reassigning points and recentering clusters never raises the radius.
	centers := make([]int, k)
	for round, moved := 0, true; moved && round < maxRounds; round++ {
		for i, cl := range clusters {
			centers[i] = cl.Center
		}
		clusters, moved = c.clusters(centers), false
		for i, cl := range clusters {
			if best := c.centered(cl.First, cl.Last); best.Radius < cl.Radius {
				clusters[i], moved = best, true
			}
		}
	}
	radius := 0.0
	for _, cl := range c.clusters(centers) {
		radius = max(radius, cl.Radius)
	}
	return Solution{c.f.pick(centers), radius}
}

// share evens out the greedy's clusters. Each cut may lie anywhere between where
// the greedy from the right puts it and where the greedy from the left does.
// The first piles its slack up on the left and the second on the right, so cut
// i of n goes i/n of the way from the second's place to the first's.
func (c chain) share(latest []int, r float64) []Cluster {
	n := len(latest) - 1
	earliest := make([]int, n+1)
	earliest[n] = len(c.f)
	for i := n - 1; i > 0; i-- {
		earliest[i] = c.past(earliest[i+1]-1, -1, r) + 1
	}

	clusters := make([]Cluster, 0, n)
	first := 0
	for i := 1; i < n; i++ {
		lo, hi := earliest[i], latest[i]
		way := c.dist(lo, hi) / float64(n) * float64(n-i)
		cut := lo + sort.Search(hi-lo, func(j int) bool { return c.dist(lo, lo+j)/2+c.dist(lo, lo+j+1)/2 >= way })
		cut = min(cut, c.past(first, 1, r))
		clusters = append(clusters, c.centered(first, cut-1))
		first = cut
	}
	return append(clusters, c.centered(first, len(c.f)-1))
}

// divide halves the widest clusters until there are k, where k < h.
func (c chain) divide(clusters []Cluster, k int) []Cluster {
	for len(clusters) < k {
		sort.Slice(clusters, func(i, j int) bool {
			a, b := clusters[i], clusters[j]
			return a.Radius > b.Radius || a.Radius == b.Radius && a.First < b.First
		})
		widest := clusters[0].Radius
		for i, cl := range clusters {
			// One round takes every cluster that is wider than the widest's halves.
			if len(clusters) == k || cl.Radius == 0 || cl.Radius < widest/2 {
				break
			}
			cut := c.bisect(cl.First, cl.Last)
			clusters[i] = c.centered(cl.First, cut)
			clusters = append(clusters, c.centered(cut+1, cl.Last))
		}
	}
	sort.Slice(clusters, func(i, j int) bool { return clusters[i].First < clusters[j].First })
	return clusters
}
