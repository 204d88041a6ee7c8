package explore_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

// All but f and g are on the front, and h ties with c.
const models = `name,cost,loss,kind,state
a,0,10,cnn,done
b,1,6,cnn,done
c,2,5,vit,done
d,3,4,vit,done
e,10,0,mlp,failed
f,4,8,vit,done
g,3,6,cnn,done
h,2,5,mlp,done
`

func opened(t *testing.T, text string) *tab.Tab {
	b := tab.Start(t, "")
	b.Open(text)
	return b
}

// wantKept checks that a link and a reload show what the tab does.
func wantKept(t *testing.T, b *tab.Tab) {
	t.Helper()
	shown := func(b *tab.Tab) string { return b.Text("summary") + b.Text("centers") + b.Text("legend") }
	want := shown(b)
	if linked, reloaded := shown(tab.NewBrowser().Visit(t, b.Link())), shown(b.Reload()); linked != want || reloaded != want {
		t.Errorf("%q became %q in a link and %q after a reload", want, linked, reloaded)
	}
}

func TestTheLikelyTradeOffIsOneClickAway(t *testing.T) {
	timm := string(fixture.Must(os.ReadFile(fixture.Shared(t, "timm_results-imagenet.csv"))))
	b := opened(t, timm)
	b.WantText("offers", "a guess: low img_size, low top1.")
	b.WantText("offer-1", "low param_count (log) high top1")
	b.Click("offer-1")
	b.Set("k", "5")
	b.WantText("summary", "Every front row is within 5.9 of top1 and a factor of 2.3 in param_count of a chosen one.")
	b.WantText("centers", "gains 18.6 top1, costs ×2.83 param_count")
	if b.Has("offers") || !strings.Contains(b.Picture("overlay"), ">knee<") {
		t.Error("the question stays, or the knee is not marked")
	}
}

func TestTheSettingsLastUsedAreOfferedFirst(t *testing.T) {
	const header = "size,speed,mass\n"
	b := opened(t, header+"1,2,9\n2,5,4\n3,9,1\n")
	b.Set("x-column", "3")
	b.Click("xgoal-max")
	if b.Has("offers") {
		t.Error("the question stays once the user has answered it")
	}
	later := b.Visit(t, "")
	later.Open(header + "5,1,1\n6,2,0\n")
	later.WantText("offer-1", "As last time high mass low speed")
	later.Open("other," + header + "1,5,1,1\n0,6,2,0\n")
	later.WantNoText("offers", "last time")
}

func TestClearNamesNeedNoQuestion(t *testing.T) {
	if opened(t, "cost,loss\n1,2\n2,1\n").Has("offers") {
		t.Error("it is called a guess")
	}
}

func TestALabelThatTellsRowsApartIsOffered(t *testing.T) {
	b := opened(t, "started,run,cost,loss\n2026-01-01 10:00:00,alpha,1,2\n2026-01-01 11:00:00,beta,2,1\n")
	b.Click("relabel")
	b.WantText("centers", "1 alpha")
}

func TestATolerance(t *testing.T) {
	b := opened(t, models)
	b.Click("ask-within")
	b.WantHook("centers", "3")
	b.Set("within-x", "3")
	b.Set("within-y", "5")
	b.WantHook("centers", "2")
	b.Set("within-y", "-1")
	b.WantText("notice", "The tolerance of loss must be a number above 0")
	b.Set("decide", "1")
	b.Set("k", "1")
	b.WantHook("feasible", "false")
	b.WantText("summary", "This tolerance needs 2 centers")
	wantKept(t, b)
}

func TestFiltersByRangeTickAndText(t *testing.T) {
	b := opened(t, models)
	b.Set("filter", "4")
	b.WantText("filter-editor", "cnn 3 only vit 3 only mlp 2 only")
	b.Set("tick-3", "0")
	b.WantHook("points", "6")
	b.Click("only-2")
	b.WantHook("points", "3")
	b.Set("tick-2", "0")
	b.WantText("notice", "no row would be left")
	b.Set("tick-1", "1")
	b.WantHook("points", "6")

	b.Set("filter", "2")
	b.Set("filter-from", "1")
	b.Set("filter-to", "3")
	b.WantHook("points", "4")
	b.Set("filter-to", "many")
	b.WantText("notice", "many")
	b.Set("filter", "1")
	b.Set("filter-contains", "G")
	b.WantText("centers", "1 g 3 6 1")
	wantKept(t, b)
	b.Click("unfilter-1", "unfilter-3")
	b.WantHook("points", "5")
	b.Click("undo")
	b.WantHook("points", "1")
}

func TestRowsThatContainATextAreLeftOut(t *testing.T) {
	b := opened(t, models)
	b.Set("filter", "4")
	b.Set("filter-lacks", "NN")
	b.WantHook("points", "5")
	b.WantText("", "The rows kept are those where kind does not contain NN; that leaves out 3 rows.")
	wantKept(t, b)
}

func TestUnfinishedRowsGoInOneClick(t *testing.T) {
	b := opened(t, models)
	b.WantText("", `column "state" says "failed"`)
	b.Click("caution-1")
	b.WantHook("points", "7")
	b.WantNoText("", "did not finish")
}

func TestPins(t *testing.T) {
	b := opened(t, models)
	b.Set("k", "1")
	b.Click("zoom-out")
	camera := b.Picture("backdrop")
	b.ClickAt(b.Spot(1))
	b.Click("pin")
	b.WantText("centers", "1 a pinned")
	b.WantText("pin-cost", "The pin costs")
	b.ClickAt(b.Spot(2))
	b.Click("pin")
	b.WantHook("centers", "2") // pins count towards k
	b.Type("k-value", "1")
	b.WantText("notice", "pins count towards k")
	b.Set("k", "3")
	b.Click("why")
	b.WantText("", "The 2 stars are witnesses")
	if b.Picture("backdrop") != camera {
		t.Error("a pin moved the camera")
	}

	b.ClickAt(b.Spot(7))
	if b.Has("pin") {
		t.Error("a dominated row offers Pin")
	}
	wantKept(t, b)

	b.Set("x-min", "0.5")
	b.WantText("notice", "1 pin is dropped. Row 1 (a) cannot be pinned: it is excluded.")
	b.WantText("centers", "1 b pinned")
	b.Click("choice-0")
	b.WantText("centers", "1 a pinned")
}

func TestASelectedRowShowsItsCellsAndRivals(t *testing.T) {
	b := opened(t, models)
	b.ClickAt(b.Spot(7))
	b.WantText("selection", "Row 7: g Dominated")
	b.WantText("selection", "kind cnn state done")
	b.WantText("rivals", "Dominated by 4 rows:")
	b.Click("center-2")
	b.WantText("rivals", "could replace it at no cost")
	b.WantText("rivals", "8 h")
	b.Click("center-3", "omit")
	b.WantHook("points", "7")
	b.WantText("selection", "Row 5: e Excluded")
	b.Click("omit")
	b.WantHook("points", "8")
}

func TestTheRowsAreSortedSearchedAndLinked(t *testing.T) {
	b := opened(t, models)
	b.Click("show-rows", "sort-3")
	b.WantText("row-1", "5 center 3 e 10 0")
	b.Click("sort-3")
	b.WantText("row-2", "6 dominated f")
	b.Click("sort-3")
	b.WantText("row-2", "2 front b")
	b.Click("sort-3", "sort-3")
	b.Send(host.Event{Kind: host.Change, ID: "search", Value: "VIT", Live: true})
	b.WantText("row-count", "3 rows")
	b.Click("list-front")
	b.WantText("row-count", "2 rows")

	before := b.Picture("links")
	b.Send(host.Event{Kind: host.Hover, ID: "row-2", Value: "1"})
	if b.Picture("links") == before {
		t.Error("the plot does not mark the hovered row")
	}
	b.Click("row-2")
	b.WantText("selection", "Row 4: d")
}

func TestOnlyTheVisibleRowsAreInThePage(t *testing.T) {
	var text strings.Builder
	text.WriteString("name,cost,loss\n")
	for i := range 300_000 {
		fmt.Fprintf(&text, "r%d,%d,%d\n", i+1, i, (i-7)*(i-7))
	}
	b := opened(t, text.String())
	b.Click("show-rows")
	b.Wait()
	b.Send(host.Event{Kind: host.Scrolled, ID: "rows", Value: "8000000"})
	if b.WantText("row-7", "r300000"); b.Has("row-8") {
		t.Error("there are more rows than show")
	}
	b.Click("center-1")
	b.WantText("rows", "center 1 r")

	b.Send(host.Event{Kind: host.Scrolled, ID: "rows", Value: "5000"})
	b.Click("sort-2")
	b.Wait()
	b.WantText("row-1", " r1 ") // a new order shows its start

	b.Set("search", "r29999")
	b.Set("search", "r12345")
	b.WantText("row-count", "Working")
	b.Wait()
	b.WantText("row-count", "11 rows")
}

func TestColourCountsEachGroupsFrontRowsAndKeepsLambda(t *testing.T) {
	b := opened(t, models)
	b.Type("lambda-value", "0.5")
	plain := b.Picture("backdrop")
	b.Set("color", "4")
	for _, entry := range []string{"cnn (2 of 3)", "vit (2 of 3)", "mlp (2 of 2)"} {
		b.WantText("legend", entry)
	}
	if b.WantHook("radius", "0.5"); b.Picture("backdrop") == plain {
		t.Error("the dominated rows have no colour")
	}
	wantKept(t, b)
}

func TestMeasuresAreComparedAndUsed(t *testing.T) {
	b := opened(t, models)
	b.Set("k", "1")
	b.Click("compare")
	b.WantText("contender-dominance", "dominated 2")
	b.WantText("contender-crowding", "radius 1.415")
	if page := b.Markup(); strings.Contains(page, "<strong>1.415</strong>") || !strings.Contains(page, "<strong>2</strong>") {
		t.Error("the worst score is in bold, or the best is not")
	}
	b.Set("k", "5")
	b.WantText("contender-hypervolume", "radius 0 hypervolume 100%")
	b.Set("k", "2")
	b.Click("by-crowding")
	b.WantText("centers", "1 a 0 10")
	b.WantText("summary", "chosen by crowding distance")
	wantKept(t, b)
	b.Click("by-k-center")
	b.WantText("radius", "No smaller radius can")
}

func TestADrawingHasNoneOfThisButTheComparison(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("center-1")
	for _, id := range []string{"offers", "filter", "color", "show-rows", "ask-within", "selection", "knee", "edit"} {
		if b.Has(id) {
			t.Errorf("it has #%s", id)
		}
	}
	b.Click("compare")
	b.WantText("contender-radius", "k-center")
}
