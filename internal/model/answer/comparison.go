package answer

import (
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/memo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Comparison is all that a scene sets beside its front. No part depends on the question,
// and one that the scene does not ask for is nil.
type Comparison struct {
	Groups   *Groups // by the colour column
	Fronts   *Fronts
	Baseline *Baseline
	Also     *Also
}

// comparisons remembers the parts of a Comparison, for one table.
type comparisons struct {
	table    *table.Table
	fronts   memo.Last[groupsKey, *Fronts]
	styled   memo.Last[styledKey, Comparison]
	baseline memo.Last[baselineKey, *Baseline]
	also     memo.Last[alsoKey, *Also]
}

type styledKey struct {
	plain    Comparison
	emphasis scene.Emphasis
}

// Comparison derives what a scene compares its points with. It leaves out a baseline that
// is not among them; CheckBaseline says why.
func (m *Model) Comparison(c *Cloud, s scene.Scene, report pace.Func) (Comparison, error) {
	if m.comparisons.table != c.Table { // or that table would stay in memory
		m.comparisons = comparisons{table: c.Table}
	}
	if err := c.checkObjectives(s.Also); err != nil { // first, so that a refusal waits for nothing
		return Comparison{}, err
	}
	v, err := m.grouped(c, s, report.Part(0, 0.4))
	if err == nil {
		v.Baseline, err = m.baseline(c, s.Baseline, report.Part(0.4, 0.45))
	}
	if err == nil {
		v.Also, err = m.Also(c, s.Also, report.Part(0.45, 1))
	}
	return v, err
}

// grouped returns a Comparison's Groups and Fronts.
func (m *Model) grouped(c *Cloud, s scene.Scene, report pace.Func) (v Comparison, err error) {
	if s.Per && s.Color >= 0 && len(c.Points) > 0 {
		v.Fronts, err = m.comparisons.fronts.Get(groupsKey{c, s.Color}, func() (*Fronts, error) { return m.newFronts(c, s.Color, report) })
		if err == nil {
			v.Groups = v.Fronts.groups
		}
	} else {
		v.Groups, err = m.Groups(c, s.Color, report)
	}
	if err != nil {
		return Comparison{}, err
	}
	if v.Groups != nil && s.Emphasis != (scene.Emphasis{}) {
		v = m.comparisons.styled.Must(styledKey{v, s.Emphasis}, func() Comparison { return v.styled(s.Emphasis) })
	}
	return v, nil
}

// styled returns a copy whose groups and fronts have their looks.
func (v Comparison) styled(e scene.Emphasis) Comparison {
	var looks []*scene.Look
	groups := *v.Groups
	groups.List = slices.Clone(groups.List)
	v.Groups = &groups
	for i, g := range groups.List {
		if g.Rows > 0 {
			groups.List[i].Look = e.Of(g.Name)
			looks = append(looks, &groups.List[i].Look)
		}
	}
	if v.Fronts != nil {
		fronts := *v.Fronts
		fronts.List = slices.Clone(fronts.List)
		v.Fronts = &fronts
		for i, f := range fronts.List {
			fronts.List[i].Look = e.Of(f.Name)
			looks = append(looks, &fronts.List[i].Look)
		}
	}
	if slices.ContainsFunc(looks, func(look *scene.Look) bool { return *look == scene.Singled }) {
		for _, look := range looks {
			if *look == scene.Shown {
				*look = scene.Dimmed
			}
		}
	}
	return v
}

// Named returns List without the places that are only kept for a category that is filtered out.
func (g *Groups) Named() []Group {
	return slices.DeleteFunc(slices.Clone(g.List), func(group Group) bool { return group.Name == "" })
}

// LookOf returns how Points[i] is drawn. Without groups, all are shown.
func (g *Groups) LookOf(i int) scene.Look {
	if g == nil {
		return scene.Shown
	}
	return g.List[g.Of[i]].Look
}

// Foremost returns the place in Points of the row that is drawn for a position on the front:
// of those that tie there, the first with the most prominent look.
func (c *Cloud) Foremost(position int, g *Groups) int {
	first := c.Front[position].Index
	for _, i := range c.ties[position] {
		if g.LookOf(i) < g.LookOf(first) {
			first = i
		}
	}
	return first
}

// exact returns Points[i] without the logarithm, whose rounding can merge points. Dominance is decided on these.
func (c *Cloud) exact(i int) algo.Point {
	if !c.Axes[0].Log && !c.Axes[1].Log {
		return c.Points[i]
	}
	v := c.Value(i)
	return algo.Point{X: sign(c.Axes[0]) * v.X, Y: sign(c.Axes[1]) * v.Y}
}
