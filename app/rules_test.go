package app_test

import (
	"strings"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

// settings returns the page's scene as its link has it, without the version and packed data.
func settings(b *tab.Tab) string {
	var kept []string
	for _, field := range strings.Split(b.Link(), "&")[1:] {
		key, _, _ := strings.Cut(field, "=")
		if key == "edits" || key == "table" {
			field = key
		}
		kept = append(kept, field)
	}
	return strings.Join(kept, " ")
}

// A step is a click, or with an =, a control's new value.
func perform(b *tab.Tab, steps string) {
	for step := range strings.FieldsSeq(steps) {
		if id, value, ok := strings.Cut(step, "="); ok {
			b.Set(id, value)
		} else {
			b.Click(step)
		}
	}
}

func TestWhatEachChangeKeepsAndDrops(t *testing.T) {
	const start = "k=5&lambda=9&metric=l1&xlog=1&xmin=2&n=30&seed=4&example=convex"
	for steps, want := range map[string]string{
		"k=2":                          "k=2 metric=l1 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"k-value=2":                    "k=2 metric=l1 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"solver=dp":                    "k=5 metric=l1 algorithm=dp xlog=1 xmin=2 n=30 seed=4 example=convex",
		"optimum":                      "k=5 metric=l1 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"why":                          "k=5 metric=l1 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"lambda-value=":                "k=5 metric=l1 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"xlog":                         "k=5 metric=l1 xmin=2 n=30 seed=4 example=convex",
		"ylog ygoal-min y-max=80":      "k=5 metric=l1 ygoal=min xlog=1 ylog=1 xmin=2 ymax=80 n=30 seed=4 example=convex",
		"clear":                        "k=5 metric=l1 example=none",
		"clear x-max=50 ygoal-min":     "k=5 metric=l1 ygoal=min xmax=50 example=none",
		"shuffle":                      "k=5 metric=l1 xlog=1 xmin=2 n=30 seed=5 example=convex",
		"size=10":                      "k=5 metric=l1 xlog=1 xmin=2 n=10 seed=4 example=convex",
		"examples example-zdt1":        "k=5 metric=l1 xgoal=min ygoal=min n=30 seed=4 example=zdt1",
		"race examples example-convex": "k=5 metric=l1 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"examples example-seed=-1 example-seed=8 example-size=300 example-concave": "k=5 metric=l1 n=300 seed=8 example=concave",
		"present clear":             "present=1 k=5 metric=l1 example=none",
		"metric-l2 undo":            "k=5 lambda=9 metric=l1 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"metric-l2 present undo":    "present=1 k=5 lambda=9 metric=l1 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"metric-l2 k=7 undo redo":   "k=7 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"clear present undo":        "k=5 lambda=9 metric=l1 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"clear k=2 undo redo":       "k=2 metric=l1 example=none",
		"x-max=80":                  "k=5 lambda=9 metric=l1 xlog=1 xmin=2 xmax=80 n=30 seed=4 example=convex",
		"compare by-hypervolume":    "k=5 lambda=9 metric=l1 by=hypervolume xlog=1 xmin=2 n=30 seed=4 example=convex",
		"x-max=1":                   "k=5 lambda=9 metric=l1 xlog=1 xmin=2 n=30 seed=4 example=convex",
		"solver=approx epsilon=0.5": "k=5 metric=l1 algorithm=approx epsilon=0.5 xlog=1 xmin=2 n=30 seed=4 example=convex",
	} {
		b := tab.Start(t, start)
		perform(b, steps)
		if got := settings(b); got != want {
			t.Errorf("%s:\n got %s\nwant %s", steps, got, want)
		}
	}
}

func TestWhatEachChangeToATableKeepsAndDrops(t *testing.T) {
	const columns = "xgoal=min ygoal=min x=2 y=3 label=1 table"
	for steps, want := range map[string]string{
		"center-1 pin":                       "scale=range pin=1 " + columns,
		"center-1 pin pin":                   "scale=range " + columns,
		"center-1 pin omit":                  "scale=range exclude=1 " + columns,
		"center-1 omit unfilter-1":           "scale=range " + columns,
		"center-1 pin compare by-crowding":   "scale=range pin=1 by=crowding " + columns,
		"center-1 pin x-min=2":               "scale=range xgoal=min ygoal=min xmin=2 x=2 y=3 label=1 table",
		"center-1 pin center-2 pin k=1":      "k=2 scale=range pin=1,2 " + columns,
		"k=2 ask-within":                     "k=2 scale=range within=1,5 fewest=1 " + columns,
		"k=2 ask-within within-x=9 ask-k":    "k=2 scale=range keptwithin=9,5 keptfewest=1 " + columns,
		"k=2 ask-within within-x=9 decide=1": "k=2 scale=range within=9,5 " + columns,
		"k=2 ask-within x-column=4":          "k=2 scale=range keptwithin=0,5 keptfewest=1 xgoal=min ygoal=min x=4 y=3 label=1 table",
		"x-min=2 y-min=2 x-column=4":         "scale=range xgoal=min ygoal=min ymin=2 x=4 y=3 label=1 table",
		"filter=2 filter-to=2 filter-to=":    "scale=range " + columns,
		"filter=1 tick-1=0 tick-1=1":         "scale=range " + columns,
	} {
		b := opened(t, three)
		perform(b, steps)
		if got := settings(b); got != want {
			t.Errorf("%s:\n got %s\nwant %s", steps, got, want)
		}
	}
}

func TestLessonsAndPuzzlesKnowNothingOfPins(t *testing.T) {
	b := opened(t, three)
	b.Set("k", "1")
	free := b.Hook("radius")
	perform(b, "k=3 center-1 pin k=1 learn my-points")
	b.WantHook("radius", free)
}

func TestEachHiddenPartIsGoneAndNoOther(t *testing.T) {
	parts := map[string]string{"tools": "zoom-in", "axes": "metric-l1", "k": "k", "lambda": "lambda", "chart": "curve", "table": "centers", "options": "solver"}
	for hidden := range parts {
		b := tab.Start(t, "hide="+hidden+"&n=30&example=convex")
		for part, id := range parts {
			if b.Has(id) == (part == hidden) {
				t.Errorf("with %s hidden, #%s is there: %v", hidden, id, b.Has(id))
			}
		}
	}
	if tab.Start(t, "hide=panel&n=30&example=convex").Usable("k") {
		t.Error("the panel shows")
	}
}

func TestAnEmbedStaysAnEmbed(t *testing.T) {
	b := drawing(t, 2).Visit(t, "paretoscope=1&embed=1&hide=k&present=1&n=10&example=convex")
	b.Press("Ctrl+z", "Escape")
	b.WantHook("points", "10")
	b.Open(three)
	if b.WantHook("points", "3"); b.Has("share") || b.Has("k") || !strings.Contains(b.Markup(), "present embed") {
		t.Error("a file dropped the embed's view")
	}
	b.Click("undo")
	b.WantHook("points", "10")
}

func TestEscapeDismissesBeforeItLeavesPresentation(t *testing.T) {
	b := tab.Start(t, "present=1&n=10&example=convex")
	b.Set("k-value", "0")
	for _, want := range []string{"true", "false"} {
		b.Press("Escape")
		if b.Text("notice") != "" || b.Attr("present", "aria-pressed") != want {
			t.Errorf("the notice is %q, and presenting is not %s", b.Text("notice"), want)
		}
	}
}

func TestNewsFadesAndErrorsStay(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("share", "copy")
	b.WantText("notice", "Copied")
	b.Pass(time.Minute)
	b.WantNoText("notice", "Copied")
	b.Click("copy", "close")
	b.Set("k-value", "0")
	b.Pass(time.Minute)
	b.WantText("notice", "k must be")
}

func TestKeysAreNotThePagesWhileADialogIsOpen(t *testing.T) {
	b := drawing(t, 2)
	b.Press("?")
	b.WantText("dialog", "N, P Next or previous front point")
	b.Press("Ctrl+z")
	b.WantHook("points", "2")
}

func TestASlowAlgorithmGivesWayAndSaysSo(t *testing.T) {
	b := tab.Start(t, "k=90&algorithm=dp&n=45000&example=zdt1")
	b.WantText("", "That algorithm would freeze the page")
	b.WantHook("centers", "90")
}
