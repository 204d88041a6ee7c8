//go:build !wasm

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/paretoscope/paretoscope/internal/teach/course"
	"github.com/paretoscope/paretoscope/internal/teach/course/chapters"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// wholly is a script for whether an element lies within the window.
const wholly = `(s => (r => r.height > 0 && r.top >= -1 && r.bottom <= innerHeight + 1 && r.left >= 0 && r.right <= innerWidth)(document.querySelector(s).getBoundingClientRect()))`

func numbered() []*course.Chapter { return course.Decode(fixture.Must(chapters.Compiled())).Numbered() }

func TestAFigureIsDraggedAndWorksByKeyboard(t *testing.T) {
	p := visit(t, "")
	p.Click("#learn")
	p.Press(p.Spot("#figure-dominate", 0.39, 0.59))
	to := p.Spot("#figure-dominate", 0.9, 0.1)
	p.Move(to)
	p.Release(to)
	p.waitText("#figure-dominate-says", "nothing dominates it")
	p.waitText("#part-front-2-answer", "only taste can choose")
	p.Exec(`document.querySelector("#figure-dominate-1").focus()`)
	p.Keys(kb.Home)
	p.waitText("#figure-dominate-says", "dominates 0 laptops")
	p.Wait(`document.querySelector("#figure-dominate path").getBBox().height > 0`)
}

func TestThePlayerFitsAPhone(t *testing.T) {
	p := visit(t, "")
	p.Do(chromedp.EmulateViewport(375, 667))
	p.Click("#learn")
	p.Click("#map-toggle")
	p.Click("#to-player")
	for _, l := range lesson.All {
		p.Choose("#algorithm", l.Name)
		p.Exec(`document.querySelector("#plot").focus({preventScroll: true})`)
		for _, key := range []string{kb.Home, kb.End} {
			p.Keys(key)
			p.Wait(`["#start", "#algorithm", "#plot", "#narration", "#play", "#step"].every(%s)`, wholly)
		}
	}
	for _, c := range numbered() {
		p.Click("#map-toggle")
		p.Click("#chapter-" + c.Name)
		p.waitText("article h2", c.Title())
		if extra := Eval[int](p, `document.documentElement.scrollWidth - document.documentElement.clientWidth`); extra > 0 {
			t.Errorf("%s is %d pixels too wide", c.Name, extra)
		}
	}
}

func TestEveryPartFitsAProjector(t *testing.T) {
	p := visit(t, "mode=learn&chapter=front&present=1&example=none")
	p.Do(chromedp.EmulateViewport(1280, 720))
	p.waitText("article h2", "The Pareto front")
	for presses := 0; !Eval[bool](p, `!!document.querySelector("#to-practice")`); presses++ {
		if presses > 400 {
			t.Fatal("Page Down never reaches the end")
		}
		if Eval[bool](p, `!!document.querySelector("#step")`) {
			p.Keys(kb.End)
			p.Wait(`document.querySelector("#plot").clientHeight > 440 && %s("#play")`, wholly)
		}
		if over := Eval[int](p, `(e => e.scrollHeight - e.clientHeight)(document.querySelector(".part"))`); over > 1 {
			t.Errorf("%s is %d pixels too tall", p.Text(".clicker"), over)
		}
		p.Keys(kb.PageDown)
	}
}

func TestPageDownGoesOnFromWhereTheReaderHasScrolled(t *testing.T) {
	p := visit(t, "mode=learn&chapter=greedy&example=none")
	p.waitText("article h2", "The greedy decision")
	p.Exec(`document.querySelectorAll(".part")[2].scrollIntoView()`)
	p.Keys(kb.PageDown)
	p.waitText("#part-greedy-3-answer", "the answer is no")
	p.Keys(kb.PageDown)
	p.Wait(`%s("#play") && document.querySelector("#step").value == 0`, wholly)
	p.Keys(kb.PageDown + kb.PageDown)
	p.Wait(`document.querySelector("#step").value == 2`)

	// The wheel scrolls the chapter, even over the plot.
	before := Eval[float64](p, "scrollY")
	p.Wheel(p.Spot("#plot", 0.5, 0.5), 200)
	p.Wait("scrollY > %v", before+100)
}

func TestPrintingGivesTheHandoutAndThenThePageBack(t *testing.T) {
	p := visit(t, "mode=learn&chapter=runs&example=none")
	p.waitText("article h2", "Clusters are runs")
	pdf := Call(p, page.PrintToPDF, page.PrintToPDFParams{}).Data
	if pages := strings.Count(string(pdf), "/Type /Page\n"); pages <= len(numbered()) {
		t.Errorf("the whole course is %d pages", pages)
	}
	p.waitText("article h2", "Clusters are runs")
}
