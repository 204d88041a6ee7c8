//go:build !wasm

package e2e

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/markup"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// randomTable returns a table with spans, sections in any order, and hidden rows and
// cells. Each cell's text is its own. Its rows are 20 px high and its columns 20 px wide.
func randomTable(r *rand.Rand) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	hiding := func(odds int) string {
		if r.IntN(odds) > 0 {
			return ""
		}
		return pick(" hidden", ` style="display:none"`, ` style="color: red; DISPLAY : None !important"`, ` class="odd gone"`)
	}
	var b strings.Builder
	b.WriteString(`<style>table { table-layout: fixed; width: 1200px; border-spacing: 0 } tr { height: 20px } td, th { padding: 0; font-size: 4px } table .gone { display: none }</style>`)
	b.WriteString("<table>" + strings.Repeat(`<col style="width: 20px">`, 60))
	count := 0
	for range 1 + r.IntN(4) {
		section := pick("thead", "tbody", "tbody", "tfoot")
		fmt.Fprintf(&b, "<%s%s>", section, hiding(10))
		for range 1 + r.IntN(4) {
			fmt.Fprintf(&b, "<tr%s>", hiding(6))
			for range r.IntN(5) {
				count++
				fmt.Fprintf(&b, "<%s%s%s%s>%d", pick("td", "td", "th"), hiding(6),
					pick("", "", "", "", " rowspan=2", " rowspan=3", " rowspan=0", " rowspan=99999", " rowspan=-1", ` rowspan=" 2px"`),
					pick("", "", "", "", " colspan=2", " colspan=3", " colspan=0", " colspan=+2", " colspan=x"), count)
			}
		}
		fmt.Fprintf(&b, "</%s>", section)
	}
	return b.String() + "</table>"
}

// placesInBrowser lists, for each row that a page shows, the cells at each place in it.
const placesInBrowser = `%s.map(page => {
	const root = document.body.appendChild(document.createElement("div"));
	root.innerHTML = page;
	const shown = selector => [...root.querySelectorAll(selector)].filter(e => e.checkVisibility())
		.map(e => ({text: e.textContent, box: e.getBoundingClientRect()}));
	const cells = shown("td, th"), {left} = shown("table")[0].box;
	const rows = shown("tr").map(({box}) => (box.top + box.bottom) / 2).sort((a, b) => a - b).map(y =>
		Array.from({length: 60}, (_, i) => left + 20 * i + 10).map(x =>
			cells.filter(({box}) => box.left < x && x < box.right && box.top < y && y < box.bottom).map(c => c.text)));
	root.remove();
	return rows;
})`

func TestTablesAreLaidOutAsInChromium(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 9))
	pages := make([]string, 400)
	for i := range pages {
		pages[i] = randomTable(r)
	}
	p := blank(t, chromium)
	for i, want := range Eval[[][][][]string](p, placesInBrowser, fixture.Must(json.Marshal(pages))) {
		g := fixture.Must(markup.HTML([]byte(pages[i])))[0]
		shown := 0
		for y, row := range g.Rows {
			if g.HiddenRows[y] {
				continue
			}
			for x := 0; shown < len(want) && x < len(want[shown]); x++ {
				got, there := "", want[shown][x]
				if x < len(row) {
					got = row[x].Text
				}
				if (got != "" || len(there) > 0) && !slices.Contains(there, got) { // cells may overlap
					t.Fatalf("row %d, column %d has %q, and in Chromium %q: %s", shown, x, got, there, pages[i])
				}
			}
			shown++
		}
		if shown != len(want) {
			t.Fatalf("%d rows are shown, and in Chromium %d: %s", shown, len(want), pages[i])
		}
	}
}
