package learn_test

import (
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestALinkRestoresTheLessonAndStep(t *testing.T) {
	b := tab.Start(t, "mode=learn&lesson=matrix&n=30&example=convex")
	b.Press("PageDown", "ArrowRight", "PageDown", "PageDown", "PageUp")
	other := b.Visit(t, b.Link())
	if other.Attr("step", "value") != "3" || other.Attr("algorithm", "value") != "matrix" || other.Text("narration") != b.Text("narration") {
		t.Errorf("%s opens at %s", b.Link(), other.Text("narration"))
	}
}

func TestPlayingStopsAtTheEndAndDetailKeepsThePlace(t *testing.T) {
	b := tab.Start(t, "mode=learn&lesson=greedy&step=4&n=30&example=convex")
	before := b.Text("narration")
	b.Set("detail", "1")
	if b.Text("narration") != before || b.Attr("step", "value") == "3" {
		t.Errorf("%q became %q", before, b.Text("narration"))
	}
	b.Click("play")
	b.Pass(time.Hour)
	if !strings.HasPrefix(b.Text("narration"), "Yes") || b.Attr("play", "title") != "Play" {
		t.Errorf("playing ended at %q", b.Text("narration"))
	}
}

func TestLeavingPausesTheLesson(t *testing.T) {
	b := tab.Start(t, "mode=learn&n=30&example=convex")
	b.Click("play", "explore")
	b.Pass(time.Hour)
	if link := b.Link(); !strings.Contains(link, "&step=2&") {
		t.Errorf("it played on: %s", link)
	}
}

func TestMovingAPointRecordsAgain(t *testing.T) {
	b := tab.Start(t, "mode=learn&step=99&n=30&example=convex")
	b.ClickAt(plot.Pixel{X: 760, Y: 50})
	b.WantText("narration", "the front has 1 point.")
}

func TestALargeSceneOffersASample(t *testing.T) {
	b := tab.Start(t, "mode=learn&n=50000&example=convex")
	b.WantText("", "Lessons take up to 400 points")
	b.Click("sample")
	b.WantText("", "This is a sample of 80 points")
	b.Click("explore")
	b.WantHook("points", "50000")
}

func TestPredictMarksAnswers(t *testing.T) {
	b := tab.Start(t, "mode=learn&lesson=greedy&predict=1&k=2&step=99&n=30&example=convex")
	first, _, _ := strings.Cut(b.Attr("narration", "data-centers"), " ")
	center := b.Spot(1 + fixture.Must(strconv.Atoi(first)))
	toQuestion := func() {
		for !b.Has("prompt") {
			b.Press("PageDown")
		}
	}
	b.Press("Home")
	toQuestion()
	b.ClickAt(center)
	b.WantText("feedback", "Right.")
	toQuestion()
	b.ClickAt(center)
	b.WantText("feedback", "Not quite. That point lies behind")
	toQuestion()
	b.Click("no")
	b.WantText("score", "1 of 3 right")
	b.WantHook("points", "30")
}

func TestLinksInTheDocsWork(t *testing.T) {
	lessons := map[string]bool{}
	for _, doc := range []string{"README.md", "docs/classroom.md", "docs/scene-format.md"} {
		for _, m := range regexp.MustCompile(`#(paretoscope=[^\s)"]+)`).FindAllStringSubmatch(string(fixture.Must(os.ReadFile(fixture.Path(doc)))), -1) {
			b, s := tab.NewBrowser().Visit(t, m[1]), fixture.Must(scene.Decode([]byte(m[1]), scene.MaxStored))
			if s.Mode == scene.Race && b.Attr("race-choice", "value") != s.Race {
				t.Errorf("%s opens another race", m[1])
			}
			if s.Mode != scene.Learn {
				continue
			}
			lessons[s.Lesson] = true
			if b.Attr("algorithm", "value") != s.Lesson || b.Attr("step", "value") != strconv.Itoa(s.Step) {
				t.Errorf("%s opens another lesson or step", m[1])
			}
		}
	}
	if len(lessons) != len(lesson.All) {
		t.Errorf("the docs link to only %v", lessons)
	}
}
