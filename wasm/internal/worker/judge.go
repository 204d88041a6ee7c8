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

// Judge has the judge module do a job. It calls started once the program is about to run.
func Judge(job program.Job, started func(), done func(program.Report, error)) (cancel func()) {
	running := false
	return start("judge", js.Object{"function": job.Function, "source": job.Source, "case": packCase(job.Case)}, func(m js.Value) {
		switch {
		case m.Get("started").Exists():
			running = true
			started()
		case m.Get("done").Exists():
			done(unpackReport(m), nil)
		case running: // the program took the worker down
			done(program.OutOfMemory, nil)
		default:
			done(program.Report{}, errors.New(m.Get("error").String()))
		}
	})
}

// ServeJudge does the job that Judge sent.
func ServeJudge(run func(program.Job) program.Report) {
	// Nearly all that a program allocates is garbage at once. This makes the heap look larger,
	// or the collector would take most of the time.
	defer runtime.KeepAlive(make([]byte, 32<<20))
	debug.SetMaxStack(128 << 20)
	job := js.Global().Get("job")
	post(js.Object{"started": true})
	r := run(program.Job{Function: job.Get("function").String(), Source: job.Get("source").String(), Case: unpackCase(job.Get("case"))})
	post(js.Object{
		"done": true, "verdict": string(r.Verdict), "message": r.Message, "line": r.Line, "growth": js.Pack(r.Growth),
		"case": packCase(r.Case), "call": r.Call, "got": packAnswer(r.Got), "want": packAnswer(r.Want), "calls": js.Pack(r.Calls), "output": r.Output,
	})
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
