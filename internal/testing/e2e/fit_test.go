//go:build !wasm

package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// windows are a phone's, a small laptop's and a common one's, each with the height that its plot must keep.
var windows = []struct{ w, h, plot int64 }{{375, 667, 280}, {1024, 640, 260}, {1366, 768, 320}}

// layoutFaults lists the controls and the lines of text that overlap, or that leave their
// card or the window. Only what scrolls or ends in an ellipsis may be cut off.
const layoutFaults = `(() => {
	scrollTo(0, 0);
	const root = document.querySelector("dialog") ?? document.querySelector(".page"), faults = new Set(), parts = [];
	const cards = "#selection, #offers, .doubt, #filter-editor, .notes, .summary, .notice, .contenders > div, .sheet, .stage, .panel, header, .page";
	const controls = "button, select, input, textarea, summary, canvas, svg, .plot";
	const add = (e, {left, right, top, bottom}, name) => {
		if (!e.checkVisibility() || e.closest(".unseen")) return;
		for (let around = e.matches(controls) ? e.parentElement : e; around !== root.parentElement; around = around.parentElement) {
			const style = getComputedStyle(around), box = around.getBoundingClientRect();
			if (style.clipPath !== "none") return;
			if (style.display === "contents" || style.overflowY === "visible" && !around.matches(cards)) continue;
			const across = around.id === "rows" || style.textOverflow === "ellipsis", down = style.overflowY === "auto" && !around.matches(".stage");
			if (!across && (left < box.left - 1 || right > box.right + 1) || !down && (top < box.top - 2 || bottom > box.bottom + 2))
				faults.add(name + " leaves " + (around.id || around.className));
			[left, right, top, bottom] = [Math.max(left, box.left), Math.min(right, box.right), Math.max(top, box.top), Math.min(bottom, box.bottom)];
			if (right <= left || bottom <= top) return;
		}
		parts.push({e, name, left, right, top, bottom});
	};
	for (const e of root.querySelectorAll(controls))
		if (!e.parentElement.closest(controls)) add(e, e.getBoundingClientRect(), "#" + (e.id || e.className));
	for (const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT); texts.nextNode(); ) {
		const text = texts.currentNode, range = new Range();
		range.selectNode(text);
		if (text.data.trim() && !text.parentElement.closest(controls))
			for (const line of range.getClientRects()) add(text.parentElement, line, JSON.stringify(text.data));
	}
	parts.forEach((a, i) => parts.slice(i + 1).forEach(b => {
		const across = Math.min(a.right, b.right) - Math.max(a.left, b.left), down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
		// A line with an ellipsis is listed twice, and rows scroll under their heading.
		const meant = a.e === b.e || a.e.closest("#rows") && b.e.closest("#rows");
		if (across > 2 && down > 4 && !meant) faults.add(a.name + " overlaps " + b.name);
	}));
	if (document.documentElement.scrollWidth > innerWidth) faults.add("the page scrolls sideways");
	return [...faults];
})()`

// inView tells whether all of an element is in the window, with nothing over its middle.
const inView = `(s => { const e = document.querySelector(s), r = e.getBoundingClientRect();
	return r.height > 0 && r.top >= 0 && r.bottom <= innerHeight && e.contains(document.elementFromPoint(r.x + r.width / 2, r.y + r.height / 2)) })`

func (p *Page) wantInView(t *testing.T, selectors ...string) {
	t.Helper()
	p.Frame()
	for _, selector := range selectors {
		if !Eval[bool](p, inView+"(%q)", selector) {
			t.Errorf("%s is out of view", selector)
		}
	}
}

func (p *Page) wantFit(t *testing.T, state string, plotHeight int64) {
	t.Helper()
	p.Move(Spot{}) // off whatever has a tooltip
	for _, fault := range Eval[[]string](p, layoutFaults) {
		t.Errorf("with %s: %s", state, fault)
	}
	if h := Eval[int64](p, `document.querySelector("#plot")?.clientHeight ?? innerHeight`); h < plotHeight {
		t.Errorf("with %s: the plot is %d px high", state, h)
	}
}

// inEachWindow runs a test on a first visit to an address.
func inEachWindow(t *testing.T, url string, test func(t *testing.T, p *Page, plotHeight int64)) {
	for _, w := range windows {
		t.Run(fmt.Sprint(w.w, "x", w.h), func(t *testing.T) {
			p := blank(t, chromium)
			p.Do(chromedp.EmulateViewport(w.w, w.h))
			p.Open(url)
			test(t, p, w.plot)
		})
	}
}

// longNames is a table whose every name is too long for its place.
func longNames() []byte {
	var csv strings.Builder
	csv.WriteString("model_name,parameter_count_in_millions,validation_accuracy_top1,validation_error_top1,inference_latency_ms,architecture_family\n")
	for i := range 200 {
		accuracy := 50 + i/5 - i*7%11
		fmt.Fprintf(&csv, "a_very_long_model_name_patch14_448.pretrained_%d,%d,%d,%d,%d,family_of_models_%d\n", i, 1+i*i, accuracy, 100-accuracy, 5+i+i*13%40, i%9)
	}
	return []byte(csv.String())
}

// A panel is something that opens on demand.
type panel struct {
	name        string
	open, close func(*Page)
	shows       string // what must then be in view, if anything
}

func clicking(selector string) func(*Page) { return func(p *Page) { p.Click(selector) } }

func toggled(name, selector, shows string) panel {
	return panel{name, clicking(selector), clicking(selector), shows}
}

func colouring(value string) func(*Page) { return func(p *Page) { p.Choose("#color", value) } }

// panels are a table's. A change of the scene would dismiss the notice, so that comes last.
var panels = []panel{
	toggled("suggestions", "#show-offers", "#offers"),
	toggled("rows", "#show-rows", "#rows"),
	{"colours", colouring("6"), colouring("0"), ""},
	{"a filter", func(p *Page) { p.Choose("#filter", "6"); p.Click("#tick-2") }, func(p *Page) { p.Click("#unfilter-1"); p.Click("#filter-close") }, "#tick-2"},
	{"a row's card", clicking("#center-1"), clicking("#deselect"), "#selection"},
	{"groups' fronts", colouring("per-6"), colouring("0"), ""},
	{"a baseline", func(p *Page) { p.Click("#center-1"); p.Click("#set-baseline"); p.Click("#deselect") }, clicking("#drop-baseline"), ""},
	toggled("the scale", "#distance summary", ""),
	toggled("more settings", "#settings summary", ""),
	toggled("the proof", "#why", ""),
	{"a tolerance", clicking("#ask-within"), clicking("#ask-k"), ""},
	{"a doubt", clicking("#xgoal-max"), clicking("#x-turn"), ""},
	{"a notice", func(p *Page) { p.typeInto("#within-x, #k-value", "0") }, clicking("#dismiss"), "#notice"},
}

func TestTheDemoFits(t *testing.T) {
	inEachWindow(t, siteURL, func(t *testing.T, p *Page, plotHeight int64) {
		p.wantInView(t, "#plot", "#invitation", "#k", "#lambda", "#summary", "#clear", "#learn")
		p.wantFit(t, "nothing open", plotHeight)
		p.ClickAt(p.Spot("#plot", 0.8, 0.3))
		p.typeInto("#lambda-value", "1")
		p.WaitHook("feasible", false)
		p.wantInView(t, "#plot", "#k", "#lambda", "#summary")

		for _, control := range []string{"#zoom-in", "#why", "#distance summary", "#settings summary", "#compare", "#compare-close"} {
			p.Click(control)
			p.wantFit(t, control, plotHeight)
		}
		for _, dialog := range []string{"#examples", "#open", "#share", "#export", "#help"} {
			p.Click(dialog)
			p.wantFit(t, dialog, plotHeight)
			p.Keys(kb.Escape)
		}
		for _, mode := range []string{"#practice", "#race", "#learn"} {
			p.Click(mode)
			p.wantFit(t, mode, 220)
		}
	})
}

func TestATablesPanelsFit(t *testing.T) {
	inEachWindow(t, siteURL, func(t *testing.T, p *Page, plotHeight int64) {
		p.Exec(`{ const data = new DataTransfer(); data.items.add(new File([%q], "results_of_the_long_experiment.csv"));
			document.dispatchEvent(new DragEvent("drop", {dataTransfer: data})) }`, longNames())
		p.waitText("#offers", "a guess: low parameter_count")
		p.wantInView(t, "#plot", "#k", "#summary")
		p.wantFit(t, "nothing open", plotHeight)
		for _, together := range []bool{false, true} {
			for _, panel := range panels {
				panel.open(p)
				if panel.shows != "" {
					p.wantInView(t, panel.shows)
				}
				p.wantFit(t, fmt.Sprintf("%s (together: %v)", panel.name, together), plotHeight)
				if !together {
					panel.close(p)
				}
			}
		}
		p.Click("#dismiss")
		p.Click("#x-turn")
		p.Click("#row-2-select")
		p.wantInView(t, "#selection")
		p.Click("#compare")
		p.wantFit(t, "the comparison", 0)
	})
}

func TestAPublishedSiteFitsAndKeepsItsHooks(t *testing.T) {
	const title = "<b>Size</b> & accuracy of the models that we trained in spring"
	dir := t.TempDir()
	fixture.Must(0, Export(t.Context(), fixture.Root(), dir, tempFile(t, "models.csv", longNames()), "--suggest", "--title", title))
	site := httptest.NewServer(http.FileServer(http.Dir(dir)))
	defer site.Close()
	inEachWindow(t, site.URL, func(t *testing.T, p *Page, plotHeight int64) {
		if got := Eval[string](p, "document.title"); got != title || p.Text("h1") != title {
			t.Errorf("the title is %q, and the heading %q", got, p.Text("h1"))
		}
		p.wantInView(t, "h1", "#plot", "#k", "#summary", "#export")
		p.wantFit(t, "nothing open", plotHeight)
		if early := Eval[[]string](p, `["#edit", "#clear", "#practice", "#race", "#present", "#examples"].filter(%s)`, inView); len(early) > 0 {
			t.Errorf("the site leads with %v", early)
		}
		for _, hook := range []string{"#k", "#lambda", "#x-column", "#y-column", "#learn", "#clear"} {
			p.Exec(`document.querySelector(%q).scrollIntoView({block: "center"})`, hook)
			p.wantInView(t, hook)
		}
		p.Click("#menu summary")
		p.wantFit(t, "the menu", plotHeight)
		p.Click("#clear")
		p.WaitHook("points", 0)
	})
}
