package plot

import (
	"strings"

	"github.com/paretoscope/paretoscope/internal/scene"
)

// A Tick is a round value on an axis.
type Tick struct {
	At    float64 // on the plane
	Label string
}

// Ticks returns about n ticks between two of the plane's coordinates, by rising value.
func Ticks(a scene.Axis, lo, hi, n float64) []Tick {
	var ticks []Tick
	for _, t := range axisTicks(a, lo, hi, n) {
		ticks = append(ticks, Tick{t.at, t.label})
	}
	return ticks
}

// Overlaps reports whether two rectangles share more than an edge.
func (r Rect) Overlaps(q Rect) bool { return r.overlaps(q) }

// The exported figure's size. At a journal's text width, its type is about 8 pt.
const (
	FigureWidth  = 800
	FigureHeight = 600
)

// Figure draws a result as it is exported: light, opaque and captioned.
func Figure(s Surface, camera Camera, o Overlay, caption ...string) {
	t := Light
	t.Scale = 1.15
	new(Path).Rect(Rect{0, 0, FigureWidth, FigureHeight}).Paint(s, Style{Fill: t.Paper})
	area := Area(FigureWidth, FigureHeight-26, t)
	p := Plot{s, t, camera.Upright(area, o.Axes), o.Space}
	p.Backdrop(Bin(o.Cloud, p.Frame, t, 2))
	p.Overlay(o)
	s.Text(Pixel{area.X, FigureHeight - 14}, strings.Join(caption, " "), t.Font(10.5, t.Muted, Start))
}
