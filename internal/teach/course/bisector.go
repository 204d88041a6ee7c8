package course

import (
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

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
