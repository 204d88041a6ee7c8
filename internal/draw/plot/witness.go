package plot

import "github.com/paretoscope/paretoscope/internal/draw/surface"

// WitnessMark is the mark of a point that helps to prove an optimum.
func (t Theme) WitnessMark() surface.Mark {
	m := t.Mark(surface.Star, 11, t.Pen(t.Alert, 2))
	m.Halo = t.Paper
	return m
}
