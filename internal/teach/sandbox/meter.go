package sandbox

import (
	"errors"
	"runtime"
	"runtime/metrics"

	"go.starlark.net/starlark"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/teach/program"
)

const (
	maxItems = 2_000_000 // in one value
	maxDepth = 5000      // of calls
	maxHeap  = 256 << 20 // bytes that a call may add to what is in use

	checkEvery     = 997 // steps; a prime, so that the checks do not keep meeting one line of a loop
	checkHeapEvery = 100 * checkEvery
)

// A meter holds one run to its limits, and notes which lines take its steps.
type meter struct {
	thread  *starlark.Thread
	limit   uint64
	stopped *Error // why the meter ended the run

	checked, heapChecked uint64 // the steps at the last such check
	heapAtStart          uint64
	stepsByLine          map[int]uint64
	waiting              []int // see noteWaiting
}

func (m *meter) reset(limit int) {
	*m = meter{thread: &starlark.Thread{OnMaxSteps: m.check}, limit: uint64(limit), stepsByLine: map[int]uint64{}}
	m.thread.SetMaxExecutionSteps(checkEvery)
}

func (m *meter) check(thread *starlark.Thread) {
	m.stepsByLine[int(thread.CallFrame(0).Pos.Line)] += thread.Steps - m.checked
	m.checked = thread.Steps
	thread.SetMaxExecutionSteps(thread.Steps + checkEvery)
	if thread.Steps > m.limit/2 {
		m.noteWaiting()
	}
	if thread.CallStackDepth() > 100 {
		runtime.Gosched() // in wasm this empties the browser's own stack, which is too small for maxDepth
	}
	switch {
	case thread.Steps > m.limit:
		m.stopForSteps()
	case thread.CallStackDepth() > maxDepth:
		m.stop("The calls go more than " + words.Int(maxDepth) + " deep. Does the recursion have a case in which it ends?")
	case m.heapIsFull():
		m.stop(program.OutOfMemory.Message)
	}
}

// noteWaiting keeps the lines of the outer calls that have not moved on since it was first
// called, and then the line of the first that has. If a loop never ends, that is inside it,
// rather than in a helper that it happens to be calling.
func (m *meter) noteWaiting() {
	depth := m.thread.CallStackDepth()
	lineAt := func(i int) int { return int(m.thread.CallFrame(depth - 1 - i).Pos.Line) }
	if m.waiting == nil {
		for i := range depth {
			m.waiting = append(m.waiting, lineAt(i))
		}
	}
	for i, line := range m.waiting {
		if i == depth-1 || line != lineAt(i) {
			m.waiting = m.waiting[:i+1]
			return
		}
	}
}

func (m *meter) heapIsFull() bool {
	if m.thread.Steps < m.heapChecked+checkHeapEvery {
		return false
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	if m.heapChecked == 0 {
		m.heapAtStart = live[0].Value.Uint64()
	}
	m.heapChecked = m.thread.Steps
	return live[0].Value.Uint64() > m.heapAtStart+maxHeap
}

func (m *meter) stop(message string) {
	m.stopped = &Error{Message: message}
	m.thread.Cancel(message)
}

func (m *meter) stopForSteps() {
	m.stop("The program was still running after " + words.Count(int(m.limit), "step") + ". Is there a loop that never ends?")
	m.stopped.OutOfSteps = true
	if len(m.waiting) > 0 {
		m.stopped.Line = m.waiting[len(m.waiting)-1]
	}
}

var errStopped = errors.New("stopped")

// spend counts the steps that a built-in is about to take, or refuses them.
func (m *meter) spend(steps int) error {
	m.thread.Steps += uint64(max(0, steps))
	if m.thread.Steps > m.limit {
		m.stopForSteps()
		return errStopped
	}
	return nil
}

// create is spend for a built-in that makes a value of that many items. When a large one
// uses up the steps, its size is the more useful thing to tell.
func (m *meter) create(items int) error {
	if items > maxItems || items > maxItems/10 && m.thread.Steps+uint64(items) > m.limit {
		m.stop("This makes a value that is too large: it has more than " + words.Count(min(items-1, maxItems), "item") + ".")
		return errStopped
	}
	return m.spend(items)
}

// busiest returns the line that took most steps, or 0 if there were too few to tell.
func (m *meter) busiest() (busiest int) {
	for line, steps := range m.stepsByLine {
		if most := m.stepsByLine[busiest]; steps > most || steps == most && line < busiest {
			busiest = line
		}
	}
	return busiest
}
