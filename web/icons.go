package web

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/draw/encode"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

const (
	iconSide = 64

	blue, gold, white surface.Color = 0x0b63b6ff, 0xffc34dff, 0xffffffff
)

// drawIcon draws a staircase with its center, in a square of iconSide.
func drawIcon(s surface.Surface) {
	xy := surface.XY
	new(surface.Path).Line(xy(16, 16), xy(16, 26), xy(38, 26), xy(38, 48), xy(48, 48)).Paint(s, surface.Style{Stroke: white.Fade(0.6), Width: 3})
	new(surface.Path).Mark(surface.Circle, surface.Pixel{X: 16, Y: 16}, 4.5).Mark(surface.Circle, surface.Pixel{X: 48, Y: 48}, 4.5).Paint(s, surface.Style{Fill: white})
	new(surface.Path).Mark(surface.Circle, surface.Pixel{X: 21, Y: 43}, 3).Paint(s, surface.Style{Fill: white.Fade(0.5)})
	new(surface.Path).Mark(surface.Diamond, xy(38, 26), 8.8).Paint(s, surface.Style{Fill: gold, Stroke: blue, Width: 2})
}

// icons returns the icon as SVG, and as the PNG files that phones need. Those fill
// their squares, since a phone cuts its own shape out of them.
func icons() (Site, error) {
	svg := new(surface.SVG)
	new(surface.Path).Rect(surface.Rect{X: 14, Y: 14, W: 36, H: 36}).Paint(svg, surface.Style{Fill: blue, Stroke: blue, Width: 28}) // round joins make round corners
	drawIcon(svg)
	files := Site{"icon.svg": svg.File(surface.Sheet{W: iconSide, H: iconSide, Title: "Paretoscope"})}

	for _, pixels := range []int{192, 512} {
		mm := float64(pixels) / 600 * 25.4 // a small drawing is printed at 600 dpi
		d := &paper.Drawing{Extent: paper.Extent{Size: paper.Size{W: mm, H: mm}, W: iconSide, H: iconSide}}
		new(surface.Path).Rect(surface.Rect{W: iconSide, H: iconSide}.Grow(1)).Paint(d, surface.Style{Fill: blue})
		drawIcon(d)
		file, err := encode.File(d, "png")
		if err != nil {
			return nil, err
		}
		files[fmt.Sprintf("icon-%d.png", pixels)] = file
	}
	return files, nil
}
