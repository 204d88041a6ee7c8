// Package program says which functions a student writes, and what comes of running one.
// It holds no interpreter, so the page can import it: package judge does the running.
package program

import (
	"strings"
	"time"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// MaxSource bounds a program's bytes.
const MaxSource = 100_000

// Timeout ends a job that the step limit does not, such as one comparison of two vast values.
// A job that keeps to the limit takes a small part of it.
const Timeout = 30 * time.Second

// A Job is one function to be judged.
type Job struct {
	Function string // a task's name
	Source   string
	Case     Case // if it has points, the function is run on these alone
}

// A Case is a function's arguments. The points are a front unless the function is front.
type Case struct {
	Points []algo.Point
	K      int     // 0 if the function takes none
	R      float64 // for decide
}

// A Verdict is a mark.
type Verdict string

// The verdicts. Of a program that is both wrong and slow, it is said that it is wrong.
const (
	Right Verdict = "right"
	Wrong Verdict = "wrong"
	Slow  Verdict = "slow"
	Error Verdict = "error"
)

// A Report is what comes of a job.
type Report struct {
	Verdict Verdict
	Message string
	Line    int // of an error, or where a slow program spends most steps; 0 for none
	Run         // the failing case, or the job's own; without points if there is neither
	Growth  []Sample
}

// A Run is one call of the function.
type Run struct {
	Case
	Call      string // as Starlark writes it, cut short if it is long
	Got, Want Answer
	Calls     []Call // the first MaxCalls of dist
	Output    string // the start of what it printed
}

// MaxCalls bounds a run's Calls.
const MaxCalls = 5000

// A Call is one call of dist.
type Call struct {
	P, Q algo.Point
	Line int
}

// An Answer is a function's result, with what shows it on a plot.
type Answer struct {
	Text   string       // as Starlark writes it
	Points []algo.Point // a front, or centers
	Radius float64      // of the discs around centers
}

// A Sample is the cost at one size.
type Sample struct {
	Size, Steps int
	Stopped     bool // the run was ended, so it takes more
}

// The reports of a job whose process or worker ended without one.
var (
	OutOfMemory = Report{Verdict: Error, Message: "The program ran out of memory. Look for a list, a string or a recursion that grows without end."}
	OutOfTime   = Report{Verdict: Error, Message: "The program was stopped, as it took too long."}
)

// Defined returns the names of the tasks whose function a source defines. It reads lines and
// does not parse, so that it also works for a source with a syntax error.
func Defined(source string) (names []string) {
	defined, quoted := map[string]bool{}, false
	for line := range strings.Lines(strings.TrimPrefix(source, "\ufeff")) {
		words := strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(" \t\r\n(=:", r) })
		switch {
		case quoted || len(words) < 2 || line[0] == ' ' || line[0] == '\t':
		case words[0] == "def":
			defined[words[1]] = true
		case words[1] == "lambda" || len(words) == 2 && defined[words[1]]:
			defined[words[0]] = true
		}
		if !strings.HasPrefix(strings.TrimSpace(line), "#") && (strings.Count(line, `"""`)+strings.Count(line, "'''"))%2 == 1 {
			quoted = !quoted
		}
	}
	for _, t := range task.All {
		if t.Program && defined[t.Name] {
			names = append(names, t.Name)
		}
	}
	return names
}
