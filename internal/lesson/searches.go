package lesson

import (
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/words"
)

var matrix = Lesson{
	Name: "matrix", Title: "The sorted-matrix search", Bound: "O(h log h)", Uses: Knobs{K: true},
	Idea: "The optimum λ* is a distance between two front points. In the matrix of those distances, entries grow to the right and upwards, " +
		"so two corners bound a whole block, and one decision can discard many blocks unread.",
	Code: []string{
		"lo ← 0; hi ← ∞; all is one block",
		"while blocks are larger than one entry:",
		"  cut each block in four",
		"  while many corners are in (lo, hi):",
		"    λ ← their median",
		"    if λ covers: hi ← λ, else lo ← λ",
		"    drop blocks wholly ≤ lo or ≥ hi",
		"return hi",
	},
	example: generate.Recipe{Family: "convex", N: 48, Seed: 8}, k: 3,
	record: func(r *recorder) error {
		f := r.Space.Measured
		r.pic.Found = f
		r.pic.Matrix = Matrix{len(f), []algo.Block{{}}}
		r.startBar(0, r.dist(f[0], f[len(f)-1]), math.Inf(1))
		r.set("blocks", 1)
		r.step(0, "Row i, column j stands for the distance from front point i to front point j; none is computed yet.")
		decided := false
		r.watch(false, func(e algo.Event) {
			switch e := e.(type) {
			case algo.BlocksSplit:
				r.undecide()
				r.pic.Matrix, r.pic.Bar.Probe, decided = Matrix{e.Size, e.Blocks}, -1, false
				r.set("blocks", len(e.Blocks))
				r.step(2, "Cutting gives {} of side {}, each bounded by its lower left and upper right entries.", words.Count(len(e.Blocks), "block"), e.Size)
			case algo.BlocksPruned:
				dropped := len(r.pic.Matrix.Blocks) - len(e.Blocks)
				r.pic.Matrix = Matrix{e.Size, e.Blocks}
				if r.set("blocks", len(e.Blocks)); dropped > 0 {
					r.step(6, "{} nothing between lo and hi, which leaves {}.", words.Count(dropped, "block")+words.Agree(dropped, " has", " have"), len(e.Blocks))
				} else if decided {
					r.inner(6, "Every block may still hold something between lo and hi.")
				}
			case algo.Deciding:
				r.probe(e.Lambda)
				r.step(4, "λ = {} is the median of the corners between lo and hi, so either verdict settles half of them.", e.Lambda)
			case algo.Decided:
				r.askVerdict(e)
				r.decided(e)
			case algo.Narrowed:
				decided = true
				r.narrowed(e, 5)
			case algo.Solved:
				r.solved(e)
				r.pic.Matrix.Blocks, r.pic.Bar.Lo, r.pic.Bar.Hi = nil, e.Radius, e.Radius
				r.step(7, "No smaller entry can cover the front, so the optimum is λ* = {}.", e.Radius)
			}
		})
		_, err := r.run.MatrixOnFront(f, r.K)
		return err
	},
}

var parametric = Lesson{
	Name: "parametric", Title: "Parametric search", Bound: "O(n log k + n log log n)", Uses: Knobs{K: true, Kappa: true},
	Idea: "Run the greedy with the optimal radius λ* without knowing it. Each step only needs to know which distances are within λ*, " +
		"and a decision can tell that for any one distance. The answers fence λ* in ever more tightly.",
	Code: []string{
		"form groups of κ; lo ← 0; hi ← ∞",
		"run the greedy; for each step from p:",
		"  while a distance from p is in (lo, hi):",
		"    λ ← one of them, at random",
		"    if λ* < λ: hi ← λ, else lo ← λ",
		"  step to the next relevant point for lo",
		"return the longest step taken",
	},
	example: generate.Recipe{Family: "convex", N: 36, Seed: 11}, k: 2,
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
			r.pic.Link, r.pic.Bar.Probe = Link{}, -1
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
				r.step(3, "The distance from p to {} is {}, so ask whether λ* is smaller than that.", e.To, e.Distance)
			case algo.Decided:
				r.askCover("just under "+words.Number(pivot), e.Feasible)
				r.decided(e)
				r.pic.Reach = Reach{}
			case algo.Narrowed:
				r.narrowed(e, 4)
			case algo.Reached:
				r.askReach("Where does the greedy step to from p?", from, e.To, "λ*")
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
				r.pic.Bar.Lo, r.pic.Bar.Hi = e.Radius, e.Radius
				r.step(6, "The greedy has covered the front, and its longest step is the optimum, λ* = {}.", e.Radius)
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
	example: generate.Recipe{Family: "concave", N: 60, Seed: 5}, k: 3,
	record: func(r *recorder) error {
		r.pic.Ghost = true
		r.set("ε", r.Epsilon)
		r.declare("ψ", "lo", "hi", "λ")
		rough := true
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
				if r.solved(e); rough {
					r.set("ψ", e.Radius)
					r.step(0, "Farthest-first covers the front within ψ = {}, which is at most twice the optimum.", e.Radius)
				} else {
					r.step(5, "These centers have radius {}, and λ* is at least {}, so they are within a factor 1+ε.", e.Radius, r.pic.Bar.Lo)
				}
				rough = false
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

// narrowed records what the decision on show means for the fence.
func (r *recorder) narrowed(e algo.Narrowed, line int) {
	r.pic.Bar.Lo, r.pic.Bar.Hi, r.pic.Reach = e.Lo, e.Hi, Reach{}
	r.set("lo", e.Lo)
	if r.set("hi", e.Hi); r.pic.Verdict == Yes {
		r.step(line, "The greedy covers the front, so λ* is no larger, and hi drops to {}.", e.Hi)
	} else {
		r.step(line, "The greedy leaves points out, so λ* is no smaller, and lo rises to {}.", e.Lo)
	}
}
