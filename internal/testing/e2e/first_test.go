//go:build !wasm

package e2e

import (
	"bytes"
	"image"
	"image/png"
	"math"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// held serves a site, but keeps its wasm back until release is called.
func held(t *testing.T, site http.HandlerFunc) (a *address, release func()) {
	gate := make(chan struct{})
	release = sync.OnceFunc(func() { close(gate) })
	a = newAddress(t, func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.URL.Path, ".wasm") {
			<-gate
		}
		site(w, r)
	})
	t.Cleanup(release)
	return a, release
}

func (p *Page) picture() image.Image {
	p.Exec(`document.querySelector("#boot")?.style.setProperty("visibility", "hidden")`)
	return fixture.Must(png.Decode(bytes.NewReader(Call(p, page.CaptureScreenshot, page.CaptureScreenshotParams{}).Data)))
}

// difference returns the share of pixels that plainly differ.
func difference(a, b image.Image) float64 {
	differing, size := 0, a.Bounds().Size()
	for y := range size.Y {
		for x := range size.X {
			_, green, _, _ := a.At(x, y).RGBA()
			_, other, _, _ := b.At(x, y).RGBA()
			if max(green, other)-min(green, other) > 0x4000 {
				differing++
			}
		}
	}
	return float64(differing) / float64(size.X*size.Y)
}

const boxes = `JSON.stringify([...document.querySelectorAll("#plot, #summary, header, .panel, [type=range]")].map(e => e.getBoundingClientRect()))`

func TestTheLivePageTakesOverWithNoJump(t *testing.T) {
	for _, window := range []struct {
		w, h   int64
		scheme string
	}{{1280, 800, "light"}, {1920, 1080, "dark"}, {390, 844, "dark"}} {
		a, release := held(t, anywhere)
		p := blank(t, chromium)
		p.Do(chromedp.EmulateViewport(window.w, window.h))
		Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: window.scheme}}})
		p.Do(chromedp.Navigate(a.URL))
		p.Wait(`document.querySelector("#boot progress").checkVisibility({opacityProperty: true})`)
		if n := Eval[int](p, `Object.keys(document.querySelector("#summary").dataset).length + document.querySelectorAll("#k, #clear, #learn").length`); n > 0 {
			t.Errorf("%d hooks that scripts wait on are there before the page is live", n)
		}
		summary, layout, still := p.Text("#summary"), Eval[string](p, boxes), p.picture()

		release()
		p.WaitHook("centers", 4)
		if p.Text("#summary") != summary || Eval[string](p, boxes) != layout {
			t.Errorf("at %v, %q in\n%s\nbecame %q in\n%s", window, summary, layout, p.Text("#summary"), Eval[string](p, boxes))
		}
		if share := difference(still, p.picture()); share > 0.004 {
			t.Errorf("at %v, %.2f%% of the pixels changed", window, 100*share)
		}
	}
}

func TestWithScriptsOffThereIsAPictureAndTheCourse(t *testing.T) {
	p := blank(t, chromium)
	Call(p, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	p.Do(chromedp.Navigate(siteURL))
	text := Eval[string](p, "document.body.innerText")
	if !strings.Contains(text, "4 centers") || !strings.Contains(text, "still picture") || strings.Contains(text, "Starting") || strings.Contains(text, "could not") {
		t.Errorf("the page says %q", text)
	}
	if n := Eval[int](p, `[...document.querySelectorAll("#plot svg")].filter(e => e.clientWidth > 500 && e.querySelector("path")).length`); n != 1 {
		t.Errorf("the plot shows %d pictures", n)
	}
	p.Do(chromedp.Navigate(Eval[string](p, `document.querySelector("#boot a").href`)))
	// An unstyled path would be black, and the policy's complaints would fail the test.
	if !Eval[bool](p, `document.body.innerText.includes("dominates") && getComputedStyle(document.querySelector("figure path")).fill !== "rgb(0, 0, 0)"`) {
		t.Error("the course has no text, or no styled figure")
	}
}

func TestProgressShowsHowMuchHasArrived(t *testing.T) {
	a := newAddress(t, func(w http.ResponseWriter, r *http.Request) {
		if !strings.HasPrefix(r.URL.Path, "/app.") {
			anywhere(w, r)
			return
		}
		module := fixture.Must(os.ReadFile(filepath.Join(siteDir, filepath.Base(r.URL.Path))))
		fixture.Must(w.Write(module[:len(module)/2]))
		fixture.Must(0, http.NewResponseController(w).Flush())
		<-r.Context().Done()
	})
	p := blank(t, chromium)
	p.Do(chromedp.Navigate(a.URL))
	p.Wait(`document.querySelector("#boot progress").position.toFixed(2) === "0.50"`)
	a.CloseClientConnections()
	p.waitText("#failure", "could not run")
	p.waitText("#summary", "4 centers")
	p.Problems() // the broken download
}

func TestAFileGivenEarlyOpens(t *testing.T) {
	a, release := held(t, anywhere)
	p := blank(t, chromium)
	p.Do(chromedp.Navigate(a.URL))
	p.Upload(awkward("holes.csv"))
	release()
	p.WaitHook("points", 3)
}

func TestEarlyTapsAndSlidesAreKept(t *testing.T) {
	a, release := held(t, anywhere)
	p := blank(t, chromium)
	p.Do(chromedp.Navigate(a.URL))
	spot := p.Spot("#plot", 0.2, 0.8)
	p.ClickAt(spot)
	p.ClickAt(p.Spot("#plot", 0.01, 0.5)) // beside the axis
	if mark := p.Spot(".tapped:last-child", 0.5, 0.5); math.Hypot(mark.X-spot.X, mark.Y-spot.Y) > 2 {
		t.Errorf("a tap at %v is marked at %v", spot, mark)
	}
	p.ClickAt(p.Spot("#still-k", 0.3, 0.5))
	k := Eval[string](p, `document.querySelector("#k-value").value`)
	p.ClickAt(p.Spot("#still-lambda", 0.05, 0.5))

	release()
	p.WaitHook("points", 67)
	p.WaitHook("feasible", false)
	if k == "4" || p.Hook("centers") != k || p.hoverAt(spot) != "Point 67" {
		t.Errorf("k = %s became %s, and the tap %q", k, p.Hook("centers"), p.hoverAt(spot))
	}
}

func TestOnlyAPersonsFileOpensOnASuggestion(t *testing.T) {
	p, file := visit(t, ""), tempFile(t, "models.csv", longNames())
	Call(p, page.SetInterceptFileChooserDialog, page.SetInterceptFileChooserDialogParams{Enabled: true})
	p.Click("#open-table")
	for _, goal := range []string{"max", "min"} { // chosen, and then given by a script
		p.Upload(file)
		p.Wait(`document.querySelector("#ygoal-%s").ariaPressed === "true"`, goal)
	}
}

// noteFirstScreen records whether the still page was visible once it was parsed.
const noteFirstScreen = `addEventListener("DOMContentLoaded", () => window.shown = document.querySelector("#plot").checkVisibility({visibilityProperty: true}))`

func TestAnotherScenesVisitorNeverSeesTheExample(t *testing.T) {
	p := blank(t, chromium)
	Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: `if (location.host) ` + noteFirstScreen})
	check := func(what, fragment string, want bool) {
		p.Open(siteURL + fragment)
		if Eval[bool](p, "shown") != want {
			t.Errorf("%s: the example should be visible: %v", what, want)
		}
	}
	check("a first visit", "", true)
	check("someone's anchor", "#top", true)
	check("a link", "#paretoscope=1&n=20&example=convex", false)
	check("a visit after no change", "", true)
	p.typeInto("#k-value", "6")
	p.Wait("localStorage.length")
	check("a reload", "", false)
	p.Exec("sessionStorage.clear()")
	check("a later visit", "", false)
	p.WaitHook("centers", 6)
}
