package host

import "github.com/paretoscope/paretoscope/internal/draw/surface"

// An Event is something that the user did to an element that asked to hear of it.
type Event struct {
	Kind    EventKind
	ID      string
	Value   string
	Live    bool // the user is still typing or dragging
	Pointer bool // it comes from a mouse or a finger, not a key
}

// An EventKind is the value of the data-on attribute by which an element asks.
type EventKind string

// The kinds of event.
const (
	Click    EventKind = "click"
	Change   EventKind = "change"  // Value is a field's; "1" or "0" for a checkbox
	Scrolled EventKind = "scroll"  // Value is the pixels scrolled down
	Close    EventKind = "close"   // of a dialog, by Escape or its backdrop
	Gesture  EventKind = "gesture" // arrives as a Pointer
	Hover    EventKind = "hover"   // Value is "1" or "0"; asked for by data-hover, so that it can join another
)

// A Key is a key press.
type Key struct {
	Name        string // as KeyboardEvent.key
	Ctrl, Shift bool   // Ctrl includes the command key
	In          Focus
	ID          string // of the element that has the keyboard
}

// A Focus says what kind of element has the keyboard.
type Focus int

// The kinds of focus, by which keys the element needs for itself.
const (
	InPage   Focus = iota // none
	InButton              // space and enter
	InChoice              // arrows too: a slider or a select
	InText                // all
)

// A Pointer is a mouse, pen or finger event on an element that takes gestures.
type Pointer struct {
	Kind     PointerKind
	Target   string // the element's id
	ID       int    // tells fingers apart
	At, Size surface.Pixel
	Touch    bool
	Wheel    float64 // pixels scrolled down
	Ctrl     bool
}

// A PointerKind says what a pointer did.
type PointerKind int

// The kinds of pointer event. Down is for the main button only.
const (
	Down PointerKind = iota
	Move
	Up
	Cancel
	Leave
	Scroll
	Menu
	EarlyTap // on the still picture, before the page was live
)

// A Claim is what the page makes of a pointer event.
type Claim int

// The claims.
const (
	Ignored Claim = iota // nothing changed, and the browser may do as it likes
	Taken
	Held // and a touch must not scroll the page
)
