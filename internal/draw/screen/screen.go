// Package screen lays plots out for a screen: the axes, the legend, and labels that are placed
// anew at every frame. It has the page's charts too. Lengths are in CSS pixels.
package screen

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// Area returns the part of a surface that is left for the points, inside the
// legend and the axes.
func Area(w, h float64, t plot.Theme) surface.Rect {
	left, top := math.Round(56*t.Scale), math.Round(legendRows(w, t)*legendRow*t.Scale+8)
	return surface.Rect{X: left, Y: top, W: max(40, math.Round(w-left-14)), H: max(40, math.Round(h-top-42*t.Scale))}
}

// Backdrop draws the axes, and the layers that change only with the points and the camera.
func Backdrop(p plot.Plot, l layers.List) {
	Axes(p)
	l.Draw(&layers.Pen{Plot: p})
}

// Overlay draws the layers that go over the backdrop, their labels, and the legend of both.
func Overlay(p plot.Plot, s layers.Stack) {
	labels := &Labels{Plot: p}
	pen := &layers.Pen{Plot: p, Reserve: labels.Reserve}
	s.Overlay.Draw(pen)
	for _, l := range pen.Labels {
		labels.set(l, p.Ink)
	}
	if len(p.Space.Front) > 0 {
		Legend(p, s.Keys(p))
	}
}

// Thumbnail draws a small space with no axes, to fill a surface.
func Thumbnail(s surface.Surface, t plot.Theme, w, h float64, space *answer.Space) {
	t.Scale = 0.55
	p := plot.Plot{Surface: s, Theme: t, Frame: plot.Fit(space, false).Upright(surface.Rect{W: w, H: h}, space.Axes), Space: space}
	bare(p, layers.Content{Result: &answer.Result{Space: space}, Hidden: layers.Region | layers.Staircase})
}

// Choice draws a result small, to be set beside others. cloud is the image of a dense cloud, or nil.
func Choice(s surface.Surface, t plot.Theme, f plot.Frame, r *answer.Result, cloud *plot.Image) {
	t.Scale *= 0.8
	bare(plot.Plot{Surface: s, Theme: t, Frame: f, Space: r.Space}, layers.Content{Result: r, Image: cloud, WidestOnly: true})
}

// bare draws layers with no axes or words.
func bare(p plot.Plot, c layers.Content) {
	c.Hidden |= layers.Names | layers.Knee | layers.Edits
	layers.Of(c).Draw(&layers.Pen{Plot: p})
}
