package suggest

import (
	"slices"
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
		if i != x && i != y {
			if c.Kind == table.Number {
				return true
			}
		} else if byName(t, i).goal != Lower {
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

// Apply returns the scene with this trade-off, and without the pins that were chosen on
// another's front. Scene.Follow deals with the other settings.
func (t TradeOff) Apply(s scene.Scene) scene.Scene {
	if t != Of(s) {
		s.Pins = scene.RowSet{}
	}
	s.Selection.X, s.Selection.Y = t.X, t.Y
	for i, a := range t.Axes {
		s.Axes[i].Maximize, s.Axes[i].Log = a.Maximize, a.Log
	}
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
	found, err := pairs(Sample(t), [2]int{-1, -1}, report)
	var best []TradeOff
	for _, p := range found {
		if p.conflicts && len(best) < most {
			best = append(best, p.TradeOff)
		}
	}
	return best, err
}

// Best returns the likeliest trade-off that has the wanted columns for x and y, where −1
// leaves an axis open, and whether there is one. Unlike TradeOffs, it accepts columns
// that do not conflict, if a default column is constant or a variable.
func Best(t *table.Table, wanted [2]int) (TradeOff, bool) {
	t = Sample(t)
	found, _ := pairs(t, wanted, nil) // only a report can fail
	if at := slices.IndexFunc(found, func(p pair) bool { return p.conflicts }); at >= 0 {
		return found[at].TradeOff, true
	}
	x, y, _ := t.Defaults()
	isPoor := func(column int) bool {
		m := byName(t, column)
		return m.merit < 0 || !m.read(t, nil)
	}
	if len(found) > 0 && (isPoor(x) || isPoor(y)) {
		return found[0].TradeOff, true
	}
	return TradeOff{}, false
}

// Swapped returns the same trade-off with its axes exchanged.
func (t TradeOff) Swapped() TradeOff { return TradeOff{t.Y, t.X, [2]scene.Axis{t.Axes[1], t.Axes[0]}} }

func (t TradeOff) has(wanted [2]int) bool {
	return (wanted[0] < 0 || t.X == wanted[0]) && (wanted[1] < 0 || t.Y == wanted[1])
}

// A pair is two measures, weighed as a trade-off.
type pair struct {
	TradeOff
	score     float64
	conflicts bool
}

// pairs returns the pairs of a sample's measures that have the wanted columns, the likeliest first.
func pairs(sample *table.Table, wanted [2]int, report pace.Func) ([]pair, error) {
	measures, err := measuresOf(sample, wanted, report.Part(0, 0.5))
	if err != nil {
		return nil, err
	}
	var found []pair
	for i, a := range measures {
		for _, b := range measures[i+1:] {
			if err := report.Now(0.5 + 0.5*float64(i)/float64(len(measures))); err != nil {
				return nil, err
			}
			p := weigh(a, b)
			if !p.has(wanted) {
				p.TradeOff = p.Swapped()
			}
			if p.has(wanted) {
				found = append(found, p)
			}
		}
	}
	sort.SliceStable(found, func(i, j int) bool { return found[i].score > found[j].score })
	return found, nil
}

// weigh chooses the goals of two measures, and scores them as a trade-off.
func weigh(a, b measure) pair {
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
	score := a.merit + b.merit + conflict
	if a.goal != b.goal {
		score += 0.25
	}
	declared := a.objective && b.objective // as the trade-off, however little they conflict
	return pair{TradeOff{a.column, b.column, [2]scene.Axis{a.axis(), b.axis()}}, score, declared || conflict >= -0.6 && frontSize(a, b) >= 2}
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
