package document

import (
	"time"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// PreviewDelay is the pause after which a preview gives way to the exact answer.
const PreviewDelay = 180 * time.Millisecond

// A previewState says why an Outcome may be approximate: a sketch of a large scene, or a short curve.
type previewState int

const (
	exact    previewState = iota
	waiting               // for the user to pause
	dragging              // until Release
	refining              // a large scene's exact answer is being found
)

type preview struct {
	state previewState
	job   ui.Job // the timer while waiting, and the work while refining
}

func (p *preview) enter(state previewState) {
	p.job.Stop()
	p.state = state
}

// Previewing reports whether the Outcome may be approximate.
func (d *Document) Previewing() bool { return d.preview.state != exact }

// Preview allows approximate answers until the user pauses.
func (d *Document) Preview() {
	if d.preview.state != dragging {
		d.preview.enter(waiting)
		d.preview.job.After(d.env, PreviewDelay, d.refine)
	}
}

// Hold allows approximate answers until Release, for a point that is being dragged.
func (d *Document) Hold() { d.preview.enter(dragging) }

// Release ends a gesture. The exact answer follows at once, or for a large scene, in slices.
func (d *Document) Release() {
	d.EndGesture()
	if d.Previewing() { // as it is not after a pan
		d.refine()
	}
}

// EndPreview ends the gesture, and makes the next Outcome exact however long that takes.
func (d *Document) EndPreview() {
	d.EndGesture()
	d.preview.enter(exact)
}

// refine ends the preview. That of a large scene stays on show until the exact answer is found.
func (d *Document) refine() {
	s, trial := d.current.scene, d.model
	if !sliced(s) || s.Mode != scene.Explore {
		d.preview.enter(exact)
		return
	}
	d.preview.enter(refining)
	d.preview.job.Work(d.env, func(report pace.Func) error {
		if _, err := findRows(&trial, s, report); err != nil {
			return err
		}
		return findCenters(&trial, s, report)
	}, func(error) { // Outcome reports it
		d.model = trial
		d.preview.enter(exact)
	})
}
