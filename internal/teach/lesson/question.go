package lesson

import (
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
)

// A Question asks a student to predict a step: to pick a point, or to say yes or no.
type Question struct {
	Prompt string
	Point  algo.Site // the answer, or None for a question of yes or no
	Yes    bool

	// fault says what is wrong with another front point, or "" if it is as good.
	fault func(algo.Site) string
}

// Judge marks the choice of the point with an index, and says what is wrong with it.
func (r *Recording) Judge(q *Question, index int) (right bool, fault string) {
	position, onFront := r.Space.Position(index)
	if !onFront {
		return false, "That point is dominated: another is at least as high and as far right."
	}
	if picked := r.Space.Measured[position]; picked.Point != q.Point.Point {
		fault = q.fault(picked)
	}
	return fault == "", fault
}

// askNext asks for the front's next point, in the direction of the walk.
func (r *recorder) askNext(prompt string, next algo.Site, rightwards bool) {
	r.ask = &Question{Prompt: prompt, Point: next, fault: func(s algo.Site) string {
		if s.X > next.X == rightwards {
			return "That point is on the front, but another comes before it."
		}
		return "That point has been found already."
	}}
}

// askReach asks for the last front point within a radius of from.
func (r *recorder) askReach(prompt string, from, to algo.Site, radius string) {
	r.ask = &Question{Prompt: prompt, Point: to, fault: func(s algo.Site) string {
		switch {
		case s.X < from.X:
			return "That point lies behind; the walk goes to the right."
		case s.X < to.X:
			return fmt.Sprintf("That point is within %s, but so is one further along.", radius)
		}
		return fmt.Sprintf("That point is %s away, which is more than %s.", length(r.dist(from, s)), radius)
	}}
}

// askBest asks for the front point with the least or the greatest score.
func (r *recorder) askBest(prompt string, best algo.Site, score func(algo.Site) float64, format string) {
	r.ask = &Question{Prompt: prompt, Point: best, fault: func(s algo.Site) string {
		if score(s) == score(best) {
			return ""
		}
		got, want := apart(score(s), score(best))
		return fmt.Sprintf(format, got, want)
	}}
}

// askVerdict asks whether a decision succeeds.
func (r *recorder) askVerdict(e algo.Decided) {
	r.askWhether(fmt.Sprintf("Can %s of radius %s cover the front?", r.discs(), r.text(e.Lambda)), e.Feasible)
}

func (r *recorder) askWhether(prompt string, yes bool) {
	r.ask = &Question{Prompt: prompt, Point: algo.None(), Yes: yes}
}
