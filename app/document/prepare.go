package document

import (
	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// ManyRows is the size above which work on every row is done in slices.
const ManyRows = 50_000

// pending is a large scene that is being worked out, with what to do then.
type pending struct {
	ui.Job
	snapshot
	then  func(snapshot)
	found *answer.Model // once the points are found, and the search for centers runs on it
}

// prepare calls then once a scene is known to have an answer: at once, or for a large scene,
// after finding its points and its centers in slices. A later call replaces it.
func (d *Document) prepare(next snapshot, then func(snapshot)) {
	p := &d.pending
	if err := next.scene.Check(); err != nil {
		d.refuse(err, next, then)
		return
	}
	if p.Running() && sameRows(next.scene, p.scene) && next.scene.Edits == p.scene.Edits {
		if found := p.found; found != nil {
			trial := *found
			trial.Pace = nil // the cancelled job's
			p.cancel()
			d.commit(trial, next, then, true)
		} else {
			p.snapshot, p.then = next, then // the work under way serves this one too
		}
		return
	}
	// An edit during a preview is sketched. Any other, such as one that is undone, takes a pass over all rows.
	edited := next.scene.Edits != d.current.scene.Edits
	shown := sameRows(next.scene, d.current.scene) && (!edited || d.Previewing())
	if p.slot == d.current.slot || !shown { // trying k on the old scene does not cancel the opening of a new one
		p.cancel()
	}
	large := next.scene.BaseLen() > ManyRows
	if shown || !large {
		d.commit(d.model, next, then, large && !edited && !p.Running())
		return
	}

	ahead := d.model
	d.workOn(&ahead, &p.Job, func() error {
		_, err := findRows(&ahead, next.scene)
		return err
	}, func(err error) {
		next, then := p.snapshot, p.then
		p.cancel()
		if err != nil {
			d.refuse(err, next, then)
			return
		}
		d.commit(ahead, next, then, true)
	})
	p.snapshot, p.then = next, then
}

// workOn makes a job of work that uses a copy of a model, which is paced only until done is called.
func (d *Document) workOn(m *answer.Model, job *ui.Job, work func() error, done func(error)) {
	job.Work(d.env, func(report pace.Func) error {
		m.Pace = report
		return work()
	}, func(err error) {
		m.Pace = nil
		done(err)
	})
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

// findRows has a model find all that takes a pass over a scene's rows.
func findRows(m *answer.Model, s scene.Scene) (*answer.Space, error) {
	space, err := m.Space(s)
	if err == nil {
		_, err = m.Groups(space.Cloud, s.Color)
	}
	if err == nil && len(space.Points) > 0 {
		_, err = space.Worst(m.Pace.Part(1, 1)) // for the camera
	}
	return space, err
}

// Progress shows how far a large scene is, while there is one to wait for.
func (d *Document) Progress() g.Node {
	p, doing := &d.pending, "Finding the front…"
	if p.found != nil {
		doing = "Choosing the centers…"
	}
	return g.If(p.Running() && p.Done > 0, ui.Progress("working", doing, p.Done, p.cancel))
}
