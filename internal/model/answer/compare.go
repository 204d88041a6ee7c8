package answer

import (
	"errors"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/model/measure"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// Scores are what centers are worth by the measures other than the radius. More is better.
type Scores struct {
	Hypervolume float64 // as a share of the whole front's
	Dominated   int     // the rows that at least one center dominates
}

// Scored returns the result with its Scores. O(n log k).
func (m *Model) Scored(r *Result, report pace.Func) (*Result, error) {
	if r.Scores != nil {
		return r, nil
	}
	scored := *r
	return &scored, scored.score(report)
}

func (r *Result) score(report pace.Func) error {
	chosen := make([]int, len(r.Clusters))
	for i, c := range r.Clusters {
		chosen[i] = c.Center
	}
	dominated, err := measure.Dominated(r.Front, chosen, r.Points, report)
	r.Scores = &Scores{measure.Hypervolume(r.Front, chosen), dominated}
	return err
}

// chooseByRival answers a question whose measure is not the radius.
func (r search) chooseByRival(report pace.Func) error {
	var chosen []int
	var err error
	switch choosing := report.Part(0, 0.8); r.By {
	case scene.ByHypervolume:
		chosen, err = measure.ByHypervolume(r.Front, r.K, choosing)
	case scene.ByDominance:
		chosen, err = measure.ByDominance(r.Front, r.K, r.Points, choosing)
	default:
		chosen, err = measure.ByCrowding(r.Front, r.K, choosing)
	}
	if err != nil {
		return err
	}
	r.assignAt(chosen)
	return r.score(report.Part(0.8, 1))
}

// A Contender is one measure's choice of k rows.
type Contender struct {
	By     scene.Measure
	Result *Result // with its Scores; nil if the front is too large for the method
	Limit  error   // says so in that case
}

// Compare returns each measure's choice, in the order of scene.Measures. Of the question
// it heeds only k and the metric.
func (m *Model) Compare(s *Space, q scene.Question, report pace.Func) ([]Contender, error) {
	plain := inForce(q).Plain()
	plain.K = q.K
	return m.compared.Get(optimumKey{space: s, metric: plain.Metric, k: plain.K}, func() ([]Contender, error) {
		contenders := make([]Contender, len(scene.Measures))
		var apart Model // so that m keeps the result on show
		for i := range contenders {
			share := 1 / float64(len(contenders))
			part := report.Part(float64(i)*share, float64(i+1)*share)
			plain.By = scene.Measure(i)
			r, err := apart.Answer(s, plain, false, part)
			if limit := new(measure.SizeError); errors.As(err, &limit) {
				contenders[i] = Contender{By: plain.By, Limit: err}
				continue
			}
			if err == nil {
				r, err = apart.Scored(r, part)
			}
			if err != nil {
				return nil, err
			}
			contenders[i] = Contender{By: plain.By, Result: r}
		}
		return contenders, nil
	})
}
