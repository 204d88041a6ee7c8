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

// manyToSort is ManyRows for further objectives, which sort the rows or compare them in pairs.
const manyToSort = 1000

// sliced reports whether a scene's rows take too long to work on at once.
func sliced(s scene.Scene) bool {
	return s.BaseLen() > ManyRows || s.Also != (scene.Objectives{}) && s.BaseLen() > manyToSort
}

// A stage is what the document is doing for a large scene that it cannot show yet.
type stage int

const (
	ready          stage = iota // nothing: the scene that the user has set is shown
	findingRows                 // the pass over all rows, which serves any question about them
	findingCenters              // a long search, which a new question starts again
)

// pending is a large scene that is being prepared. The zero value is ready.
type pending struct {
	stage stage
	job   ui.Job
	snapshot
	then  func(snapshot) // while findingRows: what to do once the scene has an answer
	model *answer.Model  // while findingCenters: the job's copy, which has the rows
}

func (d *Document) preparing() bool { return d.pending.stage != ready }

// prepare calls then once a scene is known to have an answer: at once, or for a large scene,
// after finding its points and its centers in slices. A later call replaces it.
func (d *Document) prepare(next snapshot, then func(snapshot)) {
	p := &d.pending
	if err := next.scene.Check(); err != nil {
		d.refuse(err, next, then)
		return
	}
	switch reusable := sameRows(next.scene, p.scene) && next.scene.Edits == p.scene.Edits; {
	case reusable && p.stage == findingRows:
		p.snapshot, p.then = next, then
		return
	case reusable && p.stage == findingCenters:
		trial := *p.model
		p.cancel()
		d.commit(trial, next, then, true)
		return
	}
	// An edit during a preview is sketched. Any other, such as one that is undone, takes a pass over all rows.
	edited := next.scene.Edits != d.current.scene.Edits
	shown := sameRows(next.scene, d.current.scene) && (!edited || d.Previewing())
	if p.slot == d.current.slot || !shown { // trying k on the old scene does not cancel the opening of a new one
		p.cancel()
	}
	large := sliced(next.scene)
	if shown || !large {
		d.commit(d.model, next, then, large && !edited && !d.preparing())
		return
	}

	trial := d.model
	p.job.Work(d.env, func(report pace.Func) error {
		_, err := findRows(&trial, next.scene, report)
		return err
	}, func(err error) {
		next, then := p.snapshot, p.then
		p.cancel()
		if err != nil {
			d.refuse(err, next, then)
			return
		}
		d.commit(trial, next, then, true)
	})
	p.stage, p.snapshot, p.then = findingRows, next, then
}

func (p *pending) cancel() {
	p.job.Stop()
	*p = pending{}
}

// sameRows reports whether going from one scene to the other takes no pass over all
// rows, edits apart.
func sameRows(s, t scene.Scene) bool {
	return planeOf(s, nil) == planeOf(t, nil) && s.Color == t.Color && s.Comparison == t.Comparison
}

// findRows has a model find all that takes a pass over a scene's rows.
func findRows(m *answer.Model, s scene.Scene, report pace.Func) (*answer.Space, error) {
	space, err := m.Space(s, report)
	if err == nil {
		_, err = m.Comparison(space.Cloud, s, report)
	}
	return space, err
}

// Progress shows how far a large scene is, while there is one to wait for.
func (d *Document) Progress() g.Node {
	p, doing := &d.pending, "Finding the front…"
	if p.stage == findingCenters {
		doing = "Choosing the centers…"
	}
	return g.If(p.job.Done > 0, ui.Progress("working", doing, p.job.Done, p.cancel))
}
