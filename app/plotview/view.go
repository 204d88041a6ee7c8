// Package plotview is one plot of a document: its camera, its gestures and keys, its
// tooltip and its canvases. A page may hold several.
package plotview

import (
	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/memo"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// None is the id of no point.
const None = -1

// Options are what the owner of a plot decides. Only ID and Outcome are required.
type Options struct {
	ID      string
	Outcome func() document.Outcome

	// Frame lays the camera's view out on a surface. By default values rise to the
	// right and upwards.
	Frame func(c plot.Camera, size surface.Pixel, t plot.Theme) plot.Frame
	// InText says that the plot is part of a page that scrolls, so the wheel zooms only with Ctrl.
	InText func() bool
	// Frozen keeps the points from being edited, whatever the document allows.
	Frozen func() bool
	// Pick takes a click, or Enter at the cursor, unless it returns false.
	Pick func(at surface.Pixel, reach float64) bool
	// Status says what a point is to the result. If it returns false, there is no tooltip.
	Status func(o document.Outcome, index int) (string, bool)
}

// A View is a plot. Points are named by their ids, which outlast edits.
type View struct {
	Options
	env ui.Env
	doc *document.Document

	plane  document.Plane // that the camera was fitted to
	camera plot.Camera
	size   surface.Pixel // as last painted
	moving ui.Job        // runs until the camera has been still for a moment

	pointer         pointer
	cursor          cursor
	selected, hover int

	cloud Cloud
	twins memo.Last[twinsKey, []int]
}

// New returns a plot of a document. It shows nothing before its first Update.
func New(env ui.Env, doc *document.Document, o Options) *View {
	return &View{Options: o, env: env, doc: doc, selected: None, hover: None}
}

// Update follows the document after an event: new points get a new camera.
func (v *View) Update() {
	plane := v.doc.Plane()
	if plane == v.plane {
		return
	}
	if plane.Slot != v.plane.Slot {
		v.selected = None
	}
	v.plane, v.hover, v.pointer = plane, None, pointer{}
	v.cloud.Drop()
	v.Fit(false)
}

// Leave drops what the user was pointing at.
func (v *View) Leave() {
	v.selected, v.hover, v.cursor, v.pointer = None, None, cursor{}, pointer{}
}

// Selected returns the id of the selected point, or None.
func (v *View) Selected() int { return v.selected }

// Select selects a point, and pans to it if it is out of view.
func (v *View) Select(id int) {
	v.selected = id
	v.reveal(id)
}

// Hovered returns the id of the point under the mouse or the cursor, or None.
func (v *View) Hovered() int { return v.hover }

// Theme returns the colours and sizes in force.
func (v *View) Theme() plot.Theme { return v.env.Theme(v.doc.Scene().Present) }

// CurrentFrame returns the frame at the size that the plot was last painted in.
func (v *View) CurrentFrame() plot.Frame {
	if v.Frame != nil {
		return v.Frame(v.camera, v.size, v.Theme())
	}
	return v.camera.Upright(screen.Area(v.size.X, v.size.Y, v.Theme()), v.space().Axes)
}

func (v *View) space() *answer.Space { return v.Outcome().Space }

// Fit points the camera at all points, or at the front.
func (v *View) Fit(frontOnly bool) {
	v.moving.Stop()
	v.camera = plot.Fit(v.Outcome().Whole, frontOnly)
}

// Zoom magnifies the plot about its middle.
func (v *View) Zoom(factor float64) {
	middle := v.CurrentFrame().Area.Center()
	v.look(middle, middle, factor)
}

// look magnifies the picture about from, and drags that to to.
func (v *View) look(from, to surface.Pixel, factor float64) {
	v.camera = v.camera.Moved(v.CurrentFrame(), from, to, factor)
	v.moving.After(v.env, document.PreviewDelay, func() {})
}

func (v *View) reveal(id int) {
	area := v.CurrentFrame().Area
	if at, ok := v.pixelOf(id); ok && !area.Has(at) {
		v.look(at, area.Center(), 1)
	}
}

// pixelOf returns where a point is drawn.
func (v *View) pixelOf(id int) (surface.Pixel, bool) {
	space := v.space()
	i, ok := space.IndexOf(id)
	if !ok {
		return surface.Pixel{}, false
	}
	return v.CurrentFrame().Pixel(space.Points[i]), true
}

// pointAt returns the point at a pixel, or None. In a dense cloud every pixel has a
// dominated point, so those cannot be grabbed.
func (v *View) pointAt(at surface.Pixel, reach float64, grab bool) int {
	o := v.Outcome()
	c := o.Space.Cloud
	if i, ok := v.CurrentFrame().Nearest(c, at, reach, !grab || !plot.Dense(c)); ok && (c.OnFront(i) || o.Groups.LookOf(i) != scene.Hidden) {
		return c.ID(i)
	}
	return None
}

// wheelZooms reports whether the wheel is the plot's. Otherwise it scrolls the page around it.
func (v *View) wheelZooms() bool { return !v.doc.Scene().Embed && (v.InText == nil || !v.InText()) }

// Editable reports whether a gesture may change the points just now.
func (v *View) Editable() bool { return v.doc.Editable() && (v.Frozen == nil || !v.Frozen()) }

// CanDelete reports whether Delete would do anything.
func (v *View) CanDelete() bool {
	_, shown := v.pixelOf(v.selected)
	return shown && v.Editable()
}

// Delete deletes the selected point.
func (v *View) Delete() {
	if v.CanDelete() {
		v.remove(v.selected)
	}
}

func (v *View) remove(id int) {
	v.doc.Edit(scene.Edit{ID: id, Deleted: true}, "")
	v.selected, v.hover = None, None
}

// move puts a point at a pixel, or adds it there if its id is new. It does not let a
// point leave the plot or the bounds, where it would be lost.
func (v *View) move(id int, to surface.Pixel, gesture string) bool {
	f, axes := v.CurrentFrame(), v.space().Axes
	value, ok := f.Value(axes, f.Area.Nearest(to))
	if !ok || answer.StatusOf(&axes, value) != answer.Usable {
		return false
	}
	v.doc.Edit(scene.Edit{ID: id, To: value}, gesture)
	return true
}
