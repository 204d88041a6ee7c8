package figure

import "github.com/paretoscope/paretoscope/internal/draw/plot"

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
	white       plot.Color = 0xffffffff
	ink         plot.Color = 0x111111ff
	mutedInk    plot.Color = 0x555555ff
	gridGrey    plot.Color = 0xebebebff
	crowdGrey   plot.Color = 0xb0b4baff
	frontBlue   plot.Color = 0x0b4f8fff
	discBlue    plot.Color = 0x3f8fd0ff
	centerAmber plot.Color = 0xffb81fff
	alertRed    plot.Color = 0xc93c0cff
)

// A marker is a way to draw points.
type marker struct {
	shape  plot.Shape
	radius float64
	style  plot.Style
}

var (
	discStyle  = plot.Style{Fill: discBlue.Fade(0.09), Stroke: discBlue.Fade(0.55), Width: 0.4 * pt}
	stairStyle = pen(frontBlue.Fade(0.6), hairline)

	centerMarker  = marker{plot.Diamond, 0.95 * mm, plot.Style{Fill: centerAmber, Stroke: ink, Width: 0.6 * pt}}
	pinMarker     = marker{plot.Square, 1.05 * mm, plot.Style{Fill: centerAmber, Stroke: ink, Width: 1.1 * pt}}
	leftOutMarker = marker{plot.Cross, 0.65 * mm, pen(alertRed, 0.7*pt)}
	editedMarker  = marker{plot.Circle, 1.05 * mm, pen(alertRed, 0.6*pt)}
)

func pen(c plot.Color, width float64) plot.Style { return plot.Style{Stroke: c, Width: width} }

func dot(c plot.Color, radius float64) marker {
	return marker{plot.Circle, radius, plot.Style{Fill: c}}
}

// draw marks places.
func (m marker) draw(s plot.Surface, places ...plot.Pixel) {
	var path plot.Path
	if m.shape == plot.Circle && m.style.Stroke == 0 {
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
			path = plot.Path{}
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
	if m.shape == plot.Circle || m.shape == plot.Square {
		return m.radius + m.style.Width/2
	}
	return 1.25*m.radius + m.style.Width/2
}

// around returns the square that extends r from a place.
func around(at plot.Pixel, r float64) plot.Rect { return plot.Rect{X: at.X, Y: at.Y}.Grow(r) }
