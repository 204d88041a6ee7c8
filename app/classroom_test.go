package app

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/race"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestALinkRestoresTheLessonAndStep(t *testing.T) {
	b := start(t, "mode=learn&lesson=matrix&n=30&example=convex")
	b.press("PageDown", "PageDown", "PageDown")
	b.do("page.dialog", "share", "")
	_, fragment, _ := strings.Cut(fixture.Must(b.link()), "#")
	if other := b.another(fragment); other.place().step != 3 || other.place().recording.Name != "matrix" {
		t.Errorf("%s opens at %+v", fragment, other.scene.View)
	}
}

func TestPlayingStopsAtTheEndAndDetailKeepsThePlace(t *testing.T) {
	b := start(t, "mode=learn&lesson=greedy&step=4&n=30&example=convex")
	said := func() string { return b.place().recording.Steps[b.place().step].Say }
	before := said()
	if b.do("lesson.detail", "", "1"); said() != before || b.place().step <= 3 {
		t.Errorf("%q became %q", before, said())
	}
	b.do("lesson.play", "", "")
	for range 20 {
		b.wait()
	}
	if !strings.HasPrefix(said(), "Yes") || b.player.timer.running() {
		t.Errorf("playing ended at %q", said())
	}
}

func TestMovingAPointRecordsAgain(t *testing.T) {
	b := start(t, "mode=learn&step=99&n=30&example=convex")
	b.click(b.frame().Area.Center().Add(340, -240))
	b.wantText("the front has 1 point.")
}

func TestALargeSceneOffersASample(t *testing.T) {
	b := start(t, "mode=learn&n=50000&example=convex")
	b.wantText("Lessons take up to 400 points")
	if b.do("set", "sample=1", ""); len(b.place().recording.Space.Points) > lesson.SampleFront+lesson.SampleOthers {
		t.Error("the sample is too large")
	}
	b.do("page.mode", "explore", "")
	b.wantHook("points", "50000")
}

func TestPredictMarksAnswers(t *testing.T) {
	b := start(t, "mode=learn&lesson=greedy&predict=1&k=2&n=30&example=convex")
	toQuestion := func() *lesson.Question {
		for b.question() == nil {
			b.press("PageDown")
		}
		return b.question()
	}
	b.click(b.pixel(toQuestion().Point.Index))
	b.wantText("Right.")
	toQuestion()
	b.click(b.pixel(b.derive().space.Front[0].Index))
	b.wantText("Not quite. That point lies behind")
	toQuestion()
	b.do("lesson.verdict", "no", "")
	b.wantText("1 of 3 right")
	b.wantHook("points", "30")
}

func TestBeatTheOptimum(t *testing.T) {
	b := start(t, "mode=practice&k=2&n=30&example=convex")
	best := b.derive().result
	b.click(b.pixel(best.Front[0].Index))
	b.click(b.pixel(best.Front[len(best.Front)-1].Index))
	b.wantText("The worst served point is")
	b.do("puzzle.reveal", "", "")
	b.wantText("% larger")
	b.wantText("The 3 triangles are witnesses")
	for _, c := range best.Clusters {
		b.click(b.pixel(best.Front[c.Center].Index))
	}
	b.wantText("That is the optimum")
}

func TestLinksInTheDocsWork(t *testing.T) {
	lessons := map[string]bool{}
	for _, doc := range []string{"../README.md", "../docs/classroom.md", "../docs/scene-format.md"} {
		for _, m := range regexp.MustCompile(`#(paretoscope=[^\s)"]+)`).FindAllStringSubmatch(string(fixture.Must(os.ReadFile(doc))), -1) {
			b := start(t, "")
			if !b.OpenLink(strings.ReplaceAll(m[1], "&amp;", "&")) || race.Find(b.scene.Race).Name != b.scene.Race {
				t.Errorf("%s: %s", m[1], b.notice.text)
			}
			if at := b.place(); b.scene.Mode == scene.Learn {
				if lessons[b.scene.Lesson] = true; at.recording.Name != b.scene.Lesson || at.step != b.scene.Step {
					t.Errorf("%s opens %s at step %d", m[1], at.recording.Name, at.step+1)
				}
			}
		}
	}
	if len(lessons) != len(lesson.All) {
		t.Errorf("the docs link to only %v", lessons)
	}
}
