package practice_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/teach/exercise"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/task"
	"github.com/paretoscope/paretoscope/internal/testing/student"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func visit(t *testing.T, settings string) *tab.Tab {
	return tab.NewBrowser().Visit(t, "paretoscope=3&mode=practice&"+settings+"&example=none")
}

// give clicks an answer in, and checks it.
func give(b *tab.Tab, e *exercise.Exercise, answer []int) {
	for step, n := range answer {
		if e.Name != task.Matrix {
			b.Click("point-" + strconv.Itoa(n+1))
			continue
		}
		i, j := e.Pair(n)
		b.Click(fmt.Sprintf("cell-%d-%d", i+1, j+1))
		if step < len(answer)-1 {
			b.Click("decide")
		}
	}
	b.Click("check")
}

func write(b *tab.Tab, source string) {
	b.Set("source", source)
	b.Click("check")
	b.Wait()
}

func TestEveryExerciseCanBeFailedShownAndSolved(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("practice", "exercises")
	for _, kind := range task.All[:6] {
		b.Set("task", kind.Name)
		b.Click("another")
		e := exercise.New(kind.Name, 1)
		blank := b.Picture("board")
		give(b, e, []int{1})
		b.WantText("outcome", "Not yet. "+e.Explain([]int{1}))
		failed := b.Picture("board")
		b.Click("reveal")
		b.WantText("outcome", "This is a right answer.")
		if failed == blank || failed == b.Picture("board") {
			t.Errorf("%s: the plot does not follow", kind.Name)
		}
		b.Click("start-over")
		give(b, e, e.Solution())
		b.WantText("outcome", "Right.")
		if other := b.Visit(t, b.Link()); other.Picture("board") != blank {
			t.Errorf("%s: a link gives another instance", kind.Name)
		}
	}
}

func TestAWrongStepIsMarkedOnThePlot(t *testing.T) {
	b, e := visit(t, "task=greedy"), exercise.New(task.Greedy, 0)
	b.Click("point-" + strconv.Itoa(e.Solution()[0]))
	unchecked := b.Picture("board")
	b.Click("check")
	b.WantText("outcome", "stops short")
	if length := exercise.Length(e.Distance(0, e.Solution()[0])); strings.Contains(unchecked, ">"+length+"<") || !strings.Contains(b.Picture("board"), ">"+length+"<") {
		t.Errorf("the distance %s is not drawn", length)
	}
}

func TestKeysVisitThePointsAndTheEntries(t *testing.T) {
	b := visit(t, "task=hop")
	for _, step := range [][3]string{{"plot", "ArrowRight", "point-1"}, {"point-1", "ArrowRight", "point-2"}, {"point-1", "ArrowLeft", "point-15"}} {
		b.App.Key(host.Key{ID: step[0], Name: step[1]})
		if b.Focused != step[2] {
			t.Errorf("%v leads to %s", step, b.Focused)
		}
	}
	b.Set("task", task.Matrix)
	b.Press("ArrowRight", "ArrowDown", "ArrowRight", "ArrowDown", "d")
	b.WantText("outcome", "1 decision used")
	if b.Focused != "cell-2-3" {
		t.Error(b.Focused)
	}
}

func TestAProgramIsJudgedAndKept(t *testing.T) {
	b := visit(t, "task=decide")
	write(b, "def decide(front, k, r):\n    return r ** 2")
	b.WantText("outcome", "Error in line 2. Starlark has no **.")
	if !strings.Contains(b.Attr("marked-line", "style"), ":1") {
		t.Error("the line is not marked")
	}
	write(b, student.Source(task.Decide, program.Wrong))
	b.WantText("failing-call", "decide([(0.0, 3.0), (4.0, 0.0)], 1, 5.0)")
	b.WantText("yours-text", "False")
	b.WantText("right-text", "True")
	b.Click("replay-case")
	b.Pass(time.Minute)
	b.WantText("own-outcome", "Wrong on these points. It returns False, but")
	write(b, student.Source(task.Decide, program.Slow))
	b.WantText("outcome", "Slow.")
	right := student.Source(task.Decide, program.Right)
	write(b, right)
	b.WantText("outcome", "Right.")
	b.WantText("steps", "4,096")
	b.Click("start-over", "choice-0", "next-task")
	if !strings.HasPrefix(b.Attr("source", "value"), strings.TrimSpace(right)) {
		t.Error("solve does not start with the student's decide")
	}
	if b.Visit(t, "paretoscope=3&mode=practice&task=decide&example=none").Attr("source", "value") != right {
		t.Error("the program is lost")
	}
	b.Click("open")
	b.WantNoText("dialog", "hop(")
}

func TestCallsAreReplayedOnClickedPoints(t *testing.T) {
	b := visit(t, "task=farthest")
	b.Set("source", student.Source(task.Farthest, program.Right))
	b.Click("clear")
	for _, at := range []float64{100, 200, 400} {
		b.ClickAt(surface.XY(at, at))
	}
	b.Set("own-k", "2")
	b.Click("run-own")
	b.Pass(200 * time.Millisecond)
	b.WantText("own-outcome", "Call 1 of 6, line 3.")
	first := b.Picture("overlay")
	b.Click("call-next")
	b.Wait()
	if b.Picture("overlay") == first {
		t.Error("the plot does not follow")
	}
	b.WantText("own-outcome", "Call 2 of 6")
	b.Set("call", "7")
	b.WantText("own-outcome", "Right on these points.")
	b.ClickAt(surface.XY(500, 450))
	b.WantText("own-outcome", "Click to add")
	b.Press("Ctrl+z")
	b.Click("run-own")
	b.Pass(time.Minute)
	b.WantText("own-outcome", "calls dist 6 times")
}

func TestBlockedStorageLosesNoWorkUnannounced(t *testing.T) {
	b := visit(t, "task=front")
	b.Storage.Full = true
	b.Set("source", "mine")
	b.WantText("notice", "Your work is not being saved")
	b.Set("task", task.Solve)
	b.Set("task", task.Front)
	if b.Attr("source", "value") != "mine" || !b.App.WouldLose() {
		t.Error("the work is lost")
	}
}
