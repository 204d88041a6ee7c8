package practice_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/teach/homework"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/task"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/student"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestHomeworkFromTheFormToTheGradebook(t *testing.T) {
	lecturer := tab.Start(t, "")
	lecturer.Click("practice", "set-homework")
	for _, name := range []string{task.Front, task.Matrix, task.Hop, task.Greedy} {
		lecturer.Set("set-"+name, "1")
	}
	lecturer.Set("set-hop", "0")
	lecturer.Click("copy-homework")
	_, link, _ := strings.Cut(lecturer.Clipboard, "#")
	_, text, _ := strings.Cut(strings.TrimSuffix(link, "&example=none"), "homework=")
	set := fixture.Must(homework.ParseSet(text))

	b := tab.NewBrowser().Visit(t, link)
	b.WantText("", "no exam")
	b.Type("student", "<b>Ada")
	b.Click("open-greedy")
	for _, name := range []string{task.Greedy, task.Matrix} {
		e := set.Exercise("<b>Ada", name)
		if b.Has("reveal") || b.Has("another") {
			t.Errorf("%s gives itself away", name)
		}
		give(b, e, e.Solution())
		b.Reload().WantText("outcome", "Right.")
		b.Click("next-task")
	}
	write(b, student.Source(task.Front, program.Slow))
	b = b.Visit(t, link)
	b.WantText("open-front", "slow")
	b.WantText("score", "2 of 3")
	name, handIn := b.Download("hand-in")
	b.Click("rename")
	b.Type("student", "Bo")
	b.WantText("score", "0 of 3")

	lecturer.Drop(name, handIn)
	lecturer.Drop("cut.txt", handIn[:60])
	lecturer.Drop("other.txt", strings.Replace(handIn, text, "1"+text, 1))
	lecturer.Wait()
	lecturer.WantText("gradebook", "<b>Ada right right slow 2 / 3 cut.txt It is damaged")
	lecturer.WantText("gradebook", "another set")
	lecturer.Click("mark-1-front")
	lecturer.WantText("reason", "def front")
	if _, csv := lecturer.Download("gradebook-csv"); !strings.Contains(csv, "<b>Ada,"+name+",right,right,slow,2,3,") {
		t.Error(csv)
	}
}

func TestRenamedHandInsAreToldFromTables(t *testing.T) {
	class, _ := student.Class(fixture.Must(homework.ParseSet("1-hop")), 2)
	texts := slices.Sorted(maps.Values(class))
	b := tab.Start(t, "")
	b.Drop("a.txt", "1 2\n2 1\n", "b.txt", "1 1\n")
	b.Wait()
	b.WantHook("points", "2")
	b.Drop("a.txt", texts[0], "b.txt", texts[1])
	b.Wait()
	b.WantText("outcome", "2 files marked, 0 flagged.")
}

func TestAHomeworkOfALaterReleaseIsNamed(t *testing.T) {
	visit(t, "homework=1-greedy,later").WantText("notice", `no task "later"`)
}
