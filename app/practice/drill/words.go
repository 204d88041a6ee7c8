package drill

import (
	"fmt"

	"github.com/paretoscope/paretoscope/app/practice/taskpage"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/teach/exercise"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// instructions returns what an exercise asks, and a reminder of the method.
func instructions(e *exercise.Exercise) (prompt, method string) {
	switch e.Name {
	case task.MarkFront:
		return "Further right and higher are better. Mark every point that no other dominates.",
			"Go from right to left. Mark a point if it is higher than all to its right, and nothing is straight above it."
	case task.Greedy:
		return fmt.Sprintf("Cover the front with discs of radius λ = %v, as the greedy does from the left. Pick their centers.", e.Radius),
			"Take the first point that is not covered. The center is the last point whose disc still holds it. Repeat until all are covered."
	case task.Witnesses:
		return fmt.Sprintf("For k = %d, λ* is %s. Prove it: pick %d points of which no smaller disc around a front point holds two.", e.K, exercise.Length(e.Radius), e.K+1),
			"Each pick gets a disc of radius λ*. Two picks will do if no front point is inside both their discs; on a rim is not inside. " +
				"Start with the first point, and each time pick the earliest that will do."
	case task.Matrix:
		return fmt.Sprintf("Find λ* for k = %d in the matrix. The greedy decides up to %d entries for you.", e.K, exercise.MaxDecisions),
			"λ* is the smallest entry that covers. Decide one near the median of those still in doubt, and either answer settles half of them."
	case task.Hop:
		return fmt.Sprintf("Hop from p with λ = %v, using the fronts of three groups. The thick line is the fence.", e.Radius),
			"Find a, the rightmost point before the fence, and b, the highest after it. If b is on the front of all the points, " +
				"the hop lands on the front point just before b. If b is dominated, it lands on a."
	}
	return fmt.Sprintf("The two ends are centers already. Add %d more in the order of farthest-first.", e.K-2),
		"A line shows each point's trip to its nearest center. Pick the point with the longest. Either of two equal ones will do."
}

var hopSteps = [...]string{"Pick a, the rightmost point before the fence.", "Pick b, the highest point after the fence.", "Pick the point where the hop lands."}

func (d *Drill) feedback() taskpage.Feedback {
	a := d.shown()
	switch picked := len(a.picks); {
	case d.revealed:
		return taskpage.Say("", "This is a right answer.", conclusion(a))
	case a.solved():
		return taskpage.Say("right", "Right.", conclusion(a))
	case a.checked:
		return taskpage.Say("wrong", "Not yet.", a.Explain(a.picks))
	case a.Name == task.Matrix:
		return taskpage.Say("", words.Count(picked, "decision")+" used, of "+words.Int(exercise.MaxDecisions)+".", knowledge(a))
	case a.Name == task.Hop && picked < len(hopSteps):
		return taskpage.Say("", fmt.Sprintf("Step %d of %d.", picked+1, len(hopSteps)), hopSteps[picked])
	case picked == 0:
		return taskpage.Say("", "Pick points on the plot.", "Pick one again to take it back.")
	case a.wanted() == 0:
		return taskpage.Say("", words.Count(picked, "point")+" picked.", "Check when you are done.")
	case picked < a.wanted():
		return taskpage.Say("", fmt.Sprintf("%d of %d picked.", picked, a.wanted()), "")
	}
	return taskpage.Say("", fmt.Sprintf("All %d picked.", a.wanted()), "Check when you are ready.")
}

// knowledge says what the decisions so far have shown.
func knowledge(a Attempt) string {
	if len(a.picks) == 0 {
		return "Select an entry, and decide it."
	}
	last, bounds := a.picks[len(a.picks)-1], a.Bounds(a.picks)
	verdict, doubtful := " is too small", 0
	if a.Decide(last).Feasible {
		verdict = " covers"
	}
	for _, cell := range a.Cells() {
		if entry := a.Entry(cell); entry > bounds.Lo && entry < bounds.Hi {
			doubtful++
		}
	}
	return exercise.Length(a.Entry(last)) + verdict + ". " + words.Int(doubtful) + words.Agree(doubtful, " entry is", " entries are") + " still in doubt."
}

// conclusion says what a right answer shows.
func conclusion(a Attempt) string {
	last := a.picks[len(a.picks)-1]
	switch a.Name {
	case task.MarkFront:
		return fmt.Sprintf("Of n = %d points, h = %d are on the front.", len(a.Points), len(a.picks))
	case task.Greedy:
		return fmt.Sprintf("The greedy needs %d discs of this radius, so no choice does with fewer.", len(a.picks))
	case task.Witnesses:
		return fmt.Sprintf("With a smaller radius each of these %d needs a disc of its own, and there are only %d.", a.K+1, a.K)
	case task.Matrix:
		return "λ* is " + exercise.Length(a.Entry(last)) + ", found with " + words.Count(len(a.decided()), "decision") + "."
	case task.Hop:
		return fmt.Sprintf("a is point %d and b is point %d. The hop lands on point %d, the last front point within λ of p.", a.picks[0]+1, a.picks[1]+1, last+1)
	}
	return fmt.Sprintf("Points %d, %d and %d, in that order. The radius that is left is at most twice λ*.", a.picks[0]+1, a.picks[1]+1, last+1)
}
