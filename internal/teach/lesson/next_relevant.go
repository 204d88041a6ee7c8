package lesson

import (
	"github.com/paretoscope/paretoscope/algo"
)

var nextRelevant = Lesson{
	Name: "next", Title: "A hop without the front", Bound: "O((n/g) (1 + log g))", Uses: Knobs{Lambda: true, Kappa: true},
	Idea: "Which is the last front point within λ of p, if all we have is each group's own front? The fence, a quarter of p's rim " +
		"with two rays, cuts each of them once. The answer is among the points beside those cuts.",
	Code: []string{
		"form groups of g; find each one's front",
		"draw the fence for p and λ",
		"in each group, find the points beside it",
		"a ← the rightmost of those before it",
		"b ← the highest of those after it",
		"if b is on the front:",
		"  return b's predecessor",
		"else: return a",
	},
	example: example("convex", 36, 11, wide), k: 2, lambda: 56,
	record: func(r *recorder) error {
		r.pic.Ghost = true
		r.set("λ", r.Lambda)
		r.declare("p", "a", "b", "answer")
		line := 7
		r.watch(true, func(e algo.Event) {
			switch e := e.(type) {
			case algo.Grouped:
				r.step(0, "The points form {}, each with its own front; the whole front, dashed, is not known.", r.grouped(e))
			case algo.Reaching:
				r.pic.Reach = Reach{From: e.From, Radius: e.Lambda, Shown: true, Alpha: true}
				r.name("p", e.From, Plain)
				r.step(1, "From p on, the front is within λ of p until it crosses the fence, and beyond λ ever after.")
			case algo.Straddled:
				r.straddled(e)
				r.step(2, "In group {}, a binary search finds {} before the fence and {} after it.", e.Group+1, e.Before, e.After)
			case algo.Shortlisted:
				r.pic.Group = -1
				r.name("a", e.Before, Plain)
				r.step(3, "a = {} is the rightmost point before the fence, but a point after the fence may dominate it.", e.Before)
				if r.name("b", e.After, Plain); e.After.Exists() {
					r.step(4, "b = {} is the highest point after the fence, and at least one of a and b is on the front.", e.After)
				} else {
					r.step(4, "No point lies after the fence, so the rest of the front is within λ of p.")
				}
			case algo.Tested:
				r.tested(e, 5)
				if e.OnFront {
					line = 6
				}
			case algo.Reached:
				if line == 6 { // otherwise the answer is a, as has just been said
					r.askReach("Which is the last front point within λ of p?", e.From, e.To, "λ")
				}
				r.pic.Link, r.pic.Found = Link{e.From, e.To, Good}, []algo.Site{e.To}
				r.name("answer", e.To, Good)
				r.step(line, "The hop lands on {}, at distance {} from p.", e.To, r.dist(e.From, e.To))
			}
		})
		groups, err := r.run.Group(r.points, r.Kappa)
		if err == nil {
			_, err = groups.NextRelevant(startOf(r.Space.Measured), r.Lambda)
		}
		return err
	},
}

// startOf returns the point that the lesson searches from: a little way along the
// front, so that there are points on both sides of it.
func startOf(f algo.Front) algo.Site { return f[len(f)/4] }

// tested records the test of the shortlisted point b, which a student may predict.
func (r *recorder) tested(e algo.Tested, line int) {
	r.askWhether("Is b on the front?", e.OnFront)
	if r.name("b", e.Site, toneOf(e.OnFront)); e.OnFront {
		r.step(line, "Nothing dominates b, so it is the first front point on the far side.")
	} else {
		r.step(line, "Another point dominates b, so a must be the last front point on the near side.")
	}
}
