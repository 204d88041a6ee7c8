package sketch

import (
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// Case draws a failing case on axes of its own, with the program's answer or a right one. Both
// get the same axes.
func Case(s surface.Surface, w, h float64, t plot.Theme, function string, run program.Run, yours bool) {
	lo, hi := run.Points[0], run.Points[0]
	for _, p := range run.Points {
		lo, hi = algo.Point{X: min(lo.X, p.X), Y: min(lo.Y, p.Y)}, algo.Point{X: max(hi.X, p.X), Y: max(hi.Y, p.Y)}
	}
	area := surface.Rect{X: 36 * t.Scale, Y: 6, W: w - 36*t.Scale - 14, H: h - 6 - 24*t.Scale}
	room := max(hi.X-lo.X, hi.Y-lo.Y)/2 + run.Want.Radius/2
	if room == 0 {
		room = 2
	}
	step := max((hi.X-lo.X+room)/area.W, (hi.Y-lo.Y+room)/area.H)
	p := pen{plot.Plot{Surface: s, Theme: t, Frame: plot.Frame{Area: area, Center: algo.Point{X: (lo.X + hi.X) / 2, Y: (lo.Y + hi.Y) / 2}, Step: algo.Point{X: step, Y: -step}}}}
	screen.Grid(s, t, p.Frame)
	answer := run.Want
	if yours {
		answer = run.Got
	}
	if yours && function == task.Decide { // a yes or a no has no picture, so this shows what it looked at
		Calls(p.Plot, run.Calls, false)
	}
	Answer(p.Plot, function, run.Points, answer)
}

// Answer draws a function's points, and what it made of them.
func Answer(on plot.Plot, function string, points []algo.Point, a program.Answer) {
	p := pen{on}
	p.Clip(p.Area)
	defer p.Unclip()
	if function == task.Front {
		p.staircase(a.Points, p.Pen(p.Accent, 1.6))
		p.put(p.DominatedMark().Scaled(1.3), points...)
		p.put(p.FrontMark(p.Accent).Scaled(1.3), a.Points...)
		p.repeats(a.Points)
		return
	}
	for i, center := range a.Points {
		p.disc(center, a.Radius, p.Tint(p.Color(i)))
	}
	p.put(p.FrontMark(p.Ink), points...)
	for i, center := range a.Points {
		p.put(p.CenterMark(p.Color(i)), center)
	}
	if len(a.Points) > 0 {
		p.put(p.LeftOutMark(), slices.DeleteFunc(slices.Clone(points), func(point algo.Point) bool {
			return slices.ContainsFunc(a.Points, func(center algo.Point) bool { return algo.L2.Distance(center, point) <= a.Radius*(1+1e-9) })
		})...)
	}
}

// repeats marks the points that a list has more than once.
func (p pen) repeats(points []algo.Point) {
	times := map[algo.Point]int{}
	for _, point := range points {
		times[point]++
	}
	for _, point := range points {
		if n := times[point]; n > 1 {
			p.label(p.Pixel(point).Add(18*p.Scale, -12*p.Scale), "× "+words.Int(n), 13, p.Alert)
		}
		delete(times, point)
	}
}

// Calls draws the latest calls of dist as lines that fade with age. If live is set, the last stands out.
func Calls(on plot.Plot, calls []program.Call, live bool) {
	const most = 12
	p := pen{on}
	p.Clip(p.Area)
	defer p.Unclip()
	calls = calls[max(0, len(calls)-most):]
	for i, call := range calls {
		near := p.Area.Grow(1e4)
		if !near.Has(p.Pixel(call.P)) || !near.Has(p.Pixel(call.Q)) { // a program may measure to anywhere
			continue
		}
		p.line(call.P, call.Q, p.Pen(p.Accent.Fade(0.45*float64(i+1)/float64(len(calls))), 1.5))
		if live && i == len(calls)-1 {
			p.line(call.P, call.Q, p.Pen(p.Accent, 2.8))
			p.ring(call.P, p.Accent)
			p.ring(call.Q, p.Accent)
		}
	}
}

// Growth returns the chart of a program's steps. Beside them are the bound and quadratic growth.
// Neither has a constant, so both start a little above the first count, where they hide nothing.
func Growth(f program.Function, samples []program.Sample) screen.Chart {
	first, last := samples[0], samples[len(samples)-1]
	c := screen.Chart{Lines: make([][]algo.Point, 3), From: float64(first.Size), To: float64(max(last.Size, 4*first.Size)), XTitle: "points, " + f.Size, YTitle: "steps"}
	for _, s := range samples {
		size, start := float64(s.Size), 2*float64(first.Steps)
		times := size / float64(first.Size)
		for i, steps := range []float64{float64(s.Steps), start * f.Cost(s.Size) / f.Cost(first.Size), start * times * times} {
			c.Lines[i] = append(c.Lines[i], algo.Point{X: size, Y: steps})
		}
	}
	return c
}
