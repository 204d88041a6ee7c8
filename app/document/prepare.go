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
	if p.Running() && sameRows(next.scene, p.scene) && next.scene.Edits == p.scene.Edits {
		p.snapshot, p.then = next, then // the work under way serves this one too
		return
	}
	shown := sameRows(next.scene, d.current.scene)
	if p.slot == d.current.slot || !shown { // trying k on the old scene does not cancel the opening of a new one
		p.cancel()
	}
	if shown || next.scene.BaseLen() <= ManyRows {
		d.finish(next, then)
		return
	}

	ahead := d.model
	p.Work(d.env, func(report pace.Func) error {
		ahead.Pace = report
		return workAhead(&ahead, next.scene)
	}, func(err error) {
		next, then := p.snapshot, p.then
		p.cancel()
		if err != nil {
			d.refuse(err, next, then)
			return
		}
		ahead.Pace = nil
		d.settle(ahead, next, then)
	})
	p.snapshot, p.then = next, then
}

func (p *pending) cancel() {
	p.Stop()
	*p = pending{}
}

// sameRows reports whether going from one scene to the other takes no pass over all
// rows, edits apart.
func sameRows(s, t scene.Scene) bool {
	return planeOf(s, nil) == planeOf(t, nil) && s.Color == t.Color
}

// workAhead has a model find all that takes a pass over a scene's rows.
func workAhead(m *answer.Model, s scene.Scene) error {
	space, err := m.Space(s)
	if err == nil {
		_, err = m.Groups(space.Cloud, s.Color)
	}
	if err == nil && len(space.Points) > 0 {
		_, err = space.Worst(m.Pace.Part(1, 1)) // for the camera
	}
	return err
}

// finish is prepare without slices.
func (d *Document) finish(next snapshot, then func(snapshot)) { d.settle(d.model, next, then) }

// settle vets a scene on a copy of the model, which it keeps only if the scene is shown.
func (d *Document) settle(trial answer.Model, next snapshot, then func(snapshot)) {
	remark, err := d.vet(&trial, &next)
	if err != nil {
		d.refuse(err, next, then)
		return
	}
	d.model = trial
	then(next)
	if remark != "" {
		d.env.Inform(remark, ui.Choice{Label: "Undo", Do: d.Undo})
	}
}

// Progress shows how far a large scene is, while there is one to wait for.
func (d *Document) Progress() g.Node {
	p := &d.pending
	return g.If(p.Running() && p.Done > 0, ui.Progress("working", "Finding the front…", p.Done, p.cancel))
}
