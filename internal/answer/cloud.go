// Package answer is the one path from a scene to its result, for the page and
// the command line alike.
//
// A point has three sets of coordinates. Its value is in the file's units. On
// the plane, each axis has had its logarithm taken, if asked, and is turned so
// that larger is better; that is what is drawn. Measured coordinates are those
// after the scale, and distances are between them.
package answer

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// A Cloud is a scene's usable points and their front. It does not change.
type Cloud struct {
	scene.Data
	Points []algo.Point // on the plane
	Front  algo.Front   // on the plane; its indices are into Points

	Skipped  int // rows without two usable numbers
	Excluded int // rows beyond a bound

	base []algo.Point // values before edits, by id
	ids  []uint32     // of Points, rising
	rest []int        // Dominated's result, once it is asked for
}

// A Status says what became of a row.
type Status int

// The statuses.
const (
	Usable Status = iota
	Skipped
	Excluded
)

// newCloud gathers the base points with the given ids, or all if only is nil,
// and every edited point.
func newCloud(d scene.Data, base []algo.Point, only []int) (*Cloud, error) {
	c := &Cloud{Data: d, base: base}
	room := len(d.Edits.List()) + len(only)
	if only == nil {
		room += len(base)
	}
	c.Points, c.ids = make([]algo.Point, 0, room), make([]uint32, 0, room)
	sx, sy := sign(d.Axes[0]), sign(d.Axes[1])
	filtered := d.Axes != [2]scene.Axis{{Maximize: sx > 0}, {Maximize: sy > 0}}
	for id, v := range c.rows(only) {
		status := Usable
		if filtered || math.IsNaN(v.X-v.Y) {
			status = StatusOf(c.Axes, v)
		}
		switch status {
		case Skipped:
			c.Skipped++
		case Excluded:
			c.Excluded++
		default:
			c.Points, c.ids = append(c.Points, algo.Point{X: sx * v.X, Y: sy * v.Y}), append(c.ids, uint32(id))
		}
	}

	// The front is found before the logarithm, whose rounding can merge points.
	var err error
	if c.Front, err = algo.NewFront(c.Points); err != nil {
		return nil, err
	}
	if d.Axes[0].Log || d.Axes[1].Log {
		for i, p := range c.Points {
			c.Points[i] = c.ToPlane(algo.Point{X: sx * p.X, Y: sy * p.Y})
		}
		for i, s := range c.Front {
			c.Front[i].Point = c.Points[s.Index]
		}
		separate(c.Front)
	}
	return c, nil
}

// separate restores a front's strict order after rounding, by moving a merged
// coordinate up to the next float. Moving up keeps the dominated dominated.
func separate(f algo.Front) {
	for i, j := 1, len(f)-2; i < len(f); i, j = i+1, j-1 {
		if f[i].X <= f[i-1].X {
			f[i].X = math.Nextafter(f[i-1].X, math.Inf(1))
		}
		if f[j].Y <= f[j+1].Y {
			f[j].Y = math.Nextafter(f[j+1].Y, math.Inf(1))
		}
	}
}

// Rows yields the id and value of every row that was not deleted, usable or not.
func (c *Cloud) Rows() iter.Seq2[int, algo.Point] { return c.rows(nil) }

func (c *Cloud) rows(only []int) iter.Seq2[int, algo.Point] {
	return func(yield func(int, algo.Point) bool) {
		edits, n := c.Edits.List(), len(only)
		if only == nil {
			n = len(c.base)
		}
		for i := 0; i < n || len(edits) > 0; {
			id := math.MaxInt
			if i < n {
				if id = i; only != nil {
					id = only[i]
				}
			}
			var v algo.Point
			if len(edits) > 0 && edits[0].ID <= id {
				e := edits[0]
				if edits = edits[1:]; e.ID == id {
					i++
				}
				if id, v = e.ID, e.To; e.Deleted {
					continue
				}
			} else {
				v = c.base[id]
				i++
			}
			if !yield(id, v) {
				return
			}
		}
	}
}

// StatusOf says whether a value can be used on these axes.
func StatusOf(axes [2]scene.Axis, v algo.Point) Status {
	status := Usable
	for i, x := range [2]float64{v.X, v.Y} {
		a := &axes[i]
		if math.IsNaN(x) || a.Log && x <= 0 {
			return Skipped
		}
		if a.Min.Set && x < a.Min.Value || a.Max.Set && x > a.Max.Value {
			status = Excluded
		}
	}
	return status
}

// Skips says why each of the first few skipped rows was skipped.
func (c *Cloud) Skips(most int) []string {
	var reasons []string
	for id, v := range c.Rows() {
		if len(reasons) == min(most, c.Skipped) {
			break
		}
		if StatusOf(c.Axes, v) == Skipped {
			reasons = append(reasons, fmt.Sprintf("row %d: %s", id+1, c.fault(id, v)))
		}
	}
	return reasons
}

func (c *Cloud) fault(id int, v algo.Point) string {
	if math.IsNaN(v.X) || math.IsNaN(v.Y) {
		return c.Table.Fault(c.Selection, id, math.IsNaN(v.X))
	}
	axis, x := 1, v.Y
	if c.Axes[0].Log && v.X <= 0 {
		axis, x = 0, v.X
	}
	return fmt.Sprintf("%s is %v, which a log axis cannot show", c.AxisName(axis), x)
}

// ID returns the id of Points[i]. Its row number is one more.
func (c *Cloud) ID(i int) int { return int(c.ids[i]) }

// IndexOf returns the place in Points of the point with this id.
func (c *Cloud) IndexOf(id int) (int, bool) {
	if id < 0 {
		return 0, false
	}
	return slices.BinarySearch(c.ids, uint32(id))
}

// Value returns Points[i] in the file's units.
func (c *Cloud) Value(i int) algo.Point {
	if e, ok := c.Edits.Find(c.ID(i)); ok {
		return e.To
	}
	return c.base[c.ID(i)]
}

// Position returns where on the front Points[i], or an equal point, stands.
func (c *Cloud) Position(i int) (int, bool) {
	// Only after a logarithm can points that are equal on the plane differ.
	for at := c.Front.Search(c.Points[i].X); at < len(c.Front) && c.Points[c.Front[at].Index].X == c.Points[i].X; at++ {
		if j := c.Front[at].Index; c.Points[j] == c.Points[i] && c.Value(j) == c.Value(i) {
			return at, true
		}
	}
	return 0, false
}

// Dominated returns the places in Points of all that are not in Front. Only the first
// call takes O(n) time.
func (c *Cloud) Dominated() []int {
	if n := len(c.Points) - len(c.Front); len(c.rest) < n {
		onFront := make([]bool, len(c.Points))
		for _, s := range c.Front {
			onFront[s.Index] = true
		}
		for i, on := range onFront {
			if !on {
				c.rest = append(c.rest, i)
			}
		}
	}
	return c.rest
}

// Twins returns the places in Points of the points equal to Points[i], itself
// included. O(n).
func (c *Cloud) Twins(i int) []int {
	var twins []int
	at := c.Points[i]
	for j, p := range c.Points {
		if p == at && c.Value(j) == c.Value(i) {
			twins = append(twins, j)
		}
	}
	return twins
}

func sign(a scene.Axis) float64 {
	if a.Maximize {
		return 1
	}
	return -1
}

// ToPlane returns where a value lies on the plane.
func (c *Cloud) ToPlane(v algo.Point) algo.Point {
	place := func(a scene.Axis, x float64) float64 {
		if a.Log {
			x = math.Log10(x)
		}
		return sign(a) * x
	}
	return algo.Point{X: place(c.Axes[0], v.X), Y: place(c.Axes[1], v.Y)}
}

// thin returns a cloud of the data d that has at most front of c's front points,
// evenly spaced along it, and others of the rest. d may differ from c's data in
// its edits.
func (c *Cloud) thin(d scene.Data, front, others int) (*Cloud, error) {
	only := make([]int, 0, front+others)
	keep := func(i int) {
		if id := c.ID(i); id < len(c.base) {
			only = append(only, id)
		}
	}
	front, others = min(front, len(c.Front)), min(others, len(c.Points))
	for i := range front {
		keep(c.Front[i*(len(c.Front)-1)/max(1, front-1)].Index)
	}
	for i := range others {
		keep(i * len(c.Points) / others)
	}
	slices.Sort(only)
	return newCloud(d, c.base, slices.Compact(only))
}
