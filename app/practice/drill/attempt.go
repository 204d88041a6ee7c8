package drill

import (
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/app/practice/taskpage"
	"github.com/paretoscope/paretoscope/internal/teach/exercise"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// An Attempt is a student's work on an exercise.
type Attempt struct {
	*exercise.Exercise
	picks   []int
	checked bool // for the matrix, the last pick is then the cell said to hold λ*
}

// Load returns the attempt that a draft holds, or an empty one.
func Load(e *exercise.Exercise, draft taskpage.Draft) Attempt {
	text, _ := draft.Get()
	a := Attempt{Exercise: e}
	for word := range strings.FieldsSeq(text) {
		if n, err := strconv.Atoi(word); err == nil {
			a.picks = append(a.picks, n)
		}
	}
	a.checked = strings.HasSuffix(text, " checked")
	if !e.Holds(a.picks) || len(a.picks) == 0 {
		return Attempt{Exercise: e}
	}
	return a
}

// String returns the attempt as a draft holds it.
func (a Attempt) String() (text string) {
	for _, n := range a.picks {
		text += " " + strconv.Itoa(n)
	}
	if a.checked {
		text += " checked"
	}
	return text
}

// Answer returns what is handed in. Decisions alone are no answer.
func (a Attempt) Answer() []int {
	if a.Name == task.Matrix && !a.checked {
		return nil
	}
	return a.picks
}

// Status says in a word or two how far the attempt is.
func (a Attempt) Status() string {
	switch {
	case len(a.picks) == 0:
		return "not started"
	case !a.checked:
		return "not checked"
	case a.solved():
		return "right"
	}
	return "wrong"
}

func (a Attempt) solved() bool { return a.checked && a.Check(a.picks).Right() }

// decided returns the cells of the matrix that were.
func (a Attempt) decided() []int {
	if a.checked {
		return a.picks[:len(a.picks)-1]
	}
	return a.picks
}

// wanted returns how many points the answer has, or 0 if finding that out is part of the exercise.
func (a Attempt) wanted() int {
	if a.Name == task.MarkFront || a.Name == task.Greedy {
		return 0
	}
	return len(a.Solution())
}

// with returns the attempt after a click on a point. That takes an earlier pick back, except in
// a hop, which may land on a. Once there are enough, a new pick takes the place of the last.
func (a Attempt) with(point int) Attempt {
	picks := slices.Clone(a.picks)
	switch at := slices.Index(picks, point); {
	case at >= 0 && a.Name != task.Hop:
		picks = slices.Delete(picks, at, at+1)
	case len(picks) > 0 && len(picks) == a.wanted():
		picks[len(picks)-1] = point
	default:
		picks = append(picks, point)
	}
	return Attempt{a.Exercise, picks, false}
}
