package answer

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// DiscText writes the radius in force so that it can be typed back as λ: it is never
// rounded down, nor up to where k centers would begin to cover.
func (r *Result) DiscText() string {
	const typedDigits = 9
	switch {
	case r.Lambda.Set && r.Disc != r.Optimum && words.Up(r.Disc, typedDigits) == r.Disc:
		return words.Digits(r.Disc, typedDigits)
	case r.Disc < r.Optimum:
		return words.Between(r.Disc, r.Optimum)
	}
	return words.Radius(r.Disc)
}

// OptimumText writes the optimum rounded up, but not up to a larger radius in force.
func (r *Result) OptimumText() string {
	if r.Optimum < r.Disc {
		return words.Between(r.Optimum, r.Disc)
	}
	return words.Radius(r.Optimum)
}

// Summary says in plain words what the result means: the finding, then what
// follows from it.
func (r *Result) Summary() (finding, remark string) {
	h, centers := len(r.Front), len(r.Clusters)
	within, limit := r.DiscText(), "This λ"
	if r.Within.IsSet() {
		within, limit = both([2]Amount{r.amount(0, r.Within[0]), r.amount(1, r.Within[1])}), "This tolerance"
	}
	switch {
	case h == 0 && r.Skipped+r.Excluded > 0:
		return "There are no points.", words.Sentence(r.CheckNotEmpty().Error())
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
				words.Count(r.K, "center"), within, words.Int(h-r.Covered), words.Int(h), words.Agree(h-r.Covered, "is", "are")),
			fmt.Sprintf("%s needs %s centers.", limit, needs)
	case r.Radius == 0 && !r.Lambda.Set:
		return fmt.Sprintf("Each of the %s is its own center, so the radius is 0.", words.Count(h, "front point")), ""
	}
	subject, all := words.Count(centers, "center"), "all "+words.Count(h, "front point")
	if r.By != scene.ByRadius {
		subject += " chosen by " + r.By.Title()
	}
	if h == 2 {
		all = "both front points"
	}
	return fmt.Sprintf("%s %s %s within %s.", subject, words.Agree(centers, "covers", "cover"), all, within), r.remark()
}

// remark says how centers that cover the front compare with the best.
func (r *Result) remark() string {
	given := "."
	if len(r.pins) > 0 {
		given = words.Agree(len(r.pins), ", given the pin.", ", given the pins.")
	}
	ratio, _ := words.Apart(r.Ratio(), 1)
	switch {
	case r.Lambda.Set && r.K == 0, r.Within.IsSet():
		return "No fewer can" + given
	case r.Lambda.Set && r.Disc != r.Optimum:
		return fmt.Sprintf("This λ needs %s; with k = %s it can shrink to %s.", words.Count(r.Needed, "center"), words.Int(r.K), r.OptimumText())
	case r.By != scene.ByRadius && r.Radius > r.Optimum:
		return fmt.Sprintf("That is %s times the smallest radius, %s.", ratio, r.OptimumText())
	case r.Approximate() && r.Radius > r.Optimum:
		return fmt.Sprintf("That is %s times the optimum, %s.", ratio, r.OptimumText())
	case r.Approximate():
		return "That is 1 times the optimum: the approximation hit it exactly."
	}
	return "No smaller radius can" + given
}
