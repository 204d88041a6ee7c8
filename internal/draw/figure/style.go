package figure

import "github.com/paretoscope/paretoscope/internal/draw/surface"

// A figure is drawn in tenths of a millimetre, so that what package plot takes for too
// fine to see on a screen is too fine to see on paper.
const (
	mm = 10.0
	pt = 25.4 * mm / 72
)

// Sizes of type. None is under the 7 pt that journals ask for, even after rounding.
const (
	smallType = 7.05 * pt
	axisType  = 8 * pt
	titleType = 9 * pt
)

// Lengths.
const (
	border       = 1 * mm // around the figure
	spacing      = 1.2 * mm
	tickLength   = 0.8 * mm
	hairline     = 0.5 * pt
	centerRadius = 1.4 * mm // the reach of a center's mark
)

// The colours differ in lightness too, so that they stay apart in greyscale.
const (
	white       surface.Color = 0xffffffff
	ink         surface.Color = 0x111111ff
	mutedInk    surface.Color = 0x555555ff
	gridGrey    surface.Color = 0xebebebff
	crowdGrey   surface.Color = 0xb0b4baff
	frontBlue   surface.Color = 0x0b4f8fff
	discBlue    surface.Color = 0x3f8fd0ff
	centerAmber surface.Color = 0xffb81fff
	alertRed    surface.Color = 0xc93c0cff
)

// A marker is a way to draw points.
type marker struct {
	shape  surface.Shape
	radius float64
	style  surface.Style
}

var (
	discStyle  = surface.Style{Fill: discBlue.Fade(0.09), Stroke: discBlue.Fade(0.55), Width: 0.4 * pt}
	stairStyle = pen(frontBlue.Fade(0.6), hairline)

	centerMarker  = marker{surface.Diamond, 0.95 * mm, surface.Style{Fill: centerAmber, Stroke: ink, Width: 0.6 * pt}}
	pinMarker     = marker{surface.Square, 1.05 * mm, surface.Style{Fill: centerAmber, Stroke: ink, Width: 1.1 * pt}}
	leftOutMarker = marker{surface.Cross, 0.65 * mm, pen(alertRed, 0.7*pt)}
	editedMarker  = marker{surface.Circle, 1.05 * mm, pen(alertRed, 0.6*pt)}
)

func pen(c surface.Color, width float64) surface.Style { return surface.Style{Stroke: c, Width: width} }

func dot(c surface.Color, radius float64) marker {
	return marker{surface.Circle, radius, surface.Style{Fill: c}}
}

// draw marks places.
func (m marker) draw(s surface.Surface, places ...surface.Pixel) {
	var path surface.Path
	if m.shape == surface.Circle && m.style.Stroke == 0 {
		for _, at := range places {
			path.Dot(at)
		}
		path.Paint(s, pen(m.style.Fill, 2*m.radius))
		return
	}
	// In one path, the outlines of overlapping marks show through each other.
	apart := m.style.Fill != 0 && m.style.Stroke != 0 && len(places) <= 200
	for _, at := range places {
		path.Mark(m.shape, at, m.radius)
		if apart {
			path.Paint(s, m.style)
			path = surface.Path{}
		}
	}
	path.Paint(s, m.style)
}

func (m marker) scaled(factor float64) marker {
	m.radius, m.style.Width = factor*m.radius, factor*m.style.Width
	return m
}

// reach returns how far from its place a mark can extend.
func (m marker) reach() float64 {
	if m.shape == surface.Circle || m.shape == surface.Square {
		return m.radius + m.style.Width/2
	}
	return 1.25*m.radius + m.style.Width/2
}

// around returns the square that extends r from a place.
func around(at surface.Pixel, r float64) surface.Rect { return surface.Rect{X: at.X, Y: at.Y}.Grow(r) }
