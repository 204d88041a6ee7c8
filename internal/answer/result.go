package answer

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/scene"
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

	neededUnpinned int // what Needed would be without the pins

	pins   map[int]int // by position on the front, the pinned row's place in Points
	pinned algo.Pinned // Measured with those pins
	reach  [2]float64  // the greatest difference, or factor, on each axis between a front point and its center
	yield  func()      // for the searches to call while the result is being made, or nil
}

func (r *Result) withPins() algo.Pinned { return r.pinned.Yielding(r.yield) }

func (r *Result) unpinned() algo.Pinned {
	front, _ := r.Measured.Pin() // without pins it cannot fail
	return front.Yielding(r.yield)
}

// Feasible reports whether the discs cover the whole front.
func (r *Result) Feasible() bool { return r.Covered == len(r.Front) }

// Approximate reports whether the centers come from an approximation.
func (r *Result) Approximate() bool {
	return !r.Lambda.Set && (r.Algorithm == "gonzalez" || r.Algorithm == "approx")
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
	return slices.MaxFunc(r.Clusters, func(a, b algo.Cluster) int {
		if a.Radius > b.Radius {
			return 1
		}
		return -1
	})
}

// Choose returns the result of centers picked by hand, at positions on the front.
func (s *Space) Choose(q scene.Question, positions []int) *Result {
	r := &Result{Space: s, Question: inForce(q)}
	r.K, r.Lambda, r.Within, r.Pins = q.K, scene.Optional{}, scene.Tolerance{}, scene.RowSet{}
	r.pinned = r.unpinned()
	r.assignAt(slices.Sorted(slices.Values(positions)))
	return r
}

func (r *Result) assignAt(positions []int) {
	centers := make([]algo.Site, len(positions))
	for i, at := range positions {
		centers[i] = r.Measured[at]
	}
	r.assign(centers)
}

// assign gives every front point to its nearest center.
func (r *Result) assign(centers []algo.Site) {
	r.Clusters, r.Covered = r.withPins().Clusters(centers, r.Metric), len(r.Front)
	for i, c := range r.Clusters {
		if i%1024 == 0 && r.yield != nil {
			r.yield()
		}
		r.Radius = max(r.Radius, c.Radius)
		for _, end := range [2]int{c.First, c.Last} {
			change := r.change(r.Front[c.Center].Index, r.Front[end].Index)
			r.reach = [2]float64{max(r.reach[0], change[0]), max(r.reach[1], change[1])}
		}
	}
	r.Disc = r.Radius
	if r.Lambda.Set {
		r.Disc = r.Lambda.Value
	}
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

// clip cuts the clusters down to their discs.
func (r *Result) clip() {
	r.Covered = 0
	for i := range r.Clusters {
		c := &r.Clusters[i]
		if c.Radius > r.Disc {
			first, last := r.around(c.Center)
			c.First, c.Last = max(c.First, first), min(c.Last, last)
			c.Farthest = c.First
			if r.dist(c.Center, c.Last) > r.dist(c.Center, c.First) {
				c.Farthest = c.Last
			}
			c.Radius = r.dist(c.Center, c.Farthest)
		}
		r.Covered += c.Last - c.First + 1
	}
}

// decide answers a question that gives λ, counting at most countTo centers.
func (r *Result) decide(countTo int) error {
	f, lambda := r.withPins(), r.Lambda.Value
	count, err := f.Decide(max(countTo, r.K, len(r.pins)), lambda, r.Metric)
	if err != nil {
		return err
	}
	if r.K == 0 && !count.Feasible {
		return tooManyCenters()
	}
	r.Needed, r.AtLeast = len(count.Centers), !count.Feasible
	if len(r.pins) > 0 {
		free, _ := r.unpinned().Decide(max(countTo, r.Needed), lambda, r.Metric) // it fails only where count did
		r.neededUnpinned = len(free.Centers)
	}
	if r.K == 0 || count.Feasible && r.Needed <= r.K {
		fewest, err := f.Fewest(lambda, r.Metric)
		r.assign(fewest.Centers)
		return err
	}
	d, err := f.Decide(r.K, lambda, r.Metric)
	r.assign(d.Centers)
	r.clip()
	return err
}

// solve answers a question that gives only k. An exact algorithm settles the
// radius and the centers are then balanced, so all of them give one answer.
func (r *Result) solve(best algo.Solution) error {
	s, err := r.run(best)
	balanced := r.Algorithm == "auto" && s.Centers != nil
	if err == nil && !r.Approximate() && !balanced {
		s, err = r.withPins().Balance(r.K, s.Radius, r.Metric)
	}
	if err != nil {
		return err
	}
	r.assign(s.Centers)
	return nil
}

func (r *Result) run(best algo.Solution) (algo.Solution, error) {
	run := &algo.Run{Metric: r.Metric}
	switch r.Algorithm {
	case "matrix":
		return run.Matrix(r.AllMeasured(), r.K)
	case "parametric":
		return run.Parametric(r.AllMeasured(), r.K)
	case "dp":
		return run.DynamicProgram(r.AllMeasured(), r.K)
	case "gonzalez":
		return run.FarthestFirst(r.AllMeasured(), r.K)
	case "approx":
		return run.Approximate(r.AllMeasured(), r.K, r.Epsilon)
	case "linear":
		if r.K != 1 {
			return algo.Solution{}, fmt.Errorf("the linear algorithm finds one center only, but k is %d", r.K)
		}
		return run.OneCenter(r.AllMeasured())
	}
	return best, nil
}

// Work estimates the elementary operations that an algorithm needs here, so that
// the page can keep from freezing. It is 0 for the default.
func (s *Space) Work(algorithm string, k int) float64 {
	n, h := float64(len(s.Points)), float64(len(s.Front))
	centers, logH := min(float64(k), h), math.Log2(h+2)
	switch algorithm {
	case "matrix":
		return 5*n*logH + 10*h*logH
	case "parametric":
		return 3*n*math.Log2(n+2) + 100*centers*logH*logH
	case "dp":
		return 5*n*logH + 6*centers*h*logH
	case "gonzalez":
		return 12*n*math.Log2(centers+2) + centers*centers
	case "approx":
		return 3*n*math.Log2(n+2) + n*centers + centers*centers
	case "linear":
		return 12 * n
	}
	return 0
}
