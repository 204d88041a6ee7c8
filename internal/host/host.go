// Package host is the contract between the page and the browser that runs it.
// Package app uses it and package wasm implements it.
package host

import (
	"io"
	"time"

	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/race"
)

// A Host does for the page what plain Go cannot. It redraws the page after every
// callback, and makes no callback after a cancel.
type Host interface {
	After(d time.Duration, f func()) (cancel func())
	Now() int64 // in Unix milliseconds; a time.Time would bring its formatting into the download

	Address() string // the page's URL without its fragment
	DropFragment()
	Focus(id string) // once the page is next drawn

	// Shared lasts and is seen by all tabs. Own is this tab's, and survives a reload.
	Shared() Storage
	Own() Storage

	PickFile()
	TextFile(name, text string) File
	// Download saves what write writes. It calls write later, and handles events while that runs.
	Download(name, mediaType string, write func(io.Writer) error, progress func(written int), done func(error)) (cancel func())
	RenderPNG(w, h, density float64, draw func(plot.Surface)) []byte
	EncodePNG(*plot.Bitmap) []byte
	Copy(text string, done func(error))

	Race(name string, lap func(race.Lap), done func(error)) (cancel func())
}

// Storage holds text under keys that no other site's or page's collide with.
type Storage interface {
	Keys() ([]string, error)
	Get(key string) (string, error) // "" if there is none
	Set(key, value string) error
	Remove(key string) error
}

// A Screen holds the page's canvases.
type Screen interface {
	// Draw clears the canvas with an id and calls draw, unless there is no such
	// canvas or it already shows key, which must be comparable, at its size.
	Draw(id string, key any, draw func(s plot.Surface, w, h, density float64))
}

// An Event comes from an element with a data-action attribute.
type Event struct {
	Action, Arg string // the element's data-action and data-arg
	Value       string // a field's value; "1" or "0" for a checkbox
	Live        bool   // the user is still typing or dragging
	Pointer     bool   // it comes from a mouse or a finger, not a key
}

// A Key is a key press.
type Key struct {
	Name        string // as KeyboardEvent.key
	Ctrl, Shift bool   // Ctrl includes the command key
	In          Focus
}

// A Focus says what kind of element has the keyboard.
type Focus int

// The kinds of focus, by which keys the element needs for itself.
const (
	InPage   Focus = iota // none
	InPlot                // none, but they are meant for the plot
	InButton              // space and enter
	InChoice              // arrows too: a slider or a select
	InText                // all
)

// A Pointer is a mouse, pen or finger event on a canvas.
type Pointer struct {
	Kind   PointerKind
	Canvas string // "plot" or "curve"
	ID     int
	At     plot.Pixel
	Touch  bool
	Wheel  float64 // pixels scrolled down
	Ctrl   bool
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
)
