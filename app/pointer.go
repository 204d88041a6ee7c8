package app

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// pointer is the state of the mouse or the fingers on the plot.
type pointer struct {
	down     []host.Pointer // each pressed pointer, where it last was
	start    plot.Pixel     // where the first was pressed
	moved    bool           // it has gone too far for a click
	holding  bool           // it was pressed on the selected point
	offset   plot.Pixel     // from it to that point
	hover    int            // the id of the point under the mouse
	charting bool           // the mouse is pressed on the curve
}

func (p *pointer) dragging() bool { return len(p.down) > 0 && p.holding }

// Grabbing reports whether a touch is the plot's, and must not scroll the page.
func (a *App) Grabbing() bool { return a.pointer.dragging() || len(a.pointer.down) > 1 }

// reach returns how far from a point a pointer still takes it.
func (a *App) reach(touch bool) float64 {
	if touch {
		return 20
	}
	return 10 * a.theme().Scale
}

// pointAt returns the id of the point at a pixel, or none. In a dense cloud every
// pixel has a dominated point, so those can be hovered but not grabbed.
func (a *App) pointAt(at plot.Pixel, reach float64, grab bool) int {
	c := a.derive().space.Cloud
	if i, ok := a.frame().Nearest(c, at, reach, !grab || !plot.Dense(c)); ok {
		return c.ID(i)
	}
	return none
}

// Pointer handles a pointer event, and reports whether the page took it.
func (a *App) Pointer(e host.Pointer) bool {
	if e.Canvas == "curve" {
		return a.curvePointer(e)
	}
	p := &a.pointer
	i := slices.IndexFunc(p.down, func(d host.Pointer) bool { return d.ID == e.ID })
	switch {
	case e.Kind == host.Down:
		return a.press(e)
	case e.Kind == host.Move && i >= 0:
		a.drag(i, e)
	case e.Kind == host.Move && !e.Touch:
		before := p.hover
		if p.hover = none; a.frame().Area.Has(e.At) {
			p.hover = a.pointAt(e.At, a.reach(false), false)
		}
		return p.hover != before
	case (e.Kind == host.Up || e.Kind == host.Cancel) && i >= 0:
		a.release(i, e)
	case e.Kind == host.Leave && !e.Touch:
		p.hover = none
	case e.Kind == host.Scroll && (e.Ctrl || !a.scene.Embed): // an embedded plot must let its page scroll
		speed := 0.0018
		if e.Ctrl { // a trackpad's pinch comes in small steps
			speed = 0.01
		}
		a.zoom(e.At, math.Exp(max(-0.5, min(-e.Wheel*speed, 0.5))))
		p.hover = none
	case e.Kind == host.Menu && len(p.down) == 0 && a.editable():
		id := a.pointAt(e.At, a.reach(false), true)
		if id != none {
			a.edit(scene.Edit{ID: id, Deleted: true}, "")
		}
		return id != none
	default:
		return e.Kind == host.Menu && p.dragging()
	}
	return true
}

func (a *App) press(e host.Pointer) bool {
	p := &a.pointer
	p.down = slices.DeleteFunc(p.down, func(d host.Pointer) bool { return d.ID == e.ID })
	if len(p.down) > 0 {
		p.down, p.moved, p.holding = append(p.down, e), true, false
		return true
	}
	if !a.frame().Area.Grow(a.reach(e.Touch)).Has(e.At) {
		return false
	}
	*p = pointer{down: []host.Pointer{e}, start: e.At, hover: none}
	a.cursor.shown = false
	if id := a.pointAt(e.At, a.reach(e.Touch), true); id != none && a.editable() {
		at, _ := a.pixelOf(id)
		a.selected, p.holding, p.offset = id, true, at.Add(-e.At.X, -e.At.Y)
	}
	return true
}

// pixelOf returns where the point with an id is drawn.
func (a *App) pixelOf(id int) (plot.Pixel, bool) {
	space := a.derive().space
	i, ok := space.IndexOf(id)
	if !ok {
		return plot.Pixel{}, false
	}
	return a.frame().Pixel(space.Points[i]), true
}

func (a *App) drag(i int, e host.Pointer) {
	p := &a.pointer
	if p.moved = p.moved || !e.At.Near(p.start, a.reach(e.Touch)/3); !p.moved {
		return
	}
	from := p.down[i].At
	p.down[i].At = e.At
	switch {
	case p.holding:
		a.move(a.selected, e.At.Add(p.offset.X, p.offset.Y), "drag")
		return
	case len(p.down) == 1:
		a.camera = a.camera.Moved(a.frame(), from, e.At, 1)
	case i < 2:
		other := p.down[1-i].At
		spread := func(at plot.Pixel) float64 { return max(1, math.Hypot(at.X-other.X, at.Y-other.Y)) }
		a.camera = a.camera.Moved(a.frame(), from.Mid(other), e.At.Mid(other), spread(e.At)/spread(from))
	}
	a.hurry(&a.moving)
}

// move puts the point with an id at a pixel, or adds it there if the id is new.
// It does not let a point leave the plot or the bounds, where it would be lost.
func (a *App) move(id int, to plot.Pixel, tag string) bool {
	value, ok := a.frame().Value(a.scene.Axes, a.frame().Area.Nearest(to))
	if ok = ok && answer.StatusOf(a.scene.Axes, value) == answer.Usable; ok {
		a.edit(scene.Edit{ID: id, To: value}, tag)
	}
	return ok
}

func (a *App) release(i int, e host.Pointer) {
	p := &a.pointer
	if p.down = slices.Delete(p.down, i, i+1); len(p.down) > 0 {
		return
	}
	a.history.gesture = ""
	switch {
	case p.moved || e.Kind == host.Cancel:
		a.settle()
	case p.holding:
		p.hover = a.selected // a finger cannot hover, so a tap shows the row
	default:
		a.tap(e.At, a.reach(e.Touch))
	}
}

// tap acts on a click, or on Enter at the keyboard's cursor.
func (a *App) tap(at plot.Pixel, reach float64) {
	switch {
	case a.question() != nil:
		a.answerAt(at, 2*reach)
	case a.scene.Mode == scene.Practice:
		a.pickAt(at, 2*reach)
	case !a.editable():
		a.pointer.hover = a.pointAt(at, reach, false)
	case a.frame().Area.Has(at):
		if id := a.scene.NextID(); a.move(id, at, "") {
			a.selected = id
		} else {
			a.inform("A point cannot go there: it is beyond a bound on an axis.")
		}
	}
}

// curvePointer picks k on the chart of radii.
func (a *App) curvePointer(e host.Pointer) bool {
	p := &a.pointer
	switch {
	case e.Kind == host.Down && !e.Touch:
		p.charting = true
	case e.Kind == host.Move && p.charting, e.Kind == host.Up && e.Touch:
	case e.Kind == host.Up, e.Kind == host.Cancel:
		p.charting = false
		return true
	default:
		return false
	}
	if c, size := a.curve(a.derive()), a.sizes["curve"]; len(c.Radii) > 0 {
		a.setK(c.KAt(e.At, size.X, size.Y, a.theme()))
		a.hurry(&a.editing)
	}
	return true
}
