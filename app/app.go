// Package app is the page in plain Go: its state, the actions that change it and
// the components that render it. It knows nothing of JavaScript, and is tested
// natively against a fake host.
//
// Data goes one way: an event becomes an action, the action changes the state,
// results are derived from the state, and components and canvases show them.
//
// What it exports is for package wasm alone. Its types come from internal
// packages, and other modules cannot use it.
package app

import (
	"fmt"
	"io"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/memo"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// none is the id of no point.
const none = -1

// An App is one page. Its methods must be called from one goroutine.
type App struct {
	host  host.Host
	scene scene.Scene
	safe  scene.Scene // the last scene that was drawn without a panic
	model answer.Model

	downloads []*download

	history history
	saver   saver
	loader  loader
	player  player
	puzzle  puzzle
	racer   racer

	camera     plot.Camera
	pointer    pointer
	cursor     cursor
	sizes      map[string]plot.Pixel // of each canvas, when last painted
	cloud      memo.Last[cloudKey, *plot.Image]
	twins      memo.Last[twinsKey, []int]
	skips      memo.Last[*answer.Cloud, []string]
	dark, wide bool

	// While these are set, large scenes are drawn roughly; see hurry.
	editing, moving bool
	settler         timer

	selected    int // the id of the point that Delete and the arrow keys act on
	focus       int // the number of the cluster whose table row is hovered
	kHeld       int // the k slider's maximum, while it is being dragged
	chartLength int // the k that the chart of radii last went up to
	proof       bool
	allRows     bool
	dialog      string
	sharing     scene.View // the share dialog's options
	recipe      generate.Recipe
	notice      notice

	announced, toAnnounce string
	announcer             timer
}

// New starts a page. It shows the link in fragment, if there is one, or else the
// saved scene, or else an example.
func New(h host.Host, fragment string) *App {
	a := &App{host: h, selected: none, sizes: map[string]plot.Pixel{}}
	a.pointer.hover = none
	a.recipe = generate.Recipe{Family: "convex", N: 100, Seed: 1}
	a.scene = scene.FromRecipe(a.recipe)
	a.scene.K = 4
	a.safe = a.scene
	a.restore()
	a.fit(false)
	a.OpenLink(fragment)
	return a
}

// SetMedia says whether the colour scheme is dark, and whether the window is wider
// than a phone.
func (a *App) SetMedia(dark, wide bool) { a.dark, a.wide = dark, wide }

// Render writes the page's markup.
func (a *App) Render(w io.Writer) error {
	a.saver.schedule(a)
	return a.page().Render().Render(w)
}

// Recover returns to the last scene that worked, after a panic.
func (a *App) Recover(cause any) {
	if a.scene == a.safe {
		a.safe = scene.New() // that one is no good either
	}
	a.scene, a.model, a.player = a.safe, answer.Model{}, player{}
	a.pointer, a.selected, a.dialog = pointer{hover: none}, none, ""
	a.editing, a.moving = false, false
	a.saver.last = a.scene // do not save this over the user's work
	a.fit(false)
	a.fail(fmt.Sprintf("Something went wrong (%v). The page went back to a scene that works; saved scenes are under Open.", cause))
}
