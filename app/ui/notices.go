package ui

import (
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/host"
)

const noticeTime = 8 * time.Second

// Notices shows the user one message at a time.
type Notices struct {
	clock   host.Clock
	text    string
	failure bool
	lasting bool // it outlasts changes to the scene
	choices []Choice
	fading  Job
}

// A Choice is a button on a notice.
type Choice struct {
	Label string
	Do    func()
}

// NewNotices returns notices with none showing.
func NewNotices(clock host.Clock) *Notices { return &Notices{clock: clock} }

// Fail shows a message until it is dismissed or the scene changes.
func (n *Notices) Fail(text string, choices ...Choice) {
	n.fading.Stop()
	n.text, n.choices, n.failure, n.lasting = text, choices, true, false
}

// FailUntilDismissed is Fail for a message that the user must not miss, and that outlasts changes to the scene.
func (n *Notices) FailUntilDismissed(text string, choices ...Choice) {
	n.Fail(text, choices...)
	n.lasting = true
}

// DismissStale removes a message that was about an earlier scene.
func (n *Notices) DismissStale() {
	if !n.lasting {
		n.Dismiss()
	}
}

// Inform shows a message for a few seconds.
func (n *Notices) Inform(text string, choices ...Choice) {
	n.text, n.choices, n.failure, n.lasting = text, choices, false, false
	n.fading.After(n.clock, noticeTime, n.Dismiss)
}

// Dismiss removes the message.
func (n *Notices) Dismiss() {
	n.fading.Stop()
	n.text, n.choices = "", nil
}

// Showing reports whether there is a message.
func (n *Notices) Showing() bool { return n.text != "" }

// Render implements Component.
func (n *Notices) Render() g.Node {
	class := "notice"
	if n.failure {
		class += " failure"
	}
	var buttons g.Group
	for i, choice := range n.choices {
		buttons = append(buttons, Button("", choice.Label, Click("choice-"+strconv.Itoa(i), func() {
			n.Dismiss()
			choice.Do()
		})))
	}
	return h.Div(h.ID("notice"), h.Role("alert"),
		g.If(n.Showing(), Box(class, Para("", n.text), buttons, IconButton(IconClose, "Dismiss", Click("dismiss", n.Dismiss)))))
}
