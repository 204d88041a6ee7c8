package suggest

import (
	"sort"
	"strings"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// IsGuess reports whether a table's default columns and goals may well be wrong: there
// are other columns to choose, or nothing in the two names says that lower is better.
func IsGuess(t *table.Table) bool {
	x, y, _ := t.Defaults()
	for i, c := range t.Columns {
		goal := GoalOf(t, i)
		if i != x && i != y && c.Kind == table.Number {
			return true
		}
		if (i == x || i == y) && (goal == Higher || goal == Unknown && !isObjective(c.Name)) {
			return true
		}
	}
	return false
}

// A TradeOff is two columns, with a goal and a scale for each.
type TradeOff struct {
	X, Y int
	Axes [2]scene.Axis // without bounds
}

// Of returns the trade-off that a scene shows.
func Of(s scene.Scene) TradeOff {
	t := TradeOff{X: s.Selection.X, Y: s.Selection.Y}
	for i, a := range s.Axes {
		t.Axes[i] = scene.Axis{Maximize: a.Maximize, Log: a.Log}
	}
	return t
}

// Apply returns the scene with this trade-off. What was said in the old one's terms goes:
// bounds, λ, the tolerance, pins and, if the columns change, points edited by hand.
func (t TradeOff) Apply(s scene.Scene) scene.Scene {
	if s.Selection.X != t.X || s.Selection.Y != t.Y {
		s.KeepDeletions()
	}
	s.Selection.X, s.Selection.Y, s.Axes = t.X, t.Y, t.Axes
	s.Lambda, s.Within, s.Fewest, s.Pins = scene.Optional{}, scene.Tolerance{}, false, scene.RowSet{}
	return s
}

// Signature is the same for tables with the same columns, so that settings can be kept by it.
func Signature(t *table.Table) string { return strings.Join(t.Names(), "\n") }

// What is looked at, so that suggesting takes a few milliseconds whatever the table.
const (
	sampleRows   = 2000
	sampleBytes  = 250_000
	mostMeasures = 24
)

// Sample returns a table of rows spread evenly over t, or t itself if it is small.
func Sample(t *table.Table) *table.Table {
	rows := min(sampleRows, max(20, sampleBytes/(1+len(t.Text)/max(1, t.Len()))))
	if t.Len() <= rows {
		return t
	}
	text := t.Head()
	for i := range rows {
		row := int(int64(i) * int64(t.Len()) / int64(rows))
		text = append(text, t.Text[t.Starts[row]:t.Starts[row+1]]...)
	}
	sample, err := table.Restore(text)
	if err != nil {
		return t // its own stored form is never damaged
	}
	return sample
}

// TradeOffs returns at most so many likely trade-offs, the likeliest first. Each is a pair
// of columns that conflict, and no two are the same but for the form of a quantity.
func TradeOffs(t *table.Table, most int, report pace.Func) ([]TradeOff, error) {
	type scored struct {
		TradeOff
		score float64
	}
	var found []scored
	measures, err := measuresOf(Sample(t), report.Part(0, 0.5))
	if err != nil {
		return nil, err
	}
	for i, a := range measures {
		for _, b := range measures[i+1:] {
			if err := report.Now(0.5 + 0.5*float64(i)/float64(len(measures))); err != nil {
				return nil, err
			}
			if tradeOff, score, ok := weigh(a, b); ok {
				found = append(found, scored{tradeOff, score})
			}
		}
	}
	sort.SliceStable(found, func(i, j int) bool { return found[i].score > found[j].score })
	var best []TradeOff
	for _, f := range found[:min(most, len(found))] {
		best = append(best, f.TradeOff)
	}
	return best, nil
}

// weigh settles the goals of two measures, and scores them as a trade-off.
func weigh(a, b measure) (t TradeOff, score float64, ok bool) {
	together := correlation(a.ranks, b.ranks)
	// A goal that the name leaves open is the one that makes a conflict.
	against := func(other Goal) Goal {
		if together > 0 {
			return -other
		}
		return other
	}
	if a.goal == Unknown {
		a.goal = Lower
		if b.goal != Unknown {
			a.goal = against(b.goal)
		}
	}
	if b.goal == Unknown {
		b.goal = against(a.goal)
	}
	if a.goal == Higher && b.goal == Lower { // a cost goes along the bottom
		a, b = b, a
	}
	conflict := -together * float64(a.goal*b.goal)
	if conflict < -0.6 || frontSize(a, b) < 2 {
		return t, 0, false
	}
	score = a.merit + b.merit + conflict
	if a.goal != b.goal {
		score += 0.25
	}
	return TradeOff{a.column, b.column, [2]scene.Axis{a.axis(), b.axis()}}, score, true
}

func frontSize(a, b measure) int {
	var points []algo.Point
	for row, x := range a.values {
		if y := b.values[row]; present(x, y) {
			points = append(points, algo.Point{X: float64(a.goal) * x, Y: float64(b.goal) * y})
		}
	}
	front, _ := algo.NewFront(points) // a table's numbers are finite
	return len(front)
}
