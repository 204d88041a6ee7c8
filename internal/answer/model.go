package answer

import (
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/memo"
	"github.com/paretoscope/paretoscope/internal/pace"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// CurveLength is how many k the curve of optimal radii covers.
const CurveLength = 100

// What stands in for exact work while a gesture lasts.
const (
	sketchAbove  = 20_000 // points
	sketchFront  = 600
	sketchOthers = 200
	sketchCount  = 1000 // centers counted for a λ
)

// A Model derives results from scenes, and recomputes each stage only when that
// stage's own inputs change. The zero value is ready.
type Model struct {
	// Pace hears how far long work is, and may end it. A copy of a Model shares its
	// results but not its future, so a copy can work ahead while the original is in use.
	Pace pace.Func

	generated memo.Last[generate.Recipe, []algo.Point]
	cloud     memo.Last[scene.Data, *Cloud]
	thinned   memo.Last[thinKey, *Cloud]
	space     memo.Last[spaceKey, *Space]
	thinSpace memo.Last[spaceKey, *Space]
	curve     memo.Last[optimumKey, []float64]
	optimum   memo.Last[optimumKey, float64]
	result    memo.Last[resultKey, *Result]
	witnesses memo.Last[optimumKey, []algo.Site]
}

type (
	thinKey struct {
		from          *Cloud
		data          scene.Data
		front, others int
	}
	spaceKey struct {
		cloud  *Cloud
		ranged bool
	}
	optimumKey struct {
		space  *Space
		metric algo.Metric
		k      int
	}
	resultKey struct {
		space    *Space
		question scene.Question
		hasty    bool
	}
)

// Space returns all of a scene's points, ready to be measured.
func (m *Model) Space(s scene.Scene) (*Space, error) {
	c, err := m.cloud.Get(s.Data, func() (*Cloud, error) {
		if s.Table == nil {
			return newCloud(s.Data, m.generated.Must(s.Recipe, s.Recipe.Points), nil)
		}
		p, err := s.Table.Points(s.Selection, m.Pace)
		if err != nil {
			return nil, err
		}
		return newCloud(s.Data, p.All, nil)
	})
	if err != nil {
		return nil, err
	}
	return m.space.Get(spaceKey{c, s.Range}, func() (*Space, error) { return newSpace(c, s.Range) })
}

// Sample returns at most front of a scene's front points and others of the rest,
// besides those that were edited.
func (m *Model) Sample(s scene.Scene, front, others int) (*Space, error) {
	whole, err := m.Space(s)
	if err != nil {
		return nil, err
	}
	return m.thin(thinKey{whole.Cloud, s.Data, front, others}, s.Range)
}

// Sketch is a quick stand-in for Space while a point of a large scene is being
// dragged. It returns a thinned space together with the last whole one, or nil
// twice if Space itself would be quick.
func (m *Model) Sketch(s scene.Scene) (sketch, whole *Space) {
	whole = m.space.Value()
	if whole == nil || len(whole.Points) <= sketchAbove || whole.Edits == s.Edits {
		return nil, nil
	}
	before := s.Data
	if before.Edits = whole.Edits; before != whole.Data {
		return nil, nil
	}
	sketch, err := m.thin(thinKey{whole.Cloud, s.Data, sketchFront, sketchOthers}, s.Range)
	if err != nil {
		return nil, nil // Space will report it
	}
	return sketch, whole
}

func (m *Model) thin(key thinKey, ranged bool) (*Space, error) {
	c, err := m.thinned.Get(key, func() (*Cloud, error) { return key.from.thin(key.data, key.front, key.others) })
	if err != nil {
		return nil, err
	}
	return m.thinSpace.Get(spaceKey{c, ranged}, func() (*Space, error) { return newSpace(c, ranged) })
}

// Curve returns the optimal radius for k = 1, 2, … up to CurveLength or the
// front's size.
func (m *Model) Curve(s *Space, metric algo.Metric) ([]float64, error) {
	return m.curve.Get(optimumKey{space: s, metric: metric}, func() ([]float64, error) { return s.Measured.Curve(CurveLength, metric) })
}

// Witnesses returns the points that prove the optimum for r's k.
func (m *Model) Witnesses(r *Result) ([]algo.Site, error) {
	return m.witnesses.Get(optimumKey{r.Space, r.Metric, r.K}, func() ([]algo.Site, error) { return r.Measured.Witnesses(r.K, r.Metric) })
}

// Answer answers a question. If hasty, it may stop counting the centers that a
// small λ needs.
func (m *Model) Answer(s *Space, q scene.Question, hasty bool) (*Result, error) {
	hasty = hasty && q.Lambda.Set && len(s.Front) > sketchCount
	return m.result.Get(resultKey{s, q, hasty}, func() (r *Result, err error) {
		r = &Result{Space: s, Question: q}
		if q.K > 0 || !q.Lambda.Set {
			if r.Optimum, err = m.optimumFor(s, q); err != nil {
				return nil, err
			}
		}
		switch {
		case !q.Lambda.Set:
			err = r.solve()
		case hasty:
			err = r.decide(sketchCount)
		default:
			err = r.decide(math.MaxInt)
		}
		return r, err
	})
}

func (m *Model) optimumFor(s *Space, q scene.Question) (float64, error) {
	if curve := m.curve.Value(); m.curve.Has(optimumKey{space: s, metric: q.Metric}) && q.K >= 1 && q.K <= len(curve) {
		return curve[q.K-1], nil
	}
	return m.optimum.Get(optimumKey{s, q.Metric, q.K}, func() (float64, error) {
		best, err := s.Measured.Solve(q.K, q.Metric)
		return best.Radius, err
	})
}

// Of returns the exact result of a scene.
func (m *Model) Of(s scene.Scene) (*Result, error) {
	space, err := m.Space(s)
	if err != nil {
		return nil, err
	}
	return m.Answer(space, s.Question, false)
}
