package app

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
)

const announceDelay = 700 * time.Millisecond

// An announcer tells screen readers a text, once it has not changed for a moment.
type announcer struct {
	said, next string
	timer      ui.Job
}

func (a *announcer) follow(clock host.Clock, text string) {
	if text != a.next && text != "" {
		a.next = text
		a.timer.After(clock, announceDelay, func() { a.said = text })
	}
}

func (a *announcer) Render() g.Node {
	return h.Div(h.ID("announcer"), h.Class("unseen"), h.Role("status"), g.Text(a.said))
}
