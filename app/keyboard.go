package app

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/words"
)

// A cursor is the keyboard's crosshair on the plot.
type cursor struct {
	at    plot.Pixel
	shown bool
	said  string // what it is on, for screen readers
}

// Key handles a key press, and reports whether the page took it.
func (a *App) Key(k host.Key) bool {
	if k.In == host.InText || a.dialog != "" {
		return false
	}
	if k.Ctrl {
		return a.historyKey(k)
	}
	learning := a.scene.Mode == scene.Learn
	if k.In == host.InPlot && a.plotKey(k, learning) || learning && a.playerKey(k) {
		return true
	}
	switch k.Name {
	case "Delete", "Backspace":
		if id := a.pointer.hover; a.selected == none && id != none {
			a.selected = id
		}
		a.plotAction("delete", host.Event{})
	case "?":
		a.dialog = "keys"
	case "Escape":
		a.scene.Present, a.notice, a.selected = a.scene.Present && (a.scene.Embed || a.notice.text != ""), notice{}, none
	default:
		return false
	}
	return true
}

func (a *App) historyKey(k host.Key) bool {
	switch z := k.Name == "z" || k.Name == "Z"; {
	case z && !k.Shift:
		a.plotAction("undo", host.Event{})
	case z || k.Name == "y":
		a.plotAction("redo", host.Event{})
	default:
		return false
	}
	return true
}

// plotKey handles the keys of the focused plot. In a lesson the arrows belong to
// the player until Enter or N calls up the cursor.
func (a *App) plotKey(k host.Key, learning bool) bool {
	step := 16.0
	if k.Shift {
		step = 2
	}
	arrows := map[string]plot.Pixel{"ArrowLeft": {X: -step}, "ArrowRight": {X: step}, "ArrowUp": {Y: -step}, "ArrowDown": {Y: step}}
	if by, ok := arrows[k.Name]; ok && (a.cursor.shown || !learning) {
		a.nudge(by)
		return true
	}
	switch k.Name {
	case "Enter":
		a.enter()
	case "n", "N", "p", "P":
		a.jump(k.Name == "n" || k.Name == "N", k.Shift)
	case "+", "=":
		a.zoom(a.cursorOrMiddle(), 1.5)
	case "-":
		a.zoom(a.cursorOrMiddle(), 1/1.5)
	case "0", "f":
		a.fit(k.Name == "f")
	case "[":
		a.setK(a.scene.K - 1)
	case "]":
		a.setK(a.scene.K + 1)
	case "Escape":
		if !a.cursor.shown {
			return false
		}
		a.cursor.shown, a.selected, a.pointer.hover = false, none, none
	default:
		return false
	}
	return true
}

func (a *App) cursorOrMiddle() plot.Pixel {
	if at, ok := a.pixelOf(a.selected); ok {
		return at
	}
	if a.cursor.shown {
		return a.frame().Area.Nearest(a.cursor.at)
	}
	return a.frame().Area.Center()
}

// nudge moves the cursor, with the selected point if there is one. At the plot's
// edge it pans instead.
func (a *App) nudge(by plot.Pixel) {
	want := a.cursorOrMiddle().Add(by.X, by.Y)
	at := a.frame().Area.Grow(-6).Nearest(want)
	if at != want {
		a.camera = a.camera.Moved(a.frame(), want, at, 1)
		a.hurry(&a.moving)
	}
	if a.selected != none && a.editable() {
		a.move(a.selected, at, "nudge")
	}
	a.putCursor(at)
}

// putCursor shows the cursor at a pixel, and hovers the point under it.
func (a *App) putCursor(at plot.Pixel) {
	a.cursor.at, a.cursor.shown = at, true
	if a.pointer.hover = a.selected; a.selected == none {
		a.pointer.hover = a.pointAt(at, a.reach(false), true)
	}
	v := a.derive()
	if i, ok := v.space.IndexOf(a.pointer.hover); ok {
		t := a.tooltip(v, i)
		a.cursor.said = fmt.Sprintf("%s at %s. %s.", t.title, pair(v.space.Value(i).X, v.space.Value(i).Y), t.status)
	} else if value, ok := a.frame().Value(a.scene.Axes, at); ok {
		a.cursor.said = "Cursor at " + pair(value.X, value.Y) + "."
	}
}

func pair(x, y float64) string { return words.Number(x) + ", " + words.Number(y) }

// enter calls up the cursor, picks up or puts down a point, or acts as a click.
func (a *App) enter() {
	at := a.cursorOrMiddle()
	switch id := a.pointAt(at, a.reach(false), true); {
	case !a.cursor.shown && a.scene.Mode != scene.Explore:
	case a.selected != none:
		a.selected, a.history.gesture = none, ""
	case id != none && a.editable():
		a.selected = id
		at, _ = a.pixelOf(id)
	default:
		a.tap(at, a.reach(false))
		a.selected = none
	}
	a.putCursor(at)
	a.cursor.said = ""
}

// jump moves the cursor to the next or the previous front point, or to any point
// in the order of rows. It pans to a point that is out of view.
func (a *App) jump(forward, anyPoint bool) {
	space, f := a.derive().space, a.frame()
	if len(space.Points) == 0 {
		return
	}
	n, step := len(space.Front), 1
	if anyPoint {
		n = len(space.Points)
	}
	if forward != (anyPoint || f.Better().X > 0) {
		step = -1
	}
	next := (n + min(0, step)) % n // from nowhere, start at an end
	if i, ok := space.IndexOf(a.pointer.hover); ok && anyPoint {
		next = (i + step + n) % n
	} else if ok {
		next = (space.Front.Search(space.Points[i].X) + step + n) % n
	}
	if !anyPoint {
		next = space.Front[next].Index
	}
	if at := f.Pixel(space.Points[next]); !f.Area.Has(at) {
		a.camera = a.camera.Moved(f, at, f.Area.Center(), 1)
	}
	a.selected = space.ID(next) // so that the cursor is on this point and not a neighbour
	a.putCursor(a.frame().Pixel(space.Points[next]))
	a.selected = none
}
