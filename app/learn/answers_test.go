package learn_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestAnAnswerWaitsForTheReader(t *testing.T) {
	const answer = "Two longest trips tie"
	for way, act := range map[string]func(*tab.Tab){
		"asking":     func(b *tab.Tab) { b.Click("part-shortlist-6-ask") },
		"sliding":    func(b *tab.Tab) { b.Set("figure-tie-1", "3") },
		"predicting": func(b *tab.Tab) { b.Click("part-shortlist-6-guess-1") },
		"Page Down":  func(b *tab.Tab) { b.Press("PageDown") },
	} {
		b := open(t, "chapter=shortlist&part=6")
		b.WantNoText("", answer)
		act(b)
		if page := b.Text(""); !strings.Contains(page, answer) || strings.Contains(page, "The first few buy a lot") {
			t.Errorf("%s shows no answer, or another part's too", way)
		}
	}
}

func TestADragShowsTheAnswerWhenItEnds(t *testing.T) {
	b := open(t, "chapter=matrix")
	for _, kind := range []host.PointerKind{host.Move, host.Down, host.Move, host.Up} {
		b.WantNoText("", "sorted, though nobody sorted it")
		b.Gesture(host.Pointer{Target: "figure-cells", Kind: kind, At: surface.Pixel{X: 700, Y: 100}})
	}
	b.WantText("", "sorted, though nobody sorted it")
}

func TestEveryAnswerIsHeldBackAtFirst(t *testing.T) {
	for _, c := range text().Chapters {
		b := open(t, "chapter="+c.Name)
		for _, p := range c.Parts {
			if got := b.Text(p.ID() + "-answer"); p.Task != "" && !slices.Contains([]string{"", "Show the answer", "Next step"}, got) {
				t.Errorf("%s says %q", p.Title, got)
			}
		}
	}
}

func TestAProofsTextAndPictureStepTogether(t *testing.T) {
	const part = "part-next-8"
	b := open(t, "chapter=next")
	b.Click(part+"-ask", part+"-ask")
	b.WantText(part, "It is empty.")
	b.WantNoText(part, "Then a is u")
	b.Set("figure-drop-1", "3")
	b.WantText(part, "Then a is u")
	b.WantText("figure-drop-says", "a is on the front")
	b.Set("figure-drop-1", "1")
	b.WantNoText(part, "It is empty.")
}

func TestATermExplainsItselfAndLeadsToItsChapter(t *testing.T) {
	b := open(t, "chapter=next")
	for _, c := range b.Controls() {
		if strings.Contains(c.ID, "-term-") && b.Text(c.ID) == "hop" {
			b.Click(c.ID)
			break
		}
	}
	b.WantText("definition", "A move from a front point to the last one within λ")
	b.Click("to-definition")
	b.WantText(b.Revealed, "Each disc takes two hops")
}

func TestALinkToATermInAnAnswerShowsThatAnswer(t *testing.T) {
	b := open(t, "chapter=greedy")
	b.Click("part-greedy-2-ask")
	for _, c := range b.Controls() {
		if strings.Contains(c.ID, "-term-") && b.Text(c.ID) == "run" {
			b.Click(c.ID, "to-definition")
			break
		}
	}
	b.WantText(b.Revealed, "an unbroken stretch of the front")
}
