package figure

import (
	"cmp"
	"math"
	"strings"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// An axis maps one of the plane's coordinates to a length, counted towards rising values.
type axis struct {
	scene.Axis
	title        block
	length       float64
	center, step float64 // the coordinate at the middle, and its change in one unit of length
	ticks        []plot.Tick
}

// inset keeps the outermost marks off the axes.
const inset = 2 * mm

// fit makes the axis just hold lo to hi, with a margin beyond hi, which is the better end.
func (a *axis) fit(lo, hi, length, margin float64) {
	half := max(hi/2-lo/2, math.Abs(lo)*0x1p-48, 1e-300) // halves cannot overflow
	if lo == hi && a.Log {
		half = 0.5
	} else if lo == hi {
		half = max(1, math.Abs(lo)/4)
	}
	margin = min(margin, length/4)
	a.length = length
	a.step = half / (length - 2*inset - margin) * 2
	a.center = lo/2 + hi/2 + a.step*margin/2
	if !a.Maximize {
		a.step = -a.step
	}
}

func (a *axis) place(x float64) float64 { return a.length/2 + (x-a.center)/a.step }

func (a *axis) bounds() (lo, hi float64) {
	half := math.Abs(a.step) * (a.length / 2)
	return max(a.center-half, -math.MaxFloat64), min(a.center+half, math.MaxFloat64)
}

// chooseTicks takes ticks at least about pitch apart, or closer to have three. Their labels, which
// take up extent along the axis, stay apart.
func (a *axis) chooseTicks(pitch float64, extent func(label string) float64) {
	lo, hi := a.bounds()
	a.ticks = nil
	for n := 1.0; n < 40 && (n <= min(a.length/pitch, 9) || len(a.ticks) < 3); n += 0.5 {
		ticks := plot.Ticks(a.Axis, lo, hi, n)
		a.spellOut(ticks)
		apart := true
		for i := 1; i < len(ticks); i++ {
			between := math.Abs(a.place(ticks[i].At) - a.place(ticks[i-1].At))
			apart = apart && between >= (extent(ticks[i].Label)+extent(ticks[i-1].Label))/2+1.5*mm
		}
		if apart {
			a.ticks = ticks
		}
	}
}

// spellOut writes labels in full, and on a linear axis to the same decimal place, unless
// that makes them long.
func (a *axis) spellOut(ticks []plot.Tick) {
	if len(ticks) < 2 {
		return
	}
	first, last := plot.Value(a.Axis, ticks[0].At), plot.Value(a.Axis, ticks[len(ticks)-1].At)
	if max(-first, last) >= 1e6 {
		return
	}
	decimals := max(0, math.Ceil(-math.Log10(math.Abs(ticks[1].At-ticks[0].At))-0.01))
	for i, t := range ticks {
		if x := plot.Value(a.Axis, t.At); a.Log {
			ticks[i].Label = words.Precise(x, 12)
		} else if decimals <= 5 {
			ticks[i].Label = words.Fixed(x, int(decimals)).Typeset()
		}
	}
}

// minorTicks returns the places of 1 to 9 times each power of ten, on a log axis that has room.
func (a *axis) minorTicks() []float64 {
	if !a.Log || 1/math.Abs(a.step) < 8*mm {
		return nil
	}
	sign := math.Copysign(1, a.step)
	middle, half := sign*a.center, math.Abs(a.step)*a.length/2
	var places []float64
	for power := math.Floor(middle - half); power <= middle+half; power++ {
		for lead := 1.0; lead < 10; lead++ {
			if at := a.place(sign * (power + math.Log10(lead))); at >= 0 && at <= a.length {
				places = append(places, at)
			}
		}
	}
	return places
}

// axisTitle returns an axis's name with its unit.
func (s *subject) axisTitle(i int) string {
	name := cmp.Or(tidy(s.AxisNames[i]), tidy(s.scene.AxisTitle(i)))
	if s.result.Axes[i].Log && !strings.Contains(name, "log scale") {
		name += ", log scale"
	}
	return name
}

// frame fits the axes, with their labels and titles, into a box. It fails if that leaves
// too little for the points.
func (l *layout) frame(box surface.Rect, margin headroom) bool {
	x, y := &l.axes[0], &l.axes[1]
	x.Axis, y.Axis = l.result.Axes[0], l.result.Axes[1]
	x.title = wrap(l.axisTitle(0), axisType, box.W-8*mm)
	l.Area = box
	l.Area.H -= tickLength + 1.45*smallType + x.title.h
	if l.Area.H < leastArea {
		return false
	}
	y.title = wrap(l.axisTitle(1), axisType, l.Area.H)
	y.fit(l.lo.Y, l.hi.Y, l.Area.H, margin[1])
	y.chooseTicks(8*mm, func(string) float64 { return smallType })
	left := y.title.h + tickLength + spacing
	widest := 0.0
	for _, t := range y.ticks {
		widest = max(widest, Width(t.Label, smallType))
	}
	l.Area.X, l.Area.W = box.X+left+widest, box.W-left-widest-mm
	if l.Area.W < leastArea {
		return false
	}
	x.fit(l.lo.X, l.hi.X, l.Area.W, margin[0])
	x.chooseTicks(12*mm, func(label string) float64 { return Width(label, smallType) })
	for _, t := range x.ticks {
		if overhang := x.place(t.At) + Width(t.Label, smallType)/2 - x.length - mm; overhang > 0 {
			l.Area.W -= overhang
			x.fit(l.lo.X, l.hi.X, l.Area.W, margin[0])
		}
	}
	l.box, l.Frame = box, frameOf(l.Area, *x, *y)
	return true
}

func frameOf(area surface.Rect, x, y axis) plot.Frame {
	return plot.Frame{Area: area, Center: algo.Point{X: x.center, Y: y.center}, Step: algo.Point{X: x.step, Y: -y.step}}
}

func (l *layout) drawAxes(s surface.Surface) {
	area := l.Area
	origin := surface.Pixel{X: area.X, Y: area.Bottom()}
	var grid, lines surface.Path
	lines.Line(origin.Add(0, -area.H), origin, origin.Add(area.W, 0))
	for _, t := range l.axes[0].ticks {
		at := origin.Add(l.axes[0].place(t.At), 0)
		grid.Line(at, at.Add(0, -area.H))
		lines.Line(at, at.Add(0, tickLength))
		s.Text(at.Add(0, tickLength+0.7*smallType), t.Label, font(smallType, surface.Middle))
	}
	for _, t := range l.axes[1].ticks {
		at := origin.Add(0, -l.axes[1].place(t.At))
		grid.Line(at, at.Add(area.W, 0))
		lines.Line(at, at.Add(-tickLength, 0))
		s.Text(at.Add(-tickLength-0.5*mm, 0), t.Label, font(smallType, surface.End))
	}
	for _, d := range l.axes[0].minorTicks() {
		lines.Line(origin.Add(d, 0), origin.Add(d, tickLength/2))
	}
	for _, d := range l.axes[1].minorTicks() {
		lines.Line(origin.Add(0, -d), origin.Add(-tickLength/2, -d))
	}
	if l.Hidden.Shows(layers.Grid) {
		grid.Paint(s, pen(theme.Grid, 0.4*pt))
	}
	new(surface.Path).Rect(area).Paint(s, pen(theme.Dominated, 0.4*pt))
	lines.Paint(s, pen(theme.Ink, hairline))

	l.axes[0].drawTitle(s, false, func(along, across float64) surface.Pixel {
		return surface.Pixel{X: area.X + along, Y: l.box.Bottom() - l.axes[0].title.h + across}
	})
	l.axes[1].drawTitle(s, true, func(along, across float64) surface.Pixel {
		return surface.Pixel{X: l.box.X + across, Y: area.Bottom() - along}
	})
}

// drawTitle sets the title and, where there is room beside it, which way is better.
func (a *axis) drawTitle(s surface.Surface, upward bool, at func(along, across float64) surface.Pixel) {
	const line = leading * axisType
	middle := min(a.length/2, a.length-a.title.w/2) // a long one reaches back past the other axis
	for i, text := range a.title.lines {
		s.Text(at(middle, (float64(i)+0.5)*line), text, surface.Font{Size: axisType, Color: theme.Ink, Anchor: surface.Middle, Upward: upward, Print: true})
	}
	hint, along, anchor := "← better", 0.0, surface.Start
	if a.Maximize {
		hint, along, anchor = "better →", a.length, surface.End
	}
	if Width(hint, smallType)+2*mm <= (a.length-a.title.w)/2 {
		s.Text(at(along, line/2+surface.Baseline*(axisType-smallType)), hint, surface.Font{Size: smallType, Color: theme.Muted, Anchor: anchor, Upward: upward, Print: true})
	}
}
