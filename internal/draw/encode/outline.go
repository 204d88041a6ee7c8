package encode

import "github.com/paretoscope/paretoscope/internal/draw/surface"

// A tracer follows a path's outline. Both fpdf and gg have these methods.
type tracer interface {
	MoveTo(x, y float64)
	LineTo(x, y float64)
	ClosePath()
}

// trace follows a path, with the caller's own ways to add an ellipse and a dot.
func trace(path surface.Path, t tracer, ellipse func(x, y, rx, ry float64), dot func(x, y float64)) {
	for _, c := range path {
		switch c.Verb {
		case surface.MoveTo:
			t.MoveTo(c.At.X, c.At.Y)
		case surface.LineTo:
			t.LineTo(c.At.X, c.At.Y)
		case surface.DotAt:
			dot(c.At.X, c.At.Y)
		case surface.EllipseAt:
			t.MoveTo(c.At.X+c.Radii.X, c.At.Y)
			ellipse(c.At.X, c.At.Y, c.Radii.X, c.Radii.Y)
			t.ClosePath()
		case surface.Close:
			t.ClosePath()
		}
	}
}

// dashes returns a style's pattern of dashes, which is empty for a solid line.
func dashes(s surface.Style) []float64 {
	if s.Dash == 0 {
		return nil
	}
	return []float64{s.Dash, s.Dash}
}
