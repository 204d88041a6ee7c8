package app_test

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

// longFront starts a page whose 60,000 points are all on the front.
func longFront(t *testing.T) *tab.Tab {
	b := tab.Start(t, "n=60000&example=zdt1&xgoal=min&ygoal=min&k=4")
	b.Wait()
	return b
}

func TestALongSearchIsSlicedAndCanBeCancelled(t *testing.T) {
	for name, ask := range map[string]func(*tab.Tab){
		"many centers": func(b *tab.Tab) { b.Set("k-value", "3000") },
		"a metric":     func(b *tab.Tab) { b.Click("metric-l1") },
		"a tiny λ":     func(b *tab.Tab) { b.Set("lambda-value", "0.00001") },
	} {
		t.Run(name, func(t *testing.T) {
			b := longFront(t)
			before := b.Link()
			ask(b)
			b.Pass(0)
			b.WantHook("radius", "")
			b.WantText("", "Choosing the centers…")
			b.Click("working-cancel")
			if b.Wait(); b.Link() != before {
				t.Errorf("cancelling left %s", b.Link())
			}
			ask(b)
			if b.Wait(); b.Link() == before || b.Hook("radius") == "" {
				t.Errorf("the answer to %s never came", b.Link())
			}
		})
	}
}

func TestTheLatestQuestionWinsOverALongSearch(t *testing.T) {
	b := longFront(t)
	b.Click("xlog")
	b.Pass(tab.WorkTime) // the points are found, and the centers are not
	b.WantHook("radius", "")
	b.Set("k-value", "3000")
	b.Set("k-value", "700")
	b.Wait()
	b.WantHook("centers", "700")
	if link := b.Link(); !strings.Contains(link, "xlog=1") || b.Hook("radius") != exactRadius(link) {
		t.Errorf("got %s for %s", b.Hook("radius"), link)
	}

	b.Set("k-value", "3000")
	b.Set("k-value", "5")
	b.WantHook("centers", "5") // a few centers need no wait
	b.Wait()
	b.WantHook("centers", "5")
}

func TestManyWitnessesArriveBetweenFrames(t *testing.T) {
	b := longFront(t)
	b.Set("k-value", "600")
	b.Wait()
	b.Click("why")
	drawn := func() bool { return strings.Contains(b.Picture("overlay"), "witness") }
	if drawn() {
		t.Error("the frame waited for the witnesses")
	}
	if b.Wait(); !drawn() {
		t.Error("the witnesses never came")
	}
}

func TestAnEditOfALargeSceneIsUndoneInSlices(t *testing.T) {
	b := longFront(t)
	b.ClickAt(surface.Pixel{X: 500, Y: 100})
	b.Wait()
	b.WantHook("points", "60001")
	b.Click("undo")
	b.WantHook("points", "")
	b.Wait()
	b.WantHook("points", "60000")
}

func TestTheComparisonDrawsAHugeCloudBetweenFrames(t *testing.T) {
	b := tab.Start(t, "n=300000&example=independent")
	b.Wait()
	b.Click("compare")
	b.Pass(tab.WorkTime)
	drawn := func() bool { return strings.Contains(b.Picture("choice-crowding"), "<image") }
	if !b.Has("choice-crowding") || drawn() {
		t.Error("the contenders are missing, or their frame waited for the cloud")
	}
	if b.Wait(); !drawn() {
		t.Error("the image never came")
	}
}

// TestMonkeyOnALongFront interrupts sliced work at every stage. At rest, the summary must
// be the exact answer to the scene, and that must have the last k that was asked for.
func TestMonkeyOnALongFront(t *testing.T) {
	for seed := range uint64(3) {
		r, b := rand.New(rand.NewPCG(seed, 1)), longFront(t)
		click := func(ids ...string) func() {
			return func() {
				if id := ids[r.IntN(len(ids))]; b.Usable(id) {
					b.Click(id)
				}
			}
		}
		spot := func() surface.Pixel { return xy(300+200*r.Float64(), 50+100*r.Float64()) }
		acts := []func(){
			click("metric-l1", "metric-l2", "xlog", "scale-range", "scale-none"),
			click("undo", "redo", "working-cancel", "why"),
			func() { b.Set("k-value", []string{"3", "700"}[r.IntN(2)]) },
			func() { b.Send(host.Event{Kind: host.Change, ID: "lambda", Value: "30", Live: r.IntN(2) == 0}) },
			func() { b.ClickAt(spot()) },
			func() { b.Pass(tab.WorkTime) },
			func() { b.Advance(1 << r.IntN(8)) },
			func() { b.Pass(document.PreviewDelay) },
		}
		for range 6 {
			for range 6 {
				acts[r.IntN(len(acts))]()
			}
			k := strconv.Itoa(600 + r.IntN(99))
			b.Set("k-value", k)
			if b.Wait(); b.Attr("k-value", "value") != k {
				t.Fatalf("k = %s was lost: %.200s", k, b.Link())
			}
			checkAnswer(t, b)
			if b.Pass(time.Minute); !b.Idle() { // notices take a while to go
				t.Fatal("work goes on at rest")
			}
		}
	}
}

func TestAPinIsNotDroppedSilentlyDuringALongSearch(t *testing.T) {
	var text strings.Builder
	text.WriteString("a,b,c\n0,0,9\n") // it is on the front of a and b, but not of a and c
	for i := range 60_000 {
		fmt.Fprintf(&text, "%d,1,%d\n", -i-1, i-60_000)
	}
	b := opened(t, text.String())
	b.Click("center-"+b.Hook("centers"), "pin")
	b.Set("y-column", "3")
	b.Pass(tab.WorkTime)
	b.Set("k-value", "7")
	b.Pass(tab.WorkTime)
	b.WantHook("centers", "7")
	b.WantText("notice", "1 pin is dropped")
}

func TestPanningALargeSceneSolvesNothingAgain(t *testing.T) {
	b := longFront(t)
	b.Set("lambda-value", "0.00001")
	b.Wait()
	exact := b.Text("summary")
	b.Drag(xy(500, 100), xy(450, 120))
	if got := b.Text("summary"); got != exact {
		t.Errorf("after a pan, %q became %q", exact, got)
	}
}
