package encode

import (
	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
)

// A tracer follows a path's outline.
type tracer interface {
	move(to plot.Pixel)
	line(to plot.Pixel)
	curve(a, b, to plot.Pixel) // a cubic Bézier curve
	dot(at plot.Pixel)
	close()
}

// kappa is where a cubic curve has its control points to follow a quarter of the unit circle.
const kappa = 0.5522847498

// trace reads path data as plot.Path writes it: there h only makes a dot, and A only
// half an ellipse, from one end of its horizontal axis to the other.
func trace(data string, t tracer) {
	var at plot.Pixel
	started := true // a line has been begun at the last M
	for command, n := range figure.Commands(data) {
		if !started && command != 'h' && command != 'M' {
			t.move(at)
			started = true
		}
		switch command {
		case 'M':
			at, started = plot.Pixel{X: n[0], Y: n[1]}, false
		case 'h':
			t.dot(at)
		case 'L':
			at = plot.Pixel{X: n[0], Y: n[1]}
			t.line(at)
		case 'A':
			to := plot.Pixel{X: n[5], Y: n[6]}
			rx, ry := (to.X-at.X)/2, n[1]
			if rx < 0 {
				ry = -ry
			}
			apex := at.Add(rx, ry)
			t.curve(at.Add(0, kappa*ry), apex.Add(-kappa*rx, 0), apex)
			t.curve(apex.Add(kappa*rx, 0), to.Add(0, kappa*ry), to)
			at = to
		case 'Z':
			t.close()
		}
	}
}
