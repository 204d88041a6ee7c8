package learn_test

import (
	"html"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/teach/course"
	"github.com/paretoscope/paretoscope/internal/teach/course/chapters"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
	"github.com/paretoscope/paretoscope/internal/teach/task"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func open(t *testing.T, settings string) *tab.Tab {
	return tab.NewBrowser().Visit(t, "paretoscope=2&mode=learn&"+settings+"&example=none")
}

func text() *course.Course { return course.Decode(fixture.Must(chapters.Compiled())) }

func done(b *tab.Tab, chapter string) bool { return b.Attr("chapter-"+chapter, "data-done") == "true" }

func TestTheFirstScreenLeadsIntoTheCourse(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("start-course")
	b.WantText(b.Revealed, "Chapter 1 of 13")
}

func TestTheTabLeadsANewcomerIntoTheCourse(t *testing.T) {
	b := tab.Start(t, "")
	b.Click("learn")
	b.WantText(b.Revealed, "Chapter 1 of 13")
	for _, hook := range []string{"algorithm", "step", "my-points", "clear"} {
		if !b.Usable(hook) {
			t.Errorf("#%s cannot be used", hook)
		}
	}
	b.Set("algorithm", "greedy")
	b.Set("step", "3")
	b.Click("explore", "learn")
	b.WantText("", "Chapter 4 of 13")
	b.WantText("narration", "covers the front as far as")

	b.Click("next-chapter")
	later := b.Visit(t, "paretoscope=2&n=30&example=convex")
	later.Click("learn")
	later.WantText("start", "Go on")
}

func TestWithoutItsTextTheCourseLeavesThePlayer(t *testing.T) {
	b := tab.Start(t, "")
	b.Offline = true
	b.Click("learn")
	b.WantText("", "Loading the course")
	b.Wait()
	b.WantText("notice", "could not be downloaded")
	b.Set("algorithm", "greedy")
	b.Press("End", "PageDown", "PageUp")

	b.Offline = false
	b.Click("explore", "learn", "chapter-runs")
	b.WantText("", "Chapter 3 of 13")
}

func TestTheTabAlwaysLeadsToThePlayer(t *testing.T) {
	for _, settings := range []string{"chapter=runs", "chapter=end", "figure=box", "chapter=greedy", "chapter=greedy&present=1"} {
		b := open(t, settings)
		b.WantHook("feasible", "true") // scripts wait on it, on every page
		b.Click("learn")
		if !b.Usable("algorithm") || !b.Usable("step") || b.Attr("step", "max") == "0" {
			t.Errorf("from %s, there is no lesson to step through", settings)
		}
	}
	b := open(t, "chapter=unheard-of")
	for _, c := range b.Controls() {
		if c.ID == "algorithm" && len(c.Values) != len(lesson.All) {
			t.Errorf("the algorithms are %v", c.Values)
		}
	}
}

func TestPageDownLeadsThroughEveryPartAndStep(t *testing.T) {
	for _, present := range []string{"0", "1"} {
		b := open(t, "chapter=front&present="+present)
		b.Media.Still = true
		parts, steps := map[string]bool{}, map[string]int{}
		for presses := 0; b.Attr("chapter-end", "aria-current") == ""; presses++ {
			if presses > 500 {
				t.Fatalf("stuck at %s", b.Revealed)
			}
			parts[b.Revealed] = true
			if step, _ := strconv.Atoi(b.Attr("step", "value")); b.Attr("step", "max") == strconv.Itoa(step) {
				steps[b.Attr("algorithm", "value")] = step
			}
			b.Press("PageDown")
		}
		want := 0
		for _, c := range text().Numbered() {
			want += len(c.Parts)
		}
		if len(parts) != want || len(steps) != len(lesson.All) {
			t.Errorf("it showed %d of %d parts, and the ends of %v", len(parts), want, steps)
		}
		b.WantText("map", "13 of 13 done")
		b.Press("PageUp")
		b.WantText(b.Revealed, "Choose the k front points that dominate the largest area.")
	}
}

func TestALinkOpensAChapterAtItsPartAndStep(t *testing.T) {
	b := open(t, "chapter=greedy&part=4&present=1")
	b.Press("PageDown", "PageDown", "PageDown", "PageUp")
	other := b.Visit(t, b.Link())
	other.WantText("narration", "is the last front point that still covers ℓ")

	b = open(t, "chapter=greedy&part=4")
	b.Click("chapter-link")
	other = b.Visit(t, strings.TrimPrefix(b.Clipboard, tab.Address+"#"))
	other.WantText(other.Revealed, "Chapter 4 of 13")
	other.WantHook("points", "50")
}

func TestChoosingAnAlgorithmInAChapterTurnsToItsOwn(t *testing.T) {
	b := open(t, "chapter=greedy")
	b.Set("algorithm", "farthest")
	b.WantText("", "Chapter 11 of 13")
	b.WantText(b.Revealed, "The task is to place 5 centers")
}

func TestEachAnswerIsExplainedAndRightOnesEarnALastingMark(t *testing.T) {
	b := open(t, "chapter=runs")
	b.WantNoText("", "It never used roundness")
	b.Click("answer-1-1")
	b.WantText("", "Not quite. It never used roundness")
	b.Click("answer-1-2", "answer-2-1")
	if done(b, "runs") {
		t.Error("one right answer of two finishes the chapter")
	}
	b.Click("answer-2-3")
	later := b.Visit(t, "")
	later.Click("learn")
	if !done(b, "runs") || !done(later, "runs") || done(later, "front") {
		t.Errorf("the map says %q", later.Text("map"))
	}

	later.Click("start", "next-chapter", "next-chapter", "learn", "start")
	later.WantText("", "Chapter 4 of 13")
	later.Click("chapter-end", "clear-marks")
	if done(later.Reload(), "runs") {
		t.Error("a cleared mark is back")
	}
}

func TestAnEmbeddedChapterSavesNothingAndStaysPut(t *testing.T) {
	b := open(t, "chapter=bisector&embed=1")
	b.Click("answer-1-3")
	for range 20 {
		b.Press("PageDown")
	}
	b.Wait()
	b.WantText("", "Chapter 10 of 13")
	if len(b.Storage.Items) > 0 || b.Has("map") {
		t.Errorf("it has a map, or saved %v", b.Storage.Items)
	}
}

func TestEveryFigureCanBeEmbeddedAlone(t *testing.T) {
	for _, c := range text().Chapters {
		b := open(t, "chapter="+c.Name)
		for _, s := range c.Parts {
			if s.Figure == nil {
				continue
			}
			id := "figure-" + s.Figure.Name
			b.Click("embed-" + s.Figure.Name)
			frame := b.Visit(t, html.UnescapeString(regexp.MustCompile(`<iframe src="[^#]*#([^"]*)"`).FindStringSubmatch(b.Clipboard)[1]))
			if frame.Text(id+"-says") != b.Text(id+"-says") || strings.Count(frame.Markup(), "<figure") != 1 || frame.Has("learn") {
				t.Errorf("%s shows %q", b.Clipboard, frame.Text(""))
			}
		}
	}
}

func TestAFigureFollowsAMouseAFingerAndItsSliders(t *testing.T) {
	b := open(t, "figure=dominate")
	// The fake element is twice the figure's size.
	point := func(kind host.PointerKind, x, y float64, touch bool) host.Claim {
		return b.Gesture(host.Pointer{Target: "figure-dominate", Kind: kind, At: surface.Pixel{X: 2 * x, Y: 2 * y}, Touch: touch})
	}
	const says = "figure-dominate-says"
	point(host.Move, 390, 10, false)
	if point(host.Down, 390, 10, true) != host.Ignored {
		t.Error("a finger beside the handle cannot scroll the page")
	}
	point(host.Cancel, 390, 10, true)
	b.WantText(says, "dominates 2 laptops")

	if point(host.Down, 160, 180, true) != host.Held {
		t.Error("a finger on the handle scrolls the page")
	}
	point(host.Move, 999, -50, true)
	point(host.Up, 999, -50, true)
	b.WantText(says, "dominates 18 laptops")

	point(host.Down, 30, 270, false)
	point(host.Up, 30, 270, false)
	point(host.Move, 390, 10, false)
	b.WantText(says, "is dominated by 18")

	b.Set("figure-dominate-2", "65")
	b.WantText(says, "nothing dominates it")
}

func TestTheCourseIsPrintedWholeWithOrWithoutItsKey(t *testing.T) {
	for key, want := range map[string]bool{"1": true, "0": false} {
		b := open(t, "chapter=runs")
		b.Set("print-key", key)
		b.Click("print")
		b.WantText("", "The two counts the radii")
		b.WantText("", "So when the greedy says no, the answer is no.")
		if got := strings.Contains(b.Text(""), "Chapter 3. Measure distance"); got != want {
			t.Errorf("with the box at %s, that the key is printed is %v", key, got)
		}
	}
}

func TestEachChapterOffersItsExercisesAndPrograms(t *testing.T) {
	for _, offered := range task.All {
		b := open(t, "chapter="+offered.Chapter)
		b.Click("practise-" + offered.Name)
		if link := b.Link(); !strings.Contains(link, "mode=practice") || !strings.Contains(link, "&task="+offered.Name+"&") {
			t.Errorf("%s leads to %s", offered.Title, link)
		}
		b.WantText("", offered.Title)
		b.Click("learn")
		b.WantText(b.Revealed, "Your turn")
	}
}

func TestLoweringTheRadiusGivesAVerdictAtOnce(t *testing.T) {
	for _, chapter := range []string{"greedy", "decision"} {
		b := open(t, "chapter="+chapter)
		b.WantNoText("verdict", "disc")
		b.Type("lambda-value", "12")
		b.WantText("verdict", "No: 3 discs of radius 12 cannot cover")
		b.Type("lambda-value", "90")
		b.WantText("verdict", "Yes: 3 discs of radius 90 can cover")
		b.Set("predict", "1")
		b.WantNoText("verdict", "disc")
	}
}
