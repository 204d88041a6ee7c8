// Package app is the page in plain Go. This package is its shell: the header, the
// messages, and the current mode behind one small interface. It knows nothing of
// JavaScript, and is tested natively against a fake host.
//
// Data goes one way. An event calls the handler that an element was bound to, which
// changes state. Update then follows up, and Render shows the state and changes none.
//
// What app and the packages under it export is for package wasm alone. Their types
// come from internal packages, so other modules cannot use them.
package app

import (
	"fmt"

	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/dialog"
	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/explore"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/learn"
	"github.com/paretoscope/paretoscope/app/practice"
	"github.com/paretoscope/paretoscope/app/race"
	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Mode is what one of the header's tabs shows.
type Mode interface {
	// Enter may adjust the view as the user clicks the mode's tab. A link does not call it.
	Enter(*scene.View)
	// Leave stops whatever the mode has running.
	Leave()
	// Update follows the document after every event, and before the first Render.
	Update()
	// Render returns the stage and the panel.
	Render() g.Node
	// Keys returns the mode's keys, first those that win.
	Keys() []ui.Keymap
	// Spoken returns what a screen reader should hear, or "" for nothing yet.
	Spoken() string
	// Exportable returns what Export offers.
	Exportable() document.Outcome
}

// An App is one page. Its methods must be called from one goroutine, and each that
// handles an event must be followed by Update.
type App struct {
	env        ui.Env
	doc        *document.Document
	saver      *store.Saver
	loader     *files.Loader
	downloads  *files.Downloads
	dialogs    *dialog.Dialogs
	navigation navigation
	announcer  announcer

	practice *practice.Mode // which takes hand-ins, whatever the mode

	modes map[string]Mode
	mode  Mode
	shown *store.Slot // of the scene that the mode was last updated for
	safe  scene.Scene // the last scene that was drawn without a panic
}

// NewPublished starts the page of a site that opens on p.
func NewPublished(h host.Host, p ui.Publication) *App {
	a := &App{env: ui.Env{Host: h, Notices: ui.NewNotices(h), Publication: p}, safe: p.Scene}
	a.doc = document.New(a.env, a.safe)
	a.saver = store.NewSaver(store.New(a.env), a.reportUnsaved)
	a.loader = files.NewLoader(a.env, a.doc)
	a.downloads = files.NewDownloads(a.env, a.saver.Kept)
	a.dialogs = &dialog.Dialogs{Env: a.env, Doc: a.doc, Saver: a.saver, Loader: a.loader, Downloads: a.downloads}
	a.loader.ShowOptions = a.dialogs.Reading
	a.navigation = navigation{env: a.env, doc: a.doc, saver: a.saver, slots: map[string]*store.Slot{}, views: map[string]scene.View{}}
	a.makeModes()
	a.start()
	a.Update()
	return a
}

func (a *App) makeModes() {
	a.practice = practice.New(a.env, a.doc)
	a.modes = map[string]Mode{
		scene.Explore:  explore.New(a.env, a.doc, a.loader),
		scene.Learn:    learn.New(a.env, a.doc),
		scene.Practice: a.practice,
		scene.Race:     race.New(a.env, a.doc),
	}
}

// Update is the one step after every event. It lets the mode follow the document, and
// schedules saving and announcing.
func (a *App) Update() {
	s, slot := a.doc.Shown()
	next, opened := a.modes[s.Mode], slot != a.shown
	if a.mode != nil && (next != a.mode || opened) {
		a.mode.Leave()
		a.dialogs.Close()
	}
	a.mode, a.shown = next, slot
	a.mode.Update()

	s, slot = a.doc.Shown()
	a.saver.Track(s, slot)
	a.navigation.follow(s, slot)
	a.announcer.follow(a.env, a.mode.Spoken())
}

// Render returns the page's markup, with the handlers and drawings that it is bound to.
func (a *App) Render() (*ui.Sheet, error) { return ui.Render(a.page()) }

// Drawn notes that the page was rendered and painted without a panic.
func (a *App) Drawn() { a.safe, _ = a.doc.Shown() }

// Recover returns to the last scene that worked, after a panic.
func (a *App) Recover(cause error) {
	if s, _ := a.doc.Shown(); s == a.safe {
		a.safe = scene.New() // that one is no good either
	}
	a.saver.Flush()
	a.doc.Recover(a.safe)
	a.saver.Skip(a.doc.Shown()) // later visits start from the user's work, not from this
	a.makeModes()
	a.env.FailUntilDismissed(fmt.Sprintf("Something went wrong (%v). The page went back to a scene that works; saved scenes are under Open.", cause))
}

// OpenFiles takes what was picked or dropped. It marks hand-ins, and else opens the first file.
func (a *App) OpenFiles(reading host.Reading, all ...host.File) {
	if len(all) == 0 {
		return
	}
	a.dialogs.Close()
	a.practice.Receive(all, func(f host.File) { a.loader.Read(files.Source{File: f, Reading: reading}) })
}

// Paste opens a pasted link, scene or table.
func (a *App) Paste(text string) { a.loader.Paste(text) }

// Navigated follows the browser to another entry of its history: a link, Back or Forward.
func (a *App) Navigated() { a.navigation.navigated() }

// Flush saves at once, for a page that is being hidden.
func (a *App) Flush() { a.saver.Flush() }

// WouldLose reports whether leaving the page would lose work.
func (a *App) WouldLose() bool { return a.saver.WouldLose() || a.practice.Unsaved() }
