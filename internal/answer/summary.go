package answer

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/words"
)

// Summary says in plain words what the result means: the finding, then what
// follows from it.
func (r *Result) Summary() (finding, remark string) {
	h, centers := len(r.Front), len(r.Clusters)
	cover := words.Count(centers, "center") + words.Agree(centers, " covers", " cover")
	all := "all " + words.Count(h, "front point")
	if h == 2 {
		all = "both front points"
	}
	disc, optimum := words.Apart(r.Disc, r.Optimum)
	switch {
	case h == 0:
		return "There are no points.", ""
	case h == 1:
		return "One point dominates all others, so it is the whole front.", "It is its own center, with radius 0."
	case !r.Feasible():
		needs := words.Int(r.Needed)
		if r.AtLeast {
			needs = "more than " + needs
		}
		return fmt.Sprintf("%s cannot cover the front within %s: %s of its %s points %s left out.",
				words.Count(r.K, "center"), disc, words.Int(h-r.Covered), words.Int(h), words.Agree(h-r.Covered, "is", "are")),
			fmt.Sprintf("This λ needs %s centers.", needs)
	case r.Lambda.Set && r.K == 0:
		remark = "No fewer can."
	case r.Lambda.Set:
		remark = fmt.Sprintf("This λ needs %s; with k = %s it can shrink to %s.", words.Count(r.Needed, "center"), words.Int(r.K), optimum)
		if r.Disc == r.Optimum {
			remark = "No smaller radius can."
		}
	case r.Radius == 0:
		return fmt.Sprintf("Each of the %s is its own center, so the radius is 0.", words.Count(h, "front point")), ""
	case r.Approximate() && r.Radius > r.Optimum:
		ratio, _ := words.Apart(r.Ratio(), 1)
		remark = fmt.Sprintf("That is %s times the optimum, %s.", ratio, optimum)
	case r.Approximate():
		remark = "That is 1 times the optimum: the approximation hit it exactly."
	default:
		remark = "No smaller radius can."
	}
	return fmt.Sprintf("%s %s within %s.", cover, all, disc), remark
}
