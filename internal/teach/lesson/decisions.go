package lesson

import (
	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

var greedy = Lesson{
	Name: "greedy", Title: "The greedy decision", Bound: "O(h)", Uses: Knobs{K: true, Lambda: true},
	Idea: "Can k discs of radius λ cover the front? Some disc must cover its first point, and it never hurts to slide that disc " +
		"as far along as it can go. Repeat on what is left.",
	Code: []string{
		"repeat k times:",
		"  ℓ ← the first point not covered",
		"  c ← the last point within λ of ℓ",
		"  r ← the last point within λ of c",
		"  if r ends the front: return yes",
		"return no",
	},
	example: example("convex", 50, 2, wide), k: 3, lambda: 35,
	record: func(r *recorder) error {
		r.pic.Found = r.Space.Measured
		walk := r.greedyWalk(greedyLines{start: 0, left: 1, center: 2, right: 3, yes: 4, no: 5})
		line := 2
		r.watch(true, func(e algo.Event) {
			switch e := e.(type) {
			case algo.ClusterOpened:
				line = 2
			case algo.CenterPlaced:
				line = 3
			case algo.Probed:
				r.pic.Link = Link{e.From, e.To, toneOf(e.Within)}
				if d, lambda := apart(e.Distance, r.Lambda); e.Within {
					r.inner(line, "{} is {} away, within λ = {}, so the scan goes on.", e.To, d, lambda)
				} else {
					r.inner(line, "{} is {} away, beyond λ = {}, and all later points are further still.", e.To, d, lambda)
				}
			}
			walk(e)
		})
		_, err := r.run.DecideByScan(r.Space.Measured, r.K, r.Lambda)
		return err
	},
}

var decision = Lesson{
	Name: "decision", Title: "Deciding without the front", Bound: "O(n log k)", Uses: Knobs{K: true, Lambda: true, Kappa: true},
	Idea: "The greedy only ever lands on 3k front points, and each can be found from the groups alone. " +
		"With g a multiple of k, that costs n log k in all, whatever the size of the front.",
	Code: []string{
		"form groups of g; find each one's front",
		"repeat k times:",
		"  ℓ ← the highest offer right of r",
		"  c ← where the hop from ℓ lands",
		"  r ← where the hop from c lands",
		"  if nothing is right of r: return yes",
		"return no",
	},
	example: example("convex", 45, 11, wide), k: 3, lambda: 36,
	record: func(r *recorder) error {
		r.pic.Ghost = true
		walk := r.greedyWalk(greedyLines{start: 1, left: 2, center: 3, right: 4, yes: 5, no: 6})
		var offers []algo.Site
		line := 3
		r.watch(true, func(e algo.Event) {
			switch e := e.(type) {
			case algo.Grouped:
				r.set("g", e.Size)
				r.step(0, "The points form {} of g = {}. The whole front, dashed, is never built.", r.grouped(e), e.Size)
			case algo.ClusterOpened:
				line, offers = 3, nil
			case algo.CenterPlaced:
				line = 4
			case algo.Reaching:
				r.pic.Reach, r.pic.Before, r.pic.After = Reach{From: e.From, Radius: e.Lambda, Shown: true, Alpha: true}, nil, nil
			case algo.Straddled:
				r.straddled(e)
				r.inner(line, "In group {}, a binary search finds {} before the fence and {} after it.", e.Group+1, e.Before, e.After)
			case algo.Shortlisted:
				r.pic.Group = -1
			case algo.Offered:
				r.pic.Before, r.pic.Reach, r.pic.Beyond = nil, Reach{}, r.pic.Covered
				offers = r.offered(e, offers, 2)
			}
			walk(e)
		})
		_, err := r.run.DecideByGroups(r.points, r.K, r.Lambda)
		return err
	},
}

// greedyLines says where a lesson's pseudo-code has each part of the greedy.
type greedyLines struct{ start, left, center, right, yes, no int }

// greedyWalk returns the observer of the steps that both decisions share.
func (r *recorder) greedyWalk(at greedyLines) func(algo.Event) {
	r.set("λ", r.Lambda)
	r.declare("centers", "ℓ", "c", "r")
	var from algo.Site
	return func(e algo.Event) {
		switch e := e.(type) {
		case algo.Deciding:
			r.pic.Radius = e.Lambda
			r.countCenters()
			r.step(at.start, "The question is whether {} of radius {} can cover the front.", r.discs(), e.Lambda)
		case algo.ClusterOpened:
			r.wipe()
			r.declare("c", "r")
			r.name("ℓ", e.Left, Plain)
			from, r.pic.Reach = e.Left, Reach{From: e.Left, Radius: r.Lambda, Shown: true}
			r.step(at.left, "ℓ = {} is the first point not yet covered, so the next center must be within λ of it.", e.Left)
		case algo.CenterPlaced:
			r.askReach("Where does the next center go?", from, e.Center, "λ")
			r.pic.Centers, r.pic.Link = append(r.pic.Centers, e.Center), Link{from, e.Center, Good}
			r.countCenters()
			r.name("c", e.Center, Plain)
			r.step(at.center, "c = {} is the last front point that still covers ℓ, so its disc reaches furthest ahead.", e.Center)
			from, r.pic.Reach = e.Center, Reach{}
		case algo.ClusterClosed:
			r.pic.Covered, r.pic.Link = e.Right, Link{from, e.Right, Good}
			r.name("r", e.Right, Plain)
			r.step(at.right, "The disc around c covers the front as far as r = {}.", e.Right)
		case algo.Decided:
			r.wipe()
			r.askVerdict(e)
			if r.decided(e); e.Feasible {
				r.step(at.yes, "Yes: nothing is left after {}, so λ = {} is enough.", words.Count(len(e.Centers), "center"), e.Lambda)
			} else {
				r.step(at.no, "No: each disc went as far as any could, and points are still left, so λ = {} is too small.", e.Lambda)
			}
		}
	}
}

func (r *recorder) straddled(e algo.Straddled) {
	r.pic.Group = e.Group
	if e.Before.Exists() {
		r.pic.Before = append(r.pic.Before, e.Before)
	}
	if e.After.Exists() {
		r.pic.After = append(r.pic.After, e.After)
	}
}
