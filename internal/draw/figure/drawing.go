package figure

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
)

// A Drawing is a surface that records what is drawn on it, so that one layout serves
// every format. Its slices hold no pointers, so they can cross to a worker as they lie.
type Drawing struct {
	Paper
	Title, Caption string
	Steps          []Step
	Data           []byte // the steps' paths, texts and pixels
}

// Paper gives a drawing's size.
type Paper struct {
	Size Size
	W, H float64 // in the drawing's units
}

// A Step is one recorded call.
type Step struct {
	call     call
	from, to int // its part of Data
	rect     plot.Rect
	style    plot.Style
	font     plot.Font
	across   int // an image's pixels
}

type call uint8

const (
	callPath call = iota
	callText
	callImage
	callClip
	callUnclip
)

func (d *Drawing) record(s Step, data string) {
	s.from, s.to = len(d.Data), len(d.Data)+len(data)
	d.Steps, d.Data = append(d.Steps, s), append(d.Data, data...)
}

// Path implements plot.Surface.
func (d *Drawing) Path(data string, s plot.Style) { d.record(Step{call: callPath, style: s}, data) }

// Text implements plot.Surface.
func (d *Drawing) Text(at plot.Pixel, text string, f plot.Font) {
	d.record(Step{call: callText, rect: plot.Rect{X: at.X, Y: at.Y}, font: f}, text)
}

// Image implements plot.Surface.
func (d *Drawing) Image(r plot.Rect, b *plot.Bitmap) {
	d.record(Step{call: callImage, rect: r, across: b.W}, string(b.Pix))
}

// Clip implements plot.Surface.
func (d *Drawing) Clip(r plot.Rect) { d.record(Step{call: callClip, rect: r}, "") }

// Unclip implements plot.Surface.
func (d *Drawing) Unclip() { d.record(Step{call: callUnclip}, "") }

// Replay draws on a surface what was recorded.
func (d *Drawing) Replay(on plot.Surface) {
	for _, s := range d.Steps {
		switch data := d.Data[s.from:s.to]; s.call {
		case callPath:
			on.Path(string(data), s.style)
		case callText:
			on.Text(plot.Pixel{X: s.rect.X, Y: s.rect.Y}, string(data), s.font)
		case callImage:
			on.Image(s.rect, &plot.Bitmap{W: s.across, H: len(data) / 4 / s.across, Pix: data})
		case callClip:
			on.Clip(s.rect)
		case callUnclip:
			on.Unclip()
		}
	}
}

// SVG returns the drawing as an SVG file. png encodes the image of a dense cloud.
func (d *Drawing) SVG(png func(*plot.Bitmap) []byte) []byte {
	svg := plot.Sheet{
		W: d.W, H: d.H, Width: fmt.Sprintf("%.6gmm", d.Size.W), Height: fmt.Sprintf("%.6gmm", d.Size.H),
		Family: plot.PrintFamily, Title: d.Title, Description: d.Caption,
	}.SVG(png)
	d.Replay(svg)
	return svg.Bytes()
}
