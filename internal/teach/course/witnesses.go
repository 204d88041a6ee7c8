package course

import (
	"fmt"
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// witnessK is the number of centers whose optimum on the ridge is proved.
const witnessK = 3

// openRadius returns the radius of the discs that hold what open discs of a radius do.
func openRadius(radius float64) float64 { return math.Nextafter(radius, 0) }

func (p *pen) openDisc(center algo.Site, radius float64, c surface.Color) {
	p.disc(center, radius, surface.Style{Fill: c.Fade(0.11), Stroke: c, Width: 1.4, Dash: 5})
}

// starsHeld returns how many of the ridge's witnesses the open disc around one of its points holds.
func starsHeld(center int) int {
	witnesses := must(ridge.Witnesses(witnessK, algo.L2))
	return len(witnesses) - len(leftOut(witnesses, ridge[center:center+1], openRadius(optimum(ridge, witnessK).Radius)))
}

var apartFigure = func() Figure {
	f := Figure{Name: "apart", Title: "No smaller disc holds two witnesses", Start: State{2}, Still: State{9}, draw: drawApart}
	f.Knobs, f.drag = along("Dashed disc", ridge, 0, len(ridge)-1)
	return f
}()

func drawApart(p *pen, s State) string {
	best, center := optimum(ridge, witnessK), ridge[s[0]]
	for _, c := range best.Centers {
		p.disc(c, best.Radius, surface.Style{Fill: p.Dominated.Fade(0.13)})
	}
	p.openDisc(center, best.Radius, p.Color(0))
	p.front(ridge)
	p.put(p.CenterMark(p.Dominated), best.Centers...)
	p.put(p.WitnessMark(), must(ridge.Witnesses(witnessK, algo.L2))...)
	p.handle(at(center.Point))
	p.dots(p.Color(0), center)
	return fmt.Sprintf("Just under λ* = %s, the {blue|dashed disc} holds {bad|%s}. A star on its rim is outside.",
		length(best.Radius), words.Count(starsHeld(s[0]), "star"))
}

var witnessesFigure = Figure{
	Name: "witnesses", Title: "The greedy with open discs finds the witnesses",
	Steps: 4, Knobs: []Knob{stepKnob(4)}, Still: State{4},
	draw: func(p *pen, s State) string {
		radius := optimum(ridge, witnessK).Radius
		centers := must(ridge.Decide(witnessK, openRadius(radius), algo.L2)).Centers[:[...]int{0, 1, 1, witnessK, witnessK}[s[0]]]
		witnesses := must(ridge.Witnesses(witnessK, algo.L2))[:s[0]]
		for i, c := range centers {
			p.openDisc(c, radius, p.Color(i))
		}
		p.front(ridge)
		p.centers(centers)
		p.put(p.WitnessMark(), witnesses...)
		for i, w := range witnesses {
			p.label(at(w.Point).Add(-14, 19), fmt.Sprint(i+1), p.Alert)
		}
		if s[0] == 0 {
			return fmt.Sprintf("For k = %d, this front has λ* = %s.", witnessK, length(radius))
		}
		return fmt.Sprintf("%s of radius %s, and {bad|%d %s}.",
			words.Count(len(centers), "open disc"), length(radius), len(witnesses), words.Agree(len(witnesses), "witness", "witnesses"))
	},
}
