package course

import (
	"math"
	"slices"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A figure's plane has its origin near the lower left corner, and y upwards.
const (
	unit             = 4 // pixels
	originX, originY = 24, Height - 24
)

func at(p algo.Point) surface.Pixel {
	return surface.Pixel{X: originX + unit*p.X, Y: originY - unit*p.Y}
}

func planeAt(p surface.Pixel) algo.Point {
	return algo.Point{X: (p.X - originX) / unit, Y: (originY - p.Y) / unit}
}

func xy(x, y float64) surface.Pixel { return surface.Pixel{X: x, Y: y} }

// pointsOf pairs up coordinates.
func pointsOf(coordinates ...float64) []algo.Point {
	points := make([]algo.Point, len(coordinates)/2)
	for i := range points {
		points[i] = algo.Point{X: coordinates[2*i], Y: coordinates[2*i+1]}
	}
	return points
}

func frontOf(points []algo.Point) algo.Front { return must(algo.NewFront(points)) }

func dist(a, b algo.Site) float64 { return algo.L2.Distance(a.Point, b.Point) }

// nearest returns the position of the site drawn nearest to a pixel.
func nearest(sites []algo.Site, to surface.Pixel) int {
	best, target := 0, algo.Site{Point: planeAt(to)}
	for i, s := range sites {
		if dist(s, target) < dist(sites[best], target) {
			best = i
		}
	}
	return best
}

// leftOut returns the points of a front that no disc covers.
func leftOut(f algo.Front, centers []algo.Site, radius float64) []algo.Site {
	return slices.DeleteFunc(slices.Clone(f), func(s algo.Site) bool {
		return slices.ContainsFunc(centers, func(c algo.Site) bool { return dist(c, s) <= radius })
	})
}

// length writes a distance to one decimal.
func length(d float64) string { return words.Exact(math.Round(10*d) / 10) }

// along returns the knob and the drag of a figure whose first knob picks a point of a front.
func along(label string, f algo.Front, first, last int) ([]Knob, func(State, surface.Pixel) State) {
	knob := Knob{Label: label, Min: first, Max: last, format: pointNumber}
	return []Knob{knob}, func(s State, to surface.Pixel) State {
		s[0] = nearest(f, to)
		return s
	}
}

func pointNumber(position int) string { return "point " + strconv.Itoa(position+1) }

// radiusKnob counts in tenths.
func radiusKnob(least, most int) Knob {
	return Knob{Label: "Radius λ", Min: 10 * least, Max: 10 * most, format: func(tenths int) string { return length(radiusOf(tenths)) }}
}

func radiusOf(tenths int) float64 { return float64(tenths) / 10 }

// rimAround returns the drag that puts a radiusKnob's rim under the pointer.
func rimAround(centers ...algo.Site) func(State, surface.Pixel) State {
	return func(s State, to surface.Pixel) State {
		s[0] = round(10 * algo.L2.Distance(centers[nearest(centers, to)].Point, planeAt(to)))
		return s
	}
}

// A pen draws the marks that figures share.
type pen struct {
	surface.Surface
	plot.Theme
	handles []surface.Pixel
}

func (p *pen) line(style surface.Style, through ...surface.Pixel) {
	new(surface.Path).Line(through...).Paint(p, style)
}

func (p *pen) rect(r surface.Rect, style surface.Style) { new(surface.Path).Rect(r).Paint(p, style) }

// box draws the upright rectangle with two opposite corners.
func (p *pen) box(a, b surface.Pixel, style surface.Style) { p.rect(surface.Between(a, b), style) }

func (p *pen) mark(shape surface.Shape, where surface.Pixel, size float64, style surface.Style) {
	new(surface.Path).Mark(shape, where, size).Paint(p, style)
}

func (p *pen) text(where surface.Pixel, text string, c surface.Color, a surface.Anchor) {
	p.Text(where, text, p.Font(13, c, a))
}

// label sets bold text that stays legible over other marks.
func (p *pen) label(where surface.Pixel, text string, c surface.Color) {
	font := p.Font(14, c, surface.Middle)
	font.Bold, font.Halo = true, p.Paper
	p.Text(where, text, font)
}

// name labels a point on the side of the front that is empty.
func (p *pen) name(s algo.Site, text string, c surface.Color) {
	p.label(at(s.Point).Add(14, -15), text, c)
}

// put marks sites.
func (p *pen) put(m surface.Mark, sites ...algo.Site) {
	places := make([]surface.Pixel, len(sites))
	for i, s := range sites {
		places[i] = at(s.Point)
	}
	m.Draw(p, places...)
}

func (p *pen) dots(c surface.Color, sites ...algo.Site) { p.put(p.FrontMark(c), sites...) }

func (p *pen) crosses(sites ...algo.Site) { p.put(p.LeftOutMark(), sites...) }

// cloud draws points small and grey.
func (p *pen) cloud(points []algo.Point) {
	places := make([]surface.Pixel, len(points))
	for i, q := range points {
		places[i] = at(q)
	}
	p.DominatedMark().Draw(p, places...)
}

func (p *pen) ring(s algo.Site, c surface.Color) {
	p.mark(surface.Circle, at(s.Point), 10, p.Pen(c, 2))
}

func (p *pen) disc(center algo.Site, radius float64, style surface.Style) {
	p.mark(surface.Circle, at(center.Point), unit*radius, style)
}

func (p *pen) center(s algo.Site, c surface.Color) { p.put(p.CenterMark(c), s) }

// discs draws centers' discs, each in a colour of its own.
func (p *pen) discs(centers []algo.Site, radius float64) {
	for i, c := range centers {
		p.disc(c, radius, p.Tint(p.Color(i)))
	}
}

func (p *pen) centers(centers []algo.Site) {
	for i, c := range centers {
		p.center(c, p.Color(i))
	}
}

func (p *pen) join(a, b algo.Site, c surface.Color) { p.line(p.Pen(c, 2.2), at(a.Point), at(b.Point)) }

// measure joins two points, and writes their distance on the dominated side.
func (p *pen) measure(a, b algo.Site, c surface.Color) {
	if a != b {
		p.join(a, b, c)
		p.label(at(a.Point).Mid(at(b.Point)).Add(-17, 15), length(dist(a, b)), c)
	}
}

// handle marks a place that can be dragged.
func (p *pen) handle(where surface.Pixel) {
	p.mark(surface.Circle, where, 14, surface.Style{Fill: p.Accent.Fade(0.16), Stroke: p.Accent, Width: 1.2})
	p.handles = append(p.handles, where)
}

// rim puts a handle on a disc's rim, on the dominated side.
func (p *pen) rim(center algo.Site, radius float64) {
	where := at(center.Point).Add(-0.6*unit*radius, 0.8*unit*radius)
	p.handle(where)
	p.mark(surface.Circle, where, 4, surface.Style{Fill: p.Accent})
}

// corners returns the path down and across from each point of a front to the next.
func corners(f algo.Front) []surface.Pixel {
	path := []surface.Pixel{at(f[0].Point)}
	for i, s := range f[1:] {
		path = append(path, at(algo.Point{X: f[i].X, Y: s.Y}), at(s.Point))
	}
	return path
}

// front draws a front's points on their staircase.
func (p *pen) front(f algo.Front) {
	p.line(p.Pen(p.Dominated, 1.2), corners(f)...)
	p.dots(p.Ink, f...)
}

// shade tints all that some points of a front dominate.
func (p *pen) shade(f algo.Front, fill surface.Color) {
	outline := append(corners(f), at(algo.Point{X: f[len(f)-1].X}), at(algo.Point{}), at(algo.Point{Y: f[0].Y}))
	p.line(surface.Style{Fill: fill}, outline...)
}

// axes draws those of the laptops.
func (p *pen) axes() {
	p.line(p.Pen(p.Dominated, 1.2), xy(originX, 6), xy(originX, originY), xy(Width-6, originY))
	font := p.Font(13, p.Muted, surface.End)
	p.Text(xy(Width-8, originY+13), "speed →", font)
	font.Upward = true
	p.Text(xy(originX-13, 8), "battery →", font)
}

// A ruler is a number line across a figure.
type ruler struct{ y, from, to float64 }

const rulerMargin = 28

func (r ruler) at(value float64) surface.Pixel {
	return xy(rulerMargin+(Width-2*rulerMargin)*(value-r.from)/(r.to-r.from), r.y)
}

func (r ruler) value(x float64) float64 {
	return r.from + (r.to-r.from)*(x-rulerMargin)/(Width-2*rulerMargin)
}

// rule draws a ruler with ticks.
func (p *pen) rule(r ruler, ticks []float64) {
	var path surface.Path
	path.Line(r.at(r.from), r.at(r.to))
	for _, value := range ticks {
		path.Line(r.at(value).Add(0, -6), r.at(value).Add(0, 6))
	}
	path.Paint(p, p.Pen(p.Muted, 1.2))
}
