package answer

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A search is a result that is being made. Its loops call yield, as pace.Yielding describes.
type search struct {
	*Result
	yield func()
}

func (r search) withPins() algo.Pinned { return r.pinned.Yielding(r.yield) }

func (r search) unpinned() algo.Pinned {
	front, _ := r.Measured.Pin() // without pins it cannot fail
	return front.Yielding(r.yield)
}

// Choose returns the result of centers picked by hand, at positions on the front.
func (s *Space) Choose(q scene.Question, positions []int) *Result {
	r := search{&Result{Space: s, Question: inForce(q).Plain()}, func() {}}
	r.K = q.K
	r.pinned = r.unpinned()
	r.assignAt(slices.Sorted(slices.Values(positions)))
	return r.Result
}

func (r search) assignAt(positions []int) {
	centers := make([]algo.Site, len(positions))
	for i, at := range positions {
		centers[i] = r.Measured[at]
	}
	r.assign(centers)
}

// assign gives every front point to its nearest center.
func (r search) assign(centers []algo.Site) {
	r.Clusters, r.Covered = r.withPins().Clusters(centers, r.Metric), len(r.Front)
	for i, c := range r.Clusters {
		if i%1024 == 0 {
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
func (r search) decide(countTo int) error {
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

// solve answers a question that gives only k. An exact algorithm finds the
// radius and the centers are then balanced, so all of them give one answer.
func (r search) solve(best algo.Solution) error {
	s, err := r.run(best)
	balanced := r.Algorithm == scene.Auto && s.Centers != nil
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
	case scene.Matrix:
		return run.Matrix(r.AllMeasured(), r.K)
	case scene.Parametric:
		return run.Parametric(r.AllMeasured(), r.K)
	case scene.DynamicProgram:
		return run.DynamicProgram(r.AllMeasured(), r.K)
	case scene.FarthestFirst:
		return run.FarthestFirst(r.AllMeasured(), r.K)
	case scene.Approximation:
		return run.Approximate(r.AllMeasured(), r.K, r.Epsilon)
	case scene.Bisector:
		return run.OneCenter(r.AllMeasured())
	}
	return best, nil
}

// Work estimates the elementary operations that an algorithm needs here, so that
// the page can keep from freezing. It is 0 for the default.
func (s *Space) Work(algorithm scene.Algorithm, k int) float64 {
	n, h := float64(len(s.Points)), float64(len(s.Front))
	centers, logH := min(float64(k), h), math.Log2(h+2)
	switch algorithm {
	case scene.Matrix:
		return 5*n*logH + 10*h*logH
	case scene.Parametric:
		return 3*n*math.Log2(n+2) + 100*centers*logH*logH
	case scene.DynamicProgram:
		return 5*n*logH + 6*centers*h*logH
	case scene.FarthestFirst:
		return 12*n*math.Log2(centers+2) + centers*centers
	case scene.Approximation:
		return 3*n*math.Log2(n+2) + n*centers + centers*centers
	case scene.Bisector:
		return 12 * n
	}
	return 0
}
