// Package lesson turns the events of algo's algorithms into steps that a class can
// follow: a line of pseudo-code, a sentence, the variables and a picture. A lesson
// is recorded whole, and a player then moves a cursor over it.
//
// Lessons speak as the paper does, with better meaning up and to the right. The
// page turns its axes to match.
package lesson

import (
	"math"
	"slices"
	"sync"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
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

	example func() scene.Scene
	k       int
	lambda  float64 // 0 for the optimum
	record  func(*recorder) error
}

// Tally returns a step's variables, and then the work done so far.
func (r *Recording) Tally(step int) []Var {
	s := r.Steps[step]
	if r.Lesson == &matrix { // which counts entries and decisions instead
		return s.Vars
	}
	return append(slices.Clip(s.Vars), Var{"comparisons", words.Int(int(s.Counts.Comparisons))}, Var{"distances", words.Int(int(s.Counts.Distances))})
}

// Knobs say which settings a lesson depends on.
type Knobs struct{ K, Lambda, Kappa, Epsilon bool }

// All lists the lessons in teaching order.
var All = []*Lesson{&sweep, &skyline, &greedy, &matrix, &nextRelevant, &decision, &parametric, &bisector, &farthest, &approximate}

// Find returns the lesson with a name, or else the first.
func Find(name string) *Lesson {
	return All[max(0, slices.IndexFunc(All, func(l *Lesson) bool { return l.Name == name }))]
}

// wide stretches an example to the shape of a screen.
const wide = 1.6

// example returns a scene of generated points, stretched sideways and rounded to
// whole numbers that are easy to read out. It is made once, so that it stays equal to itself.
func example(family string, n, seed int, stretch float64) func() scene.Scene {
	return sync.OnceValue(func() scene.Scene {
		s := scene.New()
		for id, p := range (generate.Recipe{Family: family, N: n, Seed: seed}).Points() {
			s.Apply(scene.Edit{ID: id, To: algo.Point{X: math.Round(stretch * p.X), Y: math.Round(p.Y)}})
		}
		return s
	})
}

// Scene returns a scene that shows the lesson's idea well.
func (l *Lesson) Scene() scene.Scene {
	s := l.example()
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
	LambdaText      string // as the slider beside the lesson writes it
	Kappa           int    // see KappaRange
	Detail          bool   // record the inner loops too
	Quiz            bool   // keep back what would answer a question before it is asked
}

// InputOf returns the input for a scene that has a result.
func InputOf(s scene.Scene, r *answer.Result) Input {
	return Input{
		Space: r.Space, Metric: s.Metric, K: s.K, Lambda: r.Disc, LambdaText: r.DiscText(), Epsilon: s.Epsilon, Kappa: s.Kappa,
		Detail: s.Detail && !s.Predict, // an inner loop would give the answer away
		Quiz:   s.Predict,
	}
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
		r.step(0, "There are no points yet. Add some in Explore, or use the lesson's own.")
		return r.Recording, nil
	}
	err := l.record(r)
	return r.Recording, err
}
