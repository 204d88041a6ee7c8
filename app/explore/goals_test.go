package explore_test

import (
	"os"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

// Its default columns are year and accuracy, and its best suggestion is params and accuracy.
const networks = `name,year,accuracy,error,params,latency
a,2019,60,40,1,9
b,2021,70,30,10,14
c,2018,78,22,100,12
d,2022,81,19,1000,30
e,2020,65,35,300,20
f,2023,82,18,10000,41
`

func dropped(t *testing.T, text string) *tab.Tab {
	b := tab.Start(t, "")
	b.Drop("file.csv", text)
	b.Wait()
	return b
}

// wantAxes checks the columns and goals, given as in "5 min log, 3 max".
func wantAxes(t *testing.T, b *tab.Tab, want string) {
	t.Helper()
	var axes []string
	for _, name := range []string{"x", "y"} {
		axis := b.Attr(name+"-column", "value")
		for _, button := range []string{"goal-min", "goal-max", "log"} {
			if b.Attr(name+button, "aria-pressed") == "true" {
				axis += " " + b.Text(name+button)
			}
		}
		axes = append(axes, axis)
	}
	if got := strings.Join(axes, ", "); got != want {
		t.Fatalf("the axes are %q, want %q", got, want)
	}
}

func TestAPersonsTableOpensOnTheBestSuggestion(t *testing.T) {
	pasted := tab.Start(t, "")
	pasted.Paste(networks)
	for _, b := range []*tab.Tab{dropped(t, networks), pasted} {
		wantAxes(t, b, "5 min log, 3 max")
		b.WantText("offers", "The axes are a guess: low params (log), high accuracy.")
		b.Click("learn", "explore", "other-offers")
		b.WantNoText("offer-2", "params (log) high accuracy")
		b.Click("offer-2")
		b.WantNoText("", "guess")
	}
	wantAxes(t, opened(t, networks), "2 min, 3 min")
	dropped(t, "cost,loss\n1,2\n2,1\n").WantText("offers", "The axes are a guess: low cost, low loss.")
}

func TestTimmOpensOnSizeAgainstAccuracy(t *testing.T) {
	b := dropped(t, string(fixture.Must(os.ReadFile(fixture.Shared(t, "timm_results-imagenet.csv")))))
	b.WantText("offers", "low param_count (log), high top1.")
	b.WantHook("front", "34")
	b.Set("y-column", "4") // top1_err
	b.WantHook("front", "34")
}

func TestWithoutAConflictTheNamesGiveTheGoals(t *testing.T) {
	wantAxes(t, dropped(t, "cost,accuracy\n1,9\n2,8\n3,7\n"), "1 min, 2 max")
}

func TestADroppedSceneFileKeepsItsAxes(t *testing.T) {
	b := opened(t, networks)
	b.Click("share")
	name, file := b.Download("share-file")
	b = tab.Start(t, "")
	b.Drop(name, file)
	b.Wait()
	wantAxes(t, b, "2 min, 3 min")
}

func TestASuggestedGoalFollowsTheColumn(t *testing.T) {
	b := dropped(t, networks)
	b.Set("y-column", "4")
	wantAxes(t, b, "5 min log, 4 min")
	b.Click("undo")
	wantAxes(t, b, "5 min log, 3 max")
	b.Click("race", "explore")
	b.Set("x-column", "6")
	b.Set("y-column", "4")
	b.Set("y-column", "3")
	wantAxes(t, b, "6 min, 3 max")

	b = opened(t, networks)
	b.Click("offer-1")
	b.Set("y-column", "4")
	wantAxes(t, b, "5 min log, 4 min")
}

func TestAnyOtherGoalStaysAndIsQuestioned(t *testing.T) {
	b := dropped(t, networks)
	b.Click("ygoal-max")
	b.Set("y-column", "4")
	wantAxes(t, b, "5 min log, 4 max")
	b.WantText("y-doubt", "The goal is high error, but low is usually better.")
	b.Click("y-turn")
	wantAxes(t, b, "5 min log, 4 min")
	b.WantNoText("", "usually better")

	b = opened(t, networks)
	b.Set("x-column", "3")
	b.Set("y-column", "5")
	wantAxes(t, b, "3 min, 5 min")
	b.WantText("x-doubt", "The goal is low accuracy")
	b.Click("x-keep")
	b.WantNoText("", "usually better")
	wantAxes(t, b, "3 min, 5 min")
}

func TestOneColumnOnBothAxesIsPointedOut(t *testing.T) {
	b := dropped(t, networks)
	b.Set("x-column", "3")
	b.WantText("same-column", "x and y are the same column, accuracy")
	b.WantNoText("", "Expected a trade-off?")
}

func TestATablesAnswerLeavesTheRadiusToItsSlider(t *testing.T) {
	b := dropped(t, networks)
	b.WantText("summary", "of a chosen one. 3 centers stand for the 5 front points.")
	b.WantText("radius", "No smaller radius can. λ has no unit")
	b.Type("lambda-value", "0.9")
	b.WantText("summary", "within 0.9")
}

func TestTheListAboveLambdaHoldsStillUntilTheDragEnds(t *testing.T) {
	b := dropped(t, networks)
	for _, live := range []bool{true, false} {
		b.Send(host.Event{Kind: host.Change, ID: "lambda", Value: "400", Live: live, Pointer: true})
		b.Wait()
		if b.Hook("centers") == "3" || b.Has("center-3") != live {
			t.Errorf("with the thumb held: %v, %s centers are listed as %s", live, b.Hook("centers"), b.Text("centers"))
		}
	}
}

func TestWhatOpensIsScrolledTo(t *testing.T) {
	b := dropped(t, networks)
	for want, open := range map[string]func(){
		"rows":          func() { b.Click("show-rows") },
		"selection":     func() { b.Click("center-2") },
		"offers":        func() { b.Click("show-offers") },
		"filter-editor": func() { b.Set("filter", "2") },
	} {
		if open(); b.Shown != want {
			t.Errorf("#%s opened, and #%s was scrolled to", want, b.Shown)
		}
	}
}

func TestAnEarlyTapIsANewPointEvenOnAnOldOne(t *testing.T) {
	b := tab.Start(t, "")
	b.WantText("invitation", "Click or tap to add a point. Drop or open a table")
	b.Gesture(host.Pointer{Kind: host.EarlyTap, At: b.Spot(1)})
	b.WantHook("points", "67")
}
