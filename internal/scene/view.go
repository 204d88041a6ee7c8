package scene

import (
	"math"
	"slices"
	"strings"
)

// View says what the page shows.
type View struct {
	Mode    string
	Lesson  string
	Step    int  // counted from 0, among the steps shown
	Detail  bool // inner loops are shown
	Predict bool
	Sample  bool // lessons run on a sample of a large scene
	Kappa   int  // the group size in lessons; 0 leaves it to the lesson
	Race    string
	Present bool
	Embed   bool
	Hide    string // controls to hide, separated by commas
	Lock    bool   // points cannot be edited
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
		word("lesson", &s.Lesson),
		whole("step", &s.Step, 0, math.MaxInt32, 1),
		flag("detail", &s.Detail),
		flag("predict", &s.Predict),
		flag("sample", &s.Sample),
		whole("kappa", &s.Kappa, 0, MaxK, 0),
		word("race", &s.Race),
		flag("present", &s.Present),
		flag("embed", &s.Embed),
		word("hide", &s.Hide),
		flag("lock", &s.Lock),
	}
}

// Hides reports whether a control is among those to hide.
func (s View) Hides(part string) bool { return slices.Contains(strings.Split(s.Hide, ","), part) }
