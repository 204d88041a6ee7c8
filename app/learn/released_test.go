package learn_test

import (
	"strconv"
	"testing"
)

// releasedParts gives what each part of a chapter held in the links of versions 1 and 2: a figure, or
// "" for the lesson. The opening came before them, and the questions and the recap after.
var releasedParts = map[string][]string{
	"front":      {"dominate", "staircase", "", "sweep-cost"},
	"shortlist":  {"choose", "cover"},
	"runs":       {"box", "escape"},
	"greedy":     {"slide", "ahead", "", "greedy-cost"},
	"matrix":     {"shrink", "cells", "settle", "", "matrix-cost"},
	"skyline":    {"offers", "", "tries"},
	"next":       {"fence", "suspects", "", "next-cost"},
	"decision":   {"footprints", "", "groups"},
	"parametric": {"thresholds", "open", "", "parametric-cost"},
	"bisector":   {"balance", "", "bisector-cost"},
	"farthest":   {"spread", "share", "", "farthest-cost"},
	"approx":     {"grid", "", "approx-cost"},
	"measures":   {"pile", "rivals"},
}

func TestReleasedLinksOpenTheSameParts(t *testing.T) {
	for chapter, figures := range releasedParts {
		part := func(number int) string { return "present=1&chapter=" + chapter + "&part=" + strconv.Itoa(number) }
		for i, figure := range figures {
			b := open(t, part(i+2))
			if figure == "" && !b.Has("step") || figure != "" && !b.Has("figure-"+figure) {
				t.Errorf("%s shows %q", part(i+2), b.Text(b.Revealed))
			}
		}
		open(t, part(1)).WantText("", " of 13")
		open(t, part(len(figures)+2)).WantText("", "Your turn")
		open(t, part(len(figures)+3)).WantText("", "In a breath")
	}
	open(t, "present=1&chapter=end").WantText("", "O(kn + n log log(1/ε))")
}
