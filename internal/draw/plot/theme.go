package plot

import "github.com/paretoscope/paretoscope/internal/draw/surface"

// A Theme holds a drawing's colours and the size of its marks and type.
type Theme struct {
	Paper, Ink, Muted, Grid, Region, Dominated surface.Color
	Accent, Good, Alert                        surface.Color

	// Series tells neighbours apart, also to the colour-blind: it follows Okabe
	// and Ito's palette, and leaves their vermilion to Alert.
	Series [6]surface.Color
	Ramp   [7]surface.Color // for rising values: one run of hues, ever further from the paper
	Scale  float64
	Print  bool // marks must work in greyscale, and may take longer to draw
}

// The themes. web/static/style gives the page the same colours.
var (
	Light = Theme{
		Paper: 0xffffffff, Ink: 0x1b2230ff, Muted: 0x5a6474ff, Grid: 0xe9ecf1ff, Region: 0x64748b14, Dominated: 0x9aa3b2ff,
		Accent: 0x0b63b6ff, Good: 0x007a5aff, Alert: 0xc93c0cff,
		Series: [6]surface.Color{0x0072b2ff, 0xdb8f00ff, 0x009e73ff, 0xc4639bff, 0x3fa5deff, 0x6f5bb5ff}, Scale: 1,
		Ramp: [7]surface.Color{0xe3b81eff, 0x8fc543ff, 0x3db478ff, 0x1f968bff, 0x2d708eff, 0x404788ff, 0x440154ff},
	}
	Dark = Theme{
		Paper: 0x171b23ff, Ink: 0xe9edf4ff, Muted: 0xa2acbcff, Grid: 0x252b36ff, Region: 0x94a3b814, Dominated: 0x687385ff,
		Accent: 0x74b8ffff, Good: 0x46d3a4ff, Alert: 0xff8560ff,
		Series: [6]surface.Color{0x4d9fecff, 0xf2b134ff, 0x2fc49aff, 0xe58fc0ff, 0x93d8f5ff, 0xa996f0ff}, Scale: 1,
		Ramp: [7]surface.Color{0x8a5fd0ff, 0x5f7fdcff, 0x3ba0c4ff, 0x2bb8a0ff, 0x5fcf74ff, 0xaee04cff, 0xfde85aff},
	}
)

// Font returns type of a size at scale 1.
func (t Theme) Font(size float64, c surface.Color, a surface.Anchor) surface.Font {
	return surface.Font{Size: size * t.Scale, Color: c, Anchor: a}
}

// Pen returns a solid line of a width at scale 1.
func (t Theme) Pen(c surface.Color, width float64) surface.Style {
	return surface.Style{Stroke: c, Width: width * t.Scale}
}

// Dashes returns a dashed line of a width at scale 1.
func (t Theme) Dashes(c surface.Color, width float64) surface.Style {
	return surface.Style{Stroke: c, Width: width * t.Scale, Dash: 5 * t.Scale}
}

// Solid returns a fill with a rim of paper, which keeps overlapping marks apart.
func (t Theme) Solid(c surface.Color) surface.Style {
	return surface.Style{Fill: c, Stroke: t.Paper, Width: 1.2 * t.Scale}
}
