package course

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// This file has the figures that show why a hop can be found from its two suspects.

// oneStep has one large step in its front, and dominated points near it. Its hops start from its first point.
var oneStep = pointsOf(
	10, 58, 24, 54, 40, 46, 72, 16, 86, 6, 27, 33,
	34, 19, 46, 13, 62, 7, 17, 40, 16, 25,
)

// The radii at which the fence cuts that step's drop, and its level part.
const dropRadius, levelRadius = 42, 60

var (
	dropFigure  = caseFigure("drop", "If the fence cuts the drop, a is on the front", dropRadius)
	levelFigure = caseFigure("level", "If the fence cuts the level part, b is on the front", levelRadius)
)

// caseFigure returns the picture proof of the case that a radius gives on oneStep.
func caseFigure(name, title string, radius float64) Figure {
	draw := func(p *pen, s State) string {
		f := frontOf(oneStep)
		c := cross(oneStep, f[0], radius)
		step := f[f.Search(c.answer.X):][:2]
		u, v := step[0], step[1]
		if s[0] >= 1 {
			last := at(f[len(f)-1].Point)
			above := append(corners(f), xy(last.X, Height), xy(Width, Height), xy(Width, 0), xy(0, 0), xy(0, at(f[0].Point).Y))
			p.line(surface.Style{Fill: p.Dominated.Fade(0.22)}, above...)
		}
		cutsDrop := algo.L2.Distance(f[0].Point, algo.Point{X: u.X, Y: v.Y}) > radius
		if s[0] >= 2 && cutsDrop {
			p.line(surface.Style{Fill: p.Color(0).Fade(0.4)}, rightOfAndBefore(u, f[0], radius)...)
		} else if s[0] >= 2 {
			p.line(surface.Style{Fill: p.Color(1).Fade(0.4)}, aboveAndAfter(v, f[0], radius)...)
		}
		if s[0] >= 1 {
			p.text(xy(Width-8, 110), "no point here", p.Ink, surface.End)
		}
		p.fence(f[0], radius)
		p.cloud(oneStep)
		p.line(p.Pen(p.Good, 3.5), corners(step)...)
		p.front(f)
		p.label(at(u.Point).Add(-4, -20), "u", p.Ink)
		p.label(at(v.Point).Add(6, -20), "v", p.Ink)
		if s[0] < 3 {
			return fmt.Sprintf("λ = %s. From p it is %s to u, and %s to v.", length(radius), length(dist(f[0], u)), length(dist(f[0], v)))
		}
		p.suspects(c.suspects)
		return c.outcome()
	}
	return Figure{Name: name, Title: title, Steps: 3, Knobs: []Knob{stepKnob(3)}, Still: State{3}, draw: draw}
}

// rightOfAndBefore returns the outline of all that is right of u and before p's fence.
func rightOfAndBefore(u, p algo.Site, radius float64) []surface.Pixel {
	return append(fencePath(p, radius, math.Acos((u.X-p.X)/radius)), xy(at(u.Point).X, 0))
}

// aboveAndAfter returns the outline of all that is higher than v and after p's fence.
func aboveAndAfter(v, p algo.Site, radius float64) []surface.Pixel {
	return append(fencePath(p, radius, math.Asin((p.Y-v.Y)/radius)), xy(Width, at(v.Point).Y), xy(Width, 0))
}

// onGroupFronts returns the points of dealt that can be a suspect, from left to right.
func onGroupFronts() []algo.Site {
	_, fronts := groupsOf(dealt, nil)
	all := slices.Concat(fronts...)
	sort.Slice(all, func(i, j int) bool { return all[i].X < all[j].X })
	return all
}

// offersAt returns the groups' offers for a line through dealt, and the highest.
func offersAt(x float64) (offers []algo.Site, next algo.Site) {
	groups, _ := groupsOf(dealt, func(e algo.Event) {
		if offered, ok := e.(algo.Offered); ok && offered.Site.Exists() {
			offers = append(offers, offered.Site)
		}
	})
	next = groups.Successor(x)
	return offers, next
}

var verifyFigure = func() Figure {
	f := Figure{Name: "verify", Title: "A point is on the front if it is the highest offer", Start: State{6}, Still: State{6}, draw: drawVerify}
	candidates := onGroupFronts()
	f.Knobs, f.drag = along("Place of b", candidates, 1, len(candidates)-1)
	return f
}()

func drawVerify(p *pen, s State) string {
	b := onGroupFronts()[s[0]]
	offers, highest := offersAt(b.X - 0.5) // coordinates are whole
	p.upright(b.X - 0.5)
	p.groups()
	p.handle(at(b.Point))
	for _, offer := range offers {
		p.ring(offer, p.Ink)
	}
	p.label(at(b.Point).Add(-23, 6), "b", p.Ink)
	if highest == b {
		return "b is the highest of the ringed offers, so it is {good|on the front}."
	}
	p.label(at(highest.Point).Add(24, -19), "higher", p.Alert)
	return "Another ringed offer is higher, so b is {bad|dominated}."
}

// lastAbove returns the last point of each of dealt's groups' fronts that is higher than b.
func lastAbove(b algo.Site) (last []algo.Site) {
	_, fronts := groupsOf(dealt, nil)
	for _, f := range fronts {
		if higher := slices.DeleteFunc(slices.Clone(f), func(s algo.Site) bool { return s.Y <= b.Y }); len(higher) > 0 {
			last = append(last, higher[len(higher)-1])
		}
	}
	return last
}

var beforeFigure = Figure{
	Name: "before", Title: "The predecessor is the rightmost point that is higher",
	Steps: 3, Knobs: []Knob{stepKnob(3), {Label: "Place of b", Min: 1, Max: len(frontOf(dealt)) - 1, format: pointNumber}},
	Start: State{0, 4}, Still: State{3, 4},
	drag: func(s State, to surface.Pixel) State { return State{s[0], nearest(frontOf(dealt), to)} },
	draw: func(p *pen, s State) string {
		b := frontOf(dealt)[s[1]]
		if y := at(b.Point).Y; s[0] >= 1 {
			p.box(xy(0, 0), xy(Width, y), surface.Style{Fill: p.Accent.Fade(0.07)})
			p.line(p.Pen(p.Accent, 2), xy(0, y), xy(Width, y))
		}
		p.groups()
		p.handle(at(b.Point))
		p.label(at(b.Point).Add(20, 15), "b", p.Ink)
		if s[0] < 2 {
			return "b is on the front. Each colour is a group."
		}
		for _, last := range lastAbove(b) {
			p.ring(last, p.Ink)
		}
		if s[0] == 2 {
			return "Each group's last point above the line is ringed."
		}
		groups, _ := groupsOf(dealt, nil)
		_, predecessor := groups.Locate(b.Point)
		p.label(at(predecessor.Point).Add(46, -18), "predecessor", p.Good)
		return "The rightmost ringed point is the {good|predecessor}."
	},
}
