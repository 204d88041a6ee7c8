//go:build !wasm

package main

import (
	"context"
	"fmt"
	"log"
	"math"
	"strings"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	devpage "github.com/chromedp/cdproto/page"
	devruntime "github.com/chromedp/cdproto/runtime"

	"github.com/paretoscope/paretoscope/internal/testing/e2e"
)

// stopwatch runs before the page's own scripts. For each input that redraws a canvas
// it adds the time in event handlers to the time from the frame's start to the first
// task after its style, layout and paint. The idle wait for the display's next tick
// is left out: it is the same for every scene, and would flatter the ratios.
const stopwatch = `
	window.laps = [];
	let handling = 0, began = 0, pending = false, drew = false;
	const frame = requestAnimationFrame, channel = new MessageChannel();
	const context = CanvasRenderingContext2D.prototype, clear = context.clearRect;
	context.clearRect = function (...args) { drew = true; clear.apply(this, args) };
	window.requestAnimationFrame = (f) => frame((t) => {
		const start = performance.now(), before = handling;
		drew = false;
		f(t);
		if (pending && drew) {
			channel.port1.onmessage = () => laps.push(before + performance.now() - start);
			channel.port2.postMessage(0);
		}
		[handling, pending] = [0, false];
	});
	for (const type of ["pointerdown", "pointermove", "pointerup", "input", "wheel"]) {
		addEventListener(type, () => { began = performance.now() }, true);
		addEventListener(type, () => { handling += performance.now() - began; pending = true });
	}
	const instantiate = WebAssembly.instantiate;
	WebAssembly.instantiate = async (...args) => (window.instance = await instantiate(...args));`

// A gesture goes to and fro in swings of this many moves. The first swing is not
// timed: during it, the browser is still compiling the wasm that has become hot.
const (
	swing  = 60
	swings = 4
)

func repeat(p *e2e.Page, move func(i int)) {
	for i := 1; i <= swings*swing; i++ {
		move(i)
		if i == swing {
			p.Exec("laps = []")
		}
	}
}

func dragged(p *e2e.Page, from, to e2e.Spot) {
	p.Press(from)
	repeat(p, func(i int) {
		share := 0.5 - 0.5*math.Cos(2*math.Pi*float64(i)/swing)
		p.Move(e2e.Spot{X: from.X + share*(to.X-from.X), Y: from.Y + share*(to.Y-from.Y)})
	})
}

// addPoints clicks 40 points into four columns from a share of the plot's width on. They
// lie behind the front, so that it keeps its size.
func addPoints(p *e2e.Page, across float64) {
	for i := range 40 {
		at := p.Spot("#plot", across+0.03*float64(i%4), 0.25+0.03*float64(i/4))
		p.Exec("kept = laps.length")
		p.Press(at)
		p.Exec("laps.length = kept")
		p.Release(at)
		p.Hook("radius") // wait for the exact result
	}
}

var gestures = []struct {
	name   string
	target float64
	do     func(p *e2e.Page)
}{
	{"dragging k", 2, func(p *e2e.Page) { dragged(p, p.Spot("#k", 0.03, 0.5), p.Spot("#k", 1, 0.5)) }},
	{"dragging λ", 2, func(p *e2e.Page) { dragged(p, p.Spot("#lambda", 0.02, 0.5), p.Spot("#lambda", 1, 0.5)) }},
	{"adding the first points", 3, func(p *e2e.Page) { addPoints(p, 0.45) }},
	{"adding a point", 3, func(p *e2e.Page) {
		addPoints(p, 0.45)
		p.Exec("laps = []")
		addPoints(p, 0.57)
	}},
	{"dragging a point", 3, func(p *e2e.Page) {
		p.ClickAt(p.Spot("#plot", 0.9, 0.1))
		p.Hook("radius")
		dragged(p, p.Spot("#plot", 0.9, 0.1), p.Spot("#plot", 0.2, 0.85))
	}},
	{"panning", 3, func(p *e2e.Page) { dragged(p, p.Spot("#plot", 0.95, 0.1), p.Spot("#plot", 0.7, 0.3)) }},
	{"zooming", 3, func(p *e2e.Page) {
		at := p.Spot("#plot", 0.4, 0.6)
		repeat(p, func(i int) { p.Wheel(at, math.Copysign(30, float64(2*i/swing%2)-0.5)) })
	}},
}

// Each scene is timed with a million points and with a hundred.
var scenes = []struct{ name, settings string }{
	{"small front", "k=10&n=%d&seed=1&example=independent"},
	{"all on the front", "k=10&xgoal=min&ygoal=min&n=%d&seed=1&example=zdt1"},
}

func benchPage(web site) {
	redraw := 0.0
	for _, g := range gestures {
		for _, s := range scenes {
			var p95 [2]float64
			for i, n := range []int{100, million} {
				p := web.open(fmt.Sprintf(s.settings, n))
				g.do(p)
				p95[i] = lapsOf(p)
				p.Close()
			}
			atMost(g.name+", "+s.name, versus(p95[1], p95[0]), p95[1]/p95[0], g.target)
			if g.target == 2 || strings.HasPrefix(g.name, "adding") {
				atMost("  100 points, against a frame at 60 Hz", versus(p95[0], 1000.0/60), p95[0]*60/1000, 1)
			}
			if redraw == 0 {
				redraw = p95[1]
			}
		}
	}
	p := web.open(fmt.Sprintf(scenes[1].settings, million))
	benchMemory(p)
	p.Close()
	benchPlotly(web.chromium, redraw)
}

func timedPage(chromium context.Context) *e2e.Page {
	p := e2e.NewPage(chromium, true, log.Panic)
	e2e.Call(p, devpage.AddScriptToEvaluateOnNewDocument, devpage.AddScriptToEvaluateOnNewDocumentParams{Source: "{" + stopwatch + "}"})
	return p
}

func lapsOf(p *e2e.Page) float64 {
	laps := e2e.Eval[[]float64](p, "laps")
	if problems := p.Problems(); len(laps) < 10 || len(problems) > 0 {
		log.Panicf("%d frames were timed, and the console shows %q", len(laps), problems)
	}
	return quantile(laps, 0.95)
}

// benchMemory moves the sliders ten thousand times, and draws after every move.
func benchMemory(p *e2e.Page) {
	slide := func(n int) float64 {
		for range n / 1000 {
			p.Exec(`(async () => {
				const channel = new MessageChannel();
				let draw;
				window.requestAnimationFrame = (f) => { draw = f };
				for (let i = 0; i < 1000; i++) {
					const slider = document.querySelector(i %% 2 ? "#k" : "#lambda");
					slider.value = 1 + (i * 7 %% slider.max);
					slider.dispatchEvent(new Event("input", {bubbles: true}));
					await new Promise((done) => { channel.port1.onmessage = done; channel.port2.postMessage(0) });
					draw?.();
				}
			})()`)
		}
		e2e.Call(p, heapprofiler.CollectGarbage, cdp.Empty{})
		return e2e.Eval[float64](p, "instance.exports.mem.buffer.byteLength") + e2e.Call(p, devruntime.GetHeapUsage, cdp.Empty{}).UsedSize
	}
	before := slide(2000) // the collector's first cycles fix the heap's size
	after := slide(10_000)
	atMost("memory after 10,000 slider moves", fmt.Sprintf("%.1f vs %.1f MB", after/1e6, before/1e6), after/before, 1.01)
}
