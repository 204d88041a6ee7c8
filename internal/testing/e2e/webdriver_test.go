//go:build !wasm

package e2e

import (
	"fmt"
	"testing"
	"time"
)

type object = map[string]any

// A driver drives a browser other than Chromium.
type driver struct {
	t    *testing.T
	call func(command string, params object) any // one of WebDriver's commands
}

func (d driver) eval(script string) any {
	return d.call("ExecuteScript", object{"script": "return " + script, "args": []any{}})
}

func (d driver) wait(format string, args ...any) {
	condition := fmt.Sprintf(format, args...)
	for began := time.Now(); d.eval("!!("+condition+")") != true; time.Sleep(20 * time.Millisecond) {
		if time.Since(began) > patience {
			d.t.Fatalf("never true: %s; the page says: %v", condition, d.eval("document.body.innerText"))
		}
	}
}

func (d driver) waitHook(name, want string) {
	d.wait(`document.querySelector("#summary")?.dataset.%s === %q`, name, want)
}

func (d driver) element(selector string) object {
	d.wait("document.querySelector(%q)", selector)
	return d.eval(fmt.Sprintf("document.querySelector(%q)", selector)).(object)
}

// drag presses at an offset from an element's middle, moves by dx and dy, and lets go.
func (d driver) drag(selector string, x, y, dx, dy int) {
	d.call("PerformActions", object{"actions": []object{{"type": "pointer", "id": "mouse", "actions": []object{
		{"type": "pointerMove", "origin": d.element(selector), "x": x, "y": y},
		{"type": "pointerDown", "button": 0},
		{"type": "pointerMove", "origin": "pointer", "x": dx, "y": dy},
		{"type": "pointerUp", "button": 0},
	}}}})
}

func (d driver) click(selector string) { d.drag(selector, 0, 0, 0, 0) }

// checkBrowser looks at the first screen, and does the main job, an export, an offline reload and a lesson.
func checkBrowser(t *testing.T, d driver) {
	h, release := held(t, anywhere)
	d.call("SetWindowRect", object{"width": 1280, "height": 900})
	d.call("Navigate", object{"url": h.URL + "/app/"})
	d.wait(`[...document.querySelectorAll("#plot .still > svg")].filter(e => e.getBoundingClientRect().width > 500).length === 1`)
	d.wait(`document.body.innerText.includes("Starting") && !document.body.innerText.includes("could not")`)
	release()
	d.waitHook("centers", "4")
	d.click("#clear")
	d.waitHook("points", "0")
	for _, at := range []int{-100, 0, 100} {
		d.drag("#plot", at, at, 0, 0)
	}
	d.waitHook("front", "3")
	d.drag("#k", 0, 0, -200, 0)
	d.waitHook("centers", "1")
	d.drag("#lambda", 0, 0, -100, 0)
	d.waitHook("feasible", "false")
	d.drag("#plot", 0, 0, 130, -130)
	d.waitHook("front", "1")

	for _, id := range d.element("#file") {
		d.call("ElementSendKeys", object{"id": id, "text": awkward("dense-middle.txt")})
	}
	d.waitHook("front", "102")
	p := visit(t, "")
	p.Upload(awkward("dense-middle.txt"))
	p.WaitHook("front", 102)
	d.waitHook("radius", p.Hook("radius"))

	// WebDriver cannot see downloads, so this reads the file that the page offers.
	d.eval(`(URL.createObjectURL = blob => (blob.text().then(text => window.offered = text), "#"), HTMLAnchorElement.prototype.click = () => {}, 0)`)
	d.click("#export")
	d.wait(previewDrawn)
	d.click("#export-centers-csv")
	d.wait(`window.offered?.trim().split("\n").length === 4`)

	d.wait("navigator.serviceWorker.controller")
	h.Close()
	// Firefox's Refresh command would bypass the service worker.
	d.call("Navigate", object{"url": h.URL + "/app/?again"})
	d.waitHook("radius", p.Hook("radius"))

	d.click("#learn")
	d.element("#next")
	d.eval(`document.querySelector("#next").scrollIntoView({block: "center", behavior: "instant"})`) // the player is within the first chapter
	d.eval(`window.first = document.querySelector("#narration").textContent`)
	d.click("#next")
	d.wait(`document.querySelector("#narration").textContent !== first && document.querySelector("[aria-current=step]")`)
}
