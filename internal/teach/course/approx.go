package course

import (
	"fmt"
	"math"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var approxChapter = Chapter{
	Name: "approx", Title: "As close as you like",
	Question: "A factor of two is rough. How do you turn it into an answer that is within one percent?",
	Sections: []Section{{
		Title: "Lay a grid", Figure: &gridFigure,
		Text: []string{
			"Call the error that you will accept {term|ε} (epsilon): 0.01 for one percent. Farthest-first has trapped λ* between ψ/2 and ψ. " +
				"Cut that range into 1/ε equal steps, and find the first mark that covers by binary search, with a decision at each probe.",
			"{try|Make ε smaller. How fast does the number of decisions grow?}",
			"The mark that you find is at most one step above λ*. A step is ε × ψ/2, and ψ/2 is at most λ*. So the answer is at most λ* + ελ*, which is (1 + ε) λ*.",
			"This is why the rough answer came first. A step has to be small compared with λ*, and ψ tells how large λ* is.",
		},
	}, {
		Title: "Watch it run", Lesson: "approx",
		Text: []string{"The decisions are those of chapter 8, so the front is still never built."},
	}, {
		Title: "What it costs", Figure: costFigure("approx-cost", "The cost of the (1 + ε) search", approxCost),
		Text: []string{
			"{blue|Farthest-first} costs O(kn). Then come log(1/ε) decisions on the same groups, so again it pays to make the groups larger: g = (k log(1/ε))².",
			"{gold|Preparing} them costs n log g, and all the decisions together cost no more than that. The total is O(kn + n log log(1/ε)).",
			"For a fixed k and ε that is linear in n. Whether the exact answer can be had in linear time for every fixed k is a question that the paper leaves open.",
		},
	}},
	Terms: []Term{{"ε", "The error that is accepted, as a share of λ*."}},
	Quizzes: []Quiz{{
		"Why not skip farthest-first, and lay the 1/ε steps from 0 to the distance between the front's ends?",
		[]Answer{
			wrong("λ* might lie outside that range.", "It cannot: one disc of that radius covers everything."),
			right("A step could be huge compared with λ*.", "If the front is k tight clumps far apart, λ* is tiny. An error of one step could then be many times λ*."),
			wrong("It would take more decisions.", "The same number of steps takes the same number of decisions. It is the promise that is lost."),
		},
	}, {
		"Suppose that the rough method were only within a factor of 3. What would change?",
		[]Answer{
			wrong("The result would be within 1 + 3ε at best.", "A finer grid makes up for a wider range. Any error can still be reached."),
			wrong("The search would take three times as long.", "Binary search pays for the logarithm of the number of steps, not for the steps."),
			right("About one more decision would be needed.", "The range from ψ/3 to ψ takes 2/ε steps of ε × ψ/3. That is twice as many, and so one more probe."),
		},
	}},
	Takeaway: "λ* lies between ψ/2 and ψ. A grid of 1/ε steps there has steps of at most ελ*, and log(1/ε) decisions search it.",
}

var gridSteps = [...]int{2, 4, 5, 10, 20, 50, 100}

var gridFigure = Figure{
	Name: "grid", Title: "Binary search on a grid from ψ/2 to ψ",
	Knobs: []Knob{{Label: "Error ε", Max: len(gridSteps) - 1, format: func(i int) string { return words.Exact(1 / float64(gridSteps[i])) }}},
	Start: State{1}, Still: State{3},
	draw: func(p *pen, s State) string {
		const k = 3
		var grid algo.GridLaid
		var probes []algo.Decided
		run := algo.Run{Observer: func(e algo.Event) {
			switch e := e.(type) {
			case algo.GridLaid:
				grid = e
			case algo.Decided:
				probes = append(probes, e)
			}
		}}
		must(run.Approximate(ridgePoints, k, 1/float64(gridSteps[s[0]])))

		line, best := ruler{y: 48, from: grid.Lo, to: grid.Hi}, optimum(ridge, k).Radius
		var marks []float64
		for j := range grid.Steps + 1 {
			marks = append(marks, grid.Lo+(grid.Hi-grid.Lo)*float64(j)/float64(grid.Steps))
		}
		p.rule(line, marks)
		p.label(line.at(grid.Lo).Add(0, -22), "ψ/2", p.Ink)
		p.label(line.at(grid.Hi).Add(0, -22), "ψ", p.Ink)
		p.label(line.at(best).Add(0, -22), "λ*", p.Muted)
		p.line(p.Dashes(p.Muted, 1.2), line.at(best).Add(0, -12), xy(line.at(best).X, Height-6))

		lo, hi := grid.Lo, grid.Hi
		for i, probe := range probes {
			line.y += 33
			p.line(p.Pen(p.Accent.Fade(0.3), 8), line.at(lo), line.at(hi))
			where, number := line.at(probe.Lambda), strconv.Itoa(i+1)
			if probe.Feasible {
				hi = probe.Lambda
				p.mark(surface.Circle, where, 5.5, p.Solid(p.Good))
				p.text(where.Add(6, -14), number+": covers", p.Good, surface.Start)
			} else {
				lo = probe.Lambda
				p.mark(surface.Circle, where, 5.5, p.Solid(p.Alert))
				p.text(where.Add(-6, -14), number+": too small", p.Alert, surface.End)
			}
		}
		return fmt.Sprintf("On a grid of %d steps, %s %s a radius of %s, which is %s%% above λ*.",
			grid.Steps, words.Count(len(probes), "decision"), words.Agree(len(probes), "finds", "find"), length(hi), length(100*(hi/best-1)))
	},
}

func approxCost() (chart, string) {
	const n, k = 4096, 3
	points := generate.WithFront(n, n/2)
	c := chart{unit: "Operations per point, for n = 4,096 and k = 3", kinds: []string{"farthest-first", "preparing and deciding"}}
	for _, digits := range []int{1, 2, 4, 6} {
		epsilon := math.Pow10(-digits)
		rough, fine := spent[algo.GridLaid](func(r *algo.Run) { must(r.Approximate(points, k, epsilon)) })
		c.bars = append(c.bars, barOf("ε = "+words.Exact(epsilon), rough/n, fine/n))
	}
	return c, "An error 100,000 times smaller costs only a little more."
}
