// Package surface is what every picture is drawn on: positions, paths, styles and type,
// with an SVG writer and a recording. It knows nothing of fronts. y points down.
package surface

import "strconv"

// A Surface is a canvas, a document or a recording. It may keep a path, so the caller
// does not change one that it has drawn, except by adding to it.
type Surface interface {
	Path(p Path, s Style)
	Text(at Pixel, text string, f Font)
	Image(r Rect, b *Bitmap)
	Clip(r Rect) // until Unclip; clips do not nest
	Unclip()
}

// A Color is 0xRRGGBBAA. The zero value paints nothing.
type Color uint32

// Fade returns the colour at an opacity from 0 to 1.
func (c Color) Fade(opacity float64) Color { return c&^0xff | Color(opacity*255+0.5) }

// CSS returns the colour as #rrggbbaa.
func (c Color) CSS() string { return "#" + strconv.FormatUint(1<<32|uint64(c), 16)[1:] }

// A Style says how a path is painted: filled, then stroked with round ends.
type Style struct {
	Fill, Stroke Color
	Width        float64
	Dash         float64 // the length of a dash and of a gap, or 0
}

// An Anchor says which part of a text sits at its position. Vertically it is
// always the middle.
type Anchor int

// The anchors.
const (
	Start Anchor = iota
	Middle
	End
)

// How every surface sets text.
const (
	Family = `system-ui, -apple-system, "Segoe UI", Roboto, Helvetica, Arial, sans-serif`

	// PrintFamily names the font of a figure's PDF and PNG, then others with the same widths.
	PrintFamily = "'Liberation Sans', Arial, Helvetica, Arimo, sans-serif"

	Baseline  = 0.35 // under a text's position, in ems
	HaloWidth = 0.3  // in ems
)

// A Font says how a text is set.
type Font struct {
	Size   float64
	Color  Color
	Halo   Color // drawn around the letters, to lift them off what is behind
	Anchor Anchor
	Bold   bool
	Upward bool // turned to read from bottom to top
	Print  bool // in PrintFamily
}

// Width estimates a text's width, erring on the wide side. It does not ask the
// surface, so that every surface gets the same layout.
func (f Font) Width(text string) float64 {
	ems := 0.0
	for _, r := range text {
		switch {
		case r >= 0x2e80:
			ems += 1.05
		case r == ' ' || r == '.' || r == ',' || r == 'i' || r == 'l' || r == 't' || r == 'f' || r == 'r':
			ems += 0.37
		case r == 'm' || r == 'w' || r >= 'A' && r <= 'Z' || r == '=':
			ems += 0.82
		default:
			ems += 0.62
		}
	}
	if f.Bold {
		ems *= 1.1
	}
	return ems * f.Size
}

// A Bitmap holds RGBA pixels, not premultiplied. It does not change once drawn,
// so a surface may cache it by address.
type Bitmap struct {
	W, H int
	Pix  []byte
}
