package answer

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// A plainRow is a usable row as the definitions see it: larger is better, after any logarithm.
type plainRow struct {
	id     int
	group  string
	values []float64 // x, y and the further objectives
}

func (r plainRow) covers(other plainRow, width int) bool {
	for i := range width {
		if r.values[i] < other.values[i] {
			return false
		}
	}
	return true
}

func (r plainRow) dominates(other plainRow, width int) bool {
	return r.covers(other, width) && !other.covers(r, width)
}

func undominated(rows []plainRow, width int) []plainRow {
	return slices.DeleteFunc(slices.Clone(rows), func(r plainRow) bool {
		return slices.ContainsFunc(rows, func(other plainRow) bool { return other.dominates(r, width) })
	})
}

// distinctFront returns the front's points from the left, each as its first row.
func distinctFront(rows []plainRow) []plainRow {
	front := undominated(rows, 2)
	slices.SortStableFunc(front, func(a, b plainRow) int { return cmp.Compare(a.values[0], b.values[0]) })
	return slices.CompactFunc(front, func(a, b plainRow) bool { return a.values[0] == b.values[0] })
}

// awkwardScene returns a table with ties, duplicates and missing numbers, under random goals,
// log axes, filters and edits, with its usable rows.
func awkwardScene(seed uint64) (scene.Scene, []plainRow) {
	random := rand.New(rand.NewPCG(seed, 22))
	n := random.IntN
	size, span, groups := []int{2, 9, 60, 700}[n(4)], []int{2, 6, 200}[n(3)], 1+n(11)
	text, cells := "kind,x,y,u,v\n", make([][4]float64, size)
	var kinds []string
	for id := range cells {
		x := n(span)
		cells[id] = [4]float64{float64(x), float64([]int{n(span), span - x + n(3), x + n(3)}[seed%3]), float64(n(span)), float64(n(3))}
		if id > 1 && n(8) == 0 {
			cells[id][n(4)] = math.NaN()
		}
		kinds = append(kinds, fmt.Sprint("g", n(groups)))
		text += fmt.Sprintf("%s,%v,%v,%v,%v\n", kinds[id], cells[id][0], cells[id][1], cells[id][2], cells[id][3])
	}
	s := open(strings.ReplaceAll(text, "NaN", "NA"))
	s.Selection.X, s.Selection.Y, s.Color, s.Per = 1, 2, 0, true
	s.Axes = [2]scene.Axis{{Maximize: n(2) == 0, Log: n(3) == 0}, {Maximize: n(2) == 0, Log: n(3) == 0}}
	objectives := []scene.Objective{{Column: 3, Maximize: n(2) == 0}, {Column: 4, Maximize: n(2) == 0}}[:1+n(2)]
	s.Also = scene.ObjectivesOf(objectives...)
	filteredOut := fmt.Sprint("g", n(2*groups))
	s.Filters = scene.FiltersOf(scene.Where(0, scene.NoneOf, filteredOut))
	for range n(4) {
		edit := scene.Edit{ID: n(size), To: algo.Point{X: float64(n(span)), Y: float64(n(span))}}
		switch n(3) {
		case 0:
			edit.ID = len(cells)
			cells, kinds = append(cells, [4]float64{2: math.NaN(), 3: math.NaN()}), append(kinds, "(added by hand)")
		case 1:
			edit.Deleted, edit.To.X = true, math.NaN()
		}
		s.Apply(edit)
		cells[edit.ID][0], cells[edit.ID][1] = edit.To.X, edit.To.Y
	}

	turned := func(x float64, a scene.Axis) float64 {
		if a.Log {
			x = math.Log10(x)
		}
		if x-x != 0 {
			return math.Inf(-1)
		}
		return sign(a) * x
	}
	var rows []plainRow
	for id, c := range cells {
		values := []float64{turned(c[0], s.Axes[0]), turned(c[1], s.Axes[1])}
		for i, o := range objectives {
			values = append(values, turned(c[2+i], scene.Axis{Maximize: o.Maximize}))
		}
		if kinds[id] != filteredOut && !math.IsInf(values[0]+values[1], 0) {
			rows = append(rows, plainRow{id, kinds[id], values})
		}
	}
	if len(rows) > 0 {
		s.Baseline = rows[n(len(rows))].id
	}
	return s, rows
}

func eachAwkwardScene(t *testing.T, check func(seed uint64, c *Cloud, v Comparison, rows []plainRow)) {
	for seed := range uint64(300) {
		s, rows := awkwardScene(seed)
		var m Model
		c := fixture.Must(m.Space(s, nil)).Cloud
		if len(c.Points) != len(rows) {
			t.Fatalf("seed %d: %d points, want %d", seed, len(c.Points), len(rows))
		}
		if v := fixture.Must(m.Comparison(c, s, nil)); len(rows) > 0 {
			check(seed, c, v, rows)
		}
	}
}

// extent returns the worst value of some rows on an axis, and their range, or 1 if they have none.
func extent(rows []plainRow, axis int) (worst, size float64) {
	worst, best := math.Inf(1), math.Inf(-1)
	for _, r := range rows {
		worst, best = min(worst, r.values[axis]), max(best, r.values[axis])
	}
	if best == worst {
		return worst, 1
	}
	return worst, best - worst
}

func TestGroupsFrontsMatchTheirDefinitions(t *testing.T) {
	eachAwkwardScene(t, func(seed uint64, c *Cloud, v Comparison, rows []plainRow) {
		fronts, pooled := map[string][]plainRow{}, distinctFront(rows)
		for _, r := range rows {
			fronts[r.group] = append(fronts[r.group], r)
		}
		var all []plainRow
		for name, members := range fronts {
			fronts[name] = distinctFront(members)
			all = append(all, fronts[name]...)
		}
		area := func(front []plainRow) (sum float64) { // in level strips
			x, w := extent(all, 0)
			y, h := extent(all, 1)
			below := y - h/10
			for _, r := range slices.Backward(front) {
				sum, below = sum+(r.values[0]-x+w/10)*(r.values[1]-below), r.values[1]
			}
			return sum
		}
		_, w := extent(pooled, 0)
		_, h := extent(pooled, 1)
		if len(v.Fronts.List) != len(fronts) {
			t.Fatalf("seed %d: %d groups, want %d", seed, len(v.Fronts.List), len(fronts))
		}
		for rank, g := range v.Fronts.List {
			front, epsilon, leading := fronts[g.Name], 0.0, false
			var leads [][2]float64
			for _, p := range pooled {
				least := math.Inf(1)
				for _, q := range front {
					least = min(least, max((p.values[0]-q.values[0])/w, (p.values[1]-q.values[1])/h))
				}
				value, _ := c.ValueOf(p.id)
				if least == 0 && !leading {
					leads = append(leads, [2]float64{value.X, value.X})
				} else if last := len(leads) - 1; least == 0 {
					leads[last] = [2]float64{min(leads[last][0], value.X), max(leads[last][1], value.X)}
				}
				epsilon, leading = max(epsilon, least), least == 0
			}
			slices.SortFunc(leads, func(a, b [2]float64) int { return int(a[0] - b[0]) })
			if share := area(front) / area(pooled); len(g.Front) != len(front) || !fixture.Close(g.Hypervolume, share) ||
				!fixture.Close(g.Epsilon, epsilon) || !slices.Equal(v.Fronts.Stretches(g), leads) {
				t.Fatalf("seed %d: got %+v, want %d points, %v, ε %v and the leads %v", seed, g, len(front), share, epsilon, leads)
			}
			if group := v.Groups.List[g.Group]; rank < MaxGroups && !group.Rest && (group.Name != g.Name || group.Front != g.FrontRows) ||
				rank > 0 && g.Hypervolume > v.Fronts.List[rank-1].Hypervolume {
				t.Fatalf("seed %d: %s has rank %d and the legend's entry %+v", seed, g.Name, rank, group)
			}
		}
	})
}

func TestBaselinesMatchTheirDefinition(t *testing.T) {
	eachAwkwardScene(t, func(seed uint64, c *Cloud, v Comparison, rows []plainRow) {
		own, want := rows[v.Baseline.Index], Baseline{Index: v.Baseline.Index}
		for _, r := range rows {
			if r.dominates(own, 2) {
				want.DominatedBy++
			}
		}
		better := slices.DeleteFunc(distinctFront(rows), func(r plainRow) bool { return !r.covers(own, 2) })
		want.BestY, _ = c.IndexOf(better[0].id)
		want.BestX, _ = c.IndexOf(better[len(better)-1].id)
		if *v.Baseline != want {
			t.Fatalf("seed %d: got %+v, want %+v", seed, *v.Baseline, want)
		}
	})
}

func TestRowsInPlayMatchTheirDefinition(t *testing.T) {
	eachAwkwardScene(t, func(seed uint64, c *Cloud, v Comparison, rows []plainRow) {
		want := undominated(rows, len(rows[0].values))
		var extra []int
		for _, r := range want {
			i, _ := c.IndexOf(r.id)
			if !v.Also.Has(i) {
				t.Fatalf("seed %d: row %d is not in play", seed, r.id+1)
			}
			if !c.OnFront(i) {
				extra = append(extra, i)
			}
		}
		if v.Also.Rows != len(want) || !slices.Equal(v.Also.Extra, extra) {
			t.Fatalf("seed %d: %d rows and the extra %v, want %d and %v", seed, v.Also.Rows, v.Also.Extra, len(want), extra)
		}
	})
}

func TestComparisonsAreFoundOnceWhateverTheQuestion(t *testing.T) {
	s := largeTable(7000, 1)
	s.Color, s.Per, s.Baseline, s.Also = 4, true, 9, scene.ObjectivesOf(scene.Objective{Column: 3})
	var m Model
	first := fixture.Must(m.Comparison(fixture.Must(m.Space(s, nil)).Cloud, s, nil))
	s.K, s.Metric, s.Range = 9, algo.L1, false
	if again := fixture.Must(m.Comparison(fixture.Must(m.Space(s, nil)).Cloud, s, nil)); again != first {
		t.Errorf("got %+v, then %+v", first, again)
	}
}

func TestHugeNumbersCompareLikeSmallOnes(t *testing.T) {
	standings := func(exponent string) string {
		s := open(strings.ReplaceAll("kind,x,y\na,-1.5E,1.5E\na,1E,1E\nb,0,0\nb,1.5E,-1.5E\n", "E", exponent))
		s.Color, s.Per, s.Range = 0, true, false
		var m Model
		var text string
		for _, g := range fixture.Must(m.Comparison(fixture.Must(m.Space(s, nil)).Cloud, s, nil)).Fronts.List {
			text += fmt.Sprintf("%s %.9f %.9f; ", g.Name, g.Hypervolume, g.Epsilon)
		}
		return text
	}
	if got, want := standings("e308"), standings(""); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
