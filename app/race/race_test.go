package race_test

import (
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestARaceShowsItsLapsAndEndsWithItsMode(t *testing.T) {
	b := tab.Start(t, "mode=race&example=none")
	before := b.Picture("race-time")
	b.Click("race-start")
	b.Wait()
	b.WantText("runners", "12 34")
	if b.Picture("race-time") == before {
		t.Error("the chart shows no lap")
	}
	b.Click("explore", "race")
	b.WantText("race-status", "Cancelled after")
	b.Click("race-start")
	b.Set("race-choice", "k")
	b.WantText("race-status", "Ready.")
}
