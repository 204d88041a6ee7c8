package app_test

import (
	"math"
	"strconv"
	"testing"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func pinch(b *tab.Tab, from, to float64) {
	finger := func(kind host.PointerKind, id int, x float64) {
		b.Gesture(host.Pointer{Kind: kind, ID: id, At: xy(x, 300), Touch: true})
	}
	finger(host.Down, 1, 300)
	finger(host.Down, 2, 300+from)
	finger(host.Move, 2, 300+to)
	finger(host.Up, 1, 300)
	finger(host.Up, 2, 300+to)
}

func TestEachWayOfZoomingGoesItsWay(t *testing.T) {
	wheel := func(down float64) func(*tab.Tab) {
		return func(b *tab.Tab) { b.Gesture(host.Pointer{Kind: host.Scroll, At: xy(400, 300), Wheel: down}) }
	}
	for name, c := range map[string]struct {
		zoom   func(*tab.Tab)
		factor float64
	}{
		"the + button": {func(b *tab.Tab) { b.Click("zoom-in") }, 1.5},
		"the − button": {func(b *tab.Tab) { b.Click("zoom-out") }, 1 / 1.5},
		"the + key":    {func(b *tab.Tab) { b.Press("+") }, 1.5},
		"the − key":    {func(b *tab.Tab) { b.Press("-") }, 1 / 1.5},
		"wheel up":     {wheel(-100), 1.2},
		"wheel down":   {wheel(100), 1 / 1.2},
		"a spread":     {func(b *tab.Tab) { pinch(b, 100, 140) }, 1.4},
		"a pinch":      {func(b *tab.Tab) { pinch(b, 140, 70) }, 0.5},
	} {
		b := tab.Start(t, "example=none")
		b.ClickAt(xy(350, 200))
		b.ClickAt(xy(450, 400))
		b.Press("Escape")
		c.zoom(b)
		if got := (b.Spot(2).Y - b.Spot(1).Y) / 200; math.Abs(got-c.factor) > 0.02 || b.Hook("points") != "2" {
			t.Errorf("%s magnifies by %.2f, and leaves %s points", name, got, b.Hook("points"))
		}
	}
}

func TestFittingTheFrontIsCloserThanFittingAll(t *testing.T) {
	b := opened(t, three+"far,70,90,1\n")
	span := func() float64 { return b.Spot(3).X - b.Spot(1).X }
	all := span()
	b.Click("fit-front")
	front := span()
	b.Press("0")
	if front < 5*all || span() != all {
		t.Errorf("the front spans %v pixels, then %v, then %v", all, front, span())
	}
}

func TestAnEmbedLeavesTheWheelAndOneFingerToItsPage(t *testing.T) {
	b := tab.Start(t, "embed=1&n=10&example=convex")
	at := b.Spot(1)
	for _, c := range []struct {
		event host.Pointer
		want  host.Claim
	}{
		{host.Pointer{Kind: host.Scroll, At: at}, host.Ignored},
		{host.Pointer{Kind: host.Scroll, At: at, Ctrl: true}, host.Taken},
		{host.Pointer{Kind: host.Down, At: xy(70, 540), Touch: true}, host.Taken},
		{host.Pointer{Kind: host.Cancel, At: xy(70, 540), Touch: true}, host.Taken},
		{host.Pointer{Kind: host.Down, At: at, Touch: true}, host.Held},
	} {
		if got := b.Gesture(c.event); got != c.want {
			t.Errorf("%+v: got claim %v", c.event, got)
		}
	}
	b.WantHook("points", "10") // a touch that scrolled the page placed nothing
}

func TestNAndPWalkTheFrontFromLeftToRight(t *testing.T) {
	for _, goal := range []string{"min", "max"} {
		b := opened(t, three)
		b.Click("xgoal-"+goal, "ygoal-"+goal)
		for i, key := range []string{"n", "n", "n", "n", "p", "p"} {
			b.Press(key)
			b.WantText("plot", "Row "+"123132"[i:i+1]+":")
		}
	}
}

func TestArrowsMoveAPointTheirWay(t *testing.T) {
	b := drawing(t, 1)
	b.Press("ArrowRight", "ArrowRight", "ArrowLeft", "ArrowDown", "Shift+ArrowUp", "Enter")
	if at := b.Spot(1); !at.Near(xy(116, 114), 1.5) {
		t.Errorf("the point is at %v", at)
	}
	b.Click("undo")
	if at := b.Spot(1); !at.Near(xy(100, 100), 1.5) {
		t.Errorf("one undo left it at %v", at)
	}
}

func TestNoPointGoesWhereItWouldBeLost(t *testing.T) {
	b := tab.Start(t, "xmax=50&example=none")
	b.ClickAt(xy(700, 300))
	b.WantText("notice", "beyond a bound")
	b.ClickAt(xy(200, 300))
	b.Drag(xy(200, 300), xy(780, 300))
	b.WantHook("points", "1")
}

func TestDeletingNeedsAPoint(t *testing.T) {
	b := drawing(t, 3)
	b.Click("delete")
	if b.WantHook("points", "2"); b.Usable("delete") || b.Gesture(host.Pointer{Kind: host.Menu, At: xy(700, 100)}) != host.Ignored {
		t.Error("there is something to delete with nothing selected")
	}
	b.Mouse(host.Menu, xy(100, 100))
	b.WantHook("points", "1")
}

func TestTheKSliderHoldsStillUnderItsThumb(t *testing.T) {
	b := tab.Start(t, "k=400&n=1000&example=zdt1")
	for _, c := range []struct {
		k    int
		live bool
		end  string
	}{{700, true, "800"}, {50, true, "800"}, {50, false, "100"}} {
		b.Send(host.Event{Kind: host.Change, ID: "k", Value: strconv.Itoa(c.k), Live: c.live, Pointer: true})
		if got := b.Attr("k", "max"); got != c.end {
			t.Errorf("at %+v it ends at %s", c, got)
		}
	}
}

func TestTooltipsSayWhatAPointIs(t *testing.T) {
	b := opened(t, three+"d,9,9,1\n")
	b.Set("k", "1")
	wantStatus := func(row int, want string) {
		t.Helper()
		b.Mouse(host.Move, b.Spot(row))
		b.WantText("plot", want)
	}
	wantStatus(1, "On the front, nearest to center 1")
	wantStatus(2, "Center 1")
	wantStatus(4, "Dominated")
	b.Set("lambda-value", "0.01")
	wantStatus(1, "left out")
	b.Mouse(host.Leave, xy(0, 0))
	b.WantNoText("plot", "Row")
}

func TestLongListsOfCentersOpenOnRequest(t *testing.T) {
	b := tab.Start(t, "k=14&n=100&example=zdt1")
	if b.WantText("more-centers", "Show 4 more"); b.Has("center-11") {
		t.Error("they are all listed at once")
	}
	if b.Click("more-centers"); !b.Has("center-14") {
		t.Error("they are not all listed")
	}
}
