// Package judge tries a student's function against package algo. The trials come from fixed
// seeds and costs are counted in steps, so a program gets one verdict on every machine.
package judge

import (
	"strings"

	"go.starlark.net/starlark"

	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/sandbox"
)

// Limits, in steps.
const (
	smallLimit = 1_000_000  // for a call on a small case; one that takes more is taken not to end
	limit      = 3_000_000  // for other calls, but those that measure growth
	topLimit   = 60_000_000 // for any call
)

// smallSize is the most points in a small case.
const smallSize = 6

// A judge tries one function of one program.
type judge struct {
	name    string
	problem problem
	program *sandbox.Program
	spent   int // steps so far, with a few for each call's own cost
}

// Run does a job. Package sandbox says why that belongs in a process or a worker of its own.
func Run(job program.Job) program.Report {
	compiled, err := sandbox.Compile(job.Source)
	if err != nil {
		return program.Report{Verdict: program.Error, Message: err.Message, Line: err.Line}
	}
	j := &judge{name: job.Function, problem: problems[job.Function], program: compiled}
	if len(job.Case.Points) > 0 {
		return j.report(job.Case, limitFor(job.Case))
	}
	if failed, ok := j.searchSmall(smallSize, smallEffort); ok {
		return j.reportSmallest(failed)
	}
	medium, t := j.searchMedium()
	if t.failed(medium) {
		return j.reportSmallest(medium)
	}
	r := j.measure()
	if r.Verdict == program.Right && t.Err != nil { // it is fast elsewhere, so on that case it does not end
		return j.report(medium, limit)
	}
	return r
}

// A trial is one call, checked.
type trial struct {
	sandbox.Result
	got   program.Answer
	fault string // what is wrong with the answer, if there is one
}

// failed reports whether the program is at fault. On all but small cases, running out of
// steps is a matter of speed, which measure judges.
func (t trial) failed(c program.Case) bool {
	return t.fault != "" || t.Err != nil && (!t.Err.OutOfSteps || len(c.Points) <= smallSize)
}

func (j *judge) arguments(c program.Case) starlark.Tuple {
	return starlark.Tuple{sandbox.List(c.Points), starlark.MakeInt(c.K), starlark.Float(c.R)}[:j.problem.arguments]
}

// callText writes a case as the call that it stands for.
func (j *judge) callText(c program.Case) string {
	var texts []string
	for _, argument := range j.arguments(c) {
		texts = append(texts, sandbox.Text(argument))
	}
	return j.name + "(" + strings.Join(texts, ", ") + ")"
}

func (j *judge) check(c program.Case, r sandbox.Result) trial {
	j.spent += r.Steps + 200
	t := trial{Result: r}
	if r.Err == nil {
		t.got, t.fault = j.problem.check(c, r.Value)
	}
	if r.Value == starlark.None {
		t.fault = "It returns None. Does every way through the function end in a return?"
	}
	return t
}

func (j *judge) try(c program.Case, steps int) trial {
	return j.check(c, j.program.Call(j.name, j.arguments(c), steps))
}

func limitFor(c program.Case) int {
	if len(c.Points) <= smallSize {
		return smallLimit
	}
	return limit
}

func (j *judge) fails(c program.Case) bool { return j.try(c, limitFor(c)).failed(c) }

// report runs one case, and tells all about it.
func (j *judge) report(c program.Case, steps int) program.Report {
	t := j.check(c, j.program.Trace(j.name, j.arguments(c), steps))
	r := program.Report{Verdict: program.Right, Run: program.Run{Case: c, Call: j.callText(c), Got: t.got, Want: j.problem.answer(c), Calls: t.Calls, Output: t.Output}}
	if t.Err != nil {
		r.Verdict, r.Message, r.Line = program.Error, t.Err.Message, t.Err.Line
		if !t.Err.OnCall {
			r.Run = program.Run{} // no case is to blame
		}
		return r
	}
	r.Got.Text = sandbox.Text(t.Value)
	r.Got.Points = r.Got.Points[:min(len(r.Got.Points), 10*len(c.Points))] // a million copies of one point are not worth drawing
	if t.fault != "" {
		r.Verdict, r.Message = program.Wrong, t.fault
	}
	return r
}
