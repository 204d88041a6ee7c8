package app_test

import (
	"testing"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

// Each kind of sliced work is paused further and further along, and then overtaken by a
// quick question, by a long one, or by Cancel. None of it may spoil what follows.
func TestSlicedWorkCanBeOvertakenAnywhere(t *testing.T) {
	for name, ask := range map[string]func(*tab.Tab){
		"many centers": func(b *tab.Tab) { b.Set("k-value", "3000") },
		"a metric":     func(b *tab.Tab) { b.Click("metric-l1") },
		"a tiny λ":     func(b *tab.Tab) { b.Set("lambda-value", "0.00001") },
		"a log axis":   func(b *tab.Tab) { b.Click("xlog") },
		"an edit": func(b *tab.Tab) {
			b.ClickAt(xy(500, 100))
			b.Pass(document.PreviewDelay)
		},
	} {
		t.Run(name, func(t *testing.T) {
			interrupted := 0
			for reports, left := 1, true; left; reports *= 8 {
				for _, k := range []string{"5", "700"} {
					b := longFront(t)
					ask(b)
					left = b.Advance(reports)
					if k == "700" && b.Usable("working-cancel") {
						b.Click("working-cancel")
					}
					b.Set("k-value", k)
					b.Wait()
					b.WantHook("centers", k)
					checkAnswer(t, b)
					interrupted += b.Interrupted
				}
			}
			if interrupted == 0 {
				t.Error("no work was interrupted")
			}
		})
	}
}
