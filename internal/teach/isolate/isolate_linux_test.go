package isolate

import (
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/task"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/student"
)

func TestAProgramThatExhaustsMemoryStopsNoOther(t *testing.T) {
	right := program.Job{Function: task.Front, Source: student.Source(task.Front, program.Right)}
	jobs := []program.Job{
		{Function: task.Front, Source: "def front(xs):\n  [xs][len([])] *= 100000000"}, // the call hides the list from the sandbox
		right,
		{Function: task.Front, Source: "xs = [{} for _ in range(400000)]\nwhile True: xs.append({})"},
		right,
	}
	for i, r := range fixture.Must(Run(t.Context(), jobs, program.Timeout)) {
		if want := []program.Verdict{program.Error, program.Right}[i%2]; r.Verdict != want {
			t.Errorf("job %d: %+v", i, r)
		}
	}
}

func TestAProgramThatTheStepLimitMissesIsEnded(t *testing.T) {
	hashing := program.Job{Function: task.Front, Source: "def front(xs):\n  t = ()\n  for _ in range(99): t = (t, t)\n  return {t: 1}"}
	if r := fixture.Must(Run(t.Context(), []program.Job{hashing}, 300*time.Millisecond))[0]; r.Message != program.OutOfTime.Message {
		t.Errorf("%+v", r)
	}
}
