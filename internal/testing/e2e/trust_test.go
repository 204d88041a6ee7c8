//go:build !wasm

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

func TestATypedNumberIsTakenAsMeantOrNotAtAll(t *testing.T) {
	p := visit(t, "k=4&n=100&seed=1&example=convex")
	p.typeInto("#lambda-value", "1,5")
	p.WaitHook("radius", 1.5)
	for _, entry := range [][2]string{{"#lambda-value", "2,500"}, {"#lambda-value", "3 000"}, {"#lambda-value", "4k"}, {"#lambda-value", "5e"}, {"#k-value", "2.7"}, {"#k-value", "1e3"}} {
		p.typeInto(entry[0], entry[1])
		p.waitText("#notice", entry[1])
		if got := Eval[string](p, `document.querySelector("#k-value").value + " " + document.querySelector("#lambda-value").value`); got != "4 1.5" || p.radius() != 1.5 {
			t.Errorf("%v left the fields at %s and λ at %v", entry, got, p.radius())
		}
	}
	if !Eval[bool](p, `document.querySelector("#notice .notice").getBoundingClientRect().top > document.querySelector(".toolbar").getBoundingClientRect().bottom`) {
		t.Error("the error covers the toolbar")
	}
}

func TestBackAndForward(t *testing.T) {
	p := visit(t, "n=10&example=zdt1")
	p.Upload(awkward("ties.csv"))
	p.WaitHook("points", 6)
	p.Exec(`location.hash = "paretoscope=1&n=20&example=zdt2"`)
	p.WaitHook("points", 20)
	for _, step := range [][2]int{{-1, 6}, {-1, 10}, {2, 20}} {
		p.Exec("history.go(%d)", step[0])
		p.WaitHook("points", step[1])
	}
}

func TestLeavingUnsavedWorkAsksFirst(t *testing.T) {
	p := blank(t, chromium)
	Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{
		Source: `const set = Storage.prototype.setItem;
			Storage.prototype.setItem = function (...args) { if (window.full) throw new DOMException("", "QuotaExceededError"); set.apply(this, args) }`,
	})
	p.Do(chromedp.Navigate(siteURL))
	p.WaitLive()
	for _, full := range []bool{false, true} {
		p.Exec("window.full = %v", full)
		p.Click("#clear")
		p.ClickAt(p.Spot("#plot", 0.5, 0.5))
		if asks := !Eval[bool](p, `dispatchEvent(new Event("beforeunload", {cancelable: true}))`); asks != full {
			t.Errorf("with storage full: %v, leaving asks: %v", full, asks)
		}
	}
	p.waitText("#unsaved", "Not saved")
}

func TestALargeTableIsFilteredAndScrolled(t *testing.T) {
	var text strings.Builder
	text.WriteString("name,cost,loss,kind\n")
	for i := range 400_000 {
		fmt.Fprintf(&text, "r%d,%d,%d,k%d\n", i+1, i%1000, 1000-i%1000+i/1000, i%4)
	}
	p := visit(t, "")
	p.Upload(tempFile(t, "runs.csv", []byte(text.String())))
	p.WaitHook("points", 400_000)
	p.ClickAt(p.Spot("#plot", 0.2, 0.8)) // which must add no row
	p.Choose("#filter", "4")
	p.Click("#tick-1")
	p.WaitHook("points", 300_000)

	p.Click("#show-rows")
	p.waitText("#row-count", "300,000 rows")
	p.Exec(`{ const e = document.querySelector("#rows"); e.scrollTop = e.scrollHeight }`)
	p.waitText("#row-7", "r400000")
	p.Click("#row-7")
	p.waitText("#selection", "Row 400000")
	p.Click("#search")
	p.Keys("r39999") // and no Enter
	p.waitText("#row-count", "9 rows")
}
