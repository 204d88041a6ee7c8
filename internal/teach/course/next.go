package course

import (
	"fmt"
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var hopStart = frontOf(dealt)[1]

// A crossing is what a hop finds on its way.
type crossing struct {
	cuts     []algo.Straddled
	suspects algo.Shortlisted
	onFront  bool // of the suspect after the fence
	answer   algo.Site
}

func cross(points []algo.Point, from algo.Site, radius float64) (c crossing) {
	groups, _ := groupsOf(points, func(e algo.Event) {
		switch e := e.(type) {
		case algo.Straddled:
			c.cuts = append(c.cuts, e)
		case algo.Shortlisted:
			c.suspects = e
		case algo.Tested:
			c.onFront = e.OnFront
		}
	})
	answer := must(groups.NextRelevant(from, radius))
	c.answer = answer
	return c
}

// outcome says which of the suspects are on the front.
func (c crossing) outcome() string {
	switch {
	case !c.onFront:
		return "{blue|a} is on the front, and {gold|b} is dominated."
	case c.suspects.Before == c.answer:
		return "Both {blue|a} and {gold|b} are on the front."
	}
	return "{blue|a} is dominated, and {gold|b} is on the front."
}

// fencePath returns the fence from the figure's top, and round the rim through an angle.
func fencePath(from algo.Site, radius, angle float64) []surface.Pixel {
	center, r := at(from.Point), unit*radius
	path := []surface.Pixel{xy(center.X+r, 0)}
	for i := range 25 {
		sin, cos := math.Sincos(float64(i) / 24 * angle)
		path = append(path, center.Add(r*cos, r*sin))
	}
	return path
}

// fence draws that of a hop.
func (p *pen) fence(from algo.Site, radius float64) {
	path := append(fencePath(from, radius, math.Pi/2), xy(at(from.Point).X, Height))
	p.line(p.Pen(p.Ink, 2.2), path...)
	p.label(path[0].Add(-24, 14), "fence", p.Ink)
	p.name(from, "p", p.Ink)
}

// movableFence draws the fence of a hop in dealt, with a handle, and tints all that is before it.
func (p *pen) movableFence(radius float64) {
	before := append(fencePath(hopStart, radius, math.Pi/2), xy(at(hopStart.Point).X, Height), xy(0, Height), xy(0, 0))
	p.line(surface.Style{Fill: p.Accent.Fade(0.06)}, before...)
	p.fence(hopStart, radius)
	p.handle(at(hopStart.Point).Add(unit*radius, 0))
}

func (p *pen) suspects(pair algo.Shortlisted) {
	for i, suspect := range []algo.Site{pair.Before, pair.After} {
		p.ring(suspect, p.Color(i))
		p.label(at(suspect.Point).Add(-17, 14), "ab"[i:i+1], p.Color(i))
	}
}

var fenceFigure = Figure{
	Name: "fence", Title: "The fence cuts each group's front once",
	Knobs: []Knob{radiusKnob(8, 54)}, Start: State{330}, Still: State{330}, drag: rimAround(hopStart),
	draw: func(p *pen, s State) string {
		c := cross(dealt, hopStart, radiusOf(s[0]))
		p.movableFence(radiusOf(s[0]))
		p.groups()
		ringed := 0
		for _, cut := range c.cuts {
			for _, beside := range []algo.Site{cut.Before, cut.After} {
				if beside.Exists() {
					p.ring(beside, p.Color(cut.Group))
					ringed++
				}
			}
		}
		return fmt.Sprintf("The %d ringed points are each group's last before the fence, and its first after.", ringed)
	},
}

var suspectsFigure = Figure{
	Name: "suspects", Title: "One of a and b is on the front",
	Knobs: []Knob{radiusKnob(8, 54)}, Start: State{230}, Still: State{230}, drag: rimAround(hopStart),
	draw: func(p *pen, s State) string {
		c := cross(dealt, hopStart, radiusOf(s[0]))
		p.movableFence(radiusOf(s[0]))
		p.cloud(dealt)
		f := frontOf(dealt)
		p.line(p.Pen(p.Good, 3.5), corners(f[f.Search(c.answer.X):][:2])...)
		p.front(f)
		p.suspects(c.suspects)
		return c.outcome()
	},
}

func nextCost() (chart, string) {
	const n, size = 4096, 64
	c := chart{unit: "Operations in one hop, for n = 4,096 and g = 64"}
	for _, h := range []int{8, 64, 512, 4096} {
		points := generate.WithFront(n, h)
		_, hopping := spent[algo.Grouped](func(r *algo.Run) { must(must(r.Group(points, size)).NextRelevant(frontOf(points)[0], 0.7)) })
		c.bars = append(c.bars, barOf("h = "+words.Int(h), hopping))
	}
	return c, "The front grows 512-fold, and the hop does not even double: no group has more than g points to search."
}
