// Package host is the contract between the page and the browser that runs it.
// Package app uses it and package wasm implements it.
package host

import (
	"io"
	"time"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/teach/race"
)

// A Host does for the page what plain Go cannot. It treats every callback as an
// event, after which the page is updated and drawn. It makes none after a cancel.
type Host interface {
	Clock
	History
	Window
	Printer
	Judge

	Media() Media
	Focus(id string)                 // once the page is next drawn
	ScrollTo(id string, top float64) // likewise

	// Shared lasts and is seen by all tabs. Own is this tab's, and survives a reload.
	Shared() Storage
	Own() Storage
	// Persist asks the browser not to clear Shared unasked. It may refuse.
	Persist()

	PickFile()
	TextFile(name, text string) File
	// Download saves what write writes. It calls write later, and handles events while that runs.
	Download(name, mediaType string, write func(io.Writer) error, progress func(written int), done func(error)) (cancel func())
	Copy(text string, done func(error))

	// Chapters downloads the course's text, for course.Decode.
	Chapters(done func(compiled string, err error))

	Race(name string, lap func(race.Lap), done func(error)) (cancel func())
}

// A Clock runs things later.
type Clock interface {
	Now() int64 // in Unix milliseconds; a time.Time would bring its formatting into the download
	After(d time.Duration, f func()) (cancel func())
	NextFrame(f func()) (cancel func())
	// Work runs work later, in slices: events are handled whenever it reports its
	// progress, and only then. So it must not read what an event may change.
	Work(work func(pace.Func) error, progress func(done float64), done func(error)) (cancel func())
}

// A Window scrolls and prints the page.
type Window interface {
	Reveal(id string) // scrolls an element to the top, once the page is next drawn
	Show(id string)   // scrolls no further than it takes to see an element, likewise
	// Place returns where an element is: 0 at the window's top, and 1 at its bottom.
	Place(id string) (top, bottom float64)
	PrintPage()
}

// History is the tab's list of pages, which Back and Forward move along.
type History interface {
	Address() string // the page's URL without its fragment
	Entry() Entry
	Push(Entry)
	Replace(Entry)
}

// An Entry is a place in the tab's history.
type Entry struct {
	Fragment string // of its URL, without the #
	State    string // what the page noted there, or "" for one that the user has just navigated to
}

// Media describes the user's screen and preferences.
type Media struct {
	Dark  bool
	Wide  bool // wider than a phone
	Once  bool // the page is drawn a single time, so no part of a picture can come later
	Still bool // the user prefers reduced motion
	Paper bool // the page is being printed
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
	Draw(id string, key any, draw Drawing)
}

// A Drawing fills a surface of w by h CSS pixels, each density device pixels wide.
type Drawing = func(s surface.Surface, w, h, density float64)
