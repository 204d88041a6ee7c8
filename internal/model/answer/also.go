package answer

import (
	"fmt"
	"math"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/measure"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// MaxAlsoRows is the most usable rows for which several further objectives can count.
// One alone takes any number.
const MaxAlsoRows = 20_000

// Also holds the rows in play: those that no other dominates once further objectives count besides x and y.
type Also struct {
	Objectives []scene.Objective
	Rows       int   // all of them
	Extra      []int // the places in Points, rising, of those that are not on the plane's front

	cloud  *Cloud
	inPlay bitset // by place in Points
}

type alsoKey struct {
	cloud      *Cloud
	objectives scene.Objectives
}

// Has reports whether Points[i] is in play. Without further objectives, none is.
func (a *Also) Has(i int) bool { return a != nil && a.inPlay.has(i) }

func (c *Cloud) checkObjectives(objectives scene.Objectives) error {
	if n := len(objectives.List()); n > 1 && len(c.Points) > MaxAlsoRows {
		return fmt.Errorf("%d further objectives take at most %s rows, and there are %s; keep one, which takes any number, or filter the rows",
			n, words.Int(MaxAlsoRows), words.Int(len(c.Points)))
	}
	return nil
}

// Also finds the rows that further objectives keep in play, or returns nil if there are no such objectives.
// A missing number is the worst value.
func (m *Model) Also(c *Cloud, objectives scene.Objectives, report pace.Func) (*Also, error) {
	if objectives == (scene.Objectives{}) {
		return nil, nil
	}
	return m.comparisons.also.Get(alsoKey{c, objectives}, func() (*Also, error) {
		if err := c.checkObjectives(objectives); err != nil {
			return nil, err
		}
		a := &Also{Objectives: objectives.List(), cloud: c, inPlay: newBitset(len(c.Points))}
		front, err := a.find(m.columnsOf(c.Data), report.Part(0, 0.95))
		if err != nil {
			return nil, err
		}
		if err := report.Part(0.95, 0.97).Each(len(front), func(i int) { a.inPlay.add(front[i]) }); err != nil {
			return nil, err
		}
		a.Rows, a.Extra = len(front), front[:0]
		return a, report.Part(0.97, 1).Each(len(c.Points), func(i int) {
			if a.inPlay.has(i) && !c.OnFront(i) {
				a.Extra = append(a.Extra, i)
			}
		})
	})
}

func (a *Also) find(cs *columns, report pace.Func) ([]int, error) {
	c, numbers := a.cloud, make([][]float64, len(a.Objectives))
	for j, o := range a.Objectives {
		var err error
		numbers[j], err = cs.numbers(o.Column, report.Part(0, 0.3))
		if err != nil {
			return nil, err
		}
	}
	further := func(i, j int) float64 {
		switch id := c.ID(i); {
		case id >= len(numbers[j]) || math.IsNaN(numbers[j][id]):
			return math.Inf(-1)
		case a.Objectives[j].Maximize:
			return numbers[j][id]
		default:
			return -numbers[j][id]
		}
	}
	if len(numbers) == 1 {
		return measure.FrontOfThree(len(c.Points), func(i int) [3]float64 {
			p := c.exact(i)
			return [3]float64{p.X, p.Y, further(i, 0)}
		}, report.Part(0.3, 1))
	}
	var values []float64
	for i := range c.Points {
		p := c.exact(i)
		values = append(values, p.X, p.Y)
		for j := range numbers {
			values = append(values, further(i, j))
		}
	}
	return measure.FrontOfMany(values, 2+len(numbers), report.Part(0.3, 1))
}

// Names lists the further objectives with their goals.
func (a *Also) Names() string {
	var names []string
	for _, o := range a.Objectives {
		names = append(names, o.Text(a.cloud.Table))
	}
	return words.List(names, len(names))
}

// Summary counts the rows in play, and says that the shortlist does not stand for them.
func (a *Also) Summary() string {
	remaining := a.Rows - len(a.Extra)
	text := fmt.Sprintf("Once %s %s too, %s %s in play", a.Names(), words.Agree(len(a.Objectives), "counts", "count"),
		words.Count(a.Rows, "row"), words.Agree(a.Rows, "is", "are"))
	if len(a.Extra) == 0 {
		text += ", all on this front."
	} else {
		text += fmt.Sprintf(": %s on this front, and %s more that the shortlist does not cover.", words.Int(remaining), words.Int(len(a.Extra)))
	}
	if lost := a.cloud.FrontRows - remaining; lost > 0 {
		text += fmt.Sprintf(" %s to a row with the same x and y.", words.Count(lost, "front row")+words.Agree(lost, " loses", " lose"))
	}
	return text
}
