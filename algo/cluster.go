package algo

import (
	"slices"
	"sort"
)

// A Cluster is the run of front points that are nearest to one center. Its
// fields are positions in the front.
type Cluster struct {
	First, Center, Last int
	Farthest            int     // First or Last, whichever is further from Center
	Radius              float64 // the distance from Center to Farthest
}

// Clusters gives each front point to its nearest center; a tie goes left. The
// centers must be distinct points of f, from left to right. The largest radius
// among the clusters is the centers' cost. O(k log h).
func (f Front) Clusters(centers []Site, m Metric) []Cluster {
	return Pinned{f: f}.Clusters(centers, m)
}

func (c chain) clusters(centers []int) []Cluster {
	clusters := make([]Cluster, len(centers))
	c.assign(clusters, centers)
	return clusters
}

// assign overwrites clusters with those of as many centers.
func (c chain) assign(clusters []Cluster, centers []int) {
	first := 0
	for i, center := range centers {
		c.pause(i)
		last := len(c.f) - 1
		if i+1 < len(centers) {
			last = c.bisect(center, centers[i+1])
		}
		clusters[i] = c.cluster(first, center, last)
		first = last + 1
	}
}

func (c chain) cluster(first, center, last int) Cluster {
	left, right := c.dist(center, first), c.dist(center, last)
	if right > left {
		return Cluster{first, center, last, last, right}
	}
	return Cluster{first, center, last, first, left}
}

// bisect returns the last position from i on that is no nearer to j than to i,
// where i < j. It is less than j.
func (c chain) bisect(i, j int) int {
	return i + sort.Search(j-i-1, func(n int) bool { return c.dist(i, i+n+1) > c.dist(i+n+1, j) })
}

// centered returns the run from first to last with its best center, which is
// one of the two points beside the bisector of its ends. Of two equally good
// centers it takes the one nearer the front's middle. A pin in the run is its center.
func (c chain) centered(first, last int) Cluster {
	if i, _ := slices.BinarySearch(c.pins, first); i < len(c.pins) && c.pins[i] <= last {
		return c.cluster(first, c.pins[i], last)
	}
	if first == last {
		return Cluster{first, first, last, first, 0}
	}
	i := c.bisect(first, last)
	left, right := c.cluster(first, i, last), c.cluster(first, i+1, last)
	if right.Radius < left.Radius || right.Radius == left.Radius && 2*(i+1) < len(c.f) {
		return right
	}
	return left
}
