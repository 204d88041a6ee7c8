package answer

import (
	"fmt"
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Status says what became of a row.
type Status int

// The statuses.
const (
	Usable Status = iota
	Skipped
	Excluded
)

// Status says what became of the row with this id and value. One that the user left
// out is excluded, whether or not it has numbers.
func (c *Cloud) Status(id int, v algo.Point) Status {
	if c.leftOut.has(id) {
		return Excluded
	}
	return StatusOf(&c.Axes, v)
}

// StatusOf says whether a value can be used on these axes.
func StatusOf(axes *[2]scene.Axis, v algo.Point) Status {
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

// whyUnusable says why the row with an id is not among the points.
func (c *Cloud) whyUnusable(id int) string {
	switch v, exists := c.ValueOf(id); {
	case !exists:
		return "there is no such row"
	case c.Status(id, v) == Skipped:
		return c.fault(id, v)
	}
	return "it is excluded"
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

// CheckNotEmpty says why there are no points, or returns nil if there are some.
func (c *Cloud) CheckNotEmpty() error {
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
