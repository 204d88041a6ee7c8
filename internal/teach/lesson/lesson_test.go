package lesson

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/answertest"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

var window = surface.Pixel{X: 900, Y: 450}

func drawn(k int, xy ...float64) scene.Scene {
	s := scene.New()
	for c := range slices.Chunk(xy, 2) {
		s.Apply(scene.Edit{ID: s.NextID(), To: algo.Point{X: c[0], Y: c[1]}})
	}
	s.K = k
	return s
}

func record(l *Lesson, s scene.Scene, detail bool) *Recording {
	s.Detail = detail
	return fixture.Must(l.Record(InputOf(s, answertest.Of(s))))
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
					svg := new(surface.SVG)
					r.Paint(r.Fitted(svg, window, plot.Light), window, Moment{Step: i, From: max(0, i-1), Left: float64(i%2) / 2})
					if strings.Contains(svg.Elements(), "NaN") {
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

func TestTheMatrixShowsOnlyWhatWasReadAndMarksTheWinner(t *testing.T) {
	r := record(&matrix, matrix.Scene(), false)
	h := len(r.Space.Front)
	if read := r.Steps[0].Picture.Matrix.Read; len(read) > 0 {
		t.Errorf("the first step has read %v", read)
	}
	for i, step := range r.Steps {
		pic := step.Picture
		if pic.Bar.Probe >= 0 && (r.entry(pic.Matrix.Marked) != pic.Bar.Probe || !slices.Contains(pic.Matrix.Read, pic.Matrix.Marked)) {
			t.Errorf("step %d decides %v and marks %v", i, pic.Bar.Probe, pic.Matrix.Marked)
		}
	}
	end := r.Steps[len(r.Steps)-1].Picture
	if r.entry(end.Matrix.Marked) != end.Radius || len(end.Matrix.Read) > h*(h-1)/4 {
		t.Errorf("it ends on %v, having read %d entries", end.Matrix.Marked, len(end.Matrix.Read))
	}
}

func TestTheMatrixEndsTintedAsTheGreedyWouldDecide(t *testing.T) {
	r := record(&matrix, matrix.Scene(), false)
	f := r.Space.Measured
	for row := range f {
		from, to := r.inDoubt(row, r.Steps[len(r.Steps)-1].Picture.Bar)
		for col := row + 1; col < len(f); col++ {
			if covers := fixture.Must(f.Decide(r.K, r.entry(Cell{row, col}), r.Metric)).Feasible; covers != (col >= to) || from != to {
				t.Errorf("entry %d, %d covers: %v, but columns %d to %d are in doubt", row, col, covers, from, to)
			}
		}
	}
}

func TestTheBarAndTheVariablesAgree(t *testing.T) {
	for _, l := range []*Lesson{&matrix, &parametric, &approximate} {
		for i, step := range record(l, l.Scene(), false).Steps {
			if bar := step.Picture.Bar; bar.To > 0 && !(slices.Contains(step.Vars, Var{"lo", length(bar.Lo)}) && slices.Contains(step.Vars, Var{"hi", length(bar.Hi)})) {
				t.Errorf("%s, step %d: %+v against %v", l.Name, i, bar, step.Vars)
			}
		}
	}
}

func TestARadiusThatFailsAndThenWinsIsCalledOpen(t *testing.T) {
	r, seen := record(&parametric, parametric.Scene(), false), false
	best := length(r.Steps[len(r.Steps)-1].Picture.Radius)
	for _, step := range r.Steps {
		if step.Picture.Verdict == No && length(step.Picture.Radius) == best {
			seen = true
			if !step.Picture.Rimless || !strings.Contains(step.Say, "Open discs") {
				t.Errorf("%q", step.Say)
			}
		}
	}
	if !seen {
		t.Error("the optimum is never tried")
	}
}

// The bisector lesson is left out: it asks for the better of two marked points.
func TestNoQuestionShowsItsAnswerFirst(t *testing.T) {
	for _, l := range slices.DeleteFunc(slices.Clone(All), func(l *Lesson) bool { return l == &bisector }) {
		s := l.Scene()
		s.Predict = true
		r := record(l, s, false)
		if plain := record(l, l.Scene(), false); len(plain.Steps) != len(r.Steps) {
			t.Errorf("%s: predicting renumbers the steps", l.Name)
		}
		for i, step := range r.Steps[1:] {
			if step.Ask == nil || !step.Ask.Point.Exists() || step.Ask.Point == step.Picture.Link.From {
				continue
			}
			shown, _ := r.pictures(Moment{Step: i, Asking: true})
			ringed := slices.Concat(shown.Before, shown.After, []algo.Site{shown.Link.To})
			for _, gap := range shown.Gaps {
				ringed = append(ringed, gap.To)
			}
			if said := (&recorder{Recording: r}).text(step.Ask.Point); slices.Contains(ringed, step.Ask.Point) || l == &farthest && strings.Contains(r.Steps[i].Say, said) {
				t.Errorf("%s, step %d gives away %s", l.Name, i, said)
			}
		}
	}
}

func TestADiscSlidesAlongTheFront(t *testing.T) {
	r := record(&greedy, greedy.Scene(), false)
	step := slices.IndexFunc(r.Steps, func(s Step) bool { return len(s.Picture.Centers) == 1 })
	on := r.Fitted(nil, window, plot.Light)
	var path []surface.Pixel
	for _, left := range []float64{1, 0.5, 0} {
		now, before := r.pictures(Moment{Step: step, From: step - 1, Left: left})
		at, _ := painter{Plot: on, Picture: now, before: before, left: left}.movingCenter(0)
		path = append(path, at)
	}
	// The center is two points on from the front's start.
	for i, at := range path {
		if want := on.At(r.Space.Front[i].Index); !at.Near(want, 1e-6) {
			t.Errorf("the disc passes %v, want %v", at, want)
		}
	}
}

func TestPointsFillThePlot(t *testing.T) {
	square := scene.FromRecipe(generate.Recipe{Family: "convex", N: 48, Seed: 8})
	for _, l := range All {
		for _, s := range []scene.Scene{l.Scene(), square} {
			r := record(l, s, false)
			f := r.Fitted(nil, window, plot.Light)
			left, right := math.Inf(1), math.Inf(-1)
			for _, p := range r.Space.Points {
				left, right = min(left, f.Pixel(p).X), max(right, f.Pixel(p).X)
			}
			if share := (right - left) / f.Area.W; share < 0.7 || share > 1 {
				t.Errorf("%s: the points span %.2f of the plot", l.Name, share)
			}
		}
	}
}
