// Package plot draws fronts, results and charts on a surface that it is handed,
// so that the screen, the exported figure and the tests see the same drawing.
// Lengths are in CSS pixels, with y pointing down.
package plot

import "strconv"

// A Surface is a canvas or an SVG document.
type Surface interface {
	Path(data string, s Style) // data is as in SVG's d attribute
	Text(at Pixel, text string, f Font)
	Image(r Rect, b *Bitmap)
	Clip(r Rect) // until Unclip; clips do not nest
	Unclip()
}

// A Pixel is a position on a surface.
type Pixel struct{ X, Y float64 }

// Add returns p moved by (dx, dy).
func (p Pixel) Add(dx, dy float64) Pixel { return Pixel{p.X + dx, p.Y + dy} }

// Near reports whether q is within r of p.
func (p Pixel) Near(q Pixel, r float64) bool { return p.dist2(q) <= r*r }

func (p Pixel) dist2(q Pixel) float64 { return (p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y) }

// Mid returns the point half-way to q.
func (p Pixel) Mid(q Pixel) Pixel { return Pixel{(p.X + q.X) / 2, (p.Y + q.Y) / 2} }

// A Rect is an upright rectangle.
type Rect struct{ X, Y, W, H float64 }

// Right returns the x of the right edge.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom returns the y of the lower edge.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// Center returns the middle.
func (r Rect) Center() Pixel { return Pixel{r.X + r.W/2, r.Y + r.H/2} }

// Has reports whether p is inside.
func (r Rect) Has(p Pixel) bool {
	return p.X >= r.X && p.X <= r.Right() && p.Y >= r.Y && p.Y <= r.Bottom()
}

// Grow returns r with each edge moved out by d.
func (r Rect) Grow(d float64) Rect { return Rect{r.X - d, r.Y - d, r.W + 2*d, r.H + 2*d} }

// Nearest returns the point of r that is nearest to p.
func (r Rect) Nearest(p Pixel) Pixel {
	return Pixel{max(r.X, min(p.X, r.Right())), max(r.Y, min(p.Y, r.Bottom()))}
}

// Overlaps reports whether two rectangles share more than an edge.
func (r Rect) Overlaps(q Rect) bool {
	return r.X < q.Right() && q.X < r.Right() && r.Y < q.Bottom() && q.Y < r.Bottom()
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
