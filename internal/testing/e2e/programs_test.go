//go:build !wasm

package e2e

import (
	"slices"
	"testing"
)

const sourceValue = `document.querySelector("#source").value`

// wantDeaths checks that the console shows the ends of some workers, and nothing else.
func wantDeaths(t *testing.T, p *Page, count int) {
	t.Helper()
	if shown := p.Problems(); !slices.Equal(shown, slices.Repeat([]string{"warning: exit code: 2"}, count)) {
		t.Errorf("the console shows %q", shown)
	}
}

func TestAProgramIsTypedAndRunsInItsWorker(t *testing.T) {
	p := visit(t, "mode=practice&task=front&example=none")
	if Eval[bool](p, `performance.getEntriesByType("resource").some(e => e.name.includes("judge"))`) {
		t.Error("the judge module was fetched before it was needed")
	}
	p.Click("#source")
	p.Exec(`document.querySelector("#source").select()`)
	// Enter indents after a colon, and Backspace takes a level off.
	p.Keys("def front(ps):\rout = []\rfor p in sorted(ps):\rwhile out and out[-1][1] <= p[1]:\rout.pop()\r\bout.append(p)\r\breturn out")
	p.Click("#check")
	p.waitText("#outcome", "Right.")
	p.waitText("#steps", "4,096")
	typed := Eval[string](p, sourceValue)
	p.reload()
	if Eval[string](p, sourceValue) != typed {
		t.Error("the program is lost")
	}
}

func TestARunawayProgramLeavesThePageAlive(t *testing.T) {
	p := visit(t, "mode=practice&task=front&example=none")
	for _, runaway := range [][2]string{
		{"return [0] * 1000000000", "too large"},
		{"return front(ps)", "5,000 deep"},
		{"[ps][len([])] *= 1000000000", "out of memory"}, // the call hides the list from the sandbox, so the worker dies
		{"return []", "is missing"},
	} {
		p.Click("#source")
		p.Exec(`document.querySelector("#source").select()`)
		p.Keys("def front(ps): " + runaway[0])
		p.Click("#check")
		p.waitText("#outcome", runaway[1])
	}
	wantDeaths(t, p, 1)
}

func TestTheGradebookGoesOnAfterAWorkerDies(t *testing.T) {
	p := visit(t, "mode=practice&task=gradebook&example=none")
	p.Exec(`const data = new DataTransfer();
		for (let i = 0; i < 20; i++) data.items.add(new File([i %% 10 == 8 ? "def front(ps): [ps][len([])] *= 1000000000" : "def front(ps): return ps[1]"], i + ".star"));
		document.body.dispatchEvent(new DragEvent("drop", {dataTransfer: data, bubbles: true, cancelable: true})); undefined`)
	p.waitText("#outcome", "20 files marked")
	for mark, reason := range map[string]string{"#mark-9-front": "out of memory", "#mark-10-front": "out of range"} {
		p.Click(mark)
		p.waitText("#reason", reason)
	}
	wantDeaths(t, p, 2)
}
