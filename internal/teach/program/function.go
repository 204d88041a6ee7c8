package program

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// A Function is what a student is told of one that they write.
type Function struct {
	Signature string
	Asks      string
	Starter   string
	Hints     []string // each gives more away

	Size  string // the letter for the number of points
	Bound string // the chapter's, in that letter
	Log   bool   // the bound has a factor of log Size
}

// Cost returns the bound at a size, up to a constant factor.
func (f Function) Cost(size int) float64 {
	if f.Log {
		return float64(size) * math.Log2(float64(size))
	}
	return float64(size)
}

// Functions holds the functions by their tasks' names.
var Functions = map[string]Function{
	task.Front: {
		Signature: "front(points)", Size: "n", Bound: "n log n", Log: true,
		Asks: "Return the points that no other dominates, each once, from left to right.",
		Starter: `# points is a list of (x, y) tuples, in any order.
# Higher is better. Points may tie or repeat.
def front(points):
    kept = []
    for p in points:
        kept.append(p)
    return kept
`,
		Hints: []string{
			"sorted(points) orders them by x, and those with equal x by y. In which direction can you tell at once whether a point is dominated?",
			"Visit the sorted points from right to left. A point is on the front if it is strictly higher than all that came before.",
			"The highest point so far is the last one kept, kept[-1]. At the end, reversed(kept) runs from left to right.",
		},
	},
	task.Decide: {
		Signature: "decide(front, k, r)", Size: "h", Bound: "h",
		Asks: "Return True if k discs of radius r, centered on front points, can cover the front. A point on a rim is covered.",
		Starter: `# front is a list of (x, y) tuples, from left to right.
# dist(p, q) gives the distance between two points.
def decide(front, k, r):
    first = 0  # the first point not yet covered
    for _ in range(k):
        pass  # place one disc, and move first past it
    return first == len(front)
`,
		Hints: []string{
			"Write a helper hop(front, i, r) that returns the index of the last point within r of front[i]. It can stop at the first point that is too far.",
			"One disc is two hops: from the first uncovered point to the center, and from the center to the last point that it covers.",
			"k may be more than you need, so return True as soon as first reaches len(front). Keep indices: a slice such as front[i:] copies the list.",
		},
	},
	task.Solve: {
		Signature: "solve(front, k)", Size: "h", Bound: "h log h", Log: true,
		Asks: "Return λ*, the smallest radius with which k discs cover the front, to a relative 1e-9.",
		Starter: `# front is a list of (x, y) tuples, from left to right.
# Search for the radius with decide(front, k, r) as a helper.
def solve(front, k):
    lo = 0.0
    hi = dist(front[0], front[-1])  # this covers
    return hi
`,
		Hints: []string{
			"If k ≥ len(front), λ* is 0. Otherwise 0 is too small and the distance between the ends covers. Keep lo too small and hi covering.",
			"Listing all distances is quadratic. The simplest fast way is to decide the middle of lo and hi until hi - lo <= 1e-10 * hi.",
			"For the exact entry, search the matrix. Keep square blocks as (row, column). Each round, cut them in four, decide the median of the corners " +
				"between lo and hi a few times, and drop the blocks that have nothing between the two. sorted(xs)[len(xs) // 2] is a median.",
		},
	},
	task.Farthest: {
		Signature: "farthest(front, k)", Size: "h", Bound: "kh",
		Asks: "Return at most k front points such that every front point is within twice λ* of one of them.",
		Starter: `# front is a list of (x, y) tuples, from left to right.
# dist(p, q) gives the distance between two points.
def farthest(front, k):
    centers = [front[0]]
    return centers
`,
		Hints: []string{
			"Keep making the worst served point a center. Any first center gives the factor of two, and k may be 1.",
			"Keep a list of each point's distance to its nearest center. A new center updates it in one pass.",
			"gaps.index(max(gaps)) is the place of the largest. Stop when you have k centers, or when the largest is 0.",
		},
	},
}
