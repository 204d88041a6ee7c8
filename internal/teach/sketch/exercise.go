package sketch

import (
	"math"
	"slices"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/teach/exercise"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// border is the room around an exercise's coordinates, in their units.
const border = 0.75

// Place returns where a point is in an exercise's square, as shares of its side from the top left.
func Place(p algo.Point) (x, y float64) {
	const side = exercise.Side + 2*border
	return (p.X + border) / side, 1 - (p.Y+border)/side
}

// An Attempt is an exercise with a student's work on it.
type Attempt struct {
	*exercise.Exercise
	Answer  []int
	Checked bool // its first wrong step is shown
	Pointed int  // the point under the mouse or the selected cell, or exercise.Nobody
}

type attemptPen struct {
	pen
	Attempt
}

// Draw draws the attempt in the largest square in the middle of a surface. Discs may reach beyond it.
func (a Attempt) Draw(s surface.Surface, w, h float64, t plot.Theme) {
	side := min(w, h)
	step := (exercise.Side + 2*border) / side
	frame := plot.Frame{Area: surface.Rect{W: w, H: h}, Center: algo.Point{X: exercise.Side / 2, Y: exercise.Side / 2}, Step: algo.Point{X: step, Y: -step}}
	t.Scale *= max(1, min(side/520, 1.3))
	p := attemptPen{pen{plot.Plot{Surface: s, Theme: t, Frame: frame}}, a}
	p.grid()
	var fault exercise.Fault
	if a.Checked {
		fault = a.Check(a.Answer)
	}
	switch a.Name {
	case task.MarkFront:
		p.markedFront(fault)
	case task.Greedy:
		p.greedy()
	case task.Witnesses:
		p.witnesses()
	case task.Matrix:
		p.matrix(fault)
	case task.Hop:
		p.hop()
	case task.FarthestFirst:
		p.farthest(fault)
	}
	for i, point := range a.Points {
		p.label(p.Pixel(point).Add(-13*p.Scale, 13*p.Scale), strconv.Itoa(i+1), 11.5, p.Muted)
	}
	if a.Name != task.Matrix && !fault.Right() {
		p.fault(fault)
	}
}

// grid has a line for each coordinate where ties matter, and else for every fourth.
func (p attemptPen) grid() {
	every := 4.0
	if p.Name == task.MarkFront {
		every = 1
	}
	var path surface.Path
	for v := 0.0; v <= exercise.Side; v += every {
		path.Line(p.Pixel(algo.Point{X: v}), p.Pixel(algo.Point{X: v, Y: exercise.Side}))
		path.Line(p.Pixel(algo.Point{Y: v}), p.Pixel(algo.Point{X: exercise.Side, Y: v}))
	}
	path.Paint(p, surface.Style{Stroke: p.Grid, Width: 1})
}

func (p attemptPen) at(indices ...int) []algo.Point {
	points := make([]algo.Point, len(indices))
	for i, index := range indices {
		points[i] = p.Points[index]
	}
	return points
}

func (p attemptPen) front() {
	p.staircase(p.Points, p.faint())
	p.put(p.FrontMark(p.Ink), p.Points...)
}

// name writes a letter above and to the right of a point.
func (p attemptPen) name(i int, text string, c surface.Color) {
	p.label(p.Pixel(p.Points[i]).Add(float64(12+3*len(text))*p.Scale, -15*p.Scale), text, 15, c)
}

func (p attemptPen) markedFront(fault exercise.Fault) {
	corner := func(i int, to float64, c surface.Color) {
		new(surface.Path).Rect(surface.Between(p.Pixel(p.Points[i]), p.Pixel(algo.Point{X: to, Y: to}))).Paint(p, p.Tint(c))
	}
	switch {
	case fault.Kind == exercise.Dominated:
		corner(fault.Other, 0, p.Good)
	case fault.Kind == exercise.Missed:
		corner(fault.At, exercise.Side, p.Alert)
	case p.Checked && fault.Right():
		p.staircase(p.at(p.Front()...), p.Pen(p.Accent, 1.6))
	}
	p.put(p.DominatedMark().Scaled(1.6), p.Points...)
	p.put(p.FrontMark(p.Accent).Scaled(1.7), p.at(p.Answer...)...)
}

// cover draws discs and their centers over the front, and colours the points that they hold.
func (p attemptPen) cover(centers []int, radius float64) {
	for i, center := range centers {
		p.disc(p.Points[center], radius, p.Tint(p.Color(i)))
	}
	p.front()
	for i, center := range centers {
		for j, point := range p.Points {
			if p.Nearest(centers, j) == center && p.Distance(center, j) <= radius {
				p.put(p.FrontMark(p.Color(i)).Scaled(1.1), point)
			}
		}
		p.put(p.CenterMark(p.Color(i)), p.Points[center])
	}
}

// preview draws the disc that a click would place.
func (p attemptPen) preview() {
	if p.Pointed != exercise.Nobody && !slices.Contains(p.Answer, p.Pointed) {
		p.disc(p.Points[p.Pointed], p.Radius, p.Dashes(p.Dominated, 1.2))
	}
}

func (p attemptPen) greedy() {
	p.preview()
	p.cover(p.Answer, p.Radius)
}

func (p attemptPen) witnesses() {
	p.preview()
	for _, witness := range p.at(p.Answer...) {
		p.disc(witness, p.Radius, surface.Style{Fill: p.Accent.Fade(0.08)})
		p.disc(witness, p.Radius, p.Dashes(p.Accent.Fade(0.7), 1.2))
	}
	p.front()
	p.put(p.Mark(surface.Star, 8.5, p.Solid(p.Accent)), p.at(p.Answer...)...)
}

// matrix shows the pair of the selected cell, or else the decision that tells most: the one
// that the fault names, or the latest.
func (p attemptPen) matrix(fault exercise.Fault) {
	cell := p.Pointed
	switch {
	case fault.Kind == exercise.TooLarge:
		cell = fault.Other
	case !fault.Right():
		cell = fault.At
	case len(p.Answer) > 0 && (p.Checked || cell == exercise.Nobody):
		cell = p.Answer[len(p.Answer)-1]
	}
	if cell == exercise.Nobody {
		p.front()
		return
	}
	if p.Checked || slices.Contains(p.Answer, cell) {
		d := p.Decide(cell)
		var centers []int
		for _, c := range d.Centers {
			centers = append(centers, c.Index)
		}
		p.cover(centers, p.Entry(cell))
		p.put(p.LeftOutMark().Scaled(1.2), p.Points[d.Last.Index+1:]...)
	} else {
		p.front()
	}
	i, j := p.Pair(cell)
	p.measure(i, j, p.Ink)
}

// measure joins two points, and writes their distance beside the line.
func (p attemptPen) measure(i, j int, c surface.Color) {
	p.line(p.Points[i], p.Points[j], p.Pen(c, 2))
	p.label(p.Pixel(p.Points[i]).Mid(p.Pixel(p.Points[j])).Add(19*p.Scale, -16*p.Scale), exercise.Length(p.Distance(i, j)), 13, c)
}

func (p attemptPen) hop() {
	from, radius := p.Pixel(p.Points[p.From]), p.Radius/p.Step.X
	fence := []surface.Pixel{surface.XY(from.X+radius, 0)}
	for i := range 25 {
		sin, cos := math.Sincos(float64(i) / 24 * math.Pi / 2)
		fence = append(fence, from.Add(radius*cos, radius*sin))
	}
	fence = append(fence, surface.XY(from.X, p.Area.H))
	new(surface.Path).Line(append(fence, surface.XY(0, p.Area.H), surface.XY(0, 0))...).Paint(p, surface.Style{Fill: p.Accent.Fade(0.06)})
	new(surface.Path).Line(fence...).Paint(p, p.Pen(p.Ink, 2))
	for group := range exercise.GroupCount {
		p.staircase(p.at(p.Group(group)...), p.Pen(p.Color(group).Fade(0.6), 1.4))
	}
	for group := range exercise.GroupCount {
		p.put(p.Mark(plot.ShapeOf(group), 5.6, p.Solid(p.Color(group))), p.at(p.Group(group)...)...)
	}
	p.name(p.From, "p", p.Ink)
	for step, i := range p.Answer {
		p.ring(p.Points[i], p.Accent)
		if step < 2 {
			p.name(i, "ab"[step:step+1], p.Accent)
		} else {
			p.line(p.Points[p.From], p.Points[i], p.Pen(p.Accent, 2.4))
		}
	}
}

// farthest joins each point to its nearest center, as things stood before the wrong step.
func (p attemptPen) farthest(fault exercise.Fault) {
	picks := p.Answer
	if fault.Kind == exercise.NotFarthest {
		picks = picks[:fault.Step]
	}
	centers := p.WithEnds(picks)
	for i, point := range p.Points {
		p.line(point, p.Points[p.Nearest(centers, i)], p.faint())
	}
	if fault.Kind == exercise.NotFarthest {
		p.measure(fault.At, p.Nearest(centers, fault.At), p.Alert)
		p.measure(fault.Other, p.Nearest(centers, fault.Other), p.Good)
	}
	p.put(p.FrontMark(p.Ink), p.Points...)
	for i, center := range centers {
		p.put(p.CenterMark(p.Color(i)), p.Points[center])
	}
}

// fault rings the wrong point and the one that shows why, and draws the disc that proves it.
func (p attemptPen) fault(f exercise.Fault) {
	other := p.Good
	switch f.Kind {
	case exercise.LosesFirst:
		p.measure(f.At, f.Other, p.Alert)
		p.put(p.LeftOutMark().Scaled(1.2), p.Points[f.Other])
		f.Other = exercise.Nobody
	case exercise.Uncovered:
		p.put(p.LeftOutMark().Scaled(1.2), p.Points[f.At])
	case exercise.StopsShort:
		p.measure(f.Center, f.Other, p.Good)
	case exercise.OutOfDisc:
		p.measure(f.Center, f.At, p.Alert)
	case exercise.Shared:
		other = p.Alert
		p.disc(p.Points[f.Center], max(p.Distance(f.Center, f.At), p.Distance(f.Center, f.Other)), p.Tint(p.Alert))
		if f.Center != f.At && f.Center != f.Other {
			p.put(p.CenterMark(p.Alert), p.Points[f.Center])
		}
	}
	if f.At != exercise.Nobody {
		p.ring(p.Points[f.At], p.Alert)
	}
	if f.Other != exercise.Nobody {
		p.ring(p.Points[f.Other], other)
	}
}
