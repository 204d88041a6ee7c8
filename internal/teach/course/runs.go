package course

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

var runsChapter = Chapter{
	Name: "runs", Title: "Clusters are runs",
	Question: "In every picture so far, each cluster was an unbroken stretch of the front. Why can it never skip a point?",
	Sections: []Section{{
		Title: "Walk down the stairs", Figure: &boxFigure,
		Text: []string{
			"{try|Drag r forwards along the front, and try to find a step that brings it nearer to p.}",
			"There is none. Each step goes right and down, so the gap across and the gap down both grow.",
			"The {blue|box} with corners p and r shows it. A front point between them is right of p and left of r, below p and above r. " +
				"So it is inside the box. And no place in a box is as far from one corner as the opposite corner is.",
			"So {term|distance grows along the front}, from any front point and in both directions.",
		},
	}, {
		Title: "Try to break it", Figure: &escapeFigure,
		Text: []string{
			"This disc around p just reaches r. {try|Drag q, the point between them, out of the disc.}",
			"You can, but q must leave the box first. Above the box, q dominates p. Below it, r dominates q. Either way the three are not a front any more.",
			"So a disc around a front point covers a {term|run}: an unbroken stretch of the front. Once the front has left the disc, it never comes back.",
			"Clusters are runs too. As you walk from one center to the next, the first gets further and the second nearer, so you change sides just once. " +
				"Choosing clusters in the plane has become cutting a list into k pieces.",
		},
	}},
	Terms: []Term{{"run", "An unbroken stretch of the front."}},
	Quizzes: []Quiz{{
		"Suppose that distance is measured as the gap across plus the gap down. Does a disc still cover a run?",
		[]Answer{
			wrong("No, the argument needs round discs.", "The argument never used roundness. It used only that both gaps grow with each step."),
			right("Yes, because both gaps still grow along the front.", "Any distance that grows with the two gaps will do. Everything in this course works for this one too, whose discs are diamonds."),
			wrong("Only if the front bulges outwards.", "Bulging and sagging fronts both go right and down at each step, and that is all the box needs."),
		},
	}, {
		"Add a third score, such as lightness, and sort the front by speed. Does distance still grow along that list?",
		[]Answer{
			wrong("Yes, since no point dominates another.", "With two scores, faster forces a worse battery. With three, it forces only one of the other two to be worse, and each can swing up and down."),
			wrong("Yes, since the gap in speed keeps growing.", "That gap grows, but the other two can shrink by more."),
			right("No, a later point can come back close to p.", "The front is then a surface, not a staircase. With three scores the problem is NP-hard: no fast exact method is known."),
		},
	}},
	Takeaway: "A front point between p and r lies in their box, so it is nearer to p than r is. Hence a disc covers an unbroken run.",
}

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
