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
	return Pinned{f: f}.Balance(k, lambda, m)
}

// balance turns the greedy's cuts for radius r into k centers.
func (c chain) balance(cuts []int, k int, r float64) Solution {
	if k >= len(c.f) {
		return Solution{Centers: slices.Clone(c.f)}
	}
	var clusters []Cluster
	if len(c.pins) == 0 {
		clusters = c.share(cuts, r)
	} else {
		clusters = c.clusters(c.centers(cuts, r))
	}
	clusters = c.divide(clusters, k)

	// Reassigning points and recentering clusters never raises the radius.
	centers := make([]int, k)
	for round, moved := 0, true; moved && round < maxRounds; round++ {
		for i, cl := range clusters {
			centers[i] = cl.Center
		}
		c.assign(clusters, centers)
		moved = false
		for i, cl := range clusters {
			c.pause(i)
			if best := c.centered(cl.First, cl.Last); best.Radius < cl.Radius {
				clusters[i], moved = best, true
			}
		}
	}
	radius := 0.0
	c.assign(clusters, centers)
	for _, cl := range clusters {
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
		c.pause(i)
		earliest[i] = c.past(earliest[i+1]-1, -1, r) + 1
	}

	clusters := make([]Cluster, 0, n)
	first := 0
	for i := 1; i < n; i++ {
		c.pause(i)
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
	clusters = slices.Grow(clusters, k-len(clusters))
	for len(clusters) < k {
		c.sort(clusters, func(a, b *Cluster) bool { return a.Radius > b.Radius || a.Radius == b.Radius && a.First < b.First })
		widest := clusters[0].Radius
		for i, cl := range clusters {
			// One round takes every cluster that is wider than the widest's halves.
			if len(clusters) == k || cl.Radius == 0 || cl.Radius < widest/2 {
				break
			}
			c.pause(i)
			cut := c.halfway(cl)
			clusters[i] = c.centered(cl.First, cut)
			clusters = append(clusters, c.centered(cut+1, cl.Last))
		}
	}
	c.sort(clusters, func(a, b *Cluster) bool { return a.First < b.First })
	return clusters
}

func (c chain) sort(clusters []Cluster, less func(a, b *Cluster) bool) {
	compared := 0
	sort.Slice(clusters, func(i, j int) bool {
		compared++
		c.pause(compared)
		return less(&clusters[i], &clusters[j])
	})
}

// halfway returns the last position of a cluster's left part. A pin cannot move to
// the middle of its half, so its cluster gives up only the far end.
func (c chain) halfway(cl Cluster) int {
	if _, pinned := slices.BinarySearch(c.pins, cl.Center); pinned {
		return c.bisect(min(cl.Center, cl.Farthest), max(cl.Center, cl.Farthest))
	}
	return c.bisect(cl.First, cl.Last)
}
