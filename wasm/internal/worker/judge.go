//go:build js && wasm

package worker

import (
	"errors"
	"runtime"
	"runtime/debug"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// ErrDied says that a program took its worker down.
var ErrDied = errors.New("the worker ended")

// Judge has the judge module do jobs. It calls started as each program is about to run. An error is the last word.
func Judge(jobs []program.Job, started func(), each func(program.Report, error)) (cancel func()) {
	var list []any
	for _, job := range jobs {
		list = append(list, js.Object{"function": job.Function, "source": job.Source, "case": packCase(job.Case)})
	}
	running := false
	return start("judge", js.Object{"jobs": list}, func(m js.Value) {
		switch {
		case m.Get("started").Exists():
			running = true
			started()
		case m.Get("verdict").Exists():
			each(unpackReport(m), nil)
		case running:
			each(program.Report{}, ErrDied)
		default:
			each(program.Report{}, errors.New(m.Get("error").String()))
		}
	})
}

// ServeJudge does the jobs that Judge sent.
func ServeJudge(run func(program.Job) program.Report) {
	// Nearly all that a program allocates is garbage at once. This makes the heap look larger,
	// or the collector would take most of the time.
	defer runtime.KeepAlive(make([]byte, 16<<20))
	debug.SetMaxStack(128 << 20)
	jobs := js.Global().Get("job").Get("jobs").Items()
	for i, job := range jobs {
		post(js.Object{"started": true})
		r := run(program.Job{Function: job.Get("function").String(), Source: job.Get("source").String(), Case: unpackCase(job.Get("case"))})
		message := js.Object{
			"verdict": string(r.Verdict), "message": r.Message, "line": r.Line, "growth": js.Pack(r.Growth),
			"case": packCase(r.Case), "call": r.Call, "got": packAnswer(r.Got), "want": packAnswer(r.Want), "calls": js.Pack(r.Calls), "output": r.Output,
		}
		if i == len(jobs)-1 {
			message["done"] = true
		}
		post(message)
	}
}

func unpackReport(m js.Value) program.Report {
	return program.Report{
		Verdict: program.Verdict(m.Get("verdict").String()), Message: m.Get("message").String(), Line: m.Get("line").Int(),
		Growth: js.Unpack[program.Sample](m.Get("growth")),
		Run: program.Run{
			Case: unpackCase(m.Get("case")), Call: m.Get("call").String(), Got: unpackAnswer(m.Get("got")), Want: unpackAnswer(m.Get("want")),
			Calls: js.Unpack[program.Call](m.Get("calls")), Output: m.Get("output").String(),
		},
	}
}

func packCase(c program.Case) js.Object {
	return js.Object{"points": js.Pack(c.Points), "k": c.K, "r": c.R}
}

func unpackCase(v js.Value) program.Case {
	return program.Case{Points: js.Unpack[algo.Point](v.Get("points")), K: v.Get("k").Int(), R: v.Get("r").Float()}
}

func packAnswer(a program.Answer) js.Object {
	return js.Object{"text": a.Text, "points": js.Pack(a.Points), "radius": a.Radius}
}

func unpackAnswer(v js.Value) program.Answer {
	return program.Answer{Text: v.Get("text").String(), Points: js.Unpack[algo.Point](v.Get("points")), Radius: v.Get("radius").Float()}
}
