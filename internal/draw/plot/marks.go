package plot

import "github.com/paretoscope/paretoscope/internal/draw/surface"

// The marks that every picture shares. A shape has one meaning: a diamond is a center, a cross is
// left out, a star is a witness, a dashed ring is edited, a target is the baseline, a plus is in play
// through further objectives, and the shapes of groups are in scale.go.

// Mark returns a mark of a radius at scale 1.
func (t Theme) Mark(shape surface.Shape, radius float64, style surface.Style) surface.Mark {
	return surface.Mark{Shape: shape, Radius: radius * t.Scale, Style: style}
}

// DominatedMark is the mark of a point that is not known to be on the front.
func (t Theme) DominatedMark() surface.Mark {
	m := t.Mark(surface.Circle, 3.1, surface.Style{Fill: t.Dominated})
	if t.Print { // in greyscale, only lightness sets the front apart
		m.Fill = m.Fill.Fade(0.7)
	}
	return m
}

// FrontMark is the mark of a front point.
func (t Theme) FrontMark(c surface.Color) surface.Mark {
	m := t.Mark(surface.Circle, 4.4, surface.Style{Fill: c})
	if t.Print { // in greyscale, a light colour needs an edge
		m.Radius, m.Stroke, m.Width = 3.8*t.Scale, t.Ink, t.Scale
	}
	return m
}

// CenterMark is the mark of a center.
func (t Theme) CenterMark(c surface.Color) surface.Mark {
	return t.lifted(t.Mark(surface.Diamond, 7, surface.Style{Fill: c, Stroke: t.Ink, Width: 1.4 * t.Scale}))
}

// LeftOutMark is the mark of a front point that no disc covers.
func (t Theme) LeftOutMark() surface.Mark {
	return t.lifted(t.Mark(surface.Cross, 5, t.Pen(t.Alert, 2.1)))
}

// WitnessMark is the mark of a point that helps to prove an optimum.
func (t Theme) WitnessMark() surface.Mark {
	m := t.Mark(surface.Star, 11, t.Pen(t.Alert, 2))
	m.Halo = t.Paper
	return m
}

// lifted gives a mark a halo on the screen. In print it would cut into the marks beside it.
func (t Theme) lifted(m surface.Mark) surface.Mark {
	if !t.Print {
		m.Halo = t.Paper
	}
	return m
}

// Tint returns the style of a center's disc.
func (t Theme) Tint(c surface.Color) surface.Style {
	if t.Print { // a tint prints darker than it shows
		return surface.Style{Fill: c.Fade(0.065), Stroke: c.Fade(0.5), Width: t.Scale}
	}
	return surface.Style{Fill: c.Fade(0.11), Stroke: c.Fade(0.65), Width: 1.2 * t.Scale}
}

// A Key is one entry of a legend.
type Key struct {
	Label string
	Mark  surface.Mark
}
