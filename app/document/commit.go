package document

import (
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// commit validates a scene on a copy of the model, which it keeps only if the scene is shown.
// If it may wait, a long search for the centers is done in slices first.
func (d *Document) commit(trial answer.Model, next snapshot, then func(snapshot), mayWait bool) {
	asked := next // a change that overtakes this one starts from it, and is validated again
	remark, err := d.validate(&trial, &next)
	// Only a change that asks for something without an answer is refused. An opened scene shows its error.
	strict := next.slot == d.current.slot && asksAnew(next.scene, d.current.scene)
	finish := func(err error) {
		if err != nil {
			d.refuse(err, next, then)
			return
		}
		d.model = trial
		then(next)
		if remark != "" {
			d.announce(remark)
		}
	}
	switch p := &d.pending; {
	case err != nil:
		finish(err)
	case mayWait && next.scene.Mode == scene.Explore && trial.Slow(next.scene, d.Previewing()):
		p.job.Work(d.env, func(report pace.Func) error { return findCenters(&trial, next.scene, report) }, func(err error) {
			p.cancel()
			if !strict {
				err = nil
			}
			finish(err)
		})
		p.stage, p.snapshot, p.model = findingCenters, asked, &trial
	case strict:
		finish(findCenters(&trial, next.scene, nil))
	default:
		finish(nil)
	}
}

// findCenters has a model find a scene's curve, and its answer by the fast path.
func findCenters(m *answer.Model, s scene.Scene, report pace.Func) error {
	space, err := m.Space(s, report)
	if err != nil {
		return err
	}
	_, _ = m.Radii(space, s.Question, false, report) // a scene can do without
	s.Algorithm = scene.Auto                         // the others are not sliced, so Outcome decides whether they run
	_, err = m.Answer(space, s.Question, false, report)
	return err
}
