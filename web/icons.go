package web

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/draw/encode"
	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
)

const (
	iconSide = 64

	blue, gold, white plot.Color = 0x0b63b6ff, 0xffc34dff, 0xffffffff
)

// drawIcon draws a staircase with its center, in a square of iconSide.
func drawIcon(s plot.Surface) {
	s.Path("M16 16L16 26L38 26L38 48L48 48", plot.Style{Stroke: white.Fade(0.6), Width: 3})
	new(plot.Path).Mark(plot.Circle, plot.Pixel{X: 16, Y: 16}, 4.5).Mark(plot.Circle, plot.Pixel{X: 48, Y: 48}, 4.5).Paint(s, plot.Style{Fill: white})
	new(plot.Path).Mark(plot.Circle, plot.Pixel{X: 21, Y: 43}, 3).Paint(s, plot.Style{Fill: white.Fade(0.5)})
	s.Path("M38 15L49 26L38 37L27 26Z", plot.Style{Fill: gold, Stroke: blue, Width: 2})
}

// icons returns the icon as SVG, and as the PNG files that phones need. Those fill
// their squares, since a phone cuts its own shape out of them.
func icons() (Site, error) {
	svg := plot.NewSVG(iconSide, iconSide, "Paretoscope", nil)
	svg.Path("M14 14L50 14L50 50L14 50Z", plot.Style{Fill: blue, Stroke: blue, Width: 28}) // round joins make round corners
	drawIcon(svg)
	files := Site{"icon.svg": svg.Bytes()}

	for _, pixels := range []int{192, 512} {
		mm := float64(pixels) / 600 * 25.4 // a small drawing is printed at 600 dpi
		d := &figure.Drawing{Paper: figure.Paper{Size: figure.Size{W: mm, H: mm}, W: iconSide, H: iconSide}}
		new(plot.Path).Rect(plot.Rect{W: iconSide, H: iconSide}.Grow(1)).Paint(d, plot.Style{Fill: blue})
		drawIcon(d)
		file, err := encode.File(d, "png")
		if err != nil {
			return nil, err
		}
		files[fmt.Sprintf("icon-%d.png", pixels)] = file
	}
	return files, nil
}
