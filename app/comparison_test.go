package app_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

const rivals = `name,cost,loss,maker,mass
a,1,8,north,5
b,2,5,south,5
c,2,5,north,4
d,4,2,north,9
e,4,6,south,1
f,6,1,south,NA
g,5,7,north,7
`

func plotted(b *tab.Tab) string { return b.Picture("backdrop") + b.Picture("overlay") }

func TestTheColourMenuComparesGroupsFronts(t *testing.T) {
	b := opened(t, rivals)
	b.Set("color", "4")
	b.WantText("legend", "Ties each count: 5 rows at 4 points")
	coloured, radius := plotted(b), b.Hook("radius")
	b.Set("color", "per-4")
	b.WantHook("radius", radius)
	for _, want := range []string{"98.0%", "0.143", "3 on its front; leads at cost 1 to 4", "leads at cost 2 and 6", "best cases", "Hypervolume is", "ε is"} {
		b.WantText("fronts", want)
	}
	pictures := map[string]bool{coloured: true}
	for _, look := range []string{"singled", "hidden", "shown"} {
		pictures[plotted(b)] = true
		b.Click("group-1-look")
		if legend, list := b.Attr("group-1-look", "data-look"), b.Attr("front-2", "data-look"); legend != look || list != look {
			t.Errorf("south is %s in the legend and %s in the list, want %s", legend, list, look)
		}
		b.WantHook("radius", radius)
	}
	if len(pictures) != 4 || !pictures[plotted(b)] {
		t.Errorf("four looks gave %d pictures, or the last did not return to the first", len(pictures))
	}
	b.Click("group-0-look")
	b.Set("color", "0")
	if link := b.Link(); strings.Contains(link, "per=") || strings.Contains(link, "north") {
		t.Errorf("without colours, the link is %s", link)
	}
}

func TestManyGroupsAreListedUpToALimit(t *testing.T) {
	text := "cost,loss,few,many\n"
	for i := range 1200 {
		text += fmt.Sprintf("%d,%d,g%d,h%d\n", i%40+i%12, 40-i%40+i%12, i%12, i)
	}
	b := opened(t, text)
	b.Set("color", "per-3")
	b.WantNoText("fronts", "g11")
	b.Click("more-fronts")
	before := plotted(b)
	if b.Click("front-12"); plotted(b) == before {
		t.Error("singling out the worst group does not draw it")
	}
	link := b.Link()
	b.Set("color", "per-4")
	b.WantText("", "At most 1,000 groups")
	if b.Link() != link {
		t.Error("a refused column changed the scene")
	}
}

func TestADominatedRowIsComparedAndNotPinned(t *testing.T) {
	b := opened(t, rivals)
	b.Click("show-rows", "row-7")
	if b.Has("pin") {
		t.Error("a dominated row offers Pin")
	}
	b.WantText("set-baseline", "Compare with this row")
	b.Click("set-baseline")
	b.WantText("baseline", "row 7 (g), is dominated by 4 rows. Row 4 (d) has 5 less loss at no more cost. Row 2 (b) has 3 less cost at no more loss.")
	b.WantText("centers", "against the baseline: −5 loss, −1 cost")
	b.WantText("row-7", "dominated, baseline")
	b.Set("against-baseline", "0")
	b.WantText("centers", "↓ gains")

	b.Click("omit")
	b.WantText("", "The baseline is dropped. Row 7 (g) cannot be the baseline: it is excluded.")
	b.Click("undo")
	b.WantText("baseline", "dominated by 4 rows")
	if b.Click("drop-baseline"); b.Has("baseline") {
		t.Error("the baseline stays")
	}
}

func TestFurtherObjectivesAreCountedListedAndExported(t *testing.T) {
	b := opened(t, rivals)
	b.Set("color", "min-5")
	b.WantText("also", "5 rows are in play: 4 on this front, and 1 more that the shortlist does not cover")
	b.Click("list-also")
	b.WantText("row-count", "6 rows")
	b.WantText("row-5", "also in play")
	b.WantText("row-2", "not in play")
	b.Click("export")
	if _, csv := b.Download("export-front-csv"); !strings.Contains(csv, "e,4,6,south,1,5,also,,true") {
		t.Errorf("the front's export is\n%s", csv)
	}
	b.Click("close")
	b.Set("y-column", "5")
	b.WantText("", "That change drops 1 further objective.")
	b.Click("undo", "unalso-1")
	if b.Has("also") {
		t.Error("the objective stays")
	}
}

func TestLinksAndUndoCarryComparisons(t *testing.T) {
	b := opened(t, rivals)
	plain := b.Link()
	b.Set("color", "per-4")
	b.Set("color", "max-5")
	b.Click("group-0-look", "show-rows", "row-7", "set-baseline", "deselect", "show-rows")
	shown := func(b *tab.Tab) string {
		return b.Text("fronts") + b.Text("baseline") + b.Text("also") + b.Attr("group-0-look", "data-look") + plotted(b)
	}
	if got, want := shown(tab.Start(t, b.Link())), shown(b); got != want {
		t.Errorf("the link shows\n%s\nwant\n%s", got, want)
	}
	if b.Click("undo", "undo", "undo", "undo"); b.Link() != plain {
		t.Errorf("four steps back is %s", b.Link())
	}
}

func TestComparisonsOfManyRowsAreSlicedAndOutlastANewK(t *testing.T) {
	for _, c := range []struct {
		rows          int
		choice, shows string
	}{{60_000, "per-3", "fronts"}, {60_000, "min-3", "also"}, {5000, "max-3", "also"}} {
		text := []byte("a,b,c\n")
		for i := range c.rows {
			text = fmt.Appendf(text, "%d,%d,%d\n", i*7919%100_003, 100_003-i*7919%100_003+i*i%9973, i%10)
		}
		b := opened(t, string(text))
		b.Wait()
		b.Set("color", c.choice)
		if !b.Advance(2) || b.Has(c.shows) {
			t.Fatalf("%v is not found in slices", c)
		}
		b.Wait()
		want := b.Text(c.shows)
		b.Set("k-value", "4")
		if b.WantHook("centers", "4"); want == "" || b.Text(c.shows) != want {
			t.Errorf("%v: %q became %q", c, want, b.Text(c.shows))
		}
	}
}
