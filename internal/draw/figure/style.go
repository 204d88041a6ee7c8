package figure

import (
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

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

// theme is the screen's light one, at the size of marks in print.
var theme = func() plot.Theme {
	t := plot.Light
	t.Scale, t.Print = 1.36, true
	return t
}()

func pen(c surface.Color, width float64) surface.Style { return surface.Style{Stroke: c, Width: width} }
