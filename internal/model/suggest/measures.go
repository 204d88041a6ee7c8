package suggest

import (
	"math"
	"slices"
	"sort"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A measure is a column that might be traded off. Its slices go by row, with NaN for a gap.
type measure struct {
	column              int
	goal                Goal
	merit               float64 // how much it looks like an objective
	objective           bool    // its name says that it is one
	log                 bool
	values, logs, ranks []float64
}

func (m measure) axis() scene.Axis { return scene.Axis{Maximize: m.goal == Higher, Log: m.log} }

// measuresOf returns the most promising numeric columns that vary, in the table's order.
// Of several forms of one quantity, such as accuracy and error, it keeps the first. The
// wanted columns come before all others.
func measuresOf(t *table.Table, wanted [2]int, report pace.Func) ([]measure, error) {
	var named []measure
	for i, c := range t.Columns {
		if slices.Contains(wanted[:], i) {
			m := byName(t, i)
			m.merit = math.MaxInt8
			named = append(named, m)
		} else if c.Kind == table.Number {
			named = append(named, byName(t, i))
		}
	}
	sort.SliceStable(named, func(i, j int) bool { return named[i].merit > named[j].merit })
	var kept []measure
	doubtful := t.DoubtfulRows()
	for i, m := range named[:min(len(named), mostMeasures)] {
		if err := report.Now(float64(i) / mostMeasures); err != nil {
			return nil, err
		}
		restates := func(other measure) bool { return m.restates(other, len(named)) }
		if m.read(t, doubtful) && (slices.Contains(wanted[:], m.column) || !slices.ContainsFunc(kept, restates)) {
			kept = append(kept, m)
		}
	}
	sort.Slice(kept, func(i, j int) bool { return kept[i].column < kept[j].column })
	return kept, nil
}

func byName(t *table.Table, column int) measure {
	c := t.Columns[column]
	m := measure{column: column, goal: GoalOf(t, column)}
	if m.goal == Unknown && (isObjective(c.Name) || isPlaceholder(c.Name)) {
		m.goal = Lower
	}
	switch {
	case c.Aside, isSpread(c.Name), isVariable(c.Name), isMoment(c.Name), table.IsConstraintName(c.Name),
		isSetting(c.Name) && m.goal == Unknown:
		m.merit = -2
	case isObjective(c.Name) && (m.goal == Lower || !isNumbered(c.Name, "f")): // F1 may be a score
		m.merit, m.objective = 3, true
	case m.goal != Unknown:
		m.merit = 1
	}
	return m
}

// read fills in the numbers but for those of doubtful rows, and reports whether they vary.
func (m *measure) read(t *table.Table, doubtful []int) bool {
	values, err := t.Numbers(m.column, "", nil)
	if err != nil { // either decimal mark gives much the same ranks
		values, err = t.Numbers(m.column, table.DecimalPoint, nil)
	}
	if err != nil {
		return false
	}
	if len(values)-len(doubtful) >= 3 {
		for _, row := range doubtful {
			values[row] = math.NaN()
		}
	}
	sorted := slices.DeleteFunc(slices.Clone(values), math.IsNaN)
	slices.Sort(sorted)
	n := len(sorted)
	if n == 0 || sorted[0] == sorted[n-1] {
		return false
	}
	m.values, m.logs, m.ranks = values, make([]float64, len(values)), make([]float64, len(values))
	for row, x := range values {
		m.logs[row], m.ranks[row] = math.NaN(), math.NaN()
		if sorted[0] > 0 {
			m.logs[row] = math.Log(x)
		}
		if !math.IsNaN(x) { // equal values share the middle of their ranks
			m.ranks[row] = float64(sort.SearchFloat64s(sorted, x) + sort.Search(n, func(i int) bool { return sorted[i] > x }))
		}
	}
	// A log axis is for positive numbers that span a wide range and huddle at its low end.
	low, median, high := sorted[0], sorted[n/2], sorted[n-1]
	m.log = low > 0 && high/low >= 50 && median-low < (high-low)/5

	m.merit -= 2 * (1 - float64(n)/float64(len(values))) // for its gaps
	// A column of a few values is more likely set than measured.
	if distinct := len(slices.Compact(sorted)); distinct < min(30, n/4) {
		m.merit -= 0.5
	}
	return true
}

// restates reports whether two columns are one quantity: in other units, as a complement
// or as a reciprocal. A table of just two may be a straight front, and is left alone
// unless the names say that they agree. So are two objectives.
func (m measure) restates(other measure, columns int) bool {
	const exact = 0.99999
	linear, power := correlation(m.values, other.values), correlation(m.logs, other.logs)
	if len(m.values) < 3 || m.objective && other.objective || math.Abs(linear) < exact && math.Abs(power) < exact {
		return false
	}
	agreement := linear * float64(m.goal*other.goal)
	return agreement > 0 || agreement == 0 && columns > 2
}

func present(x, y float64) bool { return !math.IsNaN(x) && !math.IsNaN(y) }

// correlation is Pearson's, over the rows that have both numbers, or 0 if there is none.
func correlation(xs, ys []float64) float64 {
	var n, meanX, meanY, xx, xy, yy float64
	for row, x := range xs {
		if y := ys[row]; present(x, y) {
			n, meanX, meanY = n+1, meanX+x, meanY+y
		}
	}
	meanX, meanY = meanX/n, meanY/n
	for row, x := range xs {
		if y := ys[row]; present(x, y) {
			dx, dy := x-meanX, y-meanY
			xx, xy, yy = xx+dx*dx, xy+dx*dy, yy+dy*dy
		}
	}
	if r := xy / math.Sqrt(xx) / math.Sqrt(yy); !math.IsNaN(r) {
		return r
	}
	return 0
}
