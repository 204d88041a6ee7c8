package course

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

// bank is a front that leaves room for a ruler under it.
var (
	bank      = frontOf(pointsOf(5, 62, 16, 58, 25, 55, 31, 49, 41, 47, 48, 40, 58, 38, 64, 30, 73, 27, 80, 19))
	bankRuler = ruler{y: Height - 30, to: 60}
)

// ticks returns the distances from the bank's first point that fit on its ruler.
func ticks() (distances []float64) {
	for _, s := range bank {
		if d := dist(bank[0], s); d <= bankRuler.to {
			distances = append(distances, d)
		}
	}
	return distances
}

var thresholdsFigure = Figure{
	Name: "thresholds", Title: "Between two ticks, every radius gives the same hop",
	Knobs: []Knob{radiusKnob(1, 56)}, Start: State{340}, Still: State{340},
	drag: func(_ State, to surface.Pixel) State {
		return State{round(10 * bankRuler.value(to.X))}
	},
	draw: func(p *pen, s State) string {
		radius, from := radiusOf(s[0]), bank[0]
		to := must(bank.Decide(1, radius, algo.L2)).Centers[0]
		least, limit := dist(from, to), dist(from, bank[bank.Search(to.X)+1])
		p.disc(from, radius, p.Tint(p.Color(0)))
		p.join(from, to, p.Good)
		p.front(bank)
		p.ring(to, p.Good)
		p.name(from, "p", p.Ink)

		p.line(p.Pen(p.Good.Fade(0.5), 8), bankRuler.at(least).Add(4, 0), bankRuler.at(limit).Add(-4, 0))
		p.rule(bankRuler, ticks())
		for _, d := range ticks() {
			p.text(bankRuler.at(d).Add(0, 19), fmt.Sprint(round(d)), p.Muted, surface.Middle)
		}
		p.handle(bankRuler.at(radius))
		p.mark(surface.Circle, bankRuler.at(radius), 5, p.Solid(p.Accent))
		p.label(bankRuler.at(radius).Add(0, -25), "λ", p.Accent)
		return fmt.Sprintf("Every radius {good|from %s to just under %s} lands on the ringed point.", length(least), length(limit))
	},
}

var openFigure = Figure{
	Name: "open", Title: "Open discs fail at λ* itself",
	Knobs: []Knob{{Label: "Radius d", Min: 1, Max: 5, format: func(tick int) string { return length(ticks()[tick]) }}},
	Start: State{4}, Still: State{2},
	drag: func(s State, to surface.Pixel) State {
		for tick, d := range ticks() {
			if math.Abs(bankRuler.at(d).X-to.X) < math.Abs(bankRuler.at(ticks()[s[0]]).X-to.X) {
				s[0] = tick
			}
		}
		return s
	},
	draw: func(p *pen, s State) string {
		const k = 2
		radius := ticks()[s[0]]
		closed, open := must(bank.Decide(k, radius, algo.L2)), must(bank.Decide(k, openRadius(radius), algo.L2))
		centers := closed.Centers
		if open.Feasible {
			centers = open.Centers
		}
		for i, c := range centers {
			p.openDisc(c, radius, p.Color(i))
		}
		p.front(bank)
		p.centers(centers)
		p.crosses(leftOut(bank, centers, openRadius(radius))...)
		p.rule(bankRuler, ticks())
		p.handle(bankRuler.at(radius))
		p.mark(surface.Circle, bankRuler.at(radius), 5, p.Solid(p.Accent))
		p.label(bankRuler.at(radius).Add(0, -25), "d = "+length(radius), p.Accent)
		switch {
		case open.Feasible:
			return "Two ordinary discs {good|cover}, and open ones {good|cover} too. So d is more than λ*."
		case closed.Feasible:
			return "Two ordinary discs {good|cover}, but open ones {bad|lose the point on the rim}. So d is exactly λ*."
		}
		return "Two ordinary discs {bad|fail}, and open ones {bad|fail} too. So d is less than λ*."
	},
}

// A listSearch is how a real parametric search settles its first hop.
type listSearch struct {
	lists  [][]float64 // each group's ticks
	picks  []float64
	bounds []bounds // before the first pick, and after each
}

var firstHop = sync.OnceValue(func() (search listSearch) {
	points := generate.WithFront(48, 40)
	for i, q := range points {
		points[i] = algo.Point{X: 70 * q.X, Y: 70 * q.Y}
	}
	from, settled := frontOf(points)[0], false
	search.bounds = []bounds{{0, math.Inf(1)}}
	run := algo.Run{Kappa: 12, Observer: func(e algo.Event) {
		if settled {
			return
		}
		switch e := e.(type) {
		case algo.Grouped:
			for _, f := range e.Skylines {
				var list []float64
				for _, s := range f {
					if s.X > from.X {
						list = append(list, dist(from, s))
					}
				}
				search.lists = append(search.lists, list)
			}
		case algo.Pivoted:
			search.picks = append(search.picks, e.Distance)
		case algo.Narrowed:
			search.bounds = append(search.bounds, bounds{e.Lo, e.Hi})
		case algo.Selecting:
			settled = e.Candidates == 0
		}
	}}
	must(run.Parametric(points, 2))
	return search
})

var listsFigure = Figure{
	Name: "lists", Title: "One decision narrows every group's list",
	Steps: 4, Knobs: []Knob{stepKnob(4)}, Still: State{4},
	draw: func(p *pen, s State) string {
		const top, spacing = 72, 54
		search := firstHop()
		decisions := [...]int{0, 0, 1, 2, len(search.picks)}[s[0]]
		picked := search.picks[:max(decisions, min(s[0], 1))]
		b, line, doubt := search.bounds[decisions], ruler{to: 100}, 0
		band := func(value float64) surface.Pixel { return line.at(min(value, line.to)) }
		p.box(band(b.lo).Add(0, 34), band(b.hi).Add(0, Height-40), surface.Style{Fill: p.Accent.Fade(0.1)})
		p.text(xy(Width/2, Height-12), "distance from p →", p.Muted, surface.Middle)
		if b.lo > 0 {
			p.label(band(b.lo).Add(-10, 22), "lo", p.Alert)
		}
		if b.hi < line.to {
			p.label(band(b.hi).Add(10, 22), "hi", p.Good)
		}
		for i, list := range search.lists {
			line.y = top + spacing*float64(i)
			p.rule(line, nil)
			p.text(line.at(0).Add(0, -20), fmt.Sprint("group ", i+1), p.Muted, surface.Start)
			for _, d := range list {
				style := p.Pen(p.Dominated, 1.5)
				if b.lo < d && d < b.hi {
					style = p.Pen(p.Color(0), 3)
					doubt++
				}
				p.line(style, line.at(d).Add(0, -7), line.at(d).Add(0, 7))
				if order := slices.Index(picked, d); order >= 0 {
					p.mark(surface.Circle, line.at(d), 10, p.Pen(p.Ink, 1.6))
					p.label(line.at(d).Add(0, 21), fmt.Sprint(order+1), p.Ink)
				}
			}
		}
		if decisions == 0 {
			return fmt.Sprintf("All {blue|%d ticks} are in doubt.", doubt)
		}
		return fmt.Sprintf("After %s, {blue|%s} %s in doubt. The picks are ringed.", words.Count(decisions, "decision"), words.Count(doubt, "tick"), words.Agree(doubt, "is", "are"))
	},
}

func parametricCost() (chart, string) {
	c := chart{unit: "Operations per point, for k = 2 and h = n/2", kinds: []string{"preparing", "searching", "front, then matrix"}}
	for _, n := range []int{1024, 8192} {
		points := generate.WithFront(n, n/2)
		preparing, searching := spent[algo.Grouped](func(r *algo.Run) { must(r.Parametric(points, 2)) })
		byMatrix := operations(func(r *algo.Run) { must(r.Matrix(points, 2)) })
		c.bars = append(c.bars, barOf("n = "+words.Int(n), preparing/float64(n), searching/float64(n)), barOf("", 0, 0, byMatrix/float64(n)))
	}
	return c, "Most of the work is sorting the groups. Compare {green|chapters 5 and 6}."
}
