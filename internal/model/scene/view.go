package scene

import (
	"math"
	"slices"
	"strings"
)

// View says what the page shows.
type View struct {
	Mode     string
	Chapter  string // of the course; "" shows the lesson's player alone
	Part     int    // of the chapter: the number in its heading, less 1
	Figure   string // the one figure of the course to show alone
	Demo     Demo
	Lesson   string
	Step     int  // counted from 0, among the steps shown
	Detail   bool // inner loops are shown
	Predict  bool
	Sample   bool   // lessons run on a sample of a large scene
	Kappa    int    // the group size in lessons; 0 leaves it to the lesson
	Puzzle   int    // the seed of Practice's points; 0 for the scene's own
	Task     string // the exercise or program that Practice shows; "" for a puzzle
	Variant  int    // the seed of an exercise
	Homework string // the set that the task belongs to, if any
	Race     string
	Present  bool
	Embed    bool
	Hide     string // controls to hide, separated by commas
	Lock     bool   // points cannot be edited
}

// A Demo runs a lesson on points of its own, and leaves the scene's points and
// question as they are. A setting at its zero value is left to the lesson.
type Demo struct {
	On              bool
	K               int
	Lambda, Epsilon Optional
}

// The modes.
const (
	Explore  = "explore"
	Learn    = "learn"
	Practice = "practice"
	Race     = "race"
)

func (s *View) viewFields() []field {
	return []field{
		choice("mode", &s.Mode, Explore, Learn, Practice, Race),
		word("chapter", &s.Chapter),
		whole("part", &s.Part, 0, math.MaxInt32, 1),
		word("figure", &s.Figure),
		flag("demo", &s.Demo.On),
		whole("demok", &s.Demo.K, 0, MaxK, 0),
		optional("demolambda", &s.Demo.Lambda, 0),
		optional("demoepsilon", &s.Demo.Epsilon, math.SmallestNonzeroFloat64),
		word("lesson", &s.Lesson),
		whole("step", &s.Step, 0, math.MaxInt32, 1),
		flag("detail", &s.Detail),
		flag("predict", &s.Predict),
		flag("sample", &s.Sample),
		whole("kappa", &s.Kappa, 0, MaxK, 0),
		whole("puzzle", &s.Puzzle, 0, math.MaxInt32, 0),
		word("task", &s.Task),
		whole("variant", &s.Variant, 0, math.MaxInt32, 0),
		word("homework", &s.Homework),
		word("race", &s.Race),
		flag("present", &s.Present),
		flag("embed", &s.Embed),
		word("hide", &s.Hide),
		flag("lock", &s.Lock),
	}
}

// Hides reports whether a control is among those to hide.
func (s View) Hides(part string) bool { return slices.Contains(strings.Split(s.Hide, ","), part) }

// CourseLink returns the fragment of a link to the view's chapter and part, or to its
// figure, with none of the user's points.
func (s View) CourseLink() string {
	bare := New()
	bare.Mode, bare.Chapter, bare.Part, bare.Figure, bare.Embed = Learn, s.Chapter, s.Part, s.Figure, s.Embed
	fragment, _ := new(Encoder).Link(bare) // only a table or edits make one too long
	return fragment
}
