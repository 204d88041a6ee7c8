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
	scene.Question

	Clusters []algo.Cluster // one for each center, along the front
	Covered  int            // they cover Front[:Covered]
	Radius   float64        // the distance from the worst front point to its nearest center
	Disc     float64        // the radius in force: λ if it was given, else Radius
	Optimum  float64        // for K, if K was given

	// With λ, the fewest centers that cover the front. If AtLeast is set, counting
	// stopped there and more are needed.
	Needed  int
	AtLeast bool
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
	return i, i < len(r.Clusters)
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
	var centers []algo.Site
	for _, at := range positions {
		centers = append(centers, s.Measured[at])
	}
	sort.Slice(centers, func(i, j int) bool { return centers[i].X < centers[j].X })
	r := &Result{Space: s, Question: q}
	r.Lambda = scene.Optional{}
	r.assign(centers, len(s.Front))
	return r
}

// assign forms the clusters of the first covered front points.
func (r *Result) assign(centers []algo.Site, covered int) {
	r.Clusters, r.Covered = r.Measured[:covered].Clusters(centers, r.Metric), covered
	if len(centers) > 0 {
		end := r.Metric.Distance(centers[len(centers)-1].Point, r.Measured[len(r.Measured)-1].Point)
		r.Radius = max(r.Widest().Radius, end)
	}
	if r.Disc = r.Radius; r.Lambda.Set {
		r.Disc = r.Lambda.Value
	}
}

// decide answers a question that gives λ, counting at most countTo centers.
func (r *Result) decide(countTo int) error {
	f, lambda := r.Measured, r.Lambda.Value
	count, err := f.Decide(max(countTo, r.K), lambda, r.Metric)
	if err != nil {
		return err
	}
	r.Needed, r.AtLeast = len(count.Centers), !count.Feasible
	if r.K == 0 || count.Feasible && r.Needed <= r.K {
		fewest, err := f.Fewest(lambda, r.Metric)
		r.assign(fewest.Centers, len(f))
		return err
	}
	d, err := f.Decide(r.K, lambda, r.Metric)
	r.assign(d.Centers, f.Search(d.Last.X)+1)
	return err
}

// solve answers a question that gives only k. An exact algorithm settles the
// radius and the centers are then balanced, so all of them give one answer.
func (r *Result) solve() error {
	s, err := r.run()
	if err == nil && !r.Approximate() {
		s, err = r.Measured.Balance(r.K, s.Radius, r.Metric)
	}
	if err != nil {
		return err
	}
	r.assign(s.Centers, len(r.Front))
	return nil
}

func (r *Result) run() (algo.Solution, error) {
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
	return algo.Solution{Radius: r.Optimum}, nil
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
