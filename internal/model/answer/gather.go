package answer

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/parallel"
	"github.com/paretoscope/paretoscope/internal/model/scene"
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
	if !restricted && only == nil && c.Edits == nil {
		if whole, err := c.gatherWhole(sx, sy, report); whole || err != nil {
			return err
		}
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
func (c *Cloud) gatherWhole(sx, sy float64, report pace.Func) (bool, error) {
	points := c.Points[:len(c.base)]
	holed, err := parallel.Map(len(points), 1<<17, report, func(from, to int) bool {
		for i, v := range c.base[from:to] {
			if math.IsNaN(v.X - v.Y) {
				return true
			}
			points[from+i] = algo.Point{X: sx * v.X, Y: sy * v.Y}
		}
		return false
	})
	if err != nil || slices.Contains(holed, true) {
		return false, err
	}
	c.Points, c.dense = points, len(points)
	return true, nil
}

func (c *Cloud) takeLogs(report pace.Func) error {
	if !c.Axes[0].Log && !c.Axes[1].Log {
		return nil
	}
	sx, sy := sign(c.Axes[0]), sign(c.Axes[1])
	logOf := func(p algo.Point) algo.Point { return c.ToPlane(algo.Point{X: sx * p.X, Y: sy * p.Y}) }
	if err := report.Part(0, 0.9).Each(len(c.Points), func(i int) { c.Points[i] = logOf(c.Points[i]) }); err != nil {
		return err
	}
	c.Worst = logOf(c.Worst)
	err := report.Part(0.9, 1).Each(len(c.Front), func(i int) { c.Front[i].Point = c.Points[c.Front[i].Index] })
	separate(c.Front)
	return err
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
