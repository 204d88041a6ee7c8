//go:build !wasm

package main

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"

	"github.com/paretoscope/paretoscope/internal/testing/e2e"
)

// writeRuns writes a table of about 58 bytes a row, and returns its size in MB.
func writeRuns(path string, rows int, s shape) float64 {
	file, r := must(os.Create(path)), rand.New(rand.NewPCG(1, 2))
	w := bufio.NewWriter(file)
	must(w.WriteString("name,a,b,c,d,kind\n"))
	for i := range rows {
		p := s(r, i)
		must(fmt.Fprintf(w, "run%d,%.8f,%.8f,%.8f,%.8f,k%d\n", i, p.X, p.Y, r.Float64(), r.Float64(), r.IntN(10)))
	}
	must(0, w.Flush())
	must(0, file.Close())
	return float64(must(os.Stat(path)).Size()) / 1e6
}

// A chore is something that a user does to a large table, after what it needs first.
type chore struct {
	name      string
	first, do func(*e2e.Page)
}

func choose(selector, value string) func(*e2e.Page) {
	return func(p *e2e.Page) { p.Choose(selector, value) }
}

// click clicks by script, since the pause of hit-testing on the way is not the chore's.
func click(selector string) func(*e2e.Page) {
	return func(p *e2e.Page) {
		p.Exec("document.querySelector(%q).click()", selector)
		p.Frame()
	}
}

var chores = []chore{
	{name: "another column", do: choose("#y-column", "4")},
	{name: "another goal", do: click("#xgoal-max")},
	{name: "a filter", first: choose("#filter", "5"), do: choose("#filter-to", "0.9")},
	{name: "a pin", first: click("#center-1"), do: click("#pin")},
	{name: "a log axis", do: click("#ylog")},
	{name: "colours", do: choose("#color", "6")},
	{name: "a search", first: click("#show-rows"), do: choose("#search", "run12")},
	{name: "a sort", do: click("#sort-5")},
}

// comparisonChores follow the others, and each leaves its comparison on for the next.
var comparisonChores = []chore{
	{name: "ten groups' fronts", do: choose("#color", "per-6")},
	{name: "a group singled out", do: click("#group-1-look")},
	{name: "a baseline", first: click("#center-2"), do: click("#set-baseline")},
	{name: "a further objective", first: click("#all-groups"), do: choose("#color", "max-5")},
	{name: "another k beside all three", do: choose("#k-value", "6")},
}

// frontChores keep nearly every row on the front.
var frontChores = []chore{
	{name: "a filter", first: choose("#filter", "5"), do: choose("#filter-to", "0.9")},
	{name: "a pin", first: click("#center-1"), do: click("#pin")},
	{name: "a log axis", do: click("#ylog")},
	{name: "another metric", do: click("#metric-l1")},
	{name: "300,000 centers", do: choose("#k-value", "300000")},
}

// benchLarge works on CSVs of a million rows in the page, and on one near both limits.
func benchLarge(s site) {
	for _, size := range []struct {
		name         string
		rows, budget int
		shape        shape
		chores       []chore
	}{
		{"uniform", million, 100, square, slices.Concat(chores, comparisonChores)},
		{"nearly all on the front", million, 100, arc, slices.Concat(frontChores, []chore{{name: "3 centers", do: choose("#k-value", "3")}}, comparisonChores)},
		{"uniform", 10 * million, 250, square, chores},
	} {
		path := filepath.Join(s.dir, "runs.csv")
		fmt.Printf("  %d rows, %s, %.0f MB\n", size.rows, size.name, writeRuns(path, size.rows, size.shape))
		p := s.open("example=none")
		// Timers run whenever the page lets them, so the longest gap between two is its longest pause.
		p.Exec(`(function tick(last) { const now = performance.now(); window.longest = Math.max(window.longest ?? 0, now - last); setTimeout(tick, 0, now) })(performance.now())`)
		opening := chore{name: "opening", do: func(p *e2e.Page) {
			p.Upload(path)
			p.WaitHook("points", size.rows)
		}}
		for _, c := range append([]chore{opening}, size.chores...) {
			took, pause := c.measure(p)
			atMost(fmt.Sprintf("  %s, done in %.0f ms", c.name, took), versus(pause, float64(size.budget)), pause/float64(size.budget), 1)
		}
		p.Close()
	}
}

// measure returns how long a chore takes until its result is drawn, and the longest
// pause in it or in what it needs first, in milliseconds.
func (c chore) measure(p *e2e.Page) (took, pause float64) {
	finish := func() {
		p.Wait(`document.querySelector("#summary").dataset.radius && !document.querySelector("[aria-busy=true]")`)
	}
	p.Exec("longest = 0")
	if c.first != nil {
		c.first(p)
		finish()
	}
	took = once(func() {
		c.do(p)
		finish()
	})
	p.Frame()
	return took, e2e.Eval[float64](p, "longest")
}
