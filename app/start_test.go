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
