package course

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

var boxFigure = func() Figure {
	f := Figure{Name: "box", Title: "Distance grows along the front", Start: State{5}, Still: State{9}, draw: drawBox}
	f.Knobs, f.drag = along("Place of r", ridge, 2, len(ridge)-1)
	return f
}()

func drawBox(p *pen, s State) string {
	const start = 1
	from, to := ridge[start], ridge[s[0]]
	p.box(at(from.Point), at(to.Point), p.Tint(p.Color(0)))
	p.measure(from, to, p.Ink)
	p.front(ridge)
	p.dots(p.Color(0), ridge[start+1:s[0]]...)
	p.handle(at(to.Point))
	p.name(from, "p", p.Ink)
	p.label(at(to.Point).Add(19, -17), "r", p.Ink)

	// Each point passed has a column as tall as its distance from p.
	const floor = Height - 26
	p.text(xy(14, floor+13), "distance from p, step by step", p.Muted, surface.Start)
	for i, passed := range ridge[start+1 : s[0]+1] {
		x, c := 19+12*float64(i), p.Color(0).Fade(0.55)
		if passed == to {
			c = p.Ink
		}
		p.box(xy(x-4, floor), xy(x+4, floor-0.9*dist(from, passed)), surface.Style{Fill: c})
	}
	return fmt.Sprintf("r is %s across and %s down from p, a distance of %s. One step earlier it was %s.",
		length(to.X-from.X), length(from.Y-to.Y), length(dist(from, to)), length(dist(from, ridge[s[0]-1])))
}

var escapeFigure = Figure{
	Name: "escape", Title: "Off a front, a disc can skip a point",
	Knobs: []Knob{{Label: "q across", Min: 35, Max: 61, Quiet: true}, {Label: "q up", Min: -1, Max: 65, Quiet: true}},
	Start: State{51, 35}, Still: State{56, 7}, drag: dragFreely,
	draw: func(p *pen, s State) string {
		from, between, to := siteOf(State{34, 41}), siteOf(s), siteOf(State{62, 25})
		p.disc(from, dist(from, to), p.Tint(p.Dominated))
		p.box(at(from.Point), at(to.Point), p.Tint(p.Color(0)))
		p.line(p.Dashes(p.Muted, 1.2), at(from.Point), at(between.Point), at(to.Point))
		p.handle(at(between.Point))
		p.dots(p.Ink, from, between, to)
		p.label(at(from.Point).Add(-13, -12), "p", p.Ink)
		p.label(at(between.Point).Add(24, 0), "q", p.Ink)
		p.label(at(to.Point).Add(13, 12), "r", p.Ink)

		var fault string
		switch {
		case dominates(between.Point, from.Point):
			fault = "q dominates p, so this is not a front."
		case dominates(to.Point, between.Point):
			fault = "r dominates q, so this is not a front."
		default:
			return "{good|These three are a front.} q is inside the box, and so inside the disc."
		}
		if dist(from, between) <= dist(from, to) {
			return "q has left the box: " + fault
		}
		p.crosses(between)
		return "{bad|The disc covers p and r, and skips q.} But " + fault
	},
}
