package app_test

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestTheFirstScreenIsSolvedAndLeadsIntoTheCourse(t *testing.T) {
	b := tab.Start(t, "")
	b.WantHook("centers", "4")
	b.WantText("", "Made-up laptops")
	b.Click("start-course")
	if b.Attr("learn", "aria-current") == "" {
		t.Error("Learn did not open")
	}
}

func TestTheTableOfCenters(t *testing.T) {
	b := opened(t, "name,cost,loss\na,0,10\nb,1,9\nc,2,8\nd,10,0\ne,11,11\n")
	b.Set("k", "2")
	b.WantText("centers", "Center cost loss Covers 1 b 1 9 3 ↓ gains 9 loss, costs 9 cost 2 d 10 0 1")
}

func TestLambdaSnapsToTheExactOptimum(t *testing.T) {
	for n, written := range map[string]string{"3": "3", "100000": "100,000"} {
		b := tab.Start(t, "k=2&n="+n+"&example=zdt1")
		optimum, mark := b.Hook("radius"), fixture.Must(strconv.Atoi(b.Attr("lambda", "value")))
		slide := func(position int, pointer bool) {
			b.Send(host.Event{Kind: host.Change, ID: "lambda", Value: strconv.Itoa(position), Live: true, Pointer: pointer})
			b.Wait()
		}
		slide(mark-1, false)
		b.WantHook("feasible", "false")
		slide(mark+6, true)
		b.WantHook("radius", optimum)
		slide(0, true)
		b.WantText("summary", "This λ needs "+written+" centers.")
		slide(400, true)
		b.WantHook("centers", "1")
		b.Set("k", "2")
		b.WantHook("radius", optimum)
	}
}

func TestTheRadiusShownCoversWhenTypedBack(t *testing.T) {
	b := tab.Start(t, "n=300&example=zdt3")
	for k := 1; k <= 20; k++ {
		b.Set("k", strconv.Itoa(k))
		_, said, _ := strings.Cut(b.Text("summary"), "within ")
		said, _, _ = strings.Cut(said, ". ")
		for _, shown := range []string{b.Attr("lambda-value", "value"), said} {
			b.Type("lambda-value", shown)
			b.WantHook("feasible", "true")
		}
	}
}

func TestARefusedEntryChangesNothing(t *testing.T) {
	b := tab.Start(t, "k=5&lambda=20&algorithm=approx&n=40&example=convex")
	link := b.Link()
	for _, entry := range [][2]string{{"k-value", "2.7"}, {"k-value", "1e3"}, {"k-value", "0"}, {"lambda-value", "1,500"}, {"lambda-value", "3x"}} {
		b.Type(entry[0], entry[1])
		b.WantText("notice", `"`+entry[1]+`"`)
		if got := b.Link(); got != link {
			t.Errorf("%v left %s", entry, got)
		}
	}
	b.Type("k-value", "x")
	b.Set("k", "2")
	if text := b.Text("notice"); text != "" {
		t.Errorf("a stale error stays: %s", text)
	}
	b.Type("epsilon", "0.5.1") // which is offered only without λ
	b.WantText("notice", `"0.5.1"`)
	if got := b.Attr("epsilon", "value"); got != "0.1" {
		t.Errorf("ε became %s", got)
	}
}

func TestWhatDropsLambdaAndTheCamera(t *testing.T) {
	for name, c := range map[string]struct {
		change         func(*tab.Tab)
		lambda, camera bool // are kept
	}{
		"the label":  {func(b *tab.Tab) { b.Set("label", "0") }, true, true},
		"the metric": {func(b *tab.Tab) { b.Click("metric-l1") }, false, true},
		"a goal":     {func(b *tab.Tab) { b.Click("xgoal-max") }, false, false},
		"the scale":  {func(b *tab.Tab) { b.Click("scale-none") }, false, false},
	} {
		b := opened(t, three)
		b.Click("zoom-out")
		b.Type("lambda-value", "0.25")
		c.change(b)
		before := b.Picture("backdrop")
		b.Click("fit")
		if kept := b.Picture("backdrop") != before; kept != c.camera || (b.Hook("radius") == "0.25") != c.lambda {
			t.Errorf("%s: the camera is kept: %v, and λ is %s", name, kept, b.Hook("radius"))
		}
	}
}

func TestOnlyWhatChangedIsPainted(t *testing.T) {
	b := tab.Start(t, "n=3000&example=independent")
	b.Media.Still = true
	at := b.Spot(1)
	for _, c := range []struct {
		act  func()
		want string
	}{
		{func() { b.Set("k", "4") }, "overlay curve-chart"},
		{func() { b.Mouse(host.Move, at) }, "rings"},
		{func() { b.Send(host.Event{Kind: host.Hover, ID: "center-2", Value: "1"}) }, "overlay"},
		{func() { b.Click("why") }, "overlay"},
		{func() { b.Click("zoom-in") }, "backdrop overlay rings"},
		{func() { b.Wait() }, "backdrop"},
		{func() { b.Wait() }, ""},
		{func() { b.Media.Dark = true; b.Frame() }, "backdrop overlay rings curve-chart"},
	} {
		c.act()
		if got := strings.Join(b.Painted, " "); got != c.want {
			t.Errorf("painted %q, want %q", got, c.want)
		}
	}
	if !b.Idle() {
		t.Error("an idle page has timers")
	}
}

func TestCentersGlideAsKStepsUnlessMotionIsReduced(t *testing.T) {
	for _, still := range []bool{false, true} {
		b := tab.Start(t, "k=3&n=100&example=convex")
		b.Media.Still = still
		b.Set("k", "4")
		b.WantHook("centers", "4")
		pictures := []string{b.Picture("overlay")}
		for _, d := range []time.Duration{100 * time.Millisecond, time.Second} {
			b.Pass(d)
			pictures = append(pictures, b.Picture("overlay"))
		}
		if pictures[2] != tab.Start(t, "k=4&n=100&example=convex").Picture("overlay") {
			t.Error("the glide did not arrive")
		}
		if n := len(slices.Compact(pictures)); still && n != 1 || !still && n != 3 {
			t.Errorf("with reduced motion %v there were %d pictures", still, n)
		}
	}
}

func TestTheChartPicksK(t *testing.T) {
	b := tab.Start(t, "n=100&example=zdt1")
	b.Gesture(host.Pointer{Kind: host.Down, Target: "curve", At: xy(50, 100)})
	b.WantHook("centers", "1")
	b.Gesture(host.Pointer{Kind: host.Move, Target: "curve", At: xy(2000, 100)})
	b.Gesture(host.Pointer{Kind: host.Up, Target: "curve"})
	b.Gesture(host.Pointer{Kind: host.Move, Target: "curve", At: xy(50, 100)})
	b.WantHook("centers", "20")
}

func TestApproximationsShowTheirRatio(t *testing.T) {
	b := tab.Start(t, "k=2&n=40&example=zdt1")
	exact := b.Hook("radius")
	b.Set("solver", "parametric")
	b.WantHook("radius", exact)
	b.Set("solver", "gonzalez")
	b.WantText("summary", "times the optimum")
	b.Set("solver", "linear")
	b.WantHook("centers", "1")
}

func TestTooltipsShowWholeNumbersAndTies(t *testing.T) {
	b := opened(t, "name,cost,loss,rate\na,1,9,1.593312345678901234567890123456789012345678901234567890123456789e-05\nb,7,1,2\ntwin,7,1,3\n")
	b.Mouse(host.Move, b.Spot(1))
	b.WantText("plot", "Row 1: a Center 1 name a cost 1 loss 9 rate 1.5933")
	if text := b.Text("plot"); !strings.HasSuffix(text, "5") || !strings.Contains(text[len(text)-6:], "e") {
		t.Errorf("the exponent is lost: %s", text)
	}
	b.Mouse(host.Move, b.Spot(2))
	b.WantText("plot", "2 rows tie here: 2 (b), 3 (twin)")
}

func TestRecoveryReturnsToAWorkingScene(t *testing.T) {
	b := opened(t, three)
	b.App.Paste(tab.Address + "#paretoscope=1&n=10&example=zdt1") // and is never drawn
	b.App.Recover(errors.New("a bug"))
	b.Frame()
	b.WantHook("points", "3")
	b.WantText("notice", "Something went wrong (a bug)")
}

func TestAHugeCloudIsDrawnBetweenFrames(t *testing.T) {
	b := tab.Start(t, "n=300000&example=independent")
	drawn := func() bool { return strings.Contains(b.Picture("backdrop"), "<image") }
	if drawn() || len(b.Picture("backdrop")) > 20_000 {
		t.Error("the first frame waited for the cloud")
	}
	b.Wait()
	before := b.Picture("backdrop")
	b.Click("zoom-in")
	if !drawn() || b.Picture("backdrop") == before {
		t.Error("the image did not arrive, or does not follow the camera")
	}
}

func TestALargeTableIsWorkedOnInSlices(t *testing.T) {
	b := opened(t, rows(60_000))
	before := b.Hook("radius")
	b.Set("y-column", "3")
	b.Pass(0)
	b.WantHook("radius", "")
	b.Click("working-cancel")
	b.Wait()
	if b.WantHook("radius", before); b.Attr("y-column", "value") != "2" {
		t.Error("a cancelled change stayed in its control")
	}

	b.Set("y-column", "3")
	b.Click("xgoal-max")
	b.Set("k", "1")
	b.Wait()
	b.Click("export")
	_, file := b.Download("export-scene")
	if b.WantHook("radius", exactRadius(file)); !strings.Contains(file, "\ny=3\n") || strings.Contains(file, "xgoal") || !strings.Contains(file, "\nk=1\n") {
		t.Errorf("a change was lost: %.80q", file)
	}
	b.Click("close", "undo")
	b.Wait()
	b.Set("k", "3")
	b.WantHook("radius", before)
}

func TestTheChartAndTheSlidersHoldStillAfterAnEdit(t *testing.T) {
	for _, k := range []string{"20", "21"} {
		b := tab.Start(t, "n=100&example=zdt1&xgoal=min&ygoal=min&k="+k)
		shown := func() []string {
			return []string{b.Picture("curve-chart"), b.Attr("lambda", "value"), b.Attr("k", "max"), b.Hook("radius")}
		}
		b.ClickAt(surface.Pixel{X: 500, Y: 100})
		b.WantHook("points", "101")
		atOnce := shown()
		if b.Wait(); !slices.Equal(shown(), atOnce) {
			t.Errorf("k = %s: they changed when the page came to rest", k)
		}
		b.ClickAt(surface.Pixel{X: 550, Y: 100})
		b.Click("export")
		if _, radii := b.Download("export-radii-csv"); strings.Count(radii, "\n") != 101 {
			t.Errorf("k = %s: the exported radii are %q", k, radii)
		}
	}
}
