//go:build !wasm

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
	"github.com/paretoscope/paretoscope/internal/testing/answertest"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func indices(sites []algo.Site) string {
	var text []string
	for _, s := range sites {
		text = append(text, fmt.Sprint(s.Index))
	}
	return strings.Join(text, " ")
}

// ending returns what algo itself says the last step of a lesson must show.
func ending(l *lesson.Lesson) map[string]string {
	s := l.Scene()
	r := answertest.Of(s)
	f, run := r.Measured, new(algo.Run)
	solved := func(best algo.Solution, err error) map[string]string {
		return map[string]string{"centers": indices(fixture.Must(best, err).Centers), "radius": words.Exact(best.Radius)}
	}
	switch l.Name {
	case "sweep", "skyline":
		return map[string]string{"found": indices(f)}
	case "greedy", "decision":
		d := fixture.Must(f.Decide(s.K, r.Disc, algo.L2))
		return map[string]string{"centers": indices(d.Centers), "feasible": fmt.Sprint(d.Feasible)}
	case "next":
		return map[string]string{"found": indices(fixture.Must(f[len(f)/4:].Decide(1, r.Disc, algo.L2)).Centers)}
	case "farthest":
		return solved(run.FarthestFirst(r.Points, s.K))
	case "approx":
		_, _, run.Kappa = lesson.KappaRange(len(r.Points), 0)
		return solved(run.Approximate(r.Points, s.K, s.Epsilon))
	}
	return map[string]string{"radius": words.Exact(r.Optimum)}
}

func TestEveryLessonPlaysToItsEndAndBack(t *testing.T) {
	p := visit(t, "")
	p.Click("#learn")
	p.Click("#to-player") // chromedp types a space even when its key is taken, which would scroll a chapter
	for _, l := range lesson.All {
		p.Choose("#algorithm", l.Name)
		p.Choose("#speed", "10")
		opening, last := p.Text("#narration"), Eval[int](p, `+document.querySelector("#step").max`)
		p.Exec(`document.querySelector("#plot").focus()`)
		p.Keys(kb.ArrowRight + strings.Repeat(kb.PageDown, max(0, last-4)) + " ")
		p.Wait(`document.querySelector("#step").value == %d && document.querySelector("#play").title === "Play"`, last)
		for name, want := range ending(l) {
			if got := Eval[string](p, `document.querySelector("#narration").dataset.%s`, name); got != want {
				t.Errorf("%s ends with %s %q, want %q", l.Name, name, got, want)
			}
		}
		for step := last - 1; step >= 0; step-- {
			p.Keys([]string{kb.PageUp, kb.ArrowLeft}[step%2])
			p.Wait(`document.querySelector("#step").value == %d && document.querySelectorAll("[aria-current=step]").length === 1`, step)
		}
		if got := p.Text("#narration"); got != opening {
			t.Errorf("%s began with %q, and is back at %q", l.Name, opening, got)
		}
	}
	p.ClickAt(p.Spot("#step", 0.99, 0.5))
	p.waitText("#narration", "These centers have radius")
}

func TestQuiz(t *testing.T) {
	p := visit(t, "k=1&example=none")
	for _, share := range []float64{0.3, 0.4, 0.5, 0.8} {
		p.ClickAt(p.Spot("#plot", share, share))
	}
	p.Click("#learn")
	p.Click("#my-points")
	p.Choose("#algorithm", "greedy")
	p.Click("#predict")
	ask := func() {
		for !Eval[bool](p, `!!document.querySelector("#prompt")`) {
			p.Click("#next")
		}
	}
	// N visits the front from the left. The third point is the best single center.
	for presses, want := range map[int]string{3: "Right.", 4: "more than λ", 2: "so is one further along"} {
		p.ClickAt(p.Spot("#step", 0, 0.5))
		ask()
		p.Exec(`document.querySelector("#plot").focus()`)
		p.Keys(strings.Repeat("n", presses) + "\r" + kb.Escape)
		p.waitText("#feedback", want)
	}
	ask()
	p.Click("#yes")
	p.waitText("#score", "2 of 4 right")
}

func TestRaceRunsAndCancels(t *testing.T) {
	p := visit(t, "mode=race&race=n&n=30&example=convex")
	p.Click("#race-start")
	p.Wait(`document.querySelector(".panel progress").value >= 7`)
	p.Click("#race-start")
	p.waitText("#race-status", "Cancelled after")
	if figures := Eval[[]float64](p, `[...document.querySelectorAll("#runners tbody tr:first-child td")].map(td => +td.textContent)`); min(figures[0], figures[1]) <= 0 {
		t.Errorf("the first runner shows %v", figures)
	}
	p.Click("#explore")
	p.typeInto("#k-value", "5")
	p.WaitHook("centers", 5)

	p.Click("#race")
	p.Choose("#race-choice", "h")
	p.Click("#race-start")
	p.waitText("#race-status", "Finished.")
}

func TestEmbedInAFrame(t *testing.T) {
	p := visit(t, "k=5&n=30&example=convex")
	p.Click("#share")
	p.Click(`#share-embed`)
	p.Click(`#hide-lambda`)
	code := Eval[string](p, `document.querySelector("#link").value`)
	p.Do(chromedp.Navigate(siteURL + "manifest.webmanifest")) // any other document of the origin
	p.Exec("document.body.innerHTML = %q", code)
	p.Wait(`(d => d.querySelector("#summary").dataset.centers === "5" && d.querySelector("#k") && !d.querySelector("#lambda, header"))(frames[0].document)`)
	p.Problems() // that document has no icon
}
