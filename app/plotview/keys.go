package plotview

import (
	"strings"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
)

// ZoomStep is how much one key or click magnifies.
const ZoomStep = 1.5

// A cursor is the keyboard's crosshair on the plot.
type cursor struct {
	at    surface.Pixel
	shown bool
	said  string // what it is on, for screen readers
}

// HasCursor reports whether the keyboard's cursor is on the plot, and wants the arrows.
func (v *View) HasCursor() bool { return v.cursor.shown }

// Spoken returns what the cursor is on, or if there is none, the text given.
func (v *View) Spoken(otherwise string) string {
	if v.cursor.said != "" {
		return v.cursor.said
	}
	return otherwise
}

// Keys returns the plot's keys, and help on its gestures.
func (v *View) Keys() []ui.Keymap {
	return []ui.Keymap{{Title: "Mouse and touch", Keys: []ui.Key{
		{Label: "Click", Help: "Select a point; in a drawing or an example, add one"},
		{Label: "Drag", Help: "Pan, or move a point. A file's rows move only once Edit is on."},
		{Label: "Right-click", Help: "Delete a point"},
		{Label: "Wheel, pinch", Help: "Zoom"},
		{Label: "Delete", Help: "Delete the selected point", Names: []string{"Delete", "Backspace"}, Do: v.deleteKey},
	}}, {Title: "On the plot", In: v.ID, Keys: []ui.Key{
		{Label: "Arrows", Help: "Move the cursor or the selected point; with Shift, finely",
			Names: []string{"ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"}, Do: v.nudge},
		{Label: "Enter", Help: "Click at the cursor; pick a point up or put it down", Names: []string{"Enter"}, Do: v.enter},
		{Label: "N, P", Help: "Next or previous front point; with Shift, any point", Names: []string{"n", "N", "p", "P"}, Do: v.jump},
		{Label: "+, −", Help: "Zoom", Names: []string{"+", "=", "-"}, Do: v.zoomKey},
		{Label: "0, F", Help: "Fit all points, or the front", Names: []string{"0", "f"}, Do: func(k host.Key) { v.Fit(k.Name == "f") }},
		{Label: "Esc", Help: "Put the cursor away", Names: []string{"Escape"},
			When: func(host.Key) bool { return v.cursor.shown || v.selected != None }, Do: func(host.Key) { v.Leave() }},
	}}}
}

func (v *View) deleteKey(host.Key) {
	if v.selected == None && v.Editable() {
		v.selected = v.hover
	}
	v.Delete()
}

func (v *View) zoomKey(k host.Key) {
	factor, at := ZoomStep, v.cursorOrMiddle()
	if k.Name == "-" {
		factor = 1 / ZoomStep
	}
	v.look(at, at, factor)
}

// movesSelection reports whether the selected point goes where the cursor goes.
func (v *View) movesSelection() bool { return v.CanDelete() }

func (v *View) cursorOrMiddle() surface.Pixel {
	area := v.CurrentFrame().Area
	if at, ok := v.pixelOf(v.selected); ok && (v.movesSelection() || !v.cursor.shown) {
		return at
	}
	if v.cursor.shown {
		return area.Nearest(v.cursor.at)
	}
	return area.Center()
}

// nudge moves the cursor, with the point that it carries. At the plot's edge it pans instead.
func (v *View) nudge(k host.Key) {
	step := 16.0
	if k.Shift {
		step = 2
	}
	by := map[string]surface.Pixel{"ArrowLeft": {X: -step}, "ArrowRight": {X: step}, "ArrowUp": {Y: -step}, "ArrowDown": {Y: step}}[k.Name]
	want := v.cursorOrMiddle().Add(by.X, by.Y)
	at := v.CurrentFrame().Area.Grow(-6).Nearest(want)
	if at != want {
		v.look(want, at, 1)
	}
	if v.movesSelection() {
		v.move(v.selected, at, "nudge")
		v.putCursor(at, v.selected)
	} else {
		v.putCursor(at, v.pointAt(at, v.reach(false), true))
	}
}

// putCursor shows the cursor at a pixel, on a point or on None.
func (v *View) putCursor(at surface.Pixel, id int) {
	v.cursor, v.hover = cursor{at: at, shown: true}, id
	o := v.Outcome()
	if i, ok := o.Space.IndexOf(id); ok {
		if t, shown := v.tooltip(o, i); shown {
			v.cursor.said = t.title + " at " + words.Pair(o.Space.Value(i).X, o.Space.Value(i).Y) + "."
			if t.status != "" {
				v.cursor.said += " " + t.status + "."
			}
		}
	} else if value, ok := v.CurrentFrame().Value(o.Space.Axes, at); ok {
		v.cursor.said = "Cursor at " + words.Pair(value.X, value.Y) + "."
	}
}

// enter calls up the cursor, picks up or puts down a point, or acts as a click.
func (v *View) enter(host.Key) {
	at := v.cursorOrMiddle()
	switch id := v.pointAt(at, v.reach(false), true); {
	case !v.cursor.shown && v.Pick != nil: // the middle is no answer to anything
	case v.movesSelection():
		v.selected = None
		v.doc.EndGesture()
	case id != None && v.Editable():
		v.selected = id
		at, _ = v.pixelOf(id)
	case v.Editable():
		v.tap(at, v.reach(false))
		v.selected = None // a new point is put down already
	default:
		v.tap(at, v.reach(false))
	}
	v.putCursor(at, v.pointAt(at, v.reach(false), true))
	v.cursor.said = "" // the result is the news
}

// jump moves the cursor to the next or the previous front point, or with Shift to any
// point in the order of rows.
func (v *View) jump(k host.Key) {
	space := v.space()
	if len(space.Points) == 0 {
		return
	}
	step := 1
	if forward := strings.EqualFold(k.Name, "n"); forward != (k.Shift || v.CurrentFrame().Better().X > 0) {
		step = -1
	}
	next := func(from int, found bool, n int) int {
		if !found { // start at an end
			return (n + min(0, step)) % n
		}
		return (from + step + n) % n
	}
	i, found := space.IndexOf(v.hover)
	if k.Shift {
		i = next(i, found, len(space.Points))
	} else {
		if found {
			i = space.Front.Search(space.Points[i].X)
		}
		i = space.Front[next(i, found, len(space.Front))].Index
	}
	v.selected = None
	v.reveal(space.ID(i))
	at, _ := v.pixelOf(space.ID(i))
	v.putCursor(at, space.ID(i))
}
