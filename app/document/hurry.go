package document

import (
	"time"

	"github.com/paretoscope/paretoscope/app/ui"
)

// RestDelay is the pause after which rough work gives way to exact.
const RestDelay = 180 * time.Millisecond

// While the document is in a hurry, a large scene is solved roughly.
type hurry struct {
	timer ui.Job
	held  bool
}

// Hurry lets answers be rough until the user pauses.
func (d *Document) Hurry() { d.hurry.timer.After(d.env, RestDelay, func() {}) }

// Hold lets answers be rough until Rest, for a point that is being dragged.
func (d *Document) Hold() { d.hurry.held = true }

// Rest ends the hurry, and the gesture.
func (d *Document) Rest() {
	d.hurry.timer.Stop()
	d.hurry.held = false
	d.EndGesture()
}

// Hurried reports whether the user is in the middle of a change.
func (d *Document) Hurried() bool { return d.hurry.held || d.hurry.timer.Running() }
