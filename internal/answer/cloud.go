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
	"github.com/paretoscope/paretoscope/internal/pace"
	"github.com/paretoscope/paretoscope/internal/parallel"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/words"
)

// A Cloud is a scene's usable points and their front. It does not change.
type Cloud struct {
	scene.Data
	Points []algo.Point // on the plane
	Front  algo.Front   // on the plane; its indices are into Points

	FrontRows int // the rows on the front, which are more than its points if some tie
	Skipped   int // rows without two usable numbers
	Excluded  int // rows beyond a bound, or left out by a filter or by number

	source
	dense   int           // Points[:dense] have their place as their id, as all do in most tables
	ids     []uint32      // of the later Points, rising
	skips   []int         // the ids of the first few skipped rows
	onFront bitset        // by place in Points, ties included
	ties    map[int][]int // by position on the front, the later places in Points that are equal
	knee    int           // a position on the front, or −1
	rest    []int         // Dominated's result, once it is asked for
	worst   *algo.Point   // Worst's result, once it is asked for
}

// A source is what a cloud is gathered from, by id.
type source struct {
	base    []algo.Point // values before edits
	leftOut bitset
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
func newCloud(d scene.Data, from source, only []int, report pace.Func) (*Cloud, error) {
	c := &Cloud{Data: d, source: from}
	if err := c.gather(only, report.Part(0, 0.3)); err != nil {
		return nil, err
	}
	// The front and its ties are found before the logarithm, whose rounding can merge points.
	var err error
	c.Front, err = findFront(c.Points, report.Part(0.3, 0.6))
	if err != nil {
		return nil, err
	}
	if err := c.findTies(report.Part(0.6, 0.7)); err != nil {
		return nil, err
	}
	if err := c.takeLogs(report.Part(0.7, 1)); err != nil {
		return nil, err
	}
	c.knee = findKnee(c.Front)
	return c, nil
}

func (c *Cloud) gather(only []int, report pace.Func) error {
	room := len(c.Edits.List()) + len(only)
	if only == nil {
		room += len(c.base)
	}
	c.Points = parallel.Make[algo.Point](room)[:0]
	sx, sy := sign(c.Axes[0]), sign(c.Axes[1])
	restricted := c.leftOut != nil || c.Axes != [2]scene.Axis{{Maximize: sx > 0}, {Maximize: sy > 0}}
	if !restricted && only == nil && c.Edits == nil && report == nil && c.gatherWhole(sx, sy) {
		return nil
	}
	for id, v := range c.rows(only) {
		if err := report.At(len(c.Points)+c.Skipped+c.Excluded, room); err != nil {
			return err
		}
		status := Usable
		if restricted || math.IsNaN(v.X-v.Y) {
			status = c.Status(id, v)
		}
		switch status {
		case Skipped:
			c.Skipped++
			if len(c.skips) < mostSkips {
				c.skips = append(c.skips, id)
			}
		case Excluded:
			c.Excluded++
		default:
			if id == len(c.Points) {
				c.dense++
			} else {
				c.ids = append(slices.Grow(c.ids, room-len(c.Points)), uint32(id))
			}
			c.Points = append(c.Points, algo.Point{X: sx * v.X, Y: sy * v.Y})
		}
	}
	return nil
}

// gatherWhole gathers every base point, on all processors. It gives up if one has to be skipped.
func (c *Cloud) gatherWhole(sx, sy float64) bool {
	points := c.Points[:len(c.base)]
	holed := parallel.Map(len(points), 1<<17, func(from, to int) bool {
		for i, v := range c.base[from:to] {
			if math.IsNaN(v.X - v.Y) {
				return true
			}
			points[from+i] = algo.Point{X: sx * v.X, Y: sy * v.Y}
		}
		return false
	})
	if slices.Contains(holed, true) {
		return false
	}
	c.Points, c.dense = points, len(points)
	return true
}

func (c *Cloud) takeLogs(report pace.Func) error {
	if !c.Axes[0].Log && !c.Axes[1].Log {
		return nil
	}
	n := len(c.Points) + len(c.Front)
	sx, sy := sign(c.Axes[0]), sign(c.Axes[1])
	for i, p := range c.Points {
		if err := report.At(i, n); err != nil {
			return err
		}
		c.Points[i] = c.ToPlane(algo.Point{X: sx * p.X, Y: sy * p.Y})
	}
	for i, s := range c.Front {
		if err := report.At(len(c.Points)+i, n); err != nil {
			return err
		}
		c.Front[i].Point = c.Points[s.Index]
	}
	separate(c.Front)
	return nil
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
				id = i
				if only != nil {
					id = only[i]
				}
			}
			var v algo.Point
			if len(edits) > 0 && edits[0].ID <= id {
				e := edits[0]
				edits = edits[1:]
				if e.ID == id {
					i++
				}
				if e.Deleted {
					continue
				}
				id, v = e.ID, e.To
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

// Status says what became of the row with this id and value. One that the user left
// out is excluded, whether or not it has numbers.
func (c *Cloud) Status(id int, v algo.Point) Status {
	if c.leftOut.has(id) {
		return Excluded
	}
	return statusOf(&c.Axes, v)
}

// StatusOf says whether a value can be used on these axes.
func StatusOf(axes [2]scene.Axis, v algo.Point) Status { return statusOf(&axes, v) }

func statusOf(axes *[2]scene.Axis, v algo.Point) Status {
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

// mostSkips is how many skipped rows a cloud can name.
const mostSkips = 100

// Skips says why each of the first few skipped rows was skipped.
func (c *Cloud) Skips(most int) []string {
	var reasons []string
	for _, id := range c.skips[:min(most, len(c.skips))] {
		v, _ := c.ValueOf(id)
		reasons = append(reasons, fmt.Sprintf("row %d: %s", id+1, c.fault(id, v)))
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
func (c *Cloud) ID(i int) int {
	if i < c.dense {
		return i
	}
	return int(c.ids[i-c.dense])
}

// IndexOf returns the place in Points of the point with this id.
func (c *Cloud) IndexOf(id int) (int, bool) {
	if id < c.dense {
		return max(id, 0), id >= 0
	}
	i, ok := slices.BinarySearch(c.ids, uint32(id))
	return c.dense + i, ok
}

// Value returns Points[i] in the file's units.
func (c *Cloud) Value(i int) algo.Point {
	v, _ := c.ValueOf(c.ID(i))
	return v
}

// ValueOf returns the value of the row with this id, usable or not. It fails if there is
// no such row, or if it was deleted.
func (c *Cloud) ValueOf(id int) (algo.Point, bool) {
	if e, ok := c.Edits.Find(id); ok {
		return e.To, !e.Deleted
	}
	if id < 0 || id >= len(c.base) {
		return algo.Point{}, false
	}
	return c.base[id], true
}

// Vacancy says why there are no points, or returns nil if there are some.
func (c *Cloud) Vacancy() error {
	if len(c.Points) > 0 {
		return nil
	}
	for axis, a := range c.Axes {
		if a.Min.Set && a.Max.Set && a.Min.Value > a.Max.Value {
			return fmt.Errorf("the bounds on %s cross: at least %s, but at most %s",
				c.AxisName(axis), words.Exact(a.Min.Value), words.Exact(a.Max.Value))
		}
		if column := c.Column(axis); !column.Numeric() {
			return fmt.Errorf("column %q holds no numbers, so it cannot be an axis", column.Name)
		}
	}
	if c.Excluded > 0 {
		restrictions := c.Restrictions()
		return fmt.Errorf("no usable row is left by %s", words.List(restrictions, len(restrictions)))
	}
	reason := ""
	if skips := c.Skips(1); len(skips) > 0 {
		reason = "; in " + skips[0]
	}
	return fmt.Errorf("no row has usable numbers in both %q and %q%s", c.AxisName(0), c.AxisName(1), reason)
}

func sign(a scene.Axis) float64 {
	if a.Maximize {
		return 1
	}
	return -1
}

// ToPlane returns where a value lies on the plane.
func (c *Cloud) ToPlane(v algo.Point) algo.Point {
	place := func(a *scene.Axis, x float64) float64 {
		if a.Log {
			x = math.Log10(x)
		}
		return sign(*a) * x
	}
	return algo.Point{X: place(&c.Axes[0], v.X), Y: place(&c.Axes[1], v.Y)}
}

// thin returns a cloud of the data d that has at most front of c's front points,
// evenly spaced along it, and others of the rest, besides the pins. d may differ from
// c's data in its edits.
func (c *Cloud) thin(d scene.Data, pins scene.RowSet, front, others int) (*Cloud, error) {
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
	for _, id := range pins.List() {
		if i, ok := c.IndexOf(id); ok {
			keep(i)
		}
	}
	slices.Sort(only)
	return newCloud(d, c.source, slices.Compact(only), nil)
}
