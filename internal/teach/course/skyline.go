package course

import (
	"fmt"
	"math/bits"
	"sync"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

// dealt is three groups of six.
var dealt = pointsOf(
	8, 60, 36, 41, 58, 30, 66, 12, 20, 30, 40, 12,
	20, 55, 46, 45, 52, 17, 82, 6, 12, 18, 30, 24,
	13, 47, 33, 52, 42, 34, 72, 21, 6, 36, 57, 2,
)

// groupsOf returns some points' groups of six, and each group's front. Their later events go to observe.
func groupsOf(points []algo.Point, observe func(algo.Event)) (groups *algo.Groups, fronts []algo.Front) {
	run := algo.Run{Observer: func(e algo.Event) { fronts = e.(algo.Grouped).Skylines }}
	groups = must(run.Group(points, 6))
	run.Observer = observe
	return groups, fronts
}

// groups draws dealt, with a colour and a shape for each group.
func (p *pen) groups() {
	_, fronts := groupsOf(dealt, nil)
	for i, q := range dealt {
		p.mark(plot.ShapeOf(i/6), at(q), 3, surface.Style{Fill: p.Color(i / 6).Fade(0.45)})
	}
	for i, f := range fronts {
		p.line(p.Pen(p.Color(i).Fade(0.7), 1.5), corners(f)...)
	}
	for i, f := range fronts {
		p.put(p.Mark(plot.ShapeOf(i), 5.2, p.Solid(p.Color(i))), f...)
	}
}

// upright draws the line that groups make their offers for, and tints all that is right of it.
func (p *pen) upright(x float64) {
	x = at(algo.Point{X: x}).X
	p.box(xy(x, 0), xy(Width, Height), surface.Style{Fill: p.Accent.Fade(0.07)})
	p.line(p.Pen(p.Accent, 2), xy(x, 0), xy(x, Height))
}

var offersFigure = Figure{
	Name: "offers", Title: "The highest offer is the next front point",
	Knobs: []Knob{{Label: "The line", Min: 0, Max: 88}}, Start: State{25}, Still: State{25}, drag: dragFreely,
	draw: func(p *pen, s State) string {
		offers, next := offersAt(float64(s[0]))
		p.upright(float64(s[0]))
		p.handle(at(algo.Point{X: float64(s[0])}))
		p.groups()
		for _, offer := range offers {
			p.ring(offer, p.Ink)
		}
		if !next.Exists() {
			return "No group has a point right of the line, so the front has ended."
		}
		p.label(at(next.Point).Add(14, -21), "next", p.Good)
		return fmt.Sprintf("The groups make %s. One is the {good|next front point}.", words.Count(len(offers), "offer"))
	},
}

// powers counts in exponents of two.
func powers(label string, least, most int) Knob {
	return Knob{Label: label, Min: least, Max: most, format: func(exponent int) string { return words.Int(1 << exponent) }}
}

const triesN = 2048

// attempts are the guesses up to the first that finds the front, with what each cost per point.
type attempts struct {
	guesses []int
	bar
}

func doubled(g int) int { return 2 * g }
func squared(g int) int { return g * g }

func tries(points []algo.Point, raise func(int) int) (t attempts) {
	for g := 4; ; g = raise(g) {
		var run algo.Run
		_, complete, _ := run.BoundedSkyline(points, g) // the points are finite
		t.guesses = append(t.guesses, g)
		t.parts = append(t.parts, float64(run.Counts.Total())/float64(len(points)))
		if complete {
			return t
		}
	}
}

// budgetsH is the size of a front that takes four tries.
const budgetsH = 300

var budgetGuesses = sync.OnceValue(func() []int { return tries(generate.WithFront(budgetsH, budgetsH), squared).guesses })

var budgetsFigure = Figure{
	Name: "budgets", Title: "The last try's budget outweighs all before it",
	Steps: 3, Knobs: []Knob{stepKnob(3)}, Still: State{3},
	draw: func(p *pen, s State) string {
		const left, scale, rowHeight = 100, 18, 44
		guesses := budgetGuesses()[:s[0]+1]
		p.text(xy(10, 14), fmt.Sprintf("The budget log g of each try, for h = %d", budgetsH), p.Ink, surface.Start)
		piece := func(row, from, budget int, c surface.Color) {
			r := surface.Rect{X: float64(left + scale*from), Y: float64(40 + rowHeight*row), W: float64(scale * budget), H: rowHeight - 10}
			p.rect(r, surface.Style{Fill: c.Fade(0.4), Stroke: p.Paper, Width: 1.5})
			p.text(r.Center(), words.Int(budget), p.Ink, surface.Middle)
		}
		caption := func(row int, text string) { p.text(xy(left-8, float64(57+rowHeight*row)), text, p.Ink, surface.End) }
		earlier, budget := 0, 0
		for row, g := range guesses {
			budget = bits.Len(uint(g)) - 1
			caption(row, "g = "+words.Int(g))
			if row == s[0] {
				piece(row, 0, budget, p.Color(0))
				break
			}
			piece(row, 0, budget, p.Color(1))
			piece(len(guesses), earlier, budget, p.Color(1))
			earlier += budget
		}
		if s[0] == 0 {
			return fmt.Sprintf("The first try has a budget of {blue|log %d = %d}.", guesses[0], budget)
		}
		caption(len(guesses), "all failed")
		return fmt.Sprintf("The failed budgets add up to {gold|%d}, and the newest is {blue|%d}.", earlier, budget)
	},
}

var triesFigure = Figure{
	Name: "tries", Title: "The cost of all tries, doubling and squaring",
	Knobs: []Knob{powers("Front size h", 2, 11)}, Start: State{4}, Still: State{8},
	draw: func(p *pen, s State) string {
		points := generate.WithFront(triesN, 1<<s[0])
		p.text(xy(10, 14), "Operations per point, a box for each try", p.Ink, surface.Start)
		doubling := tries(points, doubled)
		squaring := tries(points, squared)
		scale := min(5, 225/max(doubling.total(), squaring.total()))
		p.tower(40, scale, "doubling", p.Color(1), doubling)
		p.tower(220, scale, "squaring", p.Color(0), squaring)
		last := squaring.parts[len(squaring.parts)-1]
		return fmt.Sprintf("For n = %s, {gold|doubling} costs %.0f and {blue|squaring} %.0f: %s in failed tries, and %s in the last.",
			words.Int(triesN), doubling.total(), squaring.total(), length(squaring.total()-last), length(last))
	},
}

// tower stacks tries, at a scale of pixels to an operation.
func (p *pen) tower(x, scale float64, title string, c surface.Color, t attempts) {
	const width, floor = 140, Height - 24
	top := float64(floor)
	for i, cost := range t.parts {
		block := surface.Rect{X: x, Y: top - scale*cost, W: width, H: scale * cost}
		p.rect(block, surface.Style{Fill: c.Fade(0.35), Stroke: p.Paper, Width: 1.5})
		p.Text(block.Center(), "g = "+words.Int(t.guesses[i]), p.Font(min(13, block.H), p.Ink, surface.Middle))
		top = block.Y
	}
	p.label(xy(x+width/2, top-11), words.Int(round(t.total())), p.Ink)
	p.text(xy(x+width/2, floor+13), title, p.Ink, surface.Middle)
}

const sortingN = 8192

func sortingCost() (chart, string) {
	c := chart{unit: "Operations per point, for n = " + words.Int(sortingN), kinds: []string{"tries, with squaring", "one sort and sweep"}}
	for _, h := range []int{4, 16, 32, 512} {
		points := generate.WithFront(sortingN, h)
		trying := operations(func(r *algo.Run) { must(r.OptimalSkyline(points)) })
		sorting := operations(func(r *algo.Run) { must(r.SlowSkyline(points)) })
		c.bars = append(c.bars, barOf("h = "+words.Int(h), trying/sortingN), barOf("", 0, sorting/sortingN))
	}
	return c, "The shorter bar of each pair wins."
}
