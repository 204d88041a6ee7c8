// Package lesson turns the events of algo's algorithms into steps that a class can
// follow: a line of pseudo-code, a sentence, the variables and a picture. A lesson
// is recorded whole, and a player then moves a cursor over it.
//
// Lessons speak as the paper does, with better meaning up and to the right. The
// page turns its axes to match.
package lesson

import (
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// Limits that keep a lesson legible and a recording small.
const (
	MaxPoints    = 400
	SampleFront  = 32 // points of a larger scene's front in its sample
	SampleOthers = 48
	maxSteps     = 4000 // past this, inner steps are left out
	maxGroups    = 12
)

// A Lesson teaches one algorithm.
type Lesson struct {
	Name, Title string
	Idea, Bound string
	Code        []string // pseudo-code, indented by two spaces a level
	Uses        Knobs

	example generate.Recipe
	k       int
	lambda  float64 // 0 for the optimum
	record  func(*recorder) error
}

// Knobs say which settings a lesson depends on.
type Knobs struct{ K, Lambda, Kappa, Epsilon bool }

// All lists the lessons in teaching order.
var All = []*Lesson{&sweep, &skyline, &greedy, &matrix, &nextRelevant, &decision, &parametric, &bisector, &farthest, &approximate}

// Find returns the lesson with a name, or else the first.
func Find(name string) *Lesson {
	return All[max(0, slices.IndexFunc(All, func(l *Lesson) bool { return l.Name == name }))]
}

// Scene returns a scene that shows the lesson's idea well.
func (l *Lesson) Scene() scene.Scene {
	s := scene.FromRecipe(l.example)
	s.Mode, s.Lesson, s.K = scene.Learn, l.Name, max(1, l.k)
	s.Lambda = scene.Optional{Value: l.lambda, Set: l.lambda > 0}
	return s
}

// Input is what a lesson runs on.
type Input struct {
	Space           *answer.Space
	Metric          algo.Metric
	K               int
	Lambda, Epsilon float64
	Kappa           int  // see KappaRange
	Detail          bool // record the inner loops too
}

// KappaRange returns the group sizes that lessons allow for n points, and the one
// in force when a size is asked for; 0 asks for three groups.
func KappaRange(n, asked int) (least, most, kappa int) {
	least, most = max(1, (n+maxGroups-1)/maxGroups), max(1, n)
	if asked == 0 {
		asked = (n + 2) / 3
	}
	return least, most, max(least, min(asked, most))
}

// A Step is one moment of a lesson.
type Step struct {
	Line    int // of Code, from 0
	Say     string
	Vars    []Var
	Counts  algo.Counts
	Picture Picture
	Ask     *Question // what a student may predict before this step is shown
	Event   int       // how many events came before, which is the same with and without Detail
}

// A Var is a variable with its value as text.
type Var struct{ Name, Value string }

// A Recording is a lesson played out on one input. It has at least one step.
type Recording struct {
	*Lesson
	Input
	Steps []Step
}

// Record runs the lesson's algorithm and returns its steps.
func (l *Lesson) Record(in Input) (*Recording, error) {
	_, _, in.Kappa = KappaRange(len(in.Space.Points), in.Kappa)
	r := &recorder{Recording: &Recording{Lesson: l, Input: in}, points: in.Space.AllMeasured(), pic: newPicture()}
	r.run = algo.Run{Metric: in.Metric, Kappa: in.Kappa}
	if len(r.points) == 0 {
		r.pic.Verdict = Yes
		r.step(0, "There are no points yet. Click the plot to add some, or use the lesson's own scene.")
		return r.Recording, nil
	}
	err := l.record(r)
	return r.Recording, err
}
