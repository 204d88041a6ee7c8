package plot

import (
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// Color returns the colour of series i: a cluster, a group or a line of a chart.
func (t Theme) Color(i int) surface.Color { return t.Series[i%len(t.Series)] }

var groupShapes = [...]surface.Shape{surface.Circle, surface.Square, surface.Triangle, surface.Wedge}

// ShapeOf returns the shape of series i. Shapes repeat out of step with colours.
func ShapeOf(i int) surface.Shape { return groupShapes[i%len(groupShapes)] }

// GroupColor returns the colour of the group at a place in the list.
func (t Theme) GroupColor(g *answer.Groups, group int) surface.Color {
	switch {
	case g.List[group].Rest:
		return t.Dominated
	case g.Ordered:
		return t.Ramp[group*(len(t.Ramp)-1)/max(1, len(g.List)-1)]
	case group == len(t.Series):
		return t.Ink
	}
	return t.Color(group)
}

// GroupMark returns the mark of a group. No two groups need colour to be told apart: the first
// four are solid, the next three hollow, and the rest are hollow circles.
func (t Theme) GroupMark(g *answer.Groups, group int) surface.Mark {
	switch c := t.GroupColor(g, group); {
	case g.List[group].Rest:
		return t.Mark(surface.Circle, 3.8, t.Pen(c, 1.6))
	case group >= len(groupShapes):
		return t.Mark(ShapeOf(group+1), 4.1, t.Pen(c, 1.8))
	default:
		return t.Mark(ShapeOf(group), 4.6, surface.Style{Fill: c})
	}
}

// Dimmed returns a group's mark as it is drawn while another group is singled out.
func (t Theme) Dimmed(m surface.Mark) surface.Mark {
	return surface.Mark{Shape: m.Shape, Radius: 0.7 * m.Radius, Style: surface.Style{Fill: t.Dominated.Fade(0.35)}}
}

// Outlined returns a group's mark as it is drawn on the front.
func (t Theme) Outlined(m surface.Mark) surface.Mark {
	if m.Fill == 0 {
		m.Fill, m.Width = t.Paper, 1.25*m.Width
	} else {
		m.Stroke, m.Width = t.Ink, t.Scale
	}
	return m
}

// Faded returns a group's mark as it is drawn off the front, at a share of the usual opacity.
func Faded(m surface.Mark, opacity float64) surface.Mark {
	if m.Fill == 0 {
		m.Stroke = m.Stroke.Fade(0.65 * opacity)
	} else {
		m.Fill = m.Fill.Fade(0.55 * opacity)
	}
	return m.Scaled(0.72)
}
