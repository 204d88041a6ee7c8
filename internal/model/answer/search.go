package answer

import (
	"fmt"
	"math"
	"runtime"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// How many k the curve of optimal radii covers. Its cost grows with the square of that.
const (
	CurveLength = 100
	ShortCurve  = 20
)

// mostCenters bounds an answer in wasm, whose 4 GB hold the table and the answer before as
// well. A center takes about 200 bytes while it is found.
var mostCenters = inWasm(1_000_000)

// inWasm returns a limit that holds only in wasm.
func inWasm(limit int) int {
	if runtime.GOARCH == "wasm" {
		return limit
	}
	return math.MaxInt
}

func tooManyCenters() error {
	return fmt.Errorf("the page's memory holds at most %s centers, and this asks for more; the command line takes any number", words.Int(mostCenters))
}

// What can be searched within a frame or so: any question on a front of quickFront points,
// and on any front, QuickCenters centers once the curve is known.
const (
	quickFront   = 5000
	QuickCenters = 500
)

// inForce returns the question in force, as it is answered. A tolerance is the space's unit, so it
// asks for squares of radius 1.
func inForce(q scene.Question) scene.Question {
	q = q.InForce()
	if q.Within.IsSet() {
		q.Metric, q.Lambda = algo.LInf, scene.Some(1)
	}
	if q.Fewest {
		q.K = 0
	}
	return q
}

// Radii returns the optimal radius for k = 1, 2, … up to CurveLength or the front's
// size. It is +Inf for a k that is less than the number of pins. For a preview, it may stop at
// ShortCurve, provided that includes the question's k.
func (m *Model) Radii(s *Space, q scene.Question, preview bool, report pace.Func) ([]float64, error) {
	q = inForce(q)
	key := optimumKey{s, q.Metric, q.Pins, CurveLength}
	if preview && q.K > 0 && q.K <= ShortCurve && !m.curve.Has(key) {
		key.k = ShortCurve
	}
	return m.curve.Get(key, func() ([]float64, error) {
		_, front, err := s.pin(q.Pins)
		if err != nil {
			return nil, err
		}
		return pace.Yielding(report, func(yield func()) ([]float64, error) { return front.Yielding(yield).Curve(key.k, q.Metric) })
	})
}

// Witnesses returns the points that prove the optimum for r's k. No pin covers them.
func (m *Model) Witnesses(r *Result, report pace.Func) ([]algo.Site, error) {
	return m.witnesses.Get(r.optimumKey(), func() ([]algo.Site, error) {
		return pace.Yielding(report, func(yield func()) ([]algo.Site, error) { return r.pinned.Yielding(yield).Witnesses(r.K, r.Metric) })
	})
}

func (r *Result) optimumKey() optimumKey { return optimumKey{r.Space, r.Metric, r.Pins, r.K} }

// Answer answers a question that has passed the scene's Check. For a preview, it may stop
// counting the centers that a small λ needs.
func (m *Model) Answer(s *Space, q scene.Question, preview bool, report pace.Func) (*Result, error) {
	q = inForce(q)
	preview = preview && q.Lambda.Set && q.K > 0 && q.K <= QuickCenters && len(s.Front) > sketchCount
	return m.result.Get(resultKey{s, q, preview}, func() (*Result, error) {
		return pace.Yielding(report, func(yield func()) (*Result, error) {
			r := search{&Result{Space: s, Question: q}, yield}
			if err := m.begin(r); err != nil {
				return nil, err
			}
			switch {
			case q.By != scene.ByRadius:
				return r.Result, r.chooseByRival(report)
			case !q.Lambda.Set:
				return r.Result, r.solve(m.solutionFor(r.Result))
			case preview:
				return r.Result, r.decide(sketchCount)
			}
			return r.Result, r.decide(mostCenters)
		})
	})
}

// Slow reports whether a scene's curve and answer would take a long search. It says
// no if the model has yet to find the scene's points.
func (m *Model) Slow(s scene.Scene, preview bool) bool {
	if !m.cloud.Has(s.Data) || len(m.cloud.Value().Front) <= quickFront {
		return false
	}
	space, q := m.space.Value(), inForce(s.Question)
	if !m.space.Has(spaceKey{m.cloud.Value(), rulerOf(q)}) || !m.curve.Has(optimumKey{space, q.Metric, q.Pins, CurveLength}) {
		return true
	}
	long := q.K == 0 || q.K > QuickCenters || q.By != scene.ByRadius || q.Lambda.Set && !preview
	return long && !m.result.Has(resultKey{space, q, false})
}

// begin gives a result its pins and its optimum, and no centers yet.
func (m *Model) begin(r search) (err error) {
	if min(r.K, len(r.Front)) > mostCenters {
		return tooManyCenters()
	}
	r.pins, r.pinned, err = r.pin(r.Pins)
	if err != nil || r.K == 0 && r.Lambda.Set {
		return err
	}
	r.Optimum, err = m.optimumFor(r)
	r.Unpinned = r.Optimum
	if err == nil && len(r.pins) > 0 {
		r.Unpinned, err = m.unpinned.Get(optimumKey{space: r.Space, metric: r.Metric, k: r.K}, func() (float64, error) {
			best, err := r.unpinned().Solve(r.K, r.Metric)
			return best.Radius, err
		})
	}
	return err
}

func (m *Model) optimumFor(r search) (float64, error) {
	curve := m.curve.Value()
	charted := func(length int) bool { return m.curve.Has(optimumKey{r.Space, r.Metric, r.Pins, length}) }
	if (charted(CurveLength) || charted(ShortCurve)) && r.K >= max(1, len(r.pins)) && r.K <= len(curve) {
		return curve[r.K-1], nil
	}
	best, err := m.optimum.Get(r.optimumKey(), func() (algo.Solution, error) { return r.withPins().Solve(r.K, r.Metric) })
	return best.Radius, err
}

// solutionFor returns r's optimum, with its centers if they were found along with it.
func (m *Model) solutionFor(r *Result) algo.Solution {
	if m.optimum.Has(r.optimumKey()) {
		return m.optimum.Value()
	}
	return algo.Solution{Radius: r.Optimum}
}
