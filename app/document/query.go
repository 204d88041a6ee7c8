package document

import (
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// A Query is something besides the answer that takes a pass over all rows, such as a
// search. For a large scene it runs in slices, and a newer question cancels it.
type Query[K comparable, V any] struct {
	ui.Job
	Value V // the latest to arrive, which is of an earlier key while the job is running
	Err   error

	key   K
	asked bool
	model answer.Model
}

// Ask starts on a key, unless that is the one last asked for. compute must read nothing
// that an event may change.
func (q *Query[K, V]) Ask(d *Document, key K, compute func(*answer.Model, pace.Func) (V, error)) {
	if q.asked && key == q.key {
		return
	}
	q.key, q.asked = key, true
	if d.current.scene.BaseLen() <= ManyRows {
		q.Stop()
		q.Value, q.Err = compute(&q.model, nil)
		return
	}
	trial := q.model
	trial.TakeColumns(&d.model, d.current.scene.Data)
	var value V
	q.Work(d.env, func(report pace.Func) (err error) {
		value, err = compute(&trial, report)
		return err
	}, func(err error) {
		q.Value, q.Err, q.model = value, err, trial
		d.model.TakeColumns(&trial, d.current.scene.Data) // the column looked at is the next to be filtered
	})
}

// Drop cancels the query, and frees its results.
func (q *Query[K, V]) Drop() {
	q.Stop()
	*q = Query[K, V]{}
}
