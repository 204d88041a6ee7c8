package lesson

import (
	"cmp"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

var parametric = Lesson{
	Name: "parametric", Title: "Parametric search", Bound: "O(n log k + n log log n), expected", Uses: Knobs{K: true, Kappa: true},
	Idea: "Run the greedy with the optimal radius λ* without knowing it. Each hop only needs to know which distances are within λ*, " +
		"and a decision can tell that for any one distance. The answers bound λ* ever more tightly.",
	Code: []string{
		"form groups of g; lo ← 0; hi ← ∞",
		"run the greedy; for each hop from p:",
		"  while a distance from p is in doubt:",
		"    λ ← one of them, at random",
		"    if open discs cover: hi ← λ, else lo ← λ",
		"  hop with radius lo",
		"return the longest hop taken",
	},
	example: example("convex", 36, 11, wide), k: 2,
	record: func(r *recorder) error {
		f := r.Space.Measured
		r.pic.Ghost = true
		r.startBar(0, r.dist(f[0], f[len(f)-1]), math.Inf(1))
		r.declare("p", "candidates")
		var centers []algo.Site
		var pivot float64
		from, covered, fresh, toCenter := algo.None(), algo.None(), true, true
		restore := func() { // from a trial decision to the greedy's own state
			r.pic.Centers, r.pic.Radius, r.pic.Covered, r.pic.Verdict = centers, r.pic.Bar.Lo, covered, Open
			r.pic.Link, r.pic.Bar.Probe, r.pic.Rimless = Link{}, -1, false
		}
		r.watch(false, func(e algo.Event) {
			switch e := e.(type) {
			case algo.Grouped:
				r.step(0, "The points form {}, and nothing is known of λ* yet.", r.grouped(e))
			case algo.Selecting:
				restore()
				r.name("p", e.From, Plain)
				r.set("candidates", e.Candidates)
				if from, r.pic.Reach = e.From, (Reach{From: e.From, Radius: r.pic.Bar.Lo, Shown: true}); fresh && e.Candidates == 0 {
					r.step(1, "The greedy stands at p = {}, and the bounds so far settle every distance from p.", e.From)
				} else if fresh {
					r.step(1, "The greedy stands at p = {}, and {} from p may or may not be within λ*.", e.From, words.Count(e.Candidates, "distance"))
				}
				fresh = false
			case algo.Pivoted:
				pivot, r.pic.Bar.Probe, r.pic.Link, r.pic.Reach.Radius = e.Distance, e.Distance, Link{e.From, e.To, Plain}, e.Distance
				r.set("λ", e.Distance)
				r.step(3, "The distance from p to {} is {}, so ask whether open discs of that radius, which leave out their rims, can cover the front.", e.To, e.Distance)
			case algo.Decided:
				r.askWhether("Can "+words.Count(r.K, "open disc")+" of radius "+length(pivot)+" cover the front?", e.Feasible)
				r.decided(e)
				r.pic.Rimless = true
			case algo.Narrowed:
				r.setBounds(e)
				if r.pic.Verdict == Yes {
					r.step(4, "Even open discs of radius {} cover the front, so λ* is smaller, and hi drops to it.", e.Hi)
				} else {
					r.step(4, "Open discs of radius {} leave points out, so λ* is that or more, and lo rises to it. Discs with rims may still cover.", e.Lo)
				}
			case algo.Reached:
				r.askReach("Where does the greedy hop to from p?", from, e.To, "λ*")
				role := "where its cluster ends"
				if toCenter {
					centers, role = append(centers, e.To), "the next center"
				} else {
					covered = e.To
				}
				restore()
				r.pic.Link, fresh, toCenter = Link{from, e.To, Good}, true, !toCenter
				r.step(5, "No distance from p is in doubt now, so lo acts as λ* would and gives {}, {}.", e.To, role)
			case algo.Solved:
				r.solved(e)
				r.pic.Bar.Solved, r.pic.Bar.Optimum = true, e.Radius
				r.pic.Link = r.tightest(e.Centers)
				if e.Radius == 0 {
					r.step(6, "Every front point is a center, so λ* = 0.")
				} else {
					r.step(6, "The longest hop is the optimum, λ* = {}. The ringed point lies on a rim, which is why open discs of that radius failed.", e.Radius)
				}
			}
		})
		_, err := r.run.Parametric(r.points, r.K)
		return err
	},
}

var approximate = Lesson{
	Name: "approx", Title: "The (1+ε) search", Bound: "O(kn + n log log 1/ε)", Uses: Knobs{K: true, Epsilon: true},
	Idea: "Farthest-first gives a radius ψ that is at most twice too large. Lay a grid of 1/ε steps from ψ/2 to ψ, " +
		"and a few decisions find the first grid value that covers: at most one step above the optimum.",
	Code: []string{
		"ψ ← the radius of farthest-first",
		"lo ← ψ/2; hi ← ψ; a grid of 1/ε steps",
		"while lo and hi are not neighbours:",
		"  λ ← the grid value half-way",
		"  if λ covers: hi ← λ, else lo ← λ",
		"return the centers found for hi",
	},
	example: example("concave", 60, 5, wide), k: 3,
	record: func(r *recorder) error {
		r.pic.Ghost = true
		r.set("ε", r.Epsilon)
		r.declare("ψ", "lo", "hi", "λ")
		initial := true // the solution is farthest-first's
		r.watch(false, func(e algo.Event) {
			switch e := e.(type) {
			case algo.GridLaid:
				r.startBar(e.Lo, e.Hi, e.Hi)
				r.pic.Bar.Steps = e.Steps
				r.step(1, "So λ* lies between {} and {}, and a grid cuts that range into {}.", e.Lo, e.Hi, words.Count(int(e.Steps), "step"))
			case algo.Deciding:
				r.probe(e.Lambda)
				r.step(3, "λ = {} is the grid value half-way between lo and hi.", e.Lambda)
			case algo.Decided:
				r.askVerdict(e)
				r.decided(e)
			case algo.Narrowed:
				r.narrowed(e, 4)
			case algo.Solved:
				if r.solved(e); initial {
					r.set("ψ", e.Radius)
					r.step(0, "Farthest-first covers the front within ψ = {}, which is at most twice the optimum.", e.Radius)
				} else {
					r.step(5, "These centers have radius {}, and λ* is at least {}, so they are within a factor 1+ε.", e.Radius, r.pic.Bar.Lo)
				}
				initial = false
			}
		})
		_, err := r.run.Approximate(r.points, r.K, r.Epsilon)
		return err
	},
}

func (r *recorder) startBar(from, to, hi float64) {
	r.pic.Bar = Bar{From: from, To: to, Lo: from, Hi: hi, Probe: -1}
	r.set("lo", from)
	r.set("hi", hi)
	r.declare("λ")
}

// probe shows the radius about to be decided, as a disc around the front's start.
func (r *recorder) probe(lambda float64) {
	r.undecide()
	r.pic.Bar.Probe, r.pic.Reach = lambda, Reach{From: r.Space.Measured[0], Radius: lambda, Shown: true}
	r.set("λ", lambda)
}

func (r *recorder) setBounds(e algo.Narrowed) {
	r.pic.Bar.Lo, r.pic.Bar.Hi, r.pic.Reach = e.Lo, e.Hi, Reach{}
	r.set("lo", e.Lo)
	r.set("hi", e.Hi)
}

// narrowed records what the decision on show means for the bounds.
func (r *recorder) narrowed(e algo.Narrowed, line int) {
	r.setBounds(e)
	if r.pic.Verdict == Yes {
		r.step(line, "The greedy covers the front, so λ* is no larger, and hi drops to {}.", e.Hi)
	} else {
		r.step(line, "The greedy leaves points out, so λ* is larger, and lo rises to {}.", e.Lo)
	}
}

// tightest links the worst served front point to its center.
func (r *recorder) tightest(centers []algo.Site) Link {
	f := r.Space.Measured
	widest := slices.MaxFunc(f.Clusters(centers, r.Metric), func(a, b algo.Cluster) int { return cmp.Compare(a.Radius, b.Radius) })
	return Link{f[widest.Center], f[widest.Farthest], Good}
}
