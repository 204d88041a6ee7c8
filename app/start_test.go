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

func TestBackUndoesAChangeOfTab(t *testing.T) {
	for _, reload := range []bool{false, true} {
		b := opened(t, three)
		want := func(mode, text string) {
			t.Helper()
			if b.WantText("", text); b.Attr(mode, "aria-current") == "" {
				t.Fatalf("with reload %v, the page is not in %s", reload, mode)
			}
		}
		b.Set("k", "2")
		b.Click("learn", "race", "explore", "clear")
		if reload {
			b.Reload()
		}
		b.Go(-2)
		want("race", "")
		b.Go(-1)
		want("learn", "")
		b.Go(-1)
		want("explore", "file.csv")
		b.WantHook("centers", "2")
		b.Go(-1)
		want("explore", "Made-up laptops")
		b.Go(2)
		want("learn", "")
		b.Go(3)
		want("explore", "Drawn by hand")
	}
}

func TestBackToALinksTabKeepsWhatWasChangedSince(t *testing.T) {
	b := tab.Start(t, "k=7&n=300&example=concave")
	b.Click("race", "explore")
	b.Set("k", "3")
	b.Go(-2)
	b.Reload().WantHook("centers", "3")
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
