package answer

import (
	"cmp"
	"slices"
	"sort"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Result answers a question about a space. It does not change.
type Result struct {
	*Space
	scene.Question // as in force: a tolerance is λ = 1 under L∞, and K is 0 if the fewest are wanted

	Clusters []algo.Cluster // one for each center, along the front
	Covered  int            // how many front points they hold; Gaps has the others
	Radius   float64        // the distance from the worst front point to its nearest center
	Disc     float64        // the radius in force: λ if it was given, else Radius
	Optimum  float64        // for K, if K was given
	Unpinned float64        // what Optimum would be without the pins
	Scores   *Scores        // with another measure than the radius, or from Model.Scored

	// With λ, the fewest centers that cover the front. If AtLeast is set, counting
	// stopped there and more are needed.
	Needed  int
	AtLeast bool

	neededUnpinned int       // what Needed would be without the pins
	axisNames      [2]string // from Renamed

	pins   map[int]int // by position on the front, the pinned row's place in Points
	pinned algo.Pinned // Measured with those pins
	reach  [2]float64  // the greatest difference, or factor, on each axis between a front point and its center
}

// Feasible reports whether the discs cover the whole front.
func (r *Result) Feasible() bool { return r.Covered == len(r.Front) }

// Approximate reports whether the centers come from an approximation.
func (r *Result) Approximate() bool {
	return !r.Lambda.Set && (r.Algorithm == scene.FarthestFirst || r.Algorithm == scene.Approximation)
}

// Ratio returns the radius as a multiple of the optimum.
func (r *Result) Ratio() float64 {
	if r.Radius == r.Optimum {
		return 1
	}
	return r.Radius / r.Optimum
}

// Number returns a cluster's number, counted from 1 in order of rising x in the
// file's units, which is against the front's order if x is minimised.
func (r *Result) Number(cluster int) int {
	if r.Axes[0].Maximize {
		return cluster + 1
	}
	return len(r.Clusters) - cluster
}

// Numbered is the inverse of Number.
func (r *Result) Numbered(number int) int { return r.Number(number-1) - 1 }

// ClusterAt returns the cluster that covers a position on the front.
func (r *Result) ClusterAt(position int) (int, bool) {
	i := sort.Search(len(r.Clusters), func(i int) bool { return r.Clusters[i].Last >= position })
	return i, i < len(r.Clusters) && r.Clusters[i].First <= position
}

// A Gap is a run of front points that no disc covers, by position.
type Gap struct{ First, Last int }

// Gaps returns what lies outside the clusters. Without pins that is at most the front's end.
func (r *Result) Gaps() []Gap {
	var gaps []Gap
	next := 0
	for _, c := range r.Clusters {
		if next < c.First {
			gaps = append(gaps, Gap{next, c.First - 1})
		}
		next = c.Last + 1
	}
	if next < len(r.Front) {
		gaps = append(gaps, Gap{next, len(r.Front) - 1})
	}
	return gaps
}

// Center returns the place in Points of a cluster's center. Of rows that tie, it is the
// pinned one, or else the first.
func (r *Result) Center(cluster int) int {
	position := r.Clusters[cluster].Center
	if i, ok := r.pins[position]; ok {
		return i
	}
	return r.Front[position].Index
}

// Pinned reports whether a cluster's center is pinned.
func (r *Result) Pinned(cluster int) bool {
	_, ok := r.pins[r.Clusters[cluster].Center]
	return ok
}

// Widest returns the cluster whose radius is largest. There must be one.
func (r *Result) Widest() algo.Cluster {
	return slices.MaxFunc(r.Clusters, func(a, b algo.Cluster) int { return cmp.Compare(a.Radius, b.Radius) })
}

func (r *Result) dist(i, j int) float64 {
	return r.Metric.Distance(r.Measured[i].Point, r.Measured[j].Point)
}

// around returns the run of front points that are in the disc around a position.
func (r *Result) around(position int) (first, last int) {
	first = sort.Search(position, func(i int) bool { return r.dist(i, position) <= r.Disc })
	after := sort.Search(len(r.Front)-position, func(n int) bool { return r.dist(position, position+n) > r.Disc })
	return first, position + after - 1
}
