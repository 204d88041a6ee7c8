// Package encode turns a figure's drawing into SVG, PDF and PNG. Its libraries and its font
// are too heavy for the page, which runs it in a worker that it fetches on demand.
package encode

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/png"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// Formats lists the formats that File writes, as their files' extensions.
var Formats = []string{"svg", "pdf", "png"}

// File returns a drawing as a file in one of the Formats.
func File(d *paper.Drawing, format string) ([]byte, error) {
	switch format {
	case "svg":
		return svgFile(d), nil
	case "pdf":
		return pdfFile(d)
	case "png":
		return pngFile(d)
	}
	return nil, fmt.Errorf("a figure cannot be written as %q", format)
}

// Print makes a job's figure, and its file unless format is "".
func Print(j paper.Job, format string) (f *paper.Figure, file []byte, err error) {
	f, err = figure.OfJob(j)
	if err == nil && format != "" {
		file, err = File(&f.Drawing, format)
	}
	return f, file, err
}

func svgFile(d *paper.Drawing) []byte {
	svg := surface.SVG{Address: func(b *surface.Bitmap) string {
		return "data:image/png;base64," + base64.StdEncoding.EncodeToString(encodeBitmap(b))
	}}
	d.Replay(&svg, 1)
	return svg.File(surface.Sheet{
		W: d.W, H: d.H, Width: fmt.Sprintf("%.6gmm", d.Size.W), Height: fmt.Sprintf("%.6gmm", d.Size.H),
		Family: surface.PrintFamily, Title: d.Title, Description: d.Caption,
	})
}

// typeset returns a text as the font can show it, and where its baseline starts, from its
// position and before any turn. Package figure sets no bold type and no halo.
func typeset(text string, f surface.Font) (shown string, start surface.Pixel) {
	for text != "" {
		n := norm.NFC.NextBoundaryInString(text, true)
		letter := text[:n]
		// An accent sits best where the font has it joined to its letter.
		if joined := norm.NFC.String(letter); !strings.ContainsFunc(letter+joined, lacksGlyph) {
			letter = joined
		}
		shown, text = shown+strings.Map(boxed, letter), text[n:]
	}
	share := [...]float64{surface.Start: 0, surface.Middle: 0.5, surface.End: 1}[f.Anchor]
	return shown, surface.Pixel{X: -share * figure.Width(shown, f.Size), Y: surface.Baseline * f.Size}
}

func lacksGlyph(r rune) bool { return !figure.HasGlyph(r) }

func boxed(r rune) rune {
	if lacksGlyph(r) {
		return '□'
	}
	return r
}

func channels(c surface.Color) (r, g, b int) {
	return int(c >> 24), int(c >> 16 & 0xff), int(c >> 8 & 0xff)
}

func opacity(c surface.Color) float64 { return float64(c&0xff) / 255 }

func imageOf(b *surface.Bitmap) image.Image {
	return &image.NRGBA{Pix: b.Pix, Stride: 4 * b.W, Rect: image.Rect(0, 0, b.W, b.H)}
}

func encodeBitmap(b *surface.Bitmap) []byte {
	var file bytes.Buffer
	_ = png.Encode(&file, imageOf(b)) // only an empty image fails, and a Drawing holds none
	return file.Bytes()
}
