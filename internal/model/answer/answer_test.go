package answer

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func open(text string) scene.Scene {
	return fixture.Must(scene.Open("t", []byte(text), reader.Options{}))
}

func solve(m *Model, s scene.Scene) *Result {
	return fixture.Must(m.Answer(fixture.Must(m.Space(s, nil)), s.Question, false, nil))
}

func TestEachStageIsRecomputedOnlyForItsOwnInputs(t *testing.T) {
	var m Model
	s := scene.FromRecipe(generate.Recipe{Family: "convex", N: 50})
	first := solve(&m, s)
	s.Mode, s.Label = scene.Learn, 0
	if solve(&m, s) != first {
		t.Error("a change of view solved again")
	}
	s.K, s.Metric = 9, algo.L1
	if r := solve(&m, s); r == first || r.Space != first.Space {
		t.Error("a new question must solve again in the same space")
	}
	s.Range = true
	if r := solve(&m, s); r.Space == first.Space || r.Cloud != first.Cloud {
		t.Error("a new scale must measure the same front again")
	}
}

func TestEditsLieOverTheBase(t *testing.T) {
	s := open("x,y\n1,9\nNA,1\n2,4\n7,1\n")
	s.Apply(scene.Edit{ID: 0, Deleted: true})
	s.Apply(scene.Edit{ID: 3, To: algo.Point{X: 8, Y: 2}})
	s.Apply(scene.Edit{ID: s.NextID(), To: algo.Point{X: 0, Y: 20}})
	c := fixture.Must(new(Model).Space(s, nil))
	var got []float64
	for i := range c.Points {
		got = append(got, float64(c.ID(i)), c.Value(i).X)
	}
	if want := []float64{2, 2, 3, 8, 4, 0}; !slices.Equal(got, want) || c.Skipped != 1 || len(c.Front) != 3 {
		t.Errorf("got ids and x %v, want %v", got, want)
	}
}

func TestLogAxesSkipAndBoundsExclude(t *testing.T) {
	s := open("x,y\n0,9\n10,4\n1000,1\n1e9,0.5\n")
	s.Axes[0].Log, s.Axes[0].Max, s.Range, s.Metric, s.K = true, scene.Some(1000), false, algo.L1, 1
	r := solve(new(Model), s)
	if want := []string{"row 1: x is 0, which a log axis cannot show"}; !slices.Equal(r.Skips(9), want) || r.Excluded != 1 || !fixture.Close(r.Radius, 5) {
		t.Errorf("got %v, %d excluded, radius %v", r.Skips(9), r.Excluded, r.Radius)
	}
}

// Neighbouring floats merge under a logarithm or a scale. The front must not notice.
func TestRoundingNeverChangesTheFront(t *testing.T) {
	s := scene.New()
	for i, x := 0, 1e300; i < 6; i, x = i+1, math.Nextafter(x, math.Inf(1)) {
		s.Apply(scene.Edit{ID: i, To: algo.Point{X: x, Y: float64(9 - i/2)}})
	}
	s.Apply(scene.Edit{ID: 6, To: algo.Point{X: 1e-300, Y: 20}})
	s.Axes[0].Log, s.Range, s.K = true, true, 3
	for _, s.Algorithm = range []scene.Algorithm{"auto", "matrix", "parametric", "dp", "gonzalez", "approx"} {
		r := solve(new(Model), s)
		if len(r.Front) != 4 || len(r.Clusters) < 2 || r.Radius < r.Optimum || r.Radius > 2*r.Optimum {
			t.Fatalf("%s: front %v, clusters %v", s.Algorithm, r.Front, r.Clusters)
		}
		for i, want := range []bool{false, true, false, true, false, true, true} {
			if _, on := r.Position(i); on != want {
				t.Errorf("point %d: on the front is %v", i, on)
			}
		}
	}
}

func TestSketchFollowsAnEditWithoutTheWholeCloud(t *testing.T) {
	var m Model
	s := scene.FromRecipe(generate.Recipe{Family: "zdt1", N: 50_000})
	exact := solve(&m, s)
	if sketch, _ := m.Sketch(s); sketch != nil {
		t.Error("an unchanged scene needs no sketch")
	}
	s.Apply(scene.Edit{ID: 7, To: algo.Point{X: 2, Y: 2}})
	sketch, whole := m.Sketch(s)
	rough := fixture.Must(m.Answer(sketch, s.Question, true, nil))
	if _, ok := sketch.IndexOf(7); !ok || whole != exact.Space || len(sketch.Points) > 2000 || math.Abs(rough.Radius/exact.Radius-1) > 0.05 {
		t.Errorf("%d points, radius %v against %v", len(sketch.Points), rough.Radius, exact.Radius)
	}
}

func TestSummaries(t *testing.T) {
	s := open("x,y\n0,4\n1,3\n2,2\n3,1\n4,0\n")
	s.Range, s.Metric = false, algo.LInf
	for want, q := range map[string]scene.Question{
		"1 center covers all 5 front points within 2. No smaller radius can.":                                     {K: 1},
		"1 center cannot cover the front within 1.99999: 2 of its 5 points are left out. This λ needs 2 centers.": {K: 1, Lambda: scene.Some(1.99999)},
		"1 center covers all 5 front points within 3. This λ needs 1 center; with k = 2 it can shrink to 1.":      {K: 2, Lambda: scene.Some(3)},
		"2 centers cover all 5 front points within 1. No fewer can.":                                              {Lambda: scene.Some(1)},
		"2 centers cover all 5 front points within 2. That is 2 times the optimum, 1.":                            {K: 2, Algorithm: "gonzalez"},
		"Each of the 5 front points is its own center, so the radius is 0.":                                       {K: 9},
	} {
		q.Metric = s.Metric
		s.Question = q
		if finding, remark := solve(new(Model), s).Summary(); strings.TrimSpace(finding+" "+remark) != want {
			t.Errorf("got %q %q, want %q", finding, remark, want)
		}
	}
}
