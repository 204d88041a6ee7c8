package figure

import (
	"encoding/base64"
	"fmt"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A Drawing is a recorded figure.
type Drawing struct {
	surface.Recording
	Paper
	Title, Caption string
}

// Paper gives a drawing's size.
type Paper struct {
	Size Size
	W, H float64 // in the drawing's units
}

// SVG returns the drawing as an SVG file. png encodes the image of a dense cloud.
func (d *Drawing) SVG(png func(*surface.Bitmap) []byte) []byte {
	svg := surface.SVG{Address: func(b *surface.Bitmap) string {
		return "data:image/png;base64," + base64.StdEncoding.EncodeToString(png(b))
	}}
	d.Replay(&svg, 1)
	return svg.File(surface.Sheet{
		W: d.W, H: d.H, Width: fmt.Sprintf("%.6gmm", d.Size.W), Height: fmt.Sprintf("%.6gmm", d.Size.H),
		Family: surface.PrintFamily, Title: d.Title, Description: d.Caption,
	})
}
