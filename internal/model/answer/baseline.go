package answer

import (
	"fmt"
	"sort"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Baseline is a row that the front is compared with. Rows are given by their places in Points.
type Baseline struct {
	Index       int
	DominatedBy int // so many rows

	// BestX is the front row with the best x among those no worse than the baseline in y, and
	// BestY the other way round. Of rows that tie, each is the first.
	BestX, BestY int
}

type baselineKey struct {
	cloud *Cloud
	index int
}

func (m *Model) baseline(c *Cloud, id int, report pace.Func) (*Baseline, error) {
	index, usable := c.IndexOf(id)
	if !usable {
		return nil, nil
	}
	return m.comparisons.baseline.Get(baselineKey{c, index}, func() (*Baseline, error) {
		own, h := c.exact(index), len(c.Front)
		first := sort.Search(h, func(at int) bool { return c.exact(c.Front[at].Index).X >= own.X })
		end := sort.Search(h, func(at int) bool { return c.exact(c.Front[at].Index).Y < own.Y })
		b := &Baseline{Index: index, BestX: c.Front[end-1].Index, BestY: c.Front[first].Index}
		return b, report.Each(len(c.Points), func(i int) {
			if p := c.exact(i); p.X >= own.X && p.Y >= own.Y && p != own {
				b.DominatedBy++
			}
		})
	})
}

// CheckBaseline says why the scene's baseline is not among its points, or returns nil.
func (c *Cloud) CheckBaseline(s scene.Scene) error {
	if _, usable := c.IndexOf(s.Baseline); usable || s.Baseline < 0 {
		return nil
	}
	return fmt.Errorf("%s cannot be the baseline: %s", s.RowName(s.Baseline), c.whyUnusable(s.Baseline))
}

// A Change is how a row differs from the baseline on one axis. The size is rounded as a Step's is.
type Change struct {
	Amount
	Sign int // 1 if the row's value is the larger, −1 if the smaller, and 0 if they are equal
}

// Against returns how Points[i] differs from a baseline in x and in y.
func (r *Result) Against(b *Baseline, i int) (changes [2]Change) {
	v, w := r.Value(i), r.Value(b.Index)
	for axis, size := range r.change(i, b.Index) {
		changes[axis].Amount = r.amount(axis, size).rounded()
		if difference := [2]float64{v.X - w.X, v.Y - w.Y}[axis]; difference > 0 {
			changes[axis].Sign = 1
		} else if difference < 0 {
			changes[axis].Sign = -1
		}
	}
	return changes
}

// Short writes the change for a table: "+6.5", "−20 ms", "×2.9", "÷1.5", "same".
func (c Change) Short() string {
	switch {
	case c.Sign == 0:
		return "same"
	case c.Factor && c.Sign < 0:
		return "÷" + c.size()
	case c.Factor:
		return c.Amount.Short()
	case c.Sign < 0:
		return "−" + c.Amount.Short()
	}
	return "+" + c.Amount.Short()
}

// String writes a change that is not 0 for a sentence: "6.5 more top1", "a factor of 2.9 less size".
func (c Change) String() string {
	size := c.Amount.Short()
	if c.Factor {
		size = "a factor of " + c.size()
	}
	return size + " " + moreOrLess(c.Sign > 0) + " " + c.Name
}

func moreOrLess(more bool) string {
	if more {
		return "more"
	}
	return "less"
}

// AboutBaseline says where a baseline stands, and what could be had instead. Rows are named by the scene's labels.
func (r *Result) AboutBaseline(b *Baseline, s scene.Scene) string {
	subject := "The baseline, " + s.RowName(r.ID(b.Index)) + ", is "
	if b.DominatedBy == 0 {
		return subject + "on the front: no row is better on one axis without being worse on the other."
	}
	text := subject + "dominated by " + words.Count(b.DominatedBy, "row") + "."
	if both := r.Against(b, b.BestX); b.BestX == b.BestY && both[0].Sign*both[1].Sign != 0 {
		return text + " " + words.Sentence(s.RowName(r.ID(b.BestX))+" has "+both[1].String()+" and "+both[0].String())
	}
	for _, axis := range [2]int{1, 0} {
		best, other := [2]int{b.BestX, b.BestY}[axis], 1-axis
		if changes := r.Against(b, best); changes[axis].Sign != 0 {
			text += " " + words.Sentence(fmt.Sprintf("%s has %s at no %s %s",
				s.RowName(r.ID(best)), changes[axis], moreOrLess(!r.Axes[other].Maximize), changes[other].Name))
		}
	}
	return text
}
