package plotview

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
)

// pointer is the state of the mouse or the fingers on the plot.
type pointer struct {
	down    []host.Pointer // each pressed pointer, where it last was
	start   surface.Pixel  // where the first was pressed
	moved   bool           // it has gone too far for a click
	holding bool           // it was pressed on the selected point, and may drag it
	offset  surface.Pixel  // from it to that point
}

// reach returns how far from a point a pointer still takes it.
func (v *View) reach(touch bool) float64 {
	if touch {
		return 20
	}
	return 10 * v.Theme().Scale
}

func (v *View) gesture(e host.Pointer) host.Claim {
	switch {
	case !v.takes(e):
		return host.Ignored
	case v.pointer.holding || len(v.pointer.down) > 1:
		return host.Held
	}
	return host.Taken
}

// takes handles a pointer event, and reports whether it meant anything.
func (v *View) takes(e host.Pointer) bool {
	i := slices.IndexFunc(v.pointer.down, func(d host.Pointer) bool { return d.ID == e.ID })
	switch {
	case e.Kind == host.Down:
		return v.press(e)
	case e.Kind == host.Move && i >= 0:
		v.drag(i, e)
	case e.Kind == host.Move && !e.Touch:
		return v.hoverAt(e.At)
	case (e.Kind == host.Up || e.Kind == host.Cancel) && i >= 0:
		v.release(i, e)
	case e.Kind == host.EarlyTap: // it was shown as a new point, so it grabs none that is near
		v.tap(v.CurrentFrame().Area.Grow(-1).Nearest(e.At), v.reach(true))
	case e.Kind == host.Leave && !e.Touch:
		v.hover = None
	case e.Kind == host.Scroll && (e.Ctrl || v.wheelZooms()):
		v.wheel(e)
	case e.Kind == host.Menu && len(v.pointer.down) == 0 && v.Editable():
		id := v.pointAt(e.At, v.reach(false), true)
		if id != None {
			v.remove(id)
		}
		return id != None
	default:
		return e.Kind == host.Menu && v.pointer.holding // a long touch must not open the browser's menu
	}
	return true
}

func (v *View) hoverAt(at surface.Pixel) (changed bool) {
	before := v.hover
	v.hover = None
	if v.CurrentFrame().Area.Has(at) {
		v.hover = v.pointAt(at, v.reach(false), false)
	}
	return v.hover != before
}

func (v *View) wheel(e host.Pointer) {
	speed := 0.0018
	if e.Ctrl { // a trackpad's pinch comes in small steps
		speed = 0.01
	}
	v.look(e.At, e.At, math.Exp(max(-0.5, min(-e.Wheel*speed, 0.5))))
	v.hover = None
}

func (v *View) press(e host.Pointer) bool {
	p := &v.pointer
	p.down = slices.DeleteFunc(p.down, func(d host.Pointer) bool { return d.ID == e.ID })
	if len(p.down) > 0 {
		p.down, p.moved, p.holding = append(p.down, e), true, false
		return true
	}
	if !v.CurrentFrame().Area.Grow(v.reach(e.Touch)).Has(e.At) {
		return false
	}
	*p = pointer{down: []host.Pointer{e}, start: e.At}
	v.hover, v.cursor = None, cursor{}
	if id := v.pointAt(e.At, v.reach(e.Touch), true); id != None && v.Editable() {
		at, _ := v.pixelOf(id)
		v.selected, p.holding, p.offset = id, true, at.Add(-e.At.X, -e.At.Y)
	}
	return true
}

func (v *View) drag(i int, e host.Pointer) {
	p := &v.pointer
	if !p.moved && e.At.Near(p.start, v.reach(e.Touch)/3) {
		return
	}
	from := p.down[i].At
	p.moved, p.down[i].At = true, e.At
	switch {
	case p.holding:
		v.doc.Hold()
		v.move(v.selected, e.At.Add(p.offset.X, p.offset.Y), "drag")
	case len(p.down) == 1:
		v.look(from, e.At, 1)
	case i < 2:
		other := p.down[1-i].At
		spread := func(at surface.Pixel) float64 { return max(1, math.Hypot(at.X-other.X, at.Y-other.Y)) }
		v.look(from.Mid(other), e.At.Mid(other), spread(e.At)/spread(from))
	}
}

func (v *View) release(i int, e host.Pointer) {
	v.pointer.down = slices.Delete(v.pointer.down, i, i+1)
	if len(v.pointer.down) > 0 {
		return
	}
	p := v.pointer
	v.pointer = pointer{}
	switch {
	case p.moved || e.Kind == host.Cancel:
		v.doc.Release()
		v.moving.Stop()
	case p.holding:
		v.hover = v.selected // a finger cannot hover, so a tap shows the row
	default:
		v.tap(e.At, v.reach(e.Touch))
	}
}

// tap acts on a click, or on Enter at the cursor, where it grabs no point.
func (v *View) tap(at surface.Pixel, reach float64) {
	switch {
	case v.Pick != nil && v.Pick(at, 2*reach):
	case !v.Editable():
		v.selected = v.pointAt(at, reach, false)
		v.hover = v.selected
	case v.CurrentFrame().Area.Has(at):
		if id := v.doc.Scene().NextID(); v.move(id, at, "") {
			v.selected = id
		} else {
			v.env.Inform("A point cannot go there: it is beyond a bound on an axis.")
		}
	}
}
