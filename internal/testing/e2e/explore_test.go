//go:build !wasm

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/paretoscope/paretoscope/internal/model/generate"
)

func TestPlaceDragDeleteAndUndo(t *testing.T) {
	p := visit(t, "")
	p.WaitHook("centers", 4)
	p.Click("#clear")
	p.WaitHook("points", 0)
	for _, share := range []float64{0.25, 0.5, 0.75} {
		p.ClickAt(p.Spot("#plot", share, share))
	}
	p.WaitHook("front", 3)

	p.Press(p.Spot("#plot", 0.5, 0.5))
	p.Move(p.Spot("#plot", 0.9, 0.15))
	p.WaitHook("front", 1) // before the button is let go
	p.Release(p.Spot("#plot", 0.9, 0.15))
	p.Keys("z", kb.ModifierCtrl)
	p.WaitHook("front", 3)
	p.Click("#redo")
	p.WaitHook("front", 1)

	p.ClickAt(p.Spot("#plot", 0.9, 0.15))
	p.Keys(kb.Delete)
	p.WaitHook("points", 2)
	for range 6 {
		p.Click("#undo")
	}
	p.WaitHook("points", generate.Laptops.N)
}

func TestSliders(t *testing.T) {
	p := visit(t, "k=4&n=100&seed=1&example=convex")
	four := p.radius()
	p.Press(p.Spot("#k", 0.1, 0.5))
	p.Move(p.Spot("#k", 0.2, 0.5))
	k := Eval[string](p, `document.querySelector("#k").value`)
	p.WaitHook("centers", k)
	p.Release(p.Spot("#k", 0.2, 0.5))
	optimum := p.Hook("radius")
	if p.radius() >= four || Eval[string](p, `document.querySelector("#k-value").value`) != k {
		t.Fatalf("k = %s has radius %s, and 4 has %v", k, optimum, four)
	}

	mark := p.Spot("#optimum", 0.5, 0)
	mark.Y = p.Spot("#lambda", 0, 0.5).Y
	p.Press(mark)
	p.Move(Spot{mark.X - 30, mark.Y})
	p.WaitHook("feasible", false)
	p.WaitHook("centers", k)
	p.Move(Spot{mark.X + 60, mark.Y})
	p.waitText("#summary", "it can shrink")
	p.Move(Spot{mark.X + 3, mark.Y})
	p.Release(Spot{mark.X + 3, mark.Y})
	p.WaitHook("radius", optimum)

	p.Keys(kb.ArrowLeft)
	p.WaitHook("feasible", false)
	p.Keys(kb.ArrowRight)
	p.WaitHook("radius", optimum)

	p.typeInto("#lambda-value", "0.050")
	p.WaitHook("radius", 0.05)
	p.ClickAt(p.Spot("#curve", 0.14, 0.5))
	p.WaitHook("centers", 1)
	p.Click("#why")
	p.waitText(".proof", "The 2 stars")
}

func TestHoverLinksTableAndPlot(t *testing.T) {
	p := visit(t, "")
	picture := func() string { return Eval[string](p, `document.querySelector("#overlay").toDataURL()`) }
	before := picture()
	if p.Move(p.Spot("#centers tbody tr", 0.5, 0.5)); picture() == before {
		t.Error("hovering a row changed nothing on the plot")
	}
	if p.Move(Spot{}); picture() != before {
		t.Error("the highlight stayed")
	}
}

// hoverAt returns the title of the tooltip at a position, or "".
func (p *Page) hoverAt(at Spot) string {
	p.Move(at)
	return Eval[string](p, `document.querySelector(".tooltip strong")?.textContent ?? ""`)
}

func TestPanZoomAndFit(t *testing.T) {
	p := visit(t, "example=none")
	point, empty := p.Spot("#plot", 0.5, 0.5), p.Spot("#plot", 0.2, 0.3)
	p.ClickAt(point)
	p.Press(empty)
	p.Move(Spot{empty.X + 100, empty.Y})
	p.Release(Spot{empty.X + 100, empty.Y})
	point.X += 100
	if p.WaitHook("points", 1); p.hoverAt(point) != "Point 1" {
		t.Error("the point did not follow the pan")
	}
	if p.Wheel(empty, -120); p.hoverAt(point) != "" {
		t.Error("the wheel did not zoom")
	}
	p.Click("#fit")
	if middle := p.Spot("#plot", 0.5, 0.5); p.hoverAt(Spot{middle.X + 21, middle.Y - 7}) != "Point 1" {
		t.Error("fitting did not bring the point to the middle")
	}
}

func TestKeyboardAlone(t *testing.T) {
	p := visit(t, "k=1&example=none")
	for tabs := 0; Eval[string](p, "document.activeElement.id") != "plot"; tabs++ {
		if p.Keys("\t"); tabs > 30 {
			t.Fatal("Tab never reaches the plot")
		}
	}
	if Eval[string](p, "getComputedStyle(document.activeElement).outlineStyle") == "none" {
		t.Error("the focus does not show")
	}
	p.Keys("\r" + strings.Repeat(kb.ArrowRight+kb.ArrowDown, 2) + "\r")
	p.WaitHook("front", 2)
	p.Keys("\r" + strings.Repeat(kb.ArrowUp, 3) + "\r" + kb.Escape)
	p.WaitHook("front", 1)
	p.waitText("#announcer", "One point dominates")
	p.Keys("?")
	p.waitText("dialog", "On the plot")
	p.Keys(kb.Escape)
	p.Wait(`!document.querySelector("dialog") && document.activeElement.id === "plot"`)
}

func TestTouch(t *testing.T) {
	p := blank(t, chromium)
	p.Do(chromedp.EmulateViewport(375, 700, chromedp.EmulateMobile, chromedp.EmulateTouch))
	p.Open(siteURL + "#paretoscope=1&example=none")
	touch := func(kind input.DispatchTouchEventType, spots ...Spot) {
		points := []*input.TouchPoint{}
		for i, s := range spots {
			points = append(points, &input.TouchPoint{X: s.X, Y: s.Y, ID: new(float64(i + 1))})
		}
		Call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points})
		p.Frame()
	}
	a, b := p.Spot("#plot", 0.4, 0.4), p.Spot("#plot", 0.7, 0.7)
	for _, at := range []Spot{a, b} {
		touch("touchStart", at)
		touch("touchEnd")
	}
	p.WaitHook("front", 2)
	touch("touchStart", b)
	for y := b.Y; y > a.Y-40; y -= 20 {
		touch("touchMove", Spot{b.X, y})
	}
	touch("touchEnd")
	p.WaitHook("front", 1)

	// Spreading two fingers about a point leaves it in place, and moves the rest away.
	before := Eval[string](p, `document.querySelector("#backdrop").toDataURL()`)
	touch("touchStart", Spot{a.X, a.Y + 40}, Spot{a.X, a.Y - 40})
	for spread := 50.0; spread <= 90; spread += 10 {
		touch("touchMove", Spot{a.X, a.Y + spread}, Spot{a.X, a.Y - spread})
	}
	touch("touchEnd")
	touch("touchStart", a)
	touch("touchEnd")
	p.waitText(".tooltip", "Point 1")
	if !Eval[bool](p, `scrollY === 0 && visualViewport.scale === 1 && document.documentElement.scrollWidth <= 375 && document.querySelector("#backdrop").toDataURL() !== %q`, before) {
		t.Error("the page scrolled, zoomed or overflows, or the plot did not zoom")
	}
}

func TestAnIdlePageDrawsNothing(t *testing.T) {
	p := visit(t, "n=100000&example=independent")
	p.Click("#zoom-in")
	p.waitText("#announcer", "centers cover")
	if frames := Eval[int](p, `new Promise(done => { let n = 0; const real = requestAnimationFrame;
		setTimeout(() => { window.requestAnimationFrame = f => (n++, real(f)); setTimeout(() => done(n), 1000) }, 1000) })`); frames != 0 {
		t.Errorf("%d frames were asked for", frames)
	}
}
