package course

import (
	"fmt"
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var nextChapter = Chapter{
	Name: "next", Title: "A hop without the front",
	Question: "The greedy hops from a front point p to the last front point within λ of it. Can that point be found from the groups alone?",
	Sections: []Section{{
		Title: "A fence through every skyline", Figure: &fenceFigure,
		Text: []string{
			"Cabello's paper, which this course follows, calls a hop's target the {term|next relevant point}. To find it, draw a fence, the curve {term|α} (alpha): " +
				"the lower right quarter of p's rim, with a line going up from one end and down from the other.",
			"{try|Drag the fence. How many times does it cut each group's skyline?}",
			"Once at most. Since p is on the front, all that lies to its right is lower. So p and the rest of any skyline form a staircase, along which distance grows. " +
				"One binary search in each group finds the points on either side of the cut.",
		},
	}, {
		Title: "Two suspects", Figure: &suspectsFigure,
		Text: []string{
			"Of those points, let {blue|a} be the rightmost before the fence, and {gold|b} the highest after it. {try|Drag the fence. Are they ever both off the front?}",
			"Never. The front crosses the fence on {good|one step}, which goes down and then right, and no point lies above the staircase. " +
				"If the fence cuts the drop, nothing before it is right of the step's upper point, so that is a. " +
				"If it cuts the level part, nothing after it is higher than the step's lower point, so that is b.",
			"One round of offers tests b: it is on the front if it is the highest point that far right. " +
				"If so, the answer is the front point just before b, which one more round finds. If not, the answer is a.",
		},
	}, {
		Title: "Watch it run", Lesson: "next",
		Text: []string{"From here on, {term|g} is the number of points in a group. The paper writes κ for it."},
	}, {
		Title: "What it costs", Figure: costFigure("next-cost", "The cost of one hop", nextCost),
		Text: []string{
			"A hop is at most three binary searches in each of the n/g groups, so it costs O((n/g) log g).",
			"The size of the front is not in that formula. A hop may pass over a million front points without finding any of them.",
		},
	}},
	Terms: []Term{
		{"next relevant point", "Where a hop lands: the last front point within λ of the one it starts from."},
		{"α", "The fence that parts the points which a hop can reach from those beyond."},
		{"g", "The number of points in a group. The paper's κ."},
	},
	Quizzes: []Quiz{{
		"Why not just answer a, the rightmost point before the fence?",
		[]Answer{
			wrong("It might be further than λ from p.", "It is before the fence and not left of p, so it lies in p's disc."),
			right("A point beyond the fence might dominate it.", "It is on its own group's skyline, but another group may have a point higher and further right. A center must be on the true front."),
			wrong("A point before the fence might dominate it.", "That point would be at least as far right, and so would have been chosen as a."),
		},
	}, {
		"Would the binary searches still work if p were a dominated point?",
		[]Answer{
			wrong("Yes, each skyline is still sorted.", "It is sorted from left to right. The search needs it to be sorted by distance from p as well."),
			wrong("No, because p would belong to no group.", "Every point is in a group. The trouble is how distances from p behave."),
			right("No, a skyline could enter p's disc and leave it again.", "A skyline that passes above p comes nearer and then goes away. Distance only grows along a staircase that p itself is part of."),
		},
	}},
	Takeaway: "The fence cuts each group's skyline once. The rightmost point before it or the highest after it is on the front, and gives the hop.",
}

var hopStart = frontOf(dealt)[1]

// A crossing is what the search for a next relevant point finds on its way.
type crossing struct {
	skylines []algo.Front
	cuts     []algo.Straddled
	suspects algo.Shortlisted
	onFront  bool // of the suspect after the fence
	answer   algo.Site
}

func cross(radius float64) (c crossing) {
	groups, skylines := groupsOf(func(e algo.Event) {
		switch e := e.(type) {
		case algo.Straddled:
			c.cuts = append(c.cuts, e)
		case algo.Shortlisted:
			c.suspects = e
		case algo.Tested:
			c.onFront = e.OnFront
		}
	})
	answer := must(groups.NextRelevant(hopStart, radius))
	c.skylines, c.answer = skylines, answer
	return c
}

// fence draws α, with a handle on it.
func (p *pen) fence(radius float64) {
	from, r := at(hopStart.Point), unit*radius
	path := []surface.Pixel{xy(from.X+r, 0)}
	for i := range 25 {
		sin, cos := math.Sincos(float64(i) / 24 * math.Pi / 2)
		path = append(path, from.Add(r*cos, r*sin))
	}
	path = append(path, xy(from.X, Height))
	p.line(surface.Style{Fill: p.Accent.Fade(0.06)}, append(path, xy(0, Height), xy(0, 0))...)
	p.line(p.Pen(p.Ink, 2.2), path...)
	p.label(xy(from.X+r+12, 14), "α", p.Ink)
	p.name(hopStart, "p", p.Ink)
	p.handle(from.Add(r, 0))
}

var fenceFigure = Figure{
	Name: "fence", Title: "The fence cuts each skyline once",
	Knobs: []Knob{radiusKnob(8, 54)}, Start: State{330}, Still: State{330}, drag: rimAround(hopStart),
	draw: func(p *pen, s State) string {
		c := cross(radiusOf(s[0]))
		p.fence(radiusOf(s[0]))
		p.groups(c.skylines)
		ringed := 0
		for _, cut := range c.cuts {
			for _, beside := range []algo.Site{cut.Before, cut.After} {
				if beside.Exists() {
					p.ring(beside, p.Color(cut.Group))
					ringed++
				}
			}
		}
		return fmt.Sprintf("%d binary searches find the %d ringed points: each skyline's last before the fence, and its first after.", len(c.cuts), ringed)
	},
}

var suspectsFigure = Figure{
	Name: "suspects", Title: "One of a and b is on the front",
	Knobs: []Knob{radiusKnob(8, 54)}, Start: State{230}, Still: State{230}, drag: rimAround(hopStart),
	draw: func(p *pen, s State) string {
		c := cross(radiusOf(s[0]))
		a, b := c.suspects.Before, c.suspects.After
		p.fence(radiusOf(s[0]))
		p.cloud(dealt)
		f := frontOf(dealt)
		p.line(p.Pen(p.Good, 3.5), corners(f[f.Search(c.answer.X):][:2])...)
		p.front(f)
		for i, suspect := range []algo.Site{a, b} {
			p.ring(suspect, p.Color(i))
			p.label(at(suspect.Point).Add(float64(36*i-18), 12), "ab"[i:i+1], p.Color(i))
		}
		switch {
		case !c.onFront:
			return "{gold|b} is dominated, so {blue|a} is on the front, and the hop ends there."
		case a == c.answer:
			return "Both are on the front. The hop ends just before {gold|b}, at {blue|a}."
		}
		return "{blue|a} is dominated, but {gold|b} is on the front. The hop ends at the front point before b, at the top of the {good|step}."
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
	return c, "The front grows 512-fold, and the hop does not even double: no skyline has more than g points to search."
}
