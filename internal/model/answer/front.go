package answer

import (
	"iter"
	"math"
	"math/bits"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// frontPiece is the most points whose front is found between two reports. Only the page has to
// pause, and elsewhere algo.NewFront spreads the whole over the processors.
var frontPiece = inWasm(1 << 18)

// findFront is algo.NewFront with reports: it finds the fronts of pieces, and merges them.
func findFront(points []algo.Point, report pace.Func) (algo.Front, error) {
	if err := report.Now(0); err != nil {
		return nil, err
	}
	if len(points) <= frontPiece {
		return algo.NewFront(points)
	}
	half := len(points) / 2
	early, err := findFront(points[:half], report.Part(0, 0.4))
	if err != nil {
		return nil, err
	}
	late, err := findFront(points[half:], report.Part(0.4, 0.8))
	if err != nil {
		return nil, err
	}
	for i := range late {
		late[i].Index += half
	}
	return mergeFronts(early, late, report.Part(0.8, 1))
}

// mergeFronts sweeps two fronts from the right. Of equal points it keeps a's.
func mergeFronts(a, b algo.Front, report pace.Func) (algo.Front, error) {
	merged := make(algo.Front, len(a)+len(b))
	first, bar := len(merged), math.Inf(-1)
	err := report.Each(len(merged), func(int) {
		var next algo.Site
		if i, j := len(a)-1, len(b)-1; j < 0 || i >= 0 && (a[i].X > b[j].X || a[i].X == b[j].X && a[i].Y >= b[j].Y) {
			next, a = a[i], a[:i]
		} else {
			next, b = b[j], b[:j]
		}
		if next.Y > bar {
			first--
			merged[first], bar = next, next.Y
		}
	})
	return merged[first:], err
}

// findTies finds the rows that equal a front point, and in the same pass Worst. A sparse set
// of the hashes of the front's x rules most rows out before any search.
func (c *Cloud) findTies(report pace.Func) error {
	if h := len(c.Front); h > 0 {
		c.Worst = algo.Point{X: c.Front[0].X, Y: c.Front[h-1].Y}
	}
	if len(c.Front) == len(c.Points) {
		c.onFront, c.FrontRows = newBitset(len(c.Points)), len(c.Points)
		c.onFront.invert(len(c.Points))
		return nil
	}
	width := min(bits.Len(uint(len(c.Front)))+7, 26)
	hash := func(x float64) int { return int(math.Float64bits(x+0) * 0x9e3779b97f4a7c15 >> (64 - width)) } // −0 + 0 is 0
	hashes, steps := newBitset(1<<width), len(c.Front)+len(c.Points)
	c.onFront, c.ties, c.FrontRows = newBitset(len(c.Points)), map[int][]int{}, len(c.Front)
	for at, s := range c.Front {
		if err := report.At(at, steps); err != nil {
			return err
		}
		c.onFront.add(s.Index)
		hashes.add(hash(s.X))
	}
	for i, p := range c.Points {
		if err := report.At(len(c.Front)+i, steps); err != nil {
			return err
		}
		if p.X < c.Worst.X { // in wasm, min is a slow call
			c.Worst.X = p.X
		}
		if p.Y < c.Worst.Y {
			c.Worst.Y = p.Y
		}
		if !hashes.has(hash(p.X)) || c.onFront.has(i) {
			continue
		}
		if at := c.Front.Search(p.X); at < len(c.Front) && c.Front[at].Point == p {
			c.onFront.add(i)
			c.ties[at] = append(c.ties[at], i)
			c.FrontRows++
		}
	}
	return nil
}

// OnFront reports whether Points[i] is on the front, or ties with a point that is.
func (c *Cloud) OnFront(i int) bool { return c.onFront.has(i) }

// Position returns where on the front Points[i], or an equal point, stands.
func (c *Cloud) Position(i int) (int, bool) {
	if !c.OnFront(i) {
		return 0, false
	}
	// Only after a logarithm can the search stop short, at a point that merged with this one.
	at := c.Front.Search(c.Points[i].X)
	for c.Front[at].Index != i && c.Value(c.Front[at].Index) != c.Value(i) {
		at++
	}
	return at, true
}

// RowsAt returns the places in Points of all rows at a position on the front, rising.
func (c *Cloud) RowsAt(position int) []int {
	return append([]int{c.Front[position].Index}, c.ties[position]...)
}

// FrontPlaces yields the place in Points of every row on the front, ties included, by
// rising x in the file's units.
func (c *Cloud) FrontPlaces() iter.Seq[int] {
	along := slices.Backward(c.Front)
	if c.Axes[0].Maximize {
		along = slices.All(c.Front)
	}
	return func(yield func(int) bool) {
		for position, s := range along {
			if !yield(s.Index) {
				return
			}
			for _, i := range c.ties[position] {
				if !yield(i) {
					return
				}
			}
		}
	}
}

// Cautions returns the table's warnings about the rows on the front. There must be a table.
func (c *Cloud) Cautions(report pace.Func) ([]table.Caution, error) {
	ids := func(yield func(int) bool) {
		for i := range c.FrontPlaces() {
			if !yield(c.ID(i)) {
				return
			}
		}
	}
	return c.Table.Cautions(c.Selection, ids, c.FrontRows, report)
}

// Twins returns the places in Points of the points equal to Points[i], itself
// included. Off the front it takes O(n) time.
func (c *Cloud) Twins(i int) []int {
	if position, ok := c.Position(i); ok {
		return c.RowsAt(position)
	}
	var twins []int
	at := c.Points[i]
	for j, p := range c.Points {
		if p == at && c.Value(j) == c.Value(i) {
			twins = append(twins, j)
		}
	}
	return twins
}

// Dominated returns the places in Points of all that are not on the front. Only the first
// call takes O(n) time.
func (c *Cloud) Dominated() []int {
	c.dominatedOnce.Do(func() {
		c.dominated = make([]int, 0, len(c.Points)-c.FrontRows)
		for i := 0; len(c.dominated) < cap(c.dominated); i++ {
			if !c.OnFront(i) {
				c.dominated = append(c.dominated, i)
			}
		}
	})
	return c.dominated
}

// Dominators returns the ids of at most so many rows that dominate Points[i], those on
// the front first, and how many there are in all. It makes one quick pass over the points.
func (c *Cloud) Dominators(i, most int) (ids []int, total int) {
	if c.OnFront(i) {
		return nil, 0
	}
	var others []int
	at := c.Points[i]
	for j, p := range c.Points {
		if p.X < at.X || p.Y < at.Y || (p.X == at.X || p.Y == at.Y) && !c.beats(j, i) {
			continue
		}
		total++
		if c.OnFront(j) && len(ids) < most {
			ids = append(ids, c.ID(j))
		} else if len(others) < most {
			others = append(others, c.ID(j))
		}
	}
	return append(ids, others...)[:min(most, total)], total
}

// beats compares the rows' own numbers, which a logarithm may have merged on the plane.
func (c *Cloud) beats(i, j int) bool {
	v, w := c.Value(i), c.Value(j)
	return v != w && sign(c.Axes[0])*(v.X-w.X) >= 0 && sign(c.Axes[1])*(v.Y-w.Y) >= 0
}

// leastBulge is how far a front must bend to have a knee, in the terms of findKnee.
const leastBulge = 0.02

// findKnee returns the position that lies furthest beyond the line between the front's
// ends, or −1. With each axis running from 0 to 1 over the front, that line is x + y = 1.
func findKnee(f algo.Front) int {
	knee, most := -1, 1+leastBulge
	for i := 1; i < len(f)-1; i++ {
		first, last := &f[0], &f[len(f)-1]
		if sum := (f[i].X-first.X)/(last.X-first.X) + (f[i].Y-last.Y)/(first.Y-last.Y); sum > most {
			knee, most = i, sum
		}
	}
	return knee
}

// Knee returns the position on the front past which a gain on either axis costs more than
// it does on average. A front that is straight, or sags, has none. No scale moves it, but
// a logarithm does.
func (c *Cloud) Knee() (position int, ok bool) { return c.knee, c.knee >= 0 }
