package course

import (
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

var greedyChapter = Chapter{
	Name: "greedy", Title: "The greedy decision",
	Question: "Start with an easier question. Someone hands you a radius λ. Can k discs of that size cover the front, yes or no?",
	Sections: []Section{{
		Title: "Slide the first disc", Figure: &slideFigure,
		Text: []string{
			"A yes-or-no question of this kind is a {term|decision}. Begin with ℓ, the leftmost point: some disc has to cover it. " +
				"{try|Drag the center forwards. How far can it go, and what does the disc lose on the way?}",
			"Until ℓ falls out, it loses nothing. The disc covers a run that starts at ℓ, so nothing behind the center is missed. " +
				"And the center has come nearer to every point ahead, so those that were covered still are.",
			"So the best place is the last point that still covers ℓ. Put a center there, cross off what it covers, and repeat on the rest. This is the {term|greedy}.",
		},
	}, {
		Title: "Nobody gets ahead of it", Figure: &aheadFigure,
		Text: []string{
			"Could a weak first disc pay off later? {try|Drag your three centers, and try to cover more of the front, from its start, than the greedy does.}",
			"Take any choice that covers the front. Slide the disc that covers the first point forwards, to where the greedy puts it. Nothing is lost, so it still covers. " +
				"Do the same for the first point beyond that disc, and so on. The choice has become the greedy's, with no more discs.",
			"So if any k discs can cover the front, the greedy's can. When the greedy says no, the answer is no.",
		},
	}, {
		Title: "Watch it run", Lesson: "greedy",
		Text: []string{"Each disc takes two {term|hops}: from ℓ to its center c, and from c to r, the last point that it covers. {try|Lower λ until the answer is no.}"},
	}, {
		Title: "What it costs", Figure: costFigure("greedy-cost", "The cost of a decision", greedyCost),
		Text: []string{
			"A hop walks forwards until it meets a point that is too far. It can stop there, as all later points are further still.",
			"The next hop goes on from that place, so the walk passes each front point about once. A decision costs O(h), whatever k is.",
		},
	}},
	Terms: []Term{
		{"decision", "The question whether k discs of a given radius can cover the front."},
		{"greedy", "Put each center as far along as still covers the first uncovered point."},
		{"hop", "A move from a front point to the last one within λ of it."},
	},
	Quizzes: []Quiz{{
		"Why not put the center on ℓ itself, the first uncovered point?",
		[]Answer{
			right("The half of the disc behind ℓ would cover nothing new.", "Everything behind ℓ is covered already. Sliding forwards puts that half to use, and loses nothing."),
			wrong("A center cannot cover itself.", "It does, at distance 0. That center is allowed, but wasteful."),
			wrong("It would make the disc skip points.", "No disc around a front point skips any. It would just end sooner than it has to."),
		},
	}, {
		"The greedy has used k discs of radius 10, and one point is left over. What do you know?",
		[]Answer{
			wrong("Starting from the other end might work.", "The greedy from the right is one more choice of k discs, and no choice covers the front if this one fails."),
			wrong("λ* is only just above 10.", "One point left over says nothing of how far away it is. It could be very remote."),
			right("λ* is more than 10.", "No k discs of radius 10 cover the front, and smaller ones cover even less."),
		},
	}},
	Takeaway: "Some disc must cover the first point, and sliding it forwards loses nothing. So any cover can be turned into the greedy's.",
}

// reach returns the run of the ridge that a disc covers.
func reach(center int, radius float64) (first, last int) {
	first, last = center, hop(center, radius)
	for first > 0 && dist(ridge[center], ridge[first-1]) <= radius {
		first--
	}
	return first, last
}

// hop returns the position of the last point of the ridge within a radius of another.
func hop(from int, radius float64) int {
	return ridge.Search(must(ridge[from:].Decide(1, radius, algo.L2)).Centers[0].X)
}

var slideFigure = func() Figure {
	f := Figure{Name: "slide", Title: "Sliding a disc forwards", Still: State{3}, draw: drawSlide}
	f.Knobs, f.drag = along("Center", ridge, 0, 6)
	return f
}()

func drawSlide(p *pen, s State) string {
	const radius = 23
	center := ridge[s[0]]
	first, last := reach(s[0], radius)
	p.disc(ridge[max(0, s[0]-1)], radius, p.Dashes(p.Dominated, 1.2))
	p.disc(center, radius, p.Tint(p.Color(0)))
	p.front(ridge)
	p.dots(p.Color(0), ridge[first:last+1]...)
	p.movableCenters(ridge[s[0] : s[0]+1])
	p.crosses(ridge[:first]...)
	p.label(at(ridge[0].Point).Add(-4, -25), "ℓ", p.Ink)
	covered := "The disc covers {blue|" + words.Count(last+1, "point") + "}, from ℓ on."
	switch {
	case first > 0:
		return "{bad|Too far: ℓ has fallen out}, and would need a disc of its own."
	case s[0] == hop(0, radius):
		return covered + " {good|This is the last center that still covers ℓ.}"
	}
	return covered + " It can slide further."
}

var aheadFigure = Figure{
	Name: "ahead", Title: "The greedy is never behind",
	Knobs: threeCenters, Start: State{0, 3, 6}, Still: State{0, 3, 6}, drag: dragCenter,
	draw: func(p *pen, s State) string {
		const radius = 10
		centers, _, _ := chosen(s)
		covered := 0
		for _, c := range centers {
			if first, last := reach(ridge.Search(c.X), radius); first <= covered {
				covered = last + 1
			}
		}
		greedy := must(ridge.Decide(3, radius, algo.L2))
		p.discs(centers, radius)
		p.front(ridge)
		p.crosses(ridge[covered])
		p.movableCenters(centers)

		progress := func(y float64, label string, points int) {
			for i := range ridge {
				c := p.Grid
				if i < points {
					c = p.Ink
				}
				p.dots(c, algo.Site{Point: algo.Point{X: 15 + 3*float64(i), Y: y}})
			}
			p.label(at(algo.Point{X: 5, Y: y}), label, p.Muted)
		}
		record := ridge.Search(greedy.Last.X) + 1
		progress(6, "yours", covered)
		progress(0, "greedy", record)
		sentence := fmt.Sprintf("Your discs cover %s before the {bad|first gap}. The greedy's cover %d.", words.Count(covered, "point"), record)
		if covered == record {
			return sentence + " {good|A draw is the best there is.}"
		}
		return sentence
	},
}

func greedyCost() (chart, string) {
	const h = 1000
	f := arcOf(h)
	c := chart{unit: "Distances worked out in one decision, for h = 1,000"}
	for _, k := range []int{1, 4, 16, 64} {
		var run algo.Run
		must(run.DecideByScan(f, k, optimum(f, k).Radius))
		c.bars = append(c.bars, barOf(fmt.Sprint("k = ", k), float64(run.Counts.Distances)))
	}
	return c, "About one distance for each front point, however many discs there are."
}
