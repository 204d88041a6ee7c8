package course

import (
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var bisectorChapter = Chapter{
	Name: "bisector", Title: "One center",
	Question: "Suppose that you may choose only one point. Can you find the best without sorting anything at all?",
	Sections: []Section{{
		Title: "Only the ends matter", Figure: &balanceFigure,
		Text: []string{
			"Distance grows along the front, so a center's longest trip is to one of the two ends, p or q. {try|Drag the center until the longer of the two trips is shortest.}",
			"Each step from p towards q makes one trip longer and the other shorter. They are equal on the {term|bisector}, the line of places equally far from p and q. " +
				"So the best center is one of the two front points beside it.",
			"The bisector is a fence, like α in chapter 7, and the same two suspects find where the front crosses it. " +
				"With only one crossing to find, groups are not worth making. A pass over all the points does each job.",
		},
	}, {
		Title: "Watch it run", Lesson: "bisector",
		Text: []string{"Each step is one pass over the points, in any order. The dashed front is drawn for you; the algorithm never has it."},
	}, {
		Title: "What it costs", Figure: costFigure("bisector-cost", "The cost of one center", bisectorCost),
		Text: []string{
			"A fixed number of passes is O(n). Nothing can do better, since any point left unread might dominate the answer.",
			"The same two points answer the opposite question too. With centers at p and q, the front point between them that is furthest from both is also beside the bisector. The next chapter uses that.",
		},
	}},
	Terms: []Term{{"bisector", "The line of places that are equally far from two points."}},
	Quizzes: []Quiz{{
		"Why not take the middle point of the front, with as many points before it as after?",
		[]Answer{
			wrong("That is the best center, but finding it needs sorting.", "It need not be the best. Put nine points close to p and none near q, and the middle one is close to p."),
			wrong("The middle point may be dominated.", "It is a front point, so nothing dominates it."),
			right("Points may crowd at one end, and only distance counts.", "The longest trip is to p or q, however many points lie on the way."),
		},
	}},
	Takeaway: "One center need only reach the two ends. One trip grows as the other shrinks, so the best is beside their bisector.",
}

var balanceFigure = func() Figure {
	f := Figure{Name: "balance", Title: "One center balances the two ends", Start: State{3}, Still: State{6}, draw: drawBalance}
	f.Knobs, f.drag = along("Center", ridge, 0, len(ridge)-1)
	return f
}()

func drawBalance(p *pen, s State) string {
	first, center, last := ridge[0], ridge[s[0]], ridge[len(ridge)-1]
	middle := at(first.Point).Mid(at(last.Point))
	dx, dy := 1.5*(first.Y-last.Y), -1.5*(last.X-first.X)
	p.line(p.Dashes(p.Muted, 1.5), middle.Add(-dx, -dy), middle.Add(dx, dy))
	p.label(middle.Add(-dx, -dy+12), "bisector", p.Muted)
	p.measure(center, first, p.Color(0))
	p.measure(center, last, p.Color(1))
	p.front(ridge)
	p.name(first, "p", p.Ink)
	p.name(last, "q", p.Ink)
	p.handle(at(center.Point))
	p.center(center, p.Ink)
	radius := max(dist(center, first), dist(center, last))
	sentence := fmt.Sprintf("It is {blue|%s to p} and {gold|%s to q}, so the radius is %s.", length(dist(center, first)), length(dist(center, last)), length(radius))
	if radius == optimum(ridge, 1).Radius {
		return sentence + " {good|No center does better.}"
	}
	return sentence
}

func bisectorCost() (chart, string) {
	c := chart{unit: perPoint, kinds: []string{"by bisector", "sort and sweep alone"}}
	for _, n := range sizesOfN[1:] {
		points := generate.WithFront(n, n/2)
		passes := operations(func(r *algo.Run) { must(r.OneCenter(points)) })
		sorting := operations(func(r *algo.Run) { must(r.SlowSkyline(points)) })
		c.bars = append(c.bars, barOf("n = "+words.Int(n), passes/float64(n)), barOf("", 0, sorting/float64(n)))
	}
	return c, "The {blue|passes} cost the same for each point at every size, while {gold|sorting} keeps growing."
}
