package exercise

import (
	"fmt"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// Length writes a distance as the exercises show it.
func Length(d float64) string { return strconv.FormatFloat(Tenths(d), 'f', 1, 64) }

// Explain says what is wrong with an answer, or "" if nothing is. Points are counted from 1.
func (e *Exercise) Explain(answer []int) string {
	f := e.Check(answer)
	at, other, center := f.At+1, f.Other+1, f.Center+1
	length := func(i, j int) string { return Length(e.Distance(i, j)) }
	switch f.Kind {
	case Malformed:
		return "The answer names a point that this exercise does not have."
	case TooFew:
		if e.Name == task.Matrix {
			return "No entry is named as λ*."
		}
		return "The answer stops early: it needs " + words.Count(len(e.Solution())-f.Step, "more point") + "."
	case TooMany:
		return fmt.Sprintf("The work is done without point %d.", at)
	case Dominated:
		return fmt.Sprintf("Point %d is not on the front: point %d is at least as far right and at least as high.", at, other)
	case Missed:
		return fmt.Sprintf("Point %d is on the front too: no other is both as far right and as high.", at)
	case LosesFirst:
		return fmt.Sprintf("Point %d is the first that is not yet covered, and a center on point %d misses it: they are %s apart.", other, at, length(f.At, f.Other))
	case StopsShort:
		return fmt.Sprintf("Point %d stops short. Point %d is further along the front, and still within λ of point %d.", at, other, center)
	case Uncovered:
		return fmt.Sprintf("Point %d is not covered yet, so the greedy goes on.", at)
	case Shared:
		return fmt.Sprintf("Points %d and %d can share a disc: one of radius %s around point %d holds both, and that is less than λ*.",
			min(at, other), max(at, other), Length(max(e.Distance(f.Center, f.At), e.Distance(f.Center, f.Other))), center)
	case Settled:
		return fmt.Sprintf("That took more than %d decisions. Decision %d told you nothing new: earlier ones had settled %s.", MaxDecisions, f.Step+1, Length(e.Entry(f.At)))
	case Lopsided:
		return fmt.Sprintf("That took more than %d decisions. Decision %d, on %s, left too much in doubt. The median, %s, would have halved it.",
			MaxDecisions, f.Step+1, Length(e.Entry(f.At)), Length(e.Entry(f.Other)))
	case TooSmall:
		return fmt.Sprintf("%s is too small: %d discs of that radius leave points uncovered.", Length(e.Entry(f.At)), e.K)
	case TooLarge:
		return fmt.Sprintf("%s covers, but so does the smaller entry %s.", Length(e.Entry(f.At)), Length(e.Entry(f.Other)))
	case WrongSide:
		return fmt.Sprintf([2]string{"Point %d is after the fence, and a must be before it.", "Point %d is before the fence, and b must be after it."}[f.Step], at)
	case Outdone:
		return fmt.Sprintf([2]string{"Point %d is not a: point %d is before the fence too, and further right.", "Point %d is not b: point %d is after the fence too, and higher."}[f.Step], at, other)
	case OutOfDisc:
		return fmt.Sprintf("The hop cannot reach point %d, which is %s from p.", at, length(f.At, f.Center))
	case NotFarthest:
		centers := e.WithEnds(answer[:f.Step])
		return fmt.Sprintf("Point %d was not the worst served when you picked it. It was %s from its nearest center, and point %d was %s from its own.",
			at, Length(e.gap(centers, f.At)), other, Length(e.gap(centers, f.Other)))
	}
	return ""
}
