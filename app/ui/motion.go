package ui

import (
	"time"

	"github.com/paretoscope/paretoscope/internal/host"
)

// A Motion is the clock of one animation. The zero value is at rest.
type Motion struct {
	frame Job
	left  float64 // the share of its time
}

// Start begins the animation afresh. For a user who prefers reduced motion, it ends at once.
func (m *Motion) Start(h host.Host, d time.Duration) {
	m.Stop()
	if h.Media().Still {
		return
	}
	began := h.Now()
	var tick func()
	tick = func() {
		m.frame.End()
		m.left = max(0, 1-float64(h.Now()-began)/float64(d.Milliseconds()))
		if m.left > 0 {
			m.frame.Begin(h.NextFrame(tick))
		}
	}
	tick()
}

// Stop skips to the end.
func (m *Motion) Stop() {
	m.frame.Stop()
	m.left = 0
}

// Progress eases from 0 to 1, and is 1 at rest.
func (m *Motion) Progress() float64 { return 1 - m.left*m.left*(3-2*m.left) }
