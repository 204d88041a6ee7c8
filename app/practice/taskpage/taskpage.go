// Package taskpage has what the pages of Practice share: a student's saved work, and the frame
// that a task is shown in.
package taskpage

import (
	"net/url"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Frame is what Practice puts around a task.
type Frame struct {
	View scene.View
	Bar  g.Node // leads to the other tasks
	Next g.Node // the button that leads on
	Foot g.Node // ends the panel
}

// Feedback says how an attempt went.
type Feedback struct {
	Mood            string // "right", "wrong" or ""
	Finding, Remark string
}

// Say returns a feedback.
func Say(mood, finding, remark string) Feedback { return Feedback{mood, finding, remark} }

// String returns the feedback for a screen reader.
func (f Feedback) String() string { return f.Finding + " " + f.Remark }

// Render returns the feedback's box.
func (f Feedback) Render(id string) g.Node {
	return h.P(h.ID(id), h.Class("summary "+f.Mood), h.Strong(g.Text(f.Finding)), g.Text(" "+f.Remark))
}

// Drafts keeps a student's work in the browser, under a key for each piece, so that two tabs on
// different tasks leave each other's alone. What storage refuses lasts for the visit.
type Drafts struct {
	env     ui.Env
	unsaved map[string]string
}

// NewDrafts returns the drafts of a page.
func NewDrafts(env ui.Env) *Drafts { return &Drafts{env, map[string]string{}} }

// A Draft is one piece of work. The zero value keeps nothing.
type Draft struct {
	drafts *Drafts
	key    string
}

// At returns the draft with a name of several parts.
func (d *Drafts) At(parts ...string) Draft { return Draft{d, "draft:" + strings.Join(parts, ":")} }

// Unsaved reports whether closing the page would lose work.
func (d *Drafts) Unsaved() bool { return len(d.unsaved) > 0 }

// Beside returns the draft for a note on this one.
func (d Draft) Beside(name string) Draft { return Draft{d.drafts, d.key + ":" + name} }

// mark starts a stored draft, which tells an empty one from none.
const mark = "1:"

// Get returns the draft's text, if it has been set.
func (d Draft) Get() (text string, ok bool) {
	if d.drafts == nil {
		return "", false
	}
	if text, ok := d.drafts.unsaved[d.key]; ok {
		return text, true
	}
	stored, _ := d.drafts.env.Shared().Get(d.key) // blocked storage holds none
	escaped, ok := strings.CutPrefix(stored, mark)
	text, err := url.QueryUnescape(escaped)
	return text, ok && err == nil
}

// Set saves a text. It is escaped, since a value of several lines would be taken for a scene.
func (d Draft) Set(text string) {
	if d.drafts == nil {
		return
	}
	if d.drafts.env.Shared().Set(d.key, mark+url.QueryEscape(text)) == nil {
		delete(d.drafts.unsaved, d.key)
		return
	}
	if !d.drafts.Unsaved() {
		d.drafts.env.Fail("Your work is not being saved, because the browser's storage is full or blocked. Copy it, or download the hand-in, before you leave.")
	}
	d.drafts.unsaved[d.key] = text
}
