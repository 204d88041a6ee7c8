package judge

import (
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/task"
	"github.com/paretoscope/paretoscope/internal/testing/student"
)

func TestStudentsProgramsGetTheirVerdicts(t *testing.T) {
	for _, p := range student.Programs() {
		t.Run(p.Function+" "+p.Title, func(t *testing.T) {
			r := Run(p.Job)
			t.Log(r.Message, r.Line, r.Growth, r.Points[:min(6, len(r.Points))], r.K, r.R)
			if r.Verdict != p.Verdict || len(r.Points) != p.Smallest {
				t.Fatalf("%s on %d points, want %s on %d", r.Verdict, len(r.Points), p.Verdict, p.Smallest)
			}
			p.Case = r.Case
			if p.Smallest > 0 && Run(p.Job).Message != r.Message {
				t.Error("the failing case does not fail alone")
			}
		})
	}
}

func TestStartersRunAndAreWrong(t *testing.T) {
	for name, f := range program.Functions {
		if r := Run(program.Job{Function: name, Source: f.Starter}); r.Verdict != program.Wrong || r.Got.Text == "" || r.Want.Text == "" {
			t.Errorf("%s: %+v", name, r)
		}
	}
}

func TestASlowProgramIsToldItsBusiestLine(t *testing.T) {
	for _, p := range student.Programs() {
		if p.Title == "in a list" {
			if r := Run(p.Job); !strings.Contains(strings.Split(p.Source, "\n")[r.Line-1], "not in kept") {
				t.Errorf("line %d", r.Line)
			}
		}
	}
}

func TestAVastAnswerIsCutForThePage(t *testing.T) {
	r := Run(program.Job{Function: task.Front, Source: "def front(points): return points * 100000"})
	if r.Verdict != program.Wrong || len(r.Got.Points) > 10 || len(r.Got.Text) > 300 {
		t.Errorf("%s, with %d points and %d bytes", r.Verdict, len(r.Got.Points), len(r.Got.Text))
	}
}

func TestARunOnOwnPointsRecordsItsCalls(t *testing.T) {
	front := []algo.Point{{X: 0, Y: 8}, {X: 3, Y: 4}, {X: 6, Y: 0}}
	source := student.Source(task.Decide, program.Right) + "\nfirst = decide\ndef decide(f, k, r):\n    print(k, r)\n    return first(f, k, r)"
	r := Run(program.Job{Function: task.Decide, Source: source, Case: program.Case{Points: front, K: 1, R: 5}})
	want := []program.Call{{P: front[0], Q: front[1], Line: 3}, {P: front[0], Q: front[2], Line: 3}, {P: front[1], Q: front[2], Line: 3}}
	if r.Verdict != program.Right || r.Got.Text != "True" || !slices.Equal(r.Calls, want) || r.Output != "1 5.0\n" {
		t.Errorf("%+v", r)
	}
}

func BenchmarkRun(b *testing.B) {
	for name := range program.Functions {
		for _, verdict := range []program.Verdict{program.Right, program.Wrong} {
			job := program.Job{Function: name, Source: student.Source(name, verdict)}
			b.Run(name+" "+string(verdict), func(b *testing.B) {
				for b.Loop() {
					Run(job)
				}
			})
		}
	}
}
