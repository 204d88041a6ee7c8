package plotview

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// A canvasKey adds to a canvas's own key what every canvas depends on.
type canvasKey[K comparable] struct {
	own    K
	theme  plot.Theme
	camera plot.Camera
	layout plot.Frame // at a fixed size, which shows a change of the owner's layout
	space  *answer.Space
	groups *answer.Groups
}

// Layer is one of a plot's stacked canvases. It is drawn again only when the camera,
// the points, the theme or its own key changes; so a slider never redraws the cloud.
func Layer[K comparable](v *View, name string, key K, draw func(p plot.Plot, size surface.Pixel, density float64)) g.Node {
	o := v.Outcome()
	whole := canvasKey[K]{own: key, theme: v.Theme(), camera: v.camera, space: o.Space, groups: o.Groups}
	if v.Frame != nil {
		whole.layout = v.Frame(v.camera, surface.Pixel{X: 1000, Y: 1000}, whole.theme)
	}
	if v.ID != "plot" {
		name = v.ID + "-" + name
	}
	return ui.Canvas(name, "", whole, func(s surface.Surface, w, h, density float64) {
		v.size = surface.Pixel{X: w, Y: h} // only painting knows it
		draw(plot.Plot{Surface: s, Theme: whole.theme, Frame: v.CurrentFrame(), Space: whole.space, Grouping: whole.groups}, v.size, density)
	})
}

// Overlay is the canvas of a result's layers, which are their own key.
func (v *View) Overlay(c layers.Content) g.Node {
	o := v.Outcome()
	c.Label, c.Comparison = o.Scene.Label, o.Comparison
	stack := layers.Of(c)
	return Layer(v, "overlay", stack, func(p plot.Plot, _ surface.Pixel, _ float64) { screen.Overlay(p, stack) })
}

// Render returns the plot with these canvases, and over them the marks of the user's
// pointing and the tooltip.
func (v *View) Render(canvases ...g.Node) g.Node {
	return h.Div(ui.Gestures(v.ID, v.gesture), h.Class("plot"), h.TabIndex("0"), h.Role("application"), h.Data("grip", v.grip()),
		h.Aria("label", "Plot. Arrow keys move a cursor, Enter clicks at it, N and P visit the front, and question mark lists all keys."),
		g.Group(canvases), v.rings(), v.hint(), v.hoverTip())
}

func (v *View) rings() g.Node {
	type key struct {
		selected, hover int
		cursor          cursor
		carrying        bool // the cursor is on the selected point
	}
	return Layer(v, "rings", key{v.selected, v.hover, v.cursor, v.movesSelection()}, func(p plot.Plot, _ surface.Pixel, _ float64) {
		p.RingAround(v.hover, 11, p.Pen(p.Ink.Fade(0.55), 1.5))
		p.RingAround(v.selected, 11, p.Pen(p.Accent, 2.4))
		if v.cursor.shown {
			p.Crosshair(v.cursorOrMiddle())
		}
	})
}

// grip says what the pointer would do, for its cursor.
func (v *View) grip() string {
	switch {
	case v.pointer.moved:
		return "drag"
	case !v.Editable() && (v.hover != None || v.Pick != nil):
		return "pick"
	case !v.Editable() || v.hover != None:
		return "grab"
	}
	return "add"
}

func (v *View) hint() g.Node {
	switch space := v.space(); {
	case len(space.Points) > 0:
	case space.BaseLen() > 0:
		return ui.Para("hint", "No row is left to plot. Check the columns, the log axes and the filters.")
	case v.Editable():
		return ui.Para("hint", "Click or tap to place points, or drop a table here.")
	}
	return nil
}
