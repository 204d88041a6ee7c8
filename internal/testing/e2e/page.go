//go:build !wasm

package e2e

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// patience bounds every wait. It is long, since nothing here is a test of speed.
const patience = 60 * time.Second

// A Page is a tab. Its methods report any failure to Fatal, which must not return.
type Page struct {
	Ctx   context.Context
	Fatal func(args ...any)
	Close func()

	mu       sync.Mutex
	problems []string
	buttons  int64
}

// NewPage opens a tab of 1280 by 800 pixels. With fresh set it shares no storage
// with parent, which is a browser's or another page's context.
func NewPage(parent context.Context, fresh bool, fatal func(...any)) *Page {
	options := []chromedp.ContextOption{chromedp.WithNewWindow(true)}
	if fresh {
		options = append(options, chromedp.WithNewBrowserContext())
	}
	p := &Page{Fatal: fatal}
	p.Ctx, p.Close = chromedp.NewContext(parent, options...)
	messages := chromedp.Console(p.Ctx)
	go func() {
		for m, err := range messages {
			p.mu.Lock()
			if err == nil && m.Type != "debug" && m.Type != "info" {
				p.problems = append(p.problems, m.String())
			}
			p.mu.Unlock()
		}
	}()
	p.Do(chromedp.EmulateViewport(1280, 800))
	return p
}

// Problems returns, and forgets, what the console has shown so far.
func (p *Page) Problems() []string {
	p.mu.Lock()
	defer p.mu.Unlock()
	problems := slices.Clone(p.problems)
	p.problems = nil
	return problems
}

// Run runs an action and returns its result.
func Run[T any](p *Page, action chromedp.Action[T]) T {
	ctx, cancel := context.WithTimeout(p.Ctx, 3*patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	if err != nil {
		p.Fatal(err)
	}
	return result
}

// Do runs actions that have no result.
func (p *Page) Do(actions ...chromedp.Action[chromedp.Void]) { Run(p, chromedp.Steps(actions...)) }

// Call sends a DevTools command.
func Call[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	return Run(p, func(ctx context.Context, t *chromedp.Target) (R, error) { return cdp.Call(ctx, t, command, params) })
}

// Eval returns the value of a script, once any promise has settled.
func Eval[T any](p *Page, format string, args ...any) T {
	return Run(p, chromedp.Evaluate[T](fmt.Sprintf(format, args...), chromedp.EvalAwaitPromise))
}

// Exec runs a script for its effect.
func (p *Page) Exec(format string, args ...any) { Eval[chromedp.Void](p, format, args...) }

// Wait waits until a script's value is truthy. It may throw until then.
func (p *Page) Wait(format string, args ...any) {
	condition := fmt.Sprintf(format, args...)
	for began := time.Now(); ; time.Sleep(15 * time.Millisecond) {
		met, err := chromedp.Run(p.Ctx, chromedp.Evaluate[bool]("(async () => !!("+condition+"))()", chromedp.EvalAwaitPromise))
		if met {
			return
		}
		if time.Since(began) > patience {
			p.Fatal(fmt.Sprintf("never true: %s (%v); the page says: %s", condition, err, Eval[string](p, "document.body.textContent")))
		}
	}
}

// Open loads an address afresh, and waits for the page to be drawn.
func (p *Page) Open(url string) {
	p.Do(chromedp.Navigate("about:blank"), chromedp.Navigate(url))
	p.WaitLive()
}

// WaitLive waits until the page's program has taken over from its first picture.
func (p *Page) WaitLive() {
	p.Wait(`document.querySelector(".page") && !document.querySelector("#boot")`)
}

// Frame waits until all input so far has been drawn.
func (p *Page) Frame() { p.Exec("new Promise(done => requestAnimationFrame(() => setTimeout(done)))") }

// A Spot is a position in the window.
type Spot struct{ X, Y float64 }

// Spot returns the position at the given shares of an element's width and height. It
// unfolds the element first, and scrolls to it.
func (p *Page) Spot(selector string, across, down float64) Spot {
	p.Wait("document.querySelector(%q)", selector)
	return Eval[Spot](p, `{ const e = document.querySelector(%q);
		if (!e.checkVisibility()) (e.closest("details") ?? e.closest(".folded")?.previousElementSibling)?.setAttribute("open", "");
		e.scrollIntoView({block: "nearest"});
		const r = e.getBoundingClientRect(); ({X: r.x + %v * r.width, Y: r.y + %v * r.height}) }`, selector, across, down)
}

func (p *Page) mouse(kind input.DispatchMouseEventType, at Spot) {
	e := input.DispatchMouseEventParams{Type: kind, X: at.X, Y: at.Y, Buttons: p.buttons}
	if kind != "mouseMoved" || p.buttons != 0 {
		e.Button, e.ClickCount = "left", 1
	}
	Call(p, input.DispatchMouseEvent, e)
	p.Frame()
}

// Press presses the mouse's left button.
func (p *Page) Press(at Spot) { p.buttons = 1; p.mouse("mousePressed", at) }

// Move moves the mouse.
func (p *Page) Move(to Spot) { p.mouse("mouseMoved", to) }

// Release lets the button go.
func (p *Page) Release(at Spot) { p.buttons = 0; p.mouse("mouseReleased", at) }

// ClickAt clicks a position.
func (p *Page) ClickAt(at Spot) { p.Press(at); p.Release(at) }

// Click clicks the middle of an element.
func (p *Page) Click(selector string) { p.ClickAt(p.Spot(selector, 0.5, 0.5)) }

// Wheel turns the mouse's wheel.
func (p *Page) Wheel(at Spot, down float64) {
	// The protocol wants both deltas, and a zero would be left out of the message.
	Call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mouseWheel", X: at.X, Y: at.Y, DeltaX: 1e-9, DeltaY: down})
	p.Frame()
}

// Keys types keys.
func (p *Page) Keys(keys string, modifiers ...chromedp.Modifier) {
	p.Do(chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
	p.Frame()
}

// Choose picks an option of a select, whose list a headless browser does not show.
func (p *Page) Choose(selector, value string) {
	p.Wait("document.querySelector(%q)", selector)
	p.Exec(`{ const e = document.querySelector(%q); e.value = %q; e.dispatchEvent(new Event("change", {bubbles: true})) }`, selector, value)
	p.Frame()
}

// Upload gives a file to the file input.
func (p *Page) Upload(path string) {
	p.Do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path}))
}

// Text returns an element's text.
func (p *Page) Text(selector string) string {
	p.Wait("document.querySelector(%q)", selector)
	return Eval[string](p, "document.querySelector(%q).textContent", selector)
}

// Hook returns a data attribute of #summary, once there is an exact result.
func (p *Page) Hook(name string) string {
	p.Wait(`document.querySelector("#summary").dataset.%s`, name)
	return Eval[string](p, `document.querySelector("#summary").dataset.%s`, name)
}

// WaitHook waits until a data attribute of #summary has a value.
func (p *Page) WaitHook(name string, want any) {
	p.Wait(`document.querySelector("#summary").dataset.%s === "%v"`, name, want)
}
