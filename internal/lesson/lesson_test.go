package lesson

import (
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func drawn(k int, xy ...float64) scene.Scene {
	s := scene.New()
	for c := range slices.Chunk(xy, 2) {
		s.Apply(scene.Edit{ID: s.NextID(), To: algo.Point{X: c[0], Y: c[1]}})
	}
	s.K = k
	return s
}

func record(l *Lesson, s scene.Scene, detail bool) *Recording {
	r := fixture.Must(new(answer.Model).Of(s))
	return fixture.Must(l.Record(Input{r.Space, s.Metric, s.K, r.Disc, s.Epsilon, s.Kappa, detail}))
}

// checkEnd compares the last step with what algo gives unwatched.
func checkEnd(t *testing.T, r *Recording) {
	t.Helper()
	end, f, run := r.Steps[len(r.Steps)-1].Picture, r.Space.Measured, &algo.Run{Metric: r.Metric, Kappa: r.Kappa}
	solution := func(s algo.Solution, err error) bool {
		return err == nil && slices.Equal(end.Centers, s.Centers) && (len(f) == 0 || end.Radius == s.Radius)
	}
	var ok bool
	switch r.Name {
	case "sweep", "skyline":
		ok = slices.Equal(end.Found, f)
	case "greedy", "decision":
		d := fixture.Must(f.Decide(r.K, r.Lambda, r.Metric))
		ok = slices.Equal(end.Centers, d.Centers) && end.Verdict == verdictOf(d.Feasible)
	case "next":
		ok = len(f) == 0 || slices.Equal(end.Found, fixture.Must(f[len(f)/4:].Decide(1, r.Lambda, r.Metric)).Centers)
	case "matrix":
		ok = solution(run.MatrixOnFront(f, r.K))
	case "parametric":
		ok = solution(run.Parametric(r.Space.AllMeasured(), r.K))
	case "bisector":
		ok = solution(run.OneCenter(r.Space.AllMeasured()))
	case "farthest":
		ok = solution(run.FarthestFirst(r.Space.AllMeasured(), r.K))
	case "approx":
		ok = solution(run.Approximate(r.Space.AllMeasured(), r.K, r.Epsilon))
	}
	if !ok {
		t.Errorf("%s ends with %+v", r.Name, end)
	}
}

func TestEveryLessonEndsWithAlgosAnswer(t *testing.T) {
	costs := scene.FromRecipe(generate.Recipe{Family: "zdt3", N: 20})
	costs.Range, costs.Metric, costs.Lambda = true, algo.L1, scene.Some(0.1)
	for _, l := range All {
		for _, s := range []scene.Scene{
			l.Scene(), costs, drawn(2), drawn(2, 1, 1), drawn(1, 1, 2, 1, 2, 2, 1, 2, 1, 0, 0), drawn(3, 5, 5, 5, 5), drawn(9, 0, 2, 1, 1, 4, 0),
		} {
			for _, detail := range []bool{false, true} {
				r := record(l, s, detail)
				checkEnd(t, r)
				for i, step := range r.Steps {
					if step.Line >= len(l.Code) || !strings.HasSuffix(step.Say, ".") || strings.ContainsAny(step.Say, "{%") {
						t.Errorf("%s, step %d: line %d, %q", l.Name, i, step.Line, step.Say)
					}
					svg := plot.NewSVG(800, 600, "", nil)
					r.Draw(plot.Plot{Surface: svg, Theme: plot.Light, Frame: plot.Fit(r.Space, false).Frame(plot.Area(800, 600, plot.Light), false, false), Space: r.Space}, i, false)
					if r.DrawInsets(svg, 800, 600, plot.Light, i); strings.Contains(string(svg.Bytes()), "NaN") {
						t.Errorf("%s, step %d draws NaN", l.Name, i)
					}
				}
			}
		}
	}
}

func TestOutlinesAreShortAndRecordingsBounded(t *testing.T) {
	worst := scene.FromRecipe(generate.Recipe{Family: "zdt1", N: MaxPoints})
	worst.K, worst.Kappa = MaxPoints-1, 1
	for _, l := range All {
		if n := len(record(l, l.Scene(), false).Steps); n < 5 || n > 48 {
			t.Errorf("%s has %d steps on its own scene", l.Name, n)
		}
		r := record(l, worst, true)
		if checkEnd(t, r); len(r.Steps) > 2*maxSteps {
			t.Errorf("%s has %d steps", l.Name, len(r.Steps))
		}
	}
}

func TestQuestionsMarkOnlyRightAnswersRight(t *testing.T) {
	for _, l := range All {
		r, asked := record(l, l.Scene(), false), 0
		for _, step := range r.Steps {
			q := step.Ask
			if q == nil {
				continue
			}
			if asked++; !q.Point.Exists() {
				if verdict := step.Picture.Verdict; verdict != Open && q.Yes != (verdict == Yes) {
					t.Errorf("%s: %q expects %v", l.Name, q.Prompt, q.Yes)
				}
				continue
			}
			for i := range r.Space.Points {
				if right, fault := r.Judge(q, i); right != (i == q.Point.Index) || right != (fault == "") {
					t.Errorf("%s: %q marks point %d as %v, %q", l.Name, q.Prompt, i, right, fault)
				}
			}
		}
		if asked == 0 {
			t.Errorf("%s asks nothing", l.Name)
		}
	}
}

func TestTiesAndTwinsAreRightToo(t *testing.T) {
	r := record(&bisector, drawn(1, 0, 3, 1, 2, 2, 1, 3, 0, 1, 2), false)
	for i, want := range []bool{false, true, true, false, true} {
		if right, _ := r.Judge(r.Steps[len(r.Steps)-1].Ask, i); right != want {
			t.Errorf("point %d is marked %v", i, right)
		}
	}
}
