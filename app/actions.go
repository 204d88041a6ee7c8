package app

import (
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/words"
)

// Dispatch carries out the action that an element names.
func (a *App) Dispatch(e host.Event) {
	switch area, action, _ := strings.Cut(e.Action, "."); area {
	case "set":
		a.set(e)
	case "slide":
		a.slide(action, e)
	case "plot":
		a.plotAction(action, e)
	case "page":
		a.pageAction(action, e)
	case "example":
		a.exampleAction(action, e)
	case "file":
		a.fileAction(action, e)
	case "saved":
		a.savedAction(action, e.Arg)
	case "share":
		a.shareAction(action, e)
	case "export":
		a.exportAction(action, e.Arg)
	case "lesson":
		a.lessonAction(action, e)
	case "puzzle":
		a.puzzleAction(action)
	case "race":
		a.raceAction(action, e)
	}
	if !e.Live {
		a.history.gesture = ""
	}
}

// set changes a setting by its key in the scene format. A button's argument is
// key=value; a field's is the key.
func (a *App) set(e host.Event) {
	key, value, fixed := strings.Cut(e.Arg, "=")
	if !fixed {
		value = strings.TrimSpace(e.Value)
	}
	s := a.scene
	if err := s.Set(key, value); err != nil {
		if !e.Live { // half a number is no mistake yet
			a.fail(words.Sentence(err.Error()))
		}
		return
	}
	switch key {
	case "k":
		s.Lambda = scene.Optional{}
	case "algorithm":
		if s.Lambda = (scene.Optional{}); value == "linear" {
			s.K = 1
		}
	case "x", "y": // a bound on the old column says nothing of the new
		axis := &s.Axes[strings.Index("xy", key)]
		axis.Min, axis.Max = scene.Optional{}, scene.Optional{}
	}
	if s.Data != a.scene.Data || s.Label != a.scene.Label || !sameMeasure(s, a.scene) {
		if !e.Live {
			a.adjust(s, "")
		}
		return
	}
	if s.K != a.scene.K {
		a.puzzle.restart(s.K)
	}
	if a.scene = s; e.Live {
		a.hurry(&a.editing)
	}
}

func (a *App) plotAction(action string, e host.Event) {
	middle := a.frame().Area.Center()
	switch action {
	case "undo":
		a.travel(&a.history.past, &a.history.future)
	case "redo":
		a.travel(&a.history.future, &a.history.past)
	case "delete":
		if a.selected != none && a.editable() {
			a.edit(scene.Edit{ID: a.selected, Deleted: true}, "")
		}
	case "clear":
		empty := scene.New()
		empty.K, empty.Metric = a.scene.K, a.scene.Metric
		a.openHere(empty)
	case "revert":
		a.remember("")
		a.scene.Edits = nil
		a.forgetPoints()
	case "in":
		a.zoom(middle, 1.5)
	case "out":
		a.zoom(middle, 1/1.5)
	case "fit":
		a.fit(e.Arg == "front")
	case "focus":
		a.focus, _ = strconv.Atoi(e.Arg) // no number is no cluster
	}
}

func (a *App) pageAction(action string, e host.Event) {
	switch action {
	case "mode":
		a.scene.Mode = e.Arg
		a.player.pause()
		a.racer.stop()
		a.selected, a.pointer.hover, a.cursor.shown = none, none, false
		if e.Pointer && e.Arg == scene.Learn {
			a.host.Focus("plot") // so that the space bar plays, and does not press the tab again
		}
	case "dialog":
		if a.dialog = e.Arg; e.Arg == "share" {
			a.sharing = a.scene.View
		}
		a.saver.flush(a)
		a.player.pause()
	case "proof":
		a.proof, a.scene.Lambda = !a.proof || a.scene.Lambda.Set, scene.Optional{}
	case "rows":
		a.allRows = !a.allRows
	case "notice":
		n := a.notice
		a.notice = notice{}
		if i, err := strconv.Atoi(e.Arg); err == nil && i < len(n.choices) {
			n.choices[i].do()
		}
	}
}

// exampleAction opens an example, or changes the size or seed of the current one.
func (a *App) exampleAction(action string, e host.Event) {
	r := a.nextRecipe()
	switch n, err := strconv.Atoi(e.Value); {
	case action == "open":
		r.Family = e.Arg
	case action == "shuffle":
		r.Seed = r.Seed%999_999 + 1
	case e.Live:
		return
	case action == "size" && err == nil:
		r.N = max(0, min(n, generate.MaxN))
	case action == "seed" && err == nil && n >= 0 && n <= 999_999_999:
		r.Seed = n
	default:
		a.fail("The seed must be a whole number from 0 to 999,999,999.")
		return
	}
	if a.recipe = r; action != "open" && a.scene.Recipe.Family == "" {
		return
	}
	s, dialog := scene.FromRecipe(r), a.dialog
	s.K, s.Metric, s.Algorithm, s.Epsilon = a.scene.K, a.scene.Metric, a.scene.Algorithm, a.scene.Epsilon
	if action != "open" {
		s.Axes, s.Range = a.scene.Axes, a.scene.Range
		defer func() { a.dialog = dialog }()
	}
	a.openHere(s)
}

// nextRecipe returns the size and seed that the next example will have.
func (a *App) nextRecipe() generate.Recipe {
	if a.scene.Recipe.Family != "" {
		return a.scene.Recipe
	}
	return a.recipe
}
