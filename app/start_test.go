package app_test

import (
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestFollowingALinkClosesTheDialog(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("share")
	b.Follow("paretoscope=1&n=20&example=convex")
	if b.Has("link") {
		t.Error("the dialog still offers the scene before")
	}
}

func TestBackReturnsToTheChapterBefore(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("start-course", "chapter-runs", "chapter-end")
	b.Go(-1)
	b.WantText("", "Chapter 3 of 13")
	b.Go(-1)
	b.WantText("", "Chapter 1 of 13")
	b.Go(-1)
	b.WantText("", "Made-up laptops")
	b.Go(2)
	b.WantText("", "Chapter 3 of 13")
}

func TestTheAddressFollowsTheChapterAndAReloadKeepsTheScene(t *testing.T) {
	b := tab.Start(t, "k=7&n=300&example=concave")
	b.Click("learn", "chapter-runs", "chapter-greedy")
	tab.NewBrowser().Visit(t, b.Fragment()).WantText("", "Chapter 4 of 13")

	b.Reload().WantText("", "Chapter 4 of 13")
	b.Go(-1)
	b.WantText("", "Chapter 3 of 13")
	b.Click("explore")
	b.WantHook("points", "300")
	if b.Fragment() != "" {
		t.Errorf("Explore has the address %s", b.Fragment())
	}
}

func TestAReloadKeepsTheChapterWhenNothingCanBeSaved(t *testing.T) {
	b := tab.Start(t, "")
	b.Storage.Full, b.Session.Full = true, true
	b.Click("learn", "chapter-runs")
	b.Reload().WantText("", "Chapter 3 of 13")
}
