package answer

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/measure"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// MaxFronts is the most groups that can each have a front.
const MaxFronts = 1000

// Fronts holds a front for each distinct cell of a column, among the usable rows.
type Fronts struct {
	Column string
	List   []GroupFront // by falling hypervolume

	cloud  *Cloud
	groups *Groups // the best MaxGroups, and the rest
}

// A GroupFront is one group's own front, and how it compares with the pooled one.
type GroupFront struct {
	Name            string
	Rows, FrontRows int        // its usable rows, and how many of them are on the pooled front
	Front           algo.Front // on the plane; its indices are into the cloud's Points
	measure.Standing
	Group int // its place in the Groups of the same Comparison
	Look  scene.Look

	longest []measure.Run // the first MaxStretches of Leads, by falling length
}

// MaxStretches is the most stretches that a sentence names.
const MaxStretches = 8

func (m *Model) newFronts(c *Cloud, column int, report pace.Func) (*Fronts, error) {
	f := &Fronts{Column: c.Table.Columns[column].Title(), cloud: c}
	of, err := f.divide(column, report.Part(0, 0.4))
	if err != nil {
		return nil, err
	}
	fronts, err := f.find(of, report.Part(0.4, 0.7))
	if err != nil {
		return nil, err
	}
	standings, err := measure.Standings(fronts, c.Front, report.Part(0.7, 0.85))
	if err != nil {
		return nil, err
	}
	for i, s := range standings {
		f.List[i].Front, f.List[i].Standing, f.List[i].longest = fronts[i], s, longestRuns(s.Leads)
	}
	sort.SliceStable(f.List, func(i, j int) bool { return f.List[i].Hypervolume > f.List[j].Hypervolume })

	if len(f.List) <= MaxGroups && !c.Table.Columns[column].Numeric() { // each keeps the colour that it has without fronts
		f.groups, err = m.Groups(c, column, report.Part(0.85, 1))
	} else {
		f.groups, err = f.bestGroups(of, report.Part(0.85, 1))
	}
	if err != nil {
		return nil, err
	}
	for i, g := range f.List {
		f.List[i].Group = int(f.groups.Of[g.Front[0].Index])
	}
	return f, nil
}

// divide lists the groups with their sizes, and returns each point's place among them.
func (f *Fronts) divide(column int, report pace.Func) ([]int16, error) {
	c, cells, i := f.cloud, newTally(MaxFronts), 0
	of := make([]int16, len(c.Points))
	err := c.Table.EachCell(column, report.Part(0, 0.9), func(row int, cell []byte) {
		if i < len(of) && c.ID(i) == row {
			of[i] = int16(cells.add(cell))
			i++
		}
	})
	if err != nil {
		return nil, err
	}
	if cells.overflowed {
		return nil, fmt.Errorf("at most %s groups can each have a front, and column %q has more distinct values; filter the rows, or take another column",
			words.Int(MaxFronts), c.Table.Columns[column].Name)
	}
	for _, category := range cells.categories {
		f.List = append(f.List, GroupFront{Name: cmp.Or(category.Value, "(empty)"), Rows: category.Rows})
	}
	if i < len(of) {
		f.List = append(f.List, GroupFront{Name: "(added by hand)", Rows: len(of) - i})
	}
	for ; i < len(of); i++ {
		of[i] = int16(len(cells.categories))
	}
	return of, report.Part(0.9, 1).Each(len(of), func(i int) {
		if c.OnFront(i) {
			f.List[of[i]].FrontRows++
		}
	})
}

// find returns each group's front. Its rows on the pooled front come in order from there, so only
// the others have to be sorted.
func (f *Fronts) find(of []int16, report pace.Func) ([]algo.Front, error) {
	c, n := f.cloud, len(f.List)
	points, indices := make([][]algo.Point, n), make([][]int32, n) // of the others
	fronts := make([]algo.Front, n)
	for g, group := range f.List {
		others := group.Rows - group.FrontRows
		points[g], indices[g], fronts[g] = make([]algo.Point, 0, others), make([]int32, 0, others), make(algo.Front, 0, group.FrontRows)
		if err := report.Now(0); err != nil {
			return nil, err
		}
	}
	err := report.Part(0, 0.2).Each(len(of), func(i int) {
		if g := of[i]; !c.OnFront(i) {
			points[g], indices[g] = append(points[g], c.Points[i]), append(indices[g], int32(i))
		}
	})
	if err != nil {
		return nil, err
	}
	err = report.Part(0.2, 0.4).Each(len(c.Front), func(position int) {
		site := c.Front[position]
		fronts[of[site.Index]] = append(fronts[of[site.Index]], site)
		for _, i := range c.ties[position] {
			if own := fronts[of[i]]; len(own) == 0 || own[len(own)-1].Point != site.Point {
				fronts[of[i]] = append(own, algo.Site{Point: site.Point, Index: i})
			}
		}
	})
	for g := 0; g < n && err == nil; g++ {
		part := report.Part(0.4, 1).Part(float64(g)/float64(n), float64(g+1)/float64(n))
		fronts[g], err = withPoints(fronts[g], points[g], indices[g], part)
	}
	return fronts, err
}

// withPoints returns the front of a front and some more points, which have these indices.
func withPoints(f algo.Front, points []algo.Point, indices []int32, report pace.Func) (algo.Front, error) {
	if len(points) == 0 {
		return f, nil
	}
	more, err := findFront(points, report.Part(0, 0.8))
	if err != nil {
		return nil, err
	}
	for i := range more {
		more[i].Index = int(indices[more[i].Index])
	}
	return mergeFronts(f, more, report.Part(0.8, 1))
}

// bestGroups gives the first groups of List a colour each.
func (f *Fronts) bestGroups(of []int16, report pace.Func) (*Groups, error) {
	groups := &Groups{Column: f.Column, Of: make([]uint8, len(of))}
	places := make([]uint8, len(f.List)) // by the values of of
	for rank, g := range f.List {
		if rank < MaxGroups {
			groups.List = append(groups.List, Group{Name: g.Name})
		} else if rank == MaxGroups {
			groups.List = append(groups.List, Group{Name: "other", Rest: true})
		}
		place := len(groups.List) - 1
		groups.List[place].Rows += g.Rows
		groups.List[place].Front += g.FrontRows
		places[of[g.Front[0].Index]] = uint8(place)
	}
	return groups, report.Each(len(of), func(i int) { groups.Of[i] = places[of[i]] })
}

func longestRuns(runs []measure.Run) (longest []measure.Run) {
	for _, run := range runs {
		at := len(longest)
		for at > 0 && longest[at-1].Len() < run.Len() {
			at--
		}
		if at < MaxStretches {
			longest = slices.Insert(longest[:min(len(longest), MaxStretches-1)], at, run)
		}
	}
	return longest
}

// Drawn returns the fronts that get a staircase: the best few that are not hidden, and one that is singled out.
func (f *Fronts) Drawn() (drawn []GroupFront) {
	for rank, g := range f.List {
		if g.Look == scene.Singled || g.Look != scene.Hidden && rank < MaxGroups {
			drawn = append(drawn, g)
		}
	}
	return drawn
}

// Stretches returns, rising and in the file's units, the least and the greatest x of each of a group's Leads.
func (f *Fronts) Stretches(g GroupFront) [][2]float64 {
	stretches := make([][2]float64, len(g.Leads))
	for i, run := range g.Leads {
		a, b := f.cloud.Value(g.Front[run.First].Index).X, f.cloud.Value(g.Front[run.Last].Index).X
		stretches[i] = [2]float64{min(a, b), max(a, b)}
	}
	if !f.cloud.Axes[0].Maximize {
		slices.Reverse(stretches)
	}
	return stretches
}

// Where names the x of a group's longest stretches, at most so many, as in "3 to 7, 12 and 2 more
// stretches". It returns "nowhere" for a group that has no point on the pooled front.
func (f *Fronts) Where(g GroupFront, most int) string {
	total := len(g.Leads)
	if total == 0 {
		return "nowhere"
	}
	g.Leads = slices.Clone(g.longest[:min(most, len(g.longest))])
	sort.Slice(g.Leads, func(i, j int) bool { return g.Leads[i].First < g.Leads[j].First })
	var texts []string
	for _, s := range f.Stretches(g) {
		text := words.Precise(s[0], 6)
		if to := words.Precise(s[1], 6); to != text {
			text += " to " + to
		}
		texts = append(texts, text)
	}
	if more := total - len(texts); more > 0 {
		texts = append(texts, words.Int(more)+words.Agree(more, " more stretch", " more stretches"))
	}
	return words.List(texts, len(texts))
}

// Share writes a group's hypervolume as a percentage. Only the whole is written as 100%.
func (g GroupFront) Share() string {
	if g.Hypervolume < 1 && g.Hypervolume >= 0.9995 {
		return ">99.9%"
	}
	return strconv.FormatFloat(100*g.Hypervolume, 'f', 1, 64) + "%"
}

// Shift writes a group's ε. Only 0 is written as 0.
func (g GroupFront) Shift() string {
	if g.Epsilon < 0.001 || g.Epsilon >= 10 {
		return words.Digits(g.Epsilon, 2)
	}
	return strconv.FormatFloat(g.Epsilon, 'f', 3, 64)
}

// What a reader needs to know of a comparison of fronts.
const (
	AboutHypervolume = "Hypervolume is the area that a group's front dominates, as a share of the pooled front's; more is better."
	AboutEpsilon     = "ε is how far a group's front must shift to match all of the pooled front, as a share of that front's range; less is better."
	AboutPooling     = "A group leads where its rows are on the front of all rows, the pooled front. A group's runs are pooled, so this compares best cases."
)

// AboutTies says why groups' counts of front rows add up to more than the front's size, or returns "" if they do not.
func (c *Cloud) AboutTies() string {
	if c.FrontRows == len(c.Front) {
		return ""
	}
	return fmt.Sprintf("Rows that tie each count, so %s rows share the front's %s.", words.Int(c.FrontRows), words.Count(len(c.Front), "point"))
}
