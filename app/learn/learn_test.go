package learn_test

import (
	"html"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/scene"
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

func TestAStrayClickChangesNothing(t *testing.T) {
	b := tab.Start(t, "mode=learn&step=99&n=30&example=convex")
	b.ClickAt(surface.Pixel{X: 760, Y: 50})
	b.Drag(b.Spot(1), surface.Pixel{X: 700, Y: 60})
	b.WantText("narration", "the front has 10 points.")
	b.WantHook("points", "30")
}

func TestALessonOpensOnItsOwnPointsAndKeepsTheUsers(t *testing.T) {
	b := tab.Start(t, "k=7&lambda=5&n=300&example=concave")
	before := b.Text("summary")
	b.Click("learn")
	b.Set("algorithm", "greedy")
	b.WantHook("points", "50")
	b.Set("k", "2")
	b.Type("lambda-value", "12.5")
	b.Press("End")
	b.WantText("narration", "λ = 12.5 is too small")
	b.WantHook("feasible", "false")

	other := b.Visit(t, b.Link())
	other.WantText("narration", "λ = 12.5 is too small")
	other.Click("optimum")
	other.WantHook("centers", "2")
	other.WantHook("feasible", "true")

	b.Click("my-points")
	b.WantHook("points", "300")
	b.WantText("narration", "7 discs of radius 5 ")
	b.Click("explore")
	if got := b.Text("summary"); got != before {
		t.Errorf("Explore said %q, and now says %q", before, got)
	}
}

func TestPointsArePlacedOnlyOnAClearedSheetBeforeTheRun(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("learn", "my-points")
	points := b.Hook("points")
	b.ClickAt(surface.Pixel{X: 700, Y: 100})
	b.WantHook("points", points)
	b.Click("clear")
	b.ClickAt(surface.Pixel{X: 300, Y: 200})
	b.ClickAt(surface.Pixel{X: 400, Y: 300})
	b.WantHook("front", "2")
	b.Click("next")
	b.ClickAt(surface.Pixel{X: 500, Y: 400})
	b.WantHook("points", "2")
}

func TestTheNextLessonStartsWithItsOwnQuestion(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("learn")
	b.Set("algorithm", "greedy")
	b.Set("k", "9")
	b.Set("algorithm", "farthest")
	b.WantText("narration", "to place 5 centers")
}

func TestAFileOpenedInALessonIsShown(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("learn", "chapter-greedy")
	b.Open("a,b\n1,3\n2,2\n3,1\n")
	b.WantHook("points", "3")
}

func TestStepsMoveUnlessMotionIsReduced(t *testing.T) {
	for _, still := range []bool{false, true} {
		b := tab.Start(t, "mode=learn&lesson=greedy&step=2&lambda=26&n=50&seed=2&example=convex")
		b.Media.Still = still
		b.Click("next")
		pictures := map[string]bool{}
		for range 4 {
			pictures[b.Picture("overlay")] = true
			b.Pass(150 * time.Millisecond)
		}
		if want := map[bool]int{false: 4, true: 1}[still]; len(pictures) != want {
			t.Errorf("with reduced motion %v, the step has %d pictures", still, len(pictures))
		}
		b.Wait()
		moved := b.Picture("overlay")
		b.Set("step", "0")
		b.Set("step", "2")
		if b.Picture("overlay") != moved {
			t.Error("the motion ends elsewhere than the scrubber, which does not move")
		}
	}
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
	chapters := map[string]bool{}
	for _, doc := range []string{"README.md", "docs/classroom.md", "docs/scene-format.md"} {
		for _, m := range regexp.MustCompile(`#(paretoscope=[^\s)"]+)`).FindAllStringSubmatch(string(fixture.Must(os.ReadFile(fixture.Path(doc)))), -1) {
			link := html.UnescapeString(m[1])
			b, s := tab.NewBrowser().Visit(t, link), fixture.Must(scene.Decode([]byte(link), scene.MaxStored))
			var opens bool
			switch {
			case s.Mode == scene.Race:
				opens = b.Attr("race-choice", "value") == s.Race
			case s.Figure != "":
				opens = b.Has("figure-" + s.Figure)
			case s.Chapter != "":
				chapters[s.Chapter] = true
				opens = b.Attr("chapter-"+s.Chapter, "aria-current") == "page"
			default:
				opens = s.Mode != scene.Learn || b.Attr("algorithm", "value") == s.Lesson && b.Attr("step", "value") == strconv.Itoa(s.Step)
			}
			if !opens {
				t.Errorf("%s opens something else", link)
			}
		}
	}
	if len(chapters) != len(text().Numbered()) {
		t.Errorf("the docs link to only %v", chapters)
	}
}

func TestALessonAndItsSliderWriteARadiusAlike(t *testing.T) {
	for k := 1; k <= 6; k++ {
		b := tab.Start(t, "mode=learn&lesson=greedy&step=99&k="+strconv.Itoa(k)+"&n=50&example=convex")
		radius := b.Attr("lambda-value", "value")
		b.WantText("narration", "λ = "+radius+" is enough")
		b.Set("algorithm", "matrix")
		b.Press("End")
		b.WantText("narration", "λ* = "+radius+",")
	}
}
