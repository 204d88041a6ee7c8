package chapters

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/internal/teach/course"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

func whole(t *testing.T) *course.Course {
	t.Helper()
	compiled, err := Compiled()
	if err != nil {
		t.Fatal(err)
	}
	return course.Decode(compiled)
}

func render(t *testing.T, n g.Node) string {
	t.Helper()
	var b strings.Builder
	if err := n.Render(&b); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

var tag = regexp.MustCompile(`<[^>]*>`)

func shown(markup string) string { return html.UnescapeString(tag.ReplaceAllString(markup, "")) }

// spaced is shown with a space for each tag, so that paragraphs stay apart.
func spaced(markup string) string { return shown(strings.ReplaceAll(markup, "<", " <")) }

func TestEveryLessonFigureAndTaskHasAChapter(t *testing.T) {
	c := whole(t)
	for _, l := range lesson.All {
		if c.Teaching(l.Name) == nil {
			t.Errorf("no chapter teaches %s", l.Name)
		}
	}
	for _, f := range course.Figures {
		if !slices.ContainsFunc(c.Parts(), func(p *course.Part) bool { return p.Figure == f }) {
			t.Errorf("no chapter shows %s", f.Name)
		}
	}
	for _, task := range task.All {
		explains := func(p *course.Part) bool { return p.Title == "Write it: "+task.Name }
		if chapter := c.Chapter(task.Chapter); chapter == nil || task.Program && !slices.ContainsFunc(chapter.Parts, explains) {
			t.Errorf("no chapter explains %s", task.Name)
		}
	}
}

func TestNeitherLengthNorPlaceGivesTheRightAnswerAway(t *testing.T) {
	questions, counts := 0, map[string]int{}
	for _, p := range whole(t).Parts() {
		for _, q := range p.Questions() {
			questions++
			right := q.RightAnswer()
			byLength := slices.SortedStableFunc(slices.Values(q.Answers), func(a, b *course.Answer) int { return len(a.Text) - len(b.Text) })
			counts[[...]string{"first", "second", "third"}[slices.Index(q.Answers, right)]]++
			counts[[...]string{"shortest", "of middle length", "longest"}[slices.Index(byLength, right)]]++
		}
	}
	for rule, right := range counts {
		if 5*right > 2*questions {
			t.Errorf("the answer that is %s is right in %d of %d questions", rule, right, questions)
		}
	}
}

func TestNoTermIsUsedBeforeItsChapter(t *testing.T) {
	c := whole(t)
	_, handout, _ := strings.Cut(render(t, c.Handout(false)), "</ol>") // after the contents
	for _, term := range c.Terms {
		earlier, _, _ := strings.Cut(handout, `id="chapter-`+term.Part.Chapter.Name+`"`)
		everyday := slices.Contains([]string{"run", "offer", "try", "corner"}, term.Words[0])
		if !everyday && regexp.MustCompile(`(^|\PL)`+regexp.QuoteMeta(term.Words[0])+`s?\PL`).MatchString(spaced(earlier+">")) {
			t.Errorf("%q is used before chapter %d", term.Words[0], term.Part.Chapter.Number)
		}
	}
}

func TestOneThingHasOneWord(t *testing.T) {
	text := spaced(render(t, whole(t).Handout(true)))
	for _, l := range lesson.All {
		text += " " + l.Title + " " + l.Idea
	}
	// Each of the paper's names is mentioned once, beside the course's.
	for word, want := range map[string]int{`gaps?`: 0, `links?`: 0, `cells?`: 0, `[Ss]kylines?`: 2, `α`: 1, `κ`: 1, `s`: 1, `relevant`: 1} {
		if got := regexp.MustCompile(`.{20}[ (]`+word+`[ .,:)]`).FindAllString(text, -1); len(got) != want {
			t.Errorf("%s stands in %q", word, got)
		}
	}
}

func TestTheHandoutIsWholeAndAsksNothingOfAScreen(t *testing.T) {
	c := whole(t)
	page := render(t, c.Handout(true))
	text := shown(page)
	drawings := 0
	for _, p := range c.Parts() {
		if p.Figure != nil || p.Lesson != "" {
			drawings += max(1, p.Steps())
		}
		for _, s := range p.Slides {
			if want := shown(render(t, course.Linker(nil).Slides(s))); !strings.Contains(text, want) {
				t.Errorf("it lacks %q", want)
			}
		}
	}
	if got := strings.Count(page, `class="drawing"`); got != drawings {
		t.Errorf("%d figures, want %d", got, drawings)
	}
	if strings.ContainsAny(page, "{}") || strings.Contains(page, `e="#`) || strings.Contains(page, `fill="#`) {
		t.Error("markup shows, or a colour does not follow the theme")
	}
	if found := regexp.MustCompile(`(?i:\b(drag\w*|click\w*|sliders?|step through)\b).{20}|Tick .{20}`).FindAllString(spaced(page), -1); found != nil {
		t.Errorf("it says %q", found)
	}
	for _, link := range regexp.MustCompile(`href="#([^"]*)"`).FindAllStringSubmatch(page, -1) {
		if !strings.Contains(page, `id="`+link[1]+`"`) {
			t.Errorf("a link leads to %s, which is not there", link[1])
		}
	}
}
