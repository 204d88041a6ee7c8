// Package sandbox runs a student's Starlark, counts its steps, and words its errors.
//
// The interpreter counts one step for an instruction, however much a built-in does. Here a
// built-in also costs a step for each item that it touches, and is charged before it runs, so
// hidden work shows in the count and a vast value is refused before it is made. That is not
// airtight: comparing or hashing deeply shared values is free. So callers run this package in
// a process or a worker that they can end.
package sandbox

import (
	"errors"
	"fmt"
	"strings"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/teach/program"
)

const (
	setupSteps = 3_000_000 // that the statements outside functions may take
	cheapSetup = 5_000     // steps, up to which they are run again for each call
	maxOutput  = 2000      // bytes
)

var dialect = &syntax.FileOptions{Set: true, While: true, TopLevelControl: true, GlobalReassign: true, Recursion: true}

// An Error is a fault of the student's program.
type Error struct {
	Line       int // 0 if it has none
	Message    string
	OnCall     bool // it arose inside the function that was called, so perhaps from its arguments
	OutOfSteps bool // that call reached its limit
}

// A Program is compiled source. It must not be used by two goroutines at once.
type Program struct {
	code    *starlark.Program
	given   starlark.StringDict
	globals starlark.StringDict // kept only if they are costly to make

	meter
	tracing bool
	calls   []program.Call
	output  strings.Builder
}

// Compile returns a source's program, or its first error.
func Compile(source string) (*Program, *Error) {
	if len(source) > program.MaxSource {
		return nil, &Error{Message: "The program is longer than " + words.Count(program.MaxSource, "byte") + "."}
	}
	source = strings.TrimPrefix(source, "\ufeff")
	p := new(Program)
	p.given = p.builtins()
	p.given["dist"] = starlark.NewBuiltin("dist", p.dist)

	// Errors are those of the source as written. Resolving changes a tree, so the one to meter is parsed anew.
	file, _, err := starlark.SourceProgramOptions(dialect, "", source, p.given.Has)
	if err == nil {
		file, err = dialect.Parse("", source, 0)
	}
	if err == nil {
		insertCharges(file)
		p.code, err = starlark.FileProgram(file, p.given.Has)
	}
	var unparsed syntax.Error
	var unresolved resolve.ErrorList
	switch {
	case err == nil:
		return p, nil
	case errors.As(err, &unparsed):
		return nil, syntaxError(source, unparsed)
	case errors.As(err, &unresolved):
		return nil, &Error{Line: int(unresolved[0].Pos.Line), Message: advise(unresolved[0].Msg)}
	}
	return nil, &Error{Message: words.Sentence(err.Error())}
}

// A Result is what one call gave.
type Result struct {
	Value   starlark.Value // nil if there is an error
	Err     *Error
	Steps   int
	Busiest int // the line that took most of them
	Calls   []program.Call
	Output  string
}

// Call calls a function, and stops it after a number of steps. Each call starts from fresh
// globals, unless those are costly, so that a failing case fails alone too.
func (p *Program) Call(name string, args starlark.Tuple, limit int) Result {
	globals := p.globals
	if globals == nil {
		var err error
		globals, err = p.code.Init(p.start(setupSteps), p.given)
		if err != nil {
			failure := p.failure(err)
			failure.OutOfSteps = false // which would be taken for the function's
			return Result{Err: failure}
		}
		if p.thread.Steps > cheapSetup {
			p.globals = globals
		}
	}
	function, ok := globals[name].(*starlark.Function)
	if !ok {
		return Result{Err: &Error{Message: "The program does not define " + program.Functions[name].Signature + "."}}
	}
	value, err := starlark.Call(p.start(limit), function, args, nil)
	r := Result{Value: value, Steps: int(p.thread.Steps), Busiest: p.busiest(), Calls: p.calls, Output: p.output.String()}
	if err != nil {
		r.Value, r.Err = nil, p.failure(err)
		r.Err.OnCall = true
		if r.Steps == 0 { // the arguments did not fit
			r.Err = &Error{Line: int(function.Position().Line), Message: "The function must be " + program.Functions[name].Signature + "."}
		}
	}
	return r
}

// Trace is Call, and also records the calls of dist and what is printed.
func (p *Program) Trace(name string, args starlark.Tuple, limit int) Result {
	p.tracing = true
	defer func() { p.tracing = false }()
	return p.Call(name, args, limit)
}

func (p *Program) start(limit int) *starlark.Thread {
	p.calls = nil
	p.output.Reset()
	p.reset(limit)
	p.thread.Print = func(_ *starlark.Thread, line string) {
		if room := maxOutput - p.output.Len(); p.tracing && room > 0 {
			p.output.WriteString(strings.ToValidUTF8(line[:min(len(line), room)], "") + "\n")
		}
	}
	return p.thread
}

// failure words an error of the latest run.
func (p *Program) failure(err error) *Error {
	e := &Error{Message: advise(err.Error())}
	if p.stopped != nil {
		e = p.stopped
	}
	if failed := new(starlark.EvalError); e.Line == 0 && errors.As(err, &failed) {
		for _, frame := range failed.CallStack {
			if frame.Pos.Line > 0 { // a built-in has none
				e.Line = int(frame.Pos.Line)
			}
		}
	}
	return e
}

func (p *Program) dist(thread *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, named []starlark.Tuple) (starlark.Value, error) {
	if len(args) != 2 || len(named) > 0 {
		return nil, errors.New("dist takes two points, as in dist(p, q)")
	}
	var ends [2]algo.Point
	for i, arg := range args {
		var ok bool
		if ends[i], ok = Point(arg); !ok {
			return nil, fmt.Errorf("dist takes two (x, y) points, and got %s", Text(arg))
		}
	}
	if p.tracing && len(p.calls) < program.MaxCalls {
		p.calls = append(p.calls, program.Call{P: ends[0], Q: ends[1], Line: int(thread.CallFrame(1).Pos.Line)})
	}
	return starlark.Float(algo.L2.Distance(ends[0], ends[1])), nil
}
