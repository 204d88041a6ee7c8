package course

import (
	"fmt"
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var parametricChapter = Chapter{
	Name: "parametric", Title: "Running on an unknown λ",
	Question: "With no front there is no matrix to search. The greedy would find the best centers if it were given λ*. Can it run without being told?",
	Sections: []Section{{
		Title: "A hop hardly needs λ", Figure: &thresholdsFigure,
		Text: []string{
			"{try|Drag λ slowly. When does the hop from p land somewhere new?}",
			"Only when λ passes the distance from p to a point, a tick on the line. Between two ticks, every radius gives the same hop.",
			"So to hop as λ* would, we need not know λ*. We need only know which two ticks it lies between. " +
				"And a decision tells on which side of any radius λ* lies. A binary search over the ticks, with a decision at each probe, settles the hop.",
			"Do this for every hop, and the greedy has run on λ* from start to end. This is {term|parametric search}. The longest hop is λ* itself: discs of that radius cover the front, and no hop was longer than λ*.",
		},
	}, {
		Title: "When λ* is a tick", Figure: &openFigure,
		Text: []string{
			"λ* is a distance between front points, so it can be exactly on a tick. The hop must then include that point. " +
				"But an ordinary decision says yes both at λ* and above it, and cannot tell the two apart.",
			"So ask with {term|open discs}, which leave out their rims. {try|Find the tick at which ordinary discs cover and open ones fail.}",
			"That tick is λ*. Every cover of that radius has a point on a rim, and open discs lose it. So open discs of radius d fail exactly when d ≤ λ*, which is just what the hop needs to know.",
		},
	}, {
		Title: "Watch it run", Lesson: "parametric",
		Text: []string{"The ticks are the distances from p along each group's skyline. A probe picks one at random from those still in doubt. Dashed rims are open discs."},
	}, {
		Title: "What it costs", Figure: costFigure("parametric-cost", "The cost of parametric search", parametricCost),
		Text: []string{
			"There are 2k hops, and each takes about log n decisions. One decision costs k × (n/g) × log g. So the {gold|searching} costs about k² × log n × (n/g) × log g in all.",
			"Choose g = k³ (log n)², which outweighs all those factors and leaves O(n). The rest is {blue|preparing}, at n log g. Since log g is 3 log k + 2 log log n, the total is O(n log k + n log log n).",
			"This needs g to be at most n. For larger k, log k is within a constant factor of log n, and the matrix search is just as good.",
		},
	}},
	Terms: []Term{
		{"parametric search", "Running an algorithm on an unknown value, and settling each comparison with that value by a decision."},
		{"open disc", "A disc without its rim."},
	},
	Quizzes: []Quiz{{
		"Open discs of radius 35 fail to cover the front. What follows?",
		[]Answer{
			wrong("λ* is more than 35.", "That would follow if ordinary discs failed. Open ones also fail at λ* itself, where a point lies on a rim."),
			right("λ* is 35 or more.", "Any radius under 35 covers no more than these do, so it fails too. With their rims, discs of 35 may yet cover."),
			wrong("λ* is exactly 35.", "It might be, but open discs fail at every smaller radius too. This one answer cannot tell."),
		},
	}, {
		"The decisions are themselves runs of the greedy. Why is that not circular?",
		[]Answer{
			right("Each of them runs on a known radius.", "Only the outer greedy has the unknown λ*. Each question it asks is about one definite distance, and an ordinary greedy answers it."),
			wrong("They use fewer than k discs.", "They use all k, on the whole front. Otherwise they would say nothing about λ*."),
			wrong("It is circular, but the error shrinks each time.", "Nothing here is approximate. Each answer is exact, and so is the result."),
		},
	}},
	Takeaway: "A hop depends only on which distances are within λ*, and a decision with open discs tells that for any one distance.",
}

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
		p.link(from, to, p.Good)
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
		closed, open := must(bank.Decide(k, radius, algo.L2)), must(bank.Decide(k, math.Nextafter(radius, 0), algo.L2))
		centers := closed.Centers
		if open.Feasible {
			centers = open.Centers
		}
		for i, c := range centers {
			p.disc(c, radius, surface.Style{Fill: p.Color(i).Fade(0.11), Stroke: p.Color(i), Width: 1.4, Dash: 5})
		}
		p.front(bank)
		p.centers(centers)
		p.crosses(leftOut(bank, centers, math.Nextafter(radius, 0))...)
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

func parametricCost() (chart, string) {
	c := chart{unit: "Operations per point, for k = 2 and h = n/2", kinds: []string{"preparing", "searching", "front, then matrix"}}
	for _, n := range []int{1024, 8192} {
		points := generate.WithFront(n, n/2)
		preparing, searching := spent[algo.Grouped](func(r *algo.Run) { must(r.Parametric(points, 2)) })
		byMatrix := operations(func(r *algo.Run) { must(r.Matrix(points, 2)) })
		c.bars = append(c.bars, barOf("n = "+words.Int(n), preparing/float64(n), searching/float64(n)), barOf("", 0, 0, byMatrix/float64(n)))
	}
	return c, "Most of the work is sorting the groups. For comparison, the {green|method of chapters 5 and 6} builds the front and searches its matrix."
}
