package document

import (
	"time"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// RestDelay is the pause after which rough work gives way to exact.
const RestDelay = 180 * time.Millisecond

// While the document is previewing, a large scene is solved roughly.
type preview struct {
	ui.Job // the wait for a pause, and then a large scene's exact work
	held   bool
}

// Preview lets answers be rough until the user pauses.
func (d *Document) Preview() { d.preview.After(d.env, RestDelay, d.catchUp) }

// Hold lets answers be rough until Release, for a point that is being dragged.
func (d *Document) Hold() { d.preview.held = true }

// Release ends a gesture. The exact answer follows at once, or for a large scene, in slices.
func (d *Document) Release() {
	previewing := d.Previewing() // as it is not after a pan
	d.Rest()
	if previewing {
		d.catchUp()
	}
}

// Rest ends the gesture and the preview, so that the next Outcome is exact however long it takes.
func (d *Document) Rest() {
	d.preview.Stop()
	d.preview.held = false
	d.EndGesture()
}

// catchUp lets the rough answer of a large scene stand until the exact one is found.
func (d *Document) catchUp() {
	s, ahead := d.current.scene, d.model
	if d.preview.held || s.BaseLen() <= ManyRows || s.Mode != scene.Explore {
		return
	}
	d.workOn(&ahead, &d.preview.Job, func() error {
		if _, err := findRows(&ahead, s); err != nil {
			return err
		}
		return findCenters(&ahead, s)
	}, func(error) { // Outcome tells of it
		if d.current.scene == s {
			d.model = ahead
		} else {
			d.catchUp()
		}
	})
}

// Previewing reports whether the user is in the middle of a change.
func (d *Document) Previewing() bool { return d.preview.held || d.preview.Running() }
