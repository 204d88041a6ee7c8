package lesson

import (
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

var sweep = Lesson{
	Name: "sweep", Title: "Sort and sweep", Bound: "O(n log n)",
	Idea: "A point is on the front when nothing to its right is as high. So visit the points from right to left, " +
		"and remember the greatest height so far. Sorting is the whole cost.",
	Code: []string{
		"sort the points by x, then y",
		"for each point p, from right to left:",
		"  if p is no higher than top: drop it",
		"  else: keep p; top ← p",
		"return the points kept",
	},
	example: example("convex", 27, 3, wide),
	record: func(r *recorder) error {
		r.declare("p", "top", "kept")
		r.step(0, "Start with {} in no particular order.", words.Count(len(r.points), "point"))
		dropped := 0
		r.watch(true, func(e algo.Event) {
			switch e := e.(type) {
			case algo.Sorted:
				r.step(1, "Sorting took {}, and now a line can meet the points from right to left.", words.Count(int(r.run.Counts.Comparisons), "comparison"))
			case algo.Swept:
				r.pic.Sweep = e.Site
				if r.name("p", e.Site, toneOf(e.Kept)); !e.Kept {
					dropped++
					r.inner(2, "{} is no higher than top, which is not to its left, so it is dominated.", e.Site)
					return
				}
				r.pic.Found = append(r.pic.Found, e.Site)
				r.set("top", e.Site)
				r.set("kept", len(r.pic.Found))
				r.askNext("Which point does the sweep keep next?", e.Site, false)
				switch {
				case len(r.pic.Found) == 1:
					r.step(3, "Nothing lies to the right of {}, so it is on the front.", e.Site)
				case dropped > 0:
					r.step(3, "After {}, {} is the first to rise above top, so it is kept.", words.Count(dropped, "dominated point"), e.Site)
				default:
					r.step(3, "{} is higher than everything to its right, so it is kept.", e.Site)
				}
				dropped = 0
			case algo.FrontFound:
				r.wipe()
				r.pic.Sweep, r.pic.Found = algo.None(), e.Front
				r.step(4, "The sweep is over, and the front has {}.", words.Count(len(e.Front), "point"))
			}
		})
		_, err := r.run.SlowSkyline(r.points)
		return err
	},
}

var skyline = Lesson{
	Name: "skyline", Title: "The front, with less sorting", Bound: "O(n log h)",
	Idea: "Sorting everything is wasteful when the front is small. Guess that it has at most g points and sort only groups of g; " +
		"each front point then costs one binary search per group. If the guess fails, square it.",
	Code: []string{
		"g ← 4",
		"form groups of g; find each one's front",
		"repeat, starting from the far left:",
		"  each group offers its next point",
		"  p ← the highest offer; keep p",
		"  if over g are kept: g ← g²; go to 2",
		"  if none offers: return those kept",
	},
	example: example("convex", 20, 6, wide),
	record: func(r *recorder) error {
		r.declare("g", "groups", "p", "found")
		r.set("g", 4)
		r.step(0, "The front's size h is unknown, so start with a small guess, g = 4.")
		var offers []algo.Site
		r.watch(true, func(e algo.Event) {
			switch e := e.(type) {
			case algo.Grouped:
				r.wipe()
				r.pic.Found = nil
				r.set("g", e.Size)
				r.set("groups", len(e.Skylines))
				r.set("found", 0)
				r.step(1, "The points form {} of at most {}, and sort and sweep gives each its own front.", r.grouped(e), e.Size)
			case algo.Offered:
				offers = r.offered(e, offers, 3)
			case algo.Advanced:
				r.pic.Group, r.pic.After, offers = -1, offers, nil
				if !e.Site.Exists() {
					return
				}
				r.askNext("Which point is next on the front?", e.Site, true)
				r.pic.Found = append(r.pic.Found, e.Site)
				r.name("p", e.Site, Good)
				r.set("found", len(r.pic.Found))
				offers := len(r.pic.After)
				r.step(4, "{} is {}, so it is the next point of the front.", e.Site, words.Agree(offers, "the only offer", "the highest of "+words.Count(offers, "offer")))
				r.pic.Beyond = e.Site
			case algo.Overflowed:
				r.pic.After = nil
				r.step(5, "That is more than g = {} points, so the guess was too small: square it and start again.", e.Size)
			case algo.FrontFound:
				r.wipe()
				r.pic.Found = slices.Clone(e.Front)
				r.step(6, "No group has anything further right, so the front is complete with {}.", words.Count(len(e.Front), "point"))
			}
		})
		_, err := r.run.OptimalSkyline(r.points)
		return err
	},
}

// offered adds one group's offer to those so far, as an inner step.
func (r *recorder) offered(e algo.Offered, offers []algo.Site, line int) []algo.Site {
	if e.Site.Exists() {
		offers = append(offers, e.Site)
	}
	r.pic.Group, r.pic.After = e.Group, offers
	if e.Site.Exists() {
		r.inner(line, "A binary search in group {}'s front offers {}.", e.Group+1, e.Site)
	} else {
		r.inner(line, "Group {} has nothing further right.", e.Group+1)
	}
	return offers
}
