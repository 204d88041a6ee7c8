package explore_test

import (
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

const positive = "name,cost,loss,mass\na,1,20,9\nb,2,12,7\nc,4,9,6\nd,8,4,2\ne,16,1,1\n"

func wantValue(t *testing.T, b *tab.Tab, id, want string) {
	t.Helper()
	if got := b.Attr(id, "value"); got != want {
		t.Errorf("#%s is %q, want %q", id, got, want)
	}
}

// published returns all that a page says of its answer.
func published(b *tab.Tab) string {
	all := b.Text("summary") + b.Text("centers") + b.Picture("overlay")
	b.Click("export")
	defer b.Click("close")
	for _, id := range []string{"export-centers-json", "export-all-csv", "export-radii-csv", "export-figure-svg"} {
		_, file := b.Download(id)
		all += file
	}
	return all + b.Attr("caption", "value")
}

func TestSettingsWaitUnseenUnderAnotherMeasure(t *testing.T) {
	plain := opened(t, positive)
	plain.Click("compare", "by-hypervolume")

	b := opened(t, positive)
	b.Set("solver", "gonzalez")
	b.Set("k", "5")
	b.Click("center-1", "pin", "deselect")
	b.Set("k", "3")
	b.Type("lambda-value", "0.3")
	b.Click("ask-within")
	b.Set("within-x", "3")
	b.Set("within-y", "8")
	want := published(b)
	b.Click("compare", "by-hypervolume")
	if published(b) != published(plain) {
		t.Error("the settings that wait have a part in the answer")
	}
	for _, later := range []*tab.Tab{tab.NewBrowser().Visit(t, b.Link()), b.Reload()} {
		later.Click("by-k-center")
		later.WantText("centers", "1 a pinned")
		if published(later) != want {
			t.Error("the answer is not the earlier one")
		}
		later.Click("ask-k")
		later.WantHook("radius", "0.3")
		later.Click("optimum", "center-1", "pin")
		later.WantText("summary", "times the optimum")
	}
}

func TestTypedTolerancesComeBack(t *testing.T) {
	b := opened(t, positive)
	b.Click("ask-within")
	b.Set("within-x", "0.5")
	b.Set("within-y", "8")
	b.WantHook("centers", "5")
	b.Click("ask-k")
	b.WantHook("centers", "3")
	b = b.Reload()
	b.Click("ask-within")
	wantValue(t, b, "within-x", "0.5")

	b.Set("within-x", "4")
	b.Click("xlog")
	wantValue(t, b, "within-x", "2") // which the centers that were shown meet
	b.Set("within-x", "3")
	b = b.Reload()
	b.Click("xlog")
	wantValue(t, b, "within-x", "4")
	b.Click("xlog")
	wantValue(t, b, "within-x", "3")
	wantValue(t, b, "within-y", "8")
}

func TestWhatMustGoIsAnnouncedWithUndo(t *testing.T) {
	b := opened(t, positive)
	b.Type("lambda-value", "0.3")
	b.Click("metric-l1")
	b.WantText("notice", "That change drops λ = 0.3. Undo")
	b.Click("choice-0")
	b.WantHook("radius", "0.3")

	b.ClickAt(b.Spot(2))
	b.Click("pin", "ask-within")
	b.Set("within-x", "3")
	b.Set("x-max", "10")
	b.Set("x-column", "4")
	b.WantText("notice", "That change drops the tolerance of cost and the bounds on cost. 1 pin is dropped. Row 2 (b) cannot be pinned")
	b.Click("choice-0")
	wantValue(t, b, "within-x", "3")
	b.WantText("centers", "b pinned")
}

func TestASuggestionDropsThePins(t *testing.T) {
	b := opened(t, "name,cost,loss,accuracy\na,1,20,1\nb,2,12,7\nc,4,9,8\nd,8,4,20\ne,16,1,21\n")
	b.Click("center-1", "pin") // every row is on the front of what is offered, too
	b.WantText("centers", "pinned")
	offer := "offer-1"
	if !strings.Contains(b.Text(offer), "accuracy") {
		offer = "offer-2"
	}
	b.Click(offer)
	b.WantNoText("centers", "pinned")
	b.WantText("notice", "That change drops 1 pin.")
}

func TestAControlThatDoesNothingIsNotOffered(t *testing.T) {
	for steps, want := range map[string]string{
		"":                       "scale-none metric-l1 solver lambda ask-within pin",
		"pin":                    "scale-none metric-l1 lambda ask-within pin",
		"ask-within":             "ask-within pin",
		"ask-within compare":     "scale-none metric-l1 ask-within pin",
		"compare by-hypervolume": "scale-none metric-l1",
	} {
		b := opened(t, positive)
		b.Click("center-1")
		b.Click(strings.Fields(steps)...)
		var usable []string
		for id := range strings.FieldsSeq("scale-none metric-l1 solver lambda ask-within pin") {
			if b.Usable(id) {
				usable = append(usable, id)
			}
		}
		if got := strings.Join(usable, " "); got != want || b.Usable("solver") == b.Has("solver-unused") {
			t.Errorf("after %q, usable are %q, want %q; or the algorithm lacks its reason", steps, got, want)
		}
	}
}

func TestOneDragOrOneNumberIsOneUndoStep(t *testing.T) {
	b := tab.Start(t, "n=300&example=zdt1")
	drag := func(id string, values ...string) {
		for i, value := range values {
			b.Send(host.Event{Kind: host.Change, ID: id, Value: value, Live: i < len(values)-1, Pointer: true})
		}
	}
	var radii []string
	for _, step := range []func(){
		func() { drag("k", "4", "5", "6", "6") },
		func() { drag("k", "7", "8", "8") },
		func() { b.Type("k-value", "12") },
		func() { b.Press("]") },
		func() { b.Press("]") },
		func() { drag("lambda", "300", "310", "310") },
		func() { b.Type("lambda-value", "0.125") },
		func() { b.Set("solver", "gonzalez") },
	} {
		radii = append(radii, b.Hook("radius"))
		step()
	}
	drag("k", "15", "14", "14") // back where it began
	b.Type("k-value", "2x")     // refused
	for i := range radii {
		b.Click("undo")
		b.WantHook("radius", radii[len(radii)-1-i])
	}
}
