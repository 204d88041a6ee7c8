package lesson

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

var bisector = Lesson{
	Name: "bisector", Title: "One center by bisector", Bound: "O(n)",
	Idea: "A single center only has to reach the front's two ends. Moving along the front brings it nearer to one and further from the other, " +
		"so the best lies beside their bisector. A few passes find it, with no sorting.",
	Code: []string{
		"p ← the highest point; q ← the rightmost",
		"a ← the rightmost point on p's side",
		"b ← the highest point on q's side",
		"test whether b is on the front",
		"replace the other by its front neighbour",
		"return the better of a and b",
	},
	example: example("anticorrelated", 40, 9, wide), k: 1,
	record: func(r *recorder) error {
		f := r.Space.Measured
		r.pic.Ghost = true
		r.declare("p", "q", "a", "b", "radius")
		r.watch(true, func(e algo.Event) {
			switch e := e.(type) {
			case algo.Bisecting:
				r.name("p", e.Left, Plain)
				r.name("q", e.Right, Plain)
				r.pic.Bisector = Link{From: e.Left, To: e.Right}
				r.step(0, "One pass finds the front's ends p and q, and their bisector parts the points nearer to each.")
			case algo.Shortlisted:
				r.name("a", e.Before, Plain)
				r.step(1, "a = {} is the rightmost point on p's side of the bisector.", e.Before)
				r.name("b", e.After, Plain)
				r.step(2, "b = {} is the highest point on q's side, and at least one of a and b is on the front.", e.After)
			case algo.Tested:
				r.tested(e, 3)
			case algo.Bisected:
				r.name("a", e.Before, Good)
				r.name("b", e.After, Good)
				r.step(4, "After one more pass, a and b are the two front points on either side of the bisector.")
			case algo.Solved:
				center := e.Centers[0]
				radius := func(s algo.Site) float64 { return max(r.dist(s, f[0]), r.dist(s, f[len(f)-1])) }
				r.askBest("Which point is the best single center?", center, radius, "That center needs radius %s, where the best needs %s.")
				r.pic.Centers, r.pic.Radius, r.pic.Verdict = e.Centers, e.Radius, Yes
				r.set("radius", e.Radius)
				r.step(5, "{} reaches both ends, and so the whole front, within {}, and no point does better.", center, e.Radius)
			}
		})
		_, err := r.run.OneCenter(r.points)
		return err
	},
}

var farthest = Lesson{
	Name: "farthest", Title: "Farthest-first", Bound: "O(kn), within twice the optimum", Uses: Knobs{K: true},
	Idea: "Keep adding the front point that is worst served. Vertical lines through the centers cut the plane into slabs, " +
		"and in each slab that point lies beside the bisector of its two centers, so no front is needed.",
	Code: []string{
		"centers ← the front's two ends",
		"repeat:",
		"  find each new slab's worst served",
		"  if there are k centers: stop",
		"  the worst served of all becomes a center",
		"return the centers and the longest trip",
	},
	example: example("concave", 70, 5, wide), k: 5,
	record: func(r *recorder) error {
		r.pic.Ghost, r.pic.Slabs = true, true
		r.declare("centers", "longest trip")
		r.step(0, "The task is to place {} on a front, dashed, that is never built.", words.Count(r.K, "center"))
		var gaps []algo.SlabMeasured
		r.watch(true, func(e algo.Event) {
			switch e := e.(type) {
			case algo.CenterPlaced:
				placed := r.pic.Centers
				r.wipe()
				r.pic.Centers = append(placed, e.Center)
				r.countCenters()
				if len(placed) == 1 {
					r.step(0, "The highest point and the rightmost point end the front, and are the first two centers.")
				} else if len(placed) > 1 {
					gap := func(s algo.Site) float64 { return r.nearest(s, placed) }
					r.askBest("Which point becomes the next center?", e.Center, gap, "That point is %s from its nearest center, but another is %s from its own.")
					gaps = slices.DeleteFunc(gaps, func(g algo.SlabMeasured) bool { return g.Farthest == e.Center && g.Distance > 0 })
					r.showGaps(gaps)
					r.step(4, "{} is the worst served, {} from any center, so it becomes one and splits its slab.", e.Center, gap(e.Center))
				}
			case algo.Bisecting:
				r.wipe()
				r.pic.Bisector = Link{From: e.Left, To: e.Right}
			case algo.Bisected:
				r.pic.Before, r.pic.After = []algo.Site{e.Before}, []algo.Site{e.After}
				r.inner(2, "The bisector of the slab's two centers crosses the front between {} and {}.", e.Before, e.After)
			case algo.SlabMeasured:
				gaps, r.pic.Before, r.pic.After = append(gaps, e), nil, nil
				r.showGaps(gaps)
				switch {
				case e.Distance == 0:
					r.inner(2, "This slab has no front point between its two centers.")
				case r.guessingCenter():
					r.step(2, "This slab's worst served point lies beside the bisector of its two centers.")
				default:
					r.step(2, "In this slab the worst served point is {}, beside the bisector and {} from the nearer center.", e.Farthest, e.Distance)
				}
			case algo.Solved:
				r.solved(e)
				r.set("longest trip", e.Radius)
				r.step(5, "With {} the longest trip is {}, which is the radius, and at most twice the optimum.", words.Count(len(e.Centers), "center"), e.Radius)
			}
		})
		_, err := r.run.FarthestFirst(r.points, r.K)
		return err
	},
}

func (r *recorder) nearest(s algo.Site, centers []algo.Site) float64 {
	d := math.Inf(1)
	for _, c := range centers {
		d = min(d, r.dist(s, c))
	}
	return d
}

// guessingCenter reports whether a student is yet to be asked for a center.
func (r *recorder) guessingCenter() bool {
	return r.Quiz && len(r.pic.Centers) < min(r.K, len(r.Space.Front))
}

func (r *recorder) showGaps(gaps []algo.SlabMeasured) {
	r.pic.Gaps = nil
	if r.guessingCenter() {
		r.declare("longest trip")
		return
	}
	largest := 0.0
	for _, g := range gaps {
		center := g.Left
		if r.dist(g.Farthest, g.Left) > g.Distance {
			center = g.Right
		}
		if g.Distance > 0 {
			r.pic.Gaps, largest = append(r.pic.Gaps, Link{From: center, To: g.Farthest}), max(largest, g.Distance)
		}
	}
	r.set("longest trip", largest)
}
