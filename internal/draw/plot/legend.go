package plot

import "github.com/paretoscope/paretoscope/internal/draw/surface"

const legendRow = 19

// legendRows is fixed by the width, so that the plot holds still as keys come and go.
func legendRows(w float64, t Theme) float64 {
	if w < 640*t.Scale {
		return 2
	}
	return 1
}

// A Key is one entry of a legend.
type Key struct {
	Label string
	Shape surface.Shape
	Size  float64 // the mark's radius; 0 draws a line instead
	Style surface.Style
}

// CenterKey returns the key of a center.
func (t Theme) CenterKey() Key {
	return Key{"center", surface.Diamond, 5, surface.Style{Fill: t.Color(0), Stroke: t.Ink, Width: 1.2 * t.Scale}}
}

// Legend draws keys above the area.
func (p Plot) Legend(keys ...Key) {
	font := p.Font(11.5, p.Muted, surface.Start)
	left, right := p.Area.X, p.Area.Right()
	if legendRows(right+14, p.Theme) > 1 {
		left = 12
	}
	at := surface.XY(left, (legendRow/2+2)*p.Scale)
	for _, key := range keys {
		width := 20*p.Scale + font.Width(key.Label)
		if at.X+width > right+10 {
			at = surface.XY(left, at.Y+legendRow*p.Scale)
			if at.Y > p.Area.Y {
				return
			}
		}
		var swatch surface.Path
		if middle := at.Add(8*p.Scale, 0); key.Size > 0 {
			swatch.Mark(key.Shape, middle, key.Size*p.Scale)
		} else {
			swatch.Line(middle.Add(-7*p.Scale, 0), middle.Add(7*p.Scale, 0))
		}
		swatch.Paint(p, key.Style)
		p.Text(at.Add(20*p.Scale, 0), key.Label, font)
		at.X += width + 10*p.Scale
	}
}
