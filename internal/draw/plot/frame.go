package plot

import (
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Camera says which part of the plane is shown, whatever the surface's size.
// Extents are held as halves, which cannot overflow.
type Camera struct {
	Center algo.Point
	Half   algo.Point // at least this much shows on each side of Center
	Unit   algo.Point // plane lengths that measure the same, to be shown as equal if that wastes little; or 0
	zoom   float64    // the factor by which Half has shrunk since the fit
}

const maxZoom = 1e7

// Fit returns a camera on all of a space's points, or on its front alone.
func Fit(s *answer.Space, frontOnly bool) Camera {
	if len(s.Points) == 0 {
		// An empty sheet shows values from 0, or 1 on a log axis, to 100.
		corner := algo.Point{}
		if s.Axes[0].Log {
			corner.X = 1
		}
		if s.Axes[1].Log {
			corner.Y = 1
		}
		a, b := s.ToPlane(corner), s.ToPlane(algo.Point{X: 100, Y: 100})
		return cameraOn(algo.Point{X: min(a.X, b.X), Y: min(a.Y, b.Y)}, algo.Point{X: max(a.X, b.X), Y: max(a.Y, b.Y)}, s.Unit)
	}
	first, last := s.Front[0], s.Front[len(s.Front)-1]
	lo, hi := algo.Point{X: first.X, Y: last.Y}, algo.Point{X: last.X, Y: first.Y}
	if !frontOnly {
		lo = s.Worst
	}
	if s.Table != nil { // unlike units have no shape to keep, so the points fill the plot
		return cameraOn(lo, hi, algo.Point{})
	}
	return cameraOn(lo, hi, s.Unit)
}

// cameraOn leaves more room on the better side, where discs and labels reach out.
func cameraOn(lo, hi, unit algo.Point) Camera {
	axis := func(lo, hi float64) (center, half float64) {
		if lo == hi {
			return lo, max(1, math.Abs(lo)/4)
		}
		half = min(max(hi/2-lo/2, math.Abs(lo)*0x1p-48, 1e-300), math.MaxFloat64/16)
		return min(lo/2+hi/2+0.11*half, math.MaxFloat64), 1.22 * half
	}
	c := Camera{Unit: unit, zoom: 1}
	c.Center.X, c.Half.X = axis(lo.X, hi.X)
	c.Center.Y, c.Half.Y = axis(lo.Y, hi.Y)
	return c
}

// A Frame maps the plane onto an area of a surface.
type Frame struct {
	Area   surface.Rect
	Center algo.Point
	Step   algo.Point // the plane's length of one pixel; negative where the directions differ
}

// Frame returns the camera's view in an area. flipX and flipY put the plane's
// larger values to the left and at the bottom.
func (c Camera) Frame(area surface.Rect, flipX, flipY bool) Frame {
	step := algo.Point{X: c.Half.X / area.W * 2, Y: c.Half.Y / area.H * 2}
	// Equal scales make discs round, which is worth some empty space.
	switch stretch := step.X / c.Unit.X / (step.Y / c.Unit.Y); {
	case c.Unit == algo.Point{}:
	case stretch >= 1 && stretch < 2.4:
		step.Y *= stretch
	case stretch < 1 && stretch > 1/2.4:
		step.X /= stretch
	}
	if flipX {
		step.X = -step.X
	}
	if !flipY {
		step.Y = -step.Y
	}
	return Frame{area, c.Center, step}
}

// Upright returns the camera's view with the file's values rising to the right and
// upwards, whatever the goals.
func (c Camera) Upright(area surface.Rect, axes [2]scene.Axis) Frame {
	return c.Frame(area, !axes[0].Maximize, !axes[1].Maximize)
}

// Moved returns the camera after the picture in frame f is magnified by factor
// about from, and from is dragged to to.
func (c Camera) Moved(f Frame, from, to surface.Pixel, factor float64) Camera {
	// Zooming in stops while floats can still tell neighbouring pixels apart.
	room := min(c.Half.X/math.Abs(c.Center.X), c.Half.Y/math.Abs(c.Center.Y)) * 0x1p36
	zoom := max(0.25, min(c.zoom*min(factor, max(1, room)), maxZoom))
	factor = zoom / c.zoom
	anchor, middle := f.Plane(from), f.Area.Center()
	next := Camera{
		algo.Point{X: anchor.X - (to.X-middle.X)*f.Step.X/factor, Y: anchor.Y - (to.Y-middle.Y)*f.Step.Y/factor},
		algo.Point{X: c.Half.X / factor, Y: c.Half.Y / factor}, c.Unit, zoom,
	}
	if !(math.Abs(next.Center.X)+math.Abs(next.Center.Y) <= math.MaxFloat64) {
		return c
	}
	return next
}

// Pixel returns where a point of the plane is drawn.
func (f Frame) Pixel(p algo.Point) surface.Pixel {
	return f.Area.Center().Add((p.X-f.Center.X)/f.Step.X, (p.Y-f.Center.Y)/f.Step.Y)
}

// Plane is the inverse of Pixel.
func (f Frame) Plane(p surface.Pixel) algo.Point {
	middle := f.Area.Center()
	return algo.Point{X: f.Center.X + (p.X-middle.X)*f.Step.X, Y: f.Center.Y + (p.Y-middle.Y)*f.Step.Y}
}

// Bounds returns the worst and the best corner of the area, grown by a margin.
func (f Frame) Bounds(margin float64) (lo, hi algo.Point) {
	dx, dy := math.Abs(f.Step.X)*(f.Area.W/2+margin), math.Abs(f.Step.Y)*(f.Area.H/2+margin)
	return algo.Point{X: f.Center.X - dx, Y: f.Center.Y - dy}, algo.Point{X: f.Center.X + dx, Y: f.Center.Y + dy}
}

// Better returns the direction, as ±1 on each axis, in which points improve.
func (f Frame) Better() surface.Pixel {
	return surface.XY(math.Copysign(1, f.Step.X), math.Copysign(1, f.Step.Y))
}

// Value returns the value in the file's units at a pixel, with no more digits than
// that pixel can tell. It fails where the value is beyond what a float holds.
func (f Frame) Value(axes [2]scene.Axis, at surface.Pixel) (algo.Point, bool) {
	p := f.Plane(at)
	v := algo.Point{X: valueAt(axes[0], p.X, f.Step.X), Y: valueAt(axes[1], p.Y, f.Step.Y)}
	return v, math.Abs(v.X) <= math.MaxFloat64 && math.Abs(v.Y) <= math.MaxFloat64
}

// Nearest returns the index of the point drawn nearest to a pixel and within a
// radius of it, among the front's points and, if all is set, the others too.
// A front point wins over a dominated one that is only a little nearer.
func (f Frame) Nearest(c *answer.Cloud, at surface.Pixel, radius float64, all bool) (index int, found bool) {
	best := radius * radius
	p, reach := f.Plane(at), algo.Point{X: radius * math.Abs(f.Step.X), Y: radius * math.Abs(f.Step.Y)}
	from, to := span(c.Front, algo.Point{X: p.X - reach.X, Y: p.Y - reach.Y}, algo.Point{X: p.X + reach.X, Y: p.Y + reach.Y})
	for _, s := range c.Front[from:to] {
		if d := f.Pixel(s.Point).Dist2(at); d <= best {
			best, index, found = d, s.Index, true
		}
	}
	if found {
		best -= 9
	}
	if !all || best <= 0 {
		return index, found
	}
	for i, q := range c.Points {
		if math.Abs(q.X-p.X) <= reach.X && math.Abs(q.Y-p.Y) <= reach.Y {
			if d := f.Pixel(q).Dist2(at); d < best {
				best, index, found = d, i, true
			}
		}
	}
	return index, found
}
