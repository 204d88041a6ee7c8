package course

import (
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

var skylineChapter = Chapter{
	Name: "skyline", Title: "The front, with less sorting",
	Question: "The slow part is now the sort that finds the front. If ten of a million points are on the front, must all million be put in order?",
	Sections: []Section{{
		Title: "Let each group make an offer", Figure: &offersFigure,
		Text: []string{
			"Cut the points into {term|groups} in any way, here three, and find each group's own front. We call that the group's skyline, to tell it from the front of all the points.",
			"{try|Drag the line. How do the three ringed points give you the next point of the true front?}",
			"The next front point is the highest point right of the line. Each group finds its own highest by a binary search in its skyline, and {term|offers} it. The highest offer wins. Move the line there, and repeat.",
			"With groups of s points, sorting them all costs n log s. A step makes n/s binary searches of log s each. So s steps cost n log s as well. With s = h, we would have the front in O(n log h).",
		},
	}, {
		Title: "Watch it run", Lesson: "skyline",
		Text: []string{"But h is unknown. So guess it: try groups of s, and give up once more than s front points turn up. A try costs n log s, whether it works or not."},
	}, {
		Title: "Why square the guess?", Figure: &triesFigure,
		Text: []string{
			"The usual way to raise a guess is to double it. {try|Raise h, and compare the two totals.}",
			"The cost of a try goes with log s. {gold|Doubling} s adds only 1 to that, so there are many tries that cost nearly the same: n × (2 + 3 + … + log h). That is about n × (log h)²/2.",
			"{blue|Squaring} s doubles log s. The tries cost n × (2 + 4 + 8 + …), and all the failed ones together cost less than the last.",
			"The last guess may be far too large, but it is under h², and log h² is only 2 log h. So the total is O(n log h). The matrix search adds only h log h, so k-center is solved in O(n log h).",
		},
	}},
	Terms: []Term{
		{"group", "Some of the points, taken in any order, with a skyline of their own."},
		{"offer", "A group's highest point right of a line."},
	},
	Quizzes: []Quiz{{
		"What if each failed guess s were cubed, and not squared?",
		[]Answer{
			right("It is still O(n log h).", "Each try costs three times the one before, so the last outweighs the rest. And it is under h³, whose logarithm is 3 log h."),
			wrong("It becomes O(n (log h)³).", "Cubing s triples its logarithm. It does not cube it: log s³ = 3 log s."),
			wrong("It could jump past h and miss the front.", "A guess that is too large still finds the whole front. It only costs more."),
		},
	}, {
		"Then why not grow faster still, from s to 2 to the power s?",
		[]Answer{
			wrong("There would be too many tries.", "There would be very few. The danger is in the last one."),
			right("The last try could cost far more than n log h.", "If s fails when h is just above it, the next try has a logarithm of s. That is about h for each point, up to the log n of a full sort."),
			wrong("No reason: fewer tries are always cheaper.", "One try with s = n is the fewest of all, and that is just sorting everything."),
		},
	}},
	Takeaway: "A try with groups of s costs n log s. Squaring s doubles that cost, so the last try outweighs the rest, and its s is under h².",
}

// dealt is three groups of six.
var dealt = pointsOf(
	8, 60, 36, 41, 58, 30, 66, 12, 20, 30, 40, 12,
	20, 55, 46, 45, 52, 17, 82, 6, 12, 18, 30, 24,
	13, 47, 33, 52, 42, 34, 72, 21, 6, 36, 57, 2,
)

// groupsOf returns dealt's groups and their skylines. Their later events go to observe.
func groupsOf(observe func(algo.Event)) (groups *algo.Groups, skylines []algo.Front) {
	run := algo.Run{Observer: func(e algo.Event) { skylines = e.(algo.Grouped).Skylines }}
	groups = must(run.Group(dealt, 6))
	run.Observer = observe
	return groups, skylines
}

// groups draws dealt, with a colour and a shape for each group.
func (p *pen) groups(skylines []algo.Front) {
	for i, q := range dealt {
		p.mark(plot.ShapeOf(i/6), at(q), 3, surface.Style{Fill: p.Color(i / 6).Fade(0.45)})
	}
	for i, skyline := range skylines {
		p.line(p.Pen(p.Color(i).Fade(0.7), 1.5), corners(skyline)...)
	}
	for i, skyline := range skylines {
		for _, s := range skyline {
			p.mark(plot.ShapeOf(i), at(s.Point), 5.2, p.Solid(p.Color(i)))
		}
	}
}

var offersFigure = Figure{
	Name: "offers", Title: "The highest offer is the next front point",
	Knobs: []Knob{{Label: "The line", Min: 0, Max: 88}}, Start: State{25}, Still: State{25}, drag: dragFreely,
	draw: func(p *pen, s State) string {
		var offers []algo.Site
		groups, skylines := groupsOf(func(e algo.Event) {
			if offered, ok := e.(algo.Offered); ok && offered.Site.Exists() {
				offers = append(offers, offered.Site)
			}
		})
		next := groups.Successor(float64(s[0]))
		foot := at(algo.Point{X: float64(s[0])})
		p.box(xy(foot.X, 0), xy(Width, Height), surface.Style{Fill: p.Accent.Fade(0.07)})
		p.line(p.Pen(p.Accent, 2), xy(foot.X, 0), xy(foot.X, Height))
		p.handle(foot)
		p.groups(skylines)
		for _, offer := range offers {
			p.ring(offer, p.Ink)
		}
		if !next.Exists() {
			return "No group has a point right of the line, so the front has ended."
		}
		p.label(at(next.Point).Add(14, -21), "next", p.Good)
		return fmt.Sprintf("The groups make %s, and the highest is the {good|next front point}.", words.Count(len(offers), "offer"))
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

func tries(points []algo.Point, raise func(int) int) (t attempts) {
	for s := 4; ; s = raise(s) {
		var run algo.Run
		_, complete, _ := run.BoundedSkyline(points, s) // the points are finite
		t.guesses = append(t.guesses, s)
		t.parts = append(t.parts, float64(run.Counts.Total())/float64(len(points)))
		if complete {
			return t
		}
	}
}

var triesFigure = Figure{
	Name: "tries", Title: "The cost of all tries, doubling and squaring",
	Knobs: []Knob{powers("Front size h", 2, 11)}, Start: State{4}, Still: State{8},
	draw: func(p *pen, s State) string {
		points := generate.WithFront(triesN, 1<<s[0])
		p.text(xy(10, 14), "Operations per point, a block for each try", p.Ink, surface.Start)
		doubling := tries(points, func(s int) int { return 2 * s })
		squaring := tries(points, func(s int) int { return s * s })
		scale := min(5, 225/max(doubling.total(), squaring.total()))
		p.tower(40, scale, "doubling", p.Color(1), doubling)
		p.tower(220, scale, "squaring", p.Color(0), squaring)
		return fmt.Sprintf("For n = %s and h = %s, {gold|doubling} costs %.0f per point, and {blue|squaring} %.0f.",
			words.Int(triesN), words.Int(1<<s[0]), doubling.total(), squaring.total())
	},
}

// tower stacks tries, at a scale of pixels to an operation.
func (p *pen) tower(x, scale float64, title string, c surface.Color, t attempts) {
	const width, floor = 140, Height - 24
	top := float64(floor)
	for i, cost := range t.parts {
		block := surface.Rect{X: x, Y: top - scale*cost, W: width, H: scale * cost}
		p.rect(block, surface.Style{Fill: c.Fade(0.35), Stroke: p.Paper, Width: 1.5})
		p.Text(block.Center(), "s = "+words.Int(t.guesses[i]), p.Font(min(13, block.H), p.Ink, surface.Middle))
		top = block.Y
	}
	p.label(xy(x+width/2, top-11), words.Int(round(t.total())), p.Ink)
	p.text(xy(x+width/2, floor+13), title, p.Ink, surface.Middle)
}
