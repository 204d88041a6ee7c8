package document

import (
	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/pace"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// ManyRows is the size above which work on every row is done in slices.
const ManyRows = 50_000

// pending is a large scene whose points are being found, with what to do then.
type pending struct {
	ui.Job
	snapshot
	then func(snapshot)
}

// prepare calls then once a scene is known to have an answer: at once, or for new
// points of a large scene, after finding them in slices. A later call replaces it.
func (d *Document) prepare(next snapshot, then func(snapshot)) {
	p := &d.pending
	if err := next.scene.Check(); err != nil {
		d.refuse(err, next, then)
		return
	}
	shown := planeOf(next.scene, nil) == planeOf(d.current.scene, nil)
	if p.Running() && next.scene.Data == p.scene.Data {
		p.snapshot, p.then = next, then // the work under way serves this one too
		return
	}
	if p.slot == d.current.slot || !shown { // trying k on the old scene does not cancel the opening of a new one
		p.Stop()
	}
	if shown || next.scene.BaseLen() <= ManyRows {
		d.finish(next, then)
		return
	}

	ahead := d.model
	p.snapshot, p.then = next, then
	p.Work(d.env, func(report pace.Func) error {
		ahead.Pace = report
		space, err := ahead.Space(next.scene)
		if err == nil {
			_, _ = ahead.Radii(space, next.scene.Question) // only to have it ready
		}
		return err
	}, func(err error) {
		next, then := p.snapshot, p.then
		*p = pending{}
		if err != nil {
			d.refuse(err, next, then)
			return
		}
		d.model = ahead
		d.model.Pace = nil
		d.finish(next, then)
	})
}

// finish is prepare without slices.
func (d *Document) finish(next snapshot, then func(snapshot)) {
	trial := d.model
	if err := check(&trial, next.scene, d.current.scene); err != nil {
		d.refuse(err, next, then)
		return
	}
	d.model = trial
	then(next)
}

// check reports why a scene has no points to show. Edits and a slider cannot cause
// that, and must not wait for the check.
func check(m *answer.Model, s, shown scene.Scene) error {
	if planeOf(s, nil) == planeOf(shown, nil) {
		return nil
	}
	_, err := m.Space(s)
	return err
}

// Progress shows how far a large scene is, while there is one to wait for.
func (d *Document) Progress() g.Node {
	p := &d.pending
	return g.If(p.Running() && p.Done > 0, ui.Progress("working", "Finding the front…", p.Done, func() {
		p.Stop()
		*p = pending{}
	}))
}
