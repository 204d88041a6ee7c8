package answer

import (
	"cmp"
	"fmt"
	"math"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// An Amount is a distance along one axis, in the file's units.
type Amount struct {
	Size       float64 // a difference, or a factor of at least 1
	Factor     bool    // the axis is logarithmic
	Name, Unit string  // of the axis
}

func (r *Result) amount(axis int, size float64) Amount {
	column := r.Column(axis)
	return Amount{size, r.Axes[axis].Log, cmp.Or(r.axisNames[axis], column.Name), column.Unit}
}

// Renamed returns a result whose amounts and sentences call the axes by other names.
func (r *Result) Renamed(x, y string) *Result {
	renamed := *r
	renamed.axisNames = [2]string{x, y}
	return &renamed
}

// String writes the amount for a sentence: "6.5 of top1", "a factor of 2.9 in size".
func (a Amount) String() string {
	if a.Factor {
		return fmt.Sprintf("a factor of %s in %s", a.size(), a.Name)
	}
	return a.Short() + " of " + a.Name
}

// Short writes the amount for a table: "6.5", "20 ms", "×2.9".
func (a Amount) Short() string {
	size := a.size()
	switch {
	case a.Factor:
		return "×" + size
	case a.Unit == "%" && a.Size == 1:
		return "1 percentage point"
	case a.Unit == "%":
		return size + " percentage points"
	case a.Unit != "":
		return size + " " + a.Unit
	}
	return size
}

// size writes a whole number of five digits or more with commas between its thousands.
func (a Amount) size() string {
	if a.Size >= 1e4 && a.Size < 1e15 && a.Size == math.Trunc(a.Size) {
		return words.Int(int(a.Size))
	}
	return words.Digits(a.Size, 15)
}

// digits returns how many digits show two of the amount's own: a factor of 1.053 takes four.
func (a Amount) digits() int {
	if a.Factor && a.Size > 1 && a.Size < 2 {
		return min(15, 2-int(math.Floor(math.Log10(a.Size-1))))
	}
	return 2
}

// change returns the difference, or on a log axis the factor, between two points' values.
func (c *Cloud) change(i, j int) [2]float64 {
	v, w := c.Value(i), c.Value(j)
	return [2]float64{between(v.X, w.X, c.Axes[0].Log), between(v.Y, w.Y, c.Axes[1].Log)}
}

func between(a, b float64, factor bool) float64 {
	if factor {
		return max(a, b) / min(a, b)
	}
	return math.Abs(a - b)
}

// roundedUp returns the size to two digits of its own. 80.6 − 80.1 is 0.5, not 0.51.
func (a Amount) roundedUp() float64 { return words.Up(a.Size*(1-slack/2), a.digits()) }

// rounded returns the amount to three digits of its own.
func (a Amount) rounded() Amount {
	a.Size = words.AsWritten(a.Size, a.digits()+1)
	return a
}

// ToleranceOn returns a tolerance that the centers meet on axes that may have other scales
// than the result's. Where the centers are exact, any will do.
func (r *Result) ToleranceOn(axes [2]scene.Axis) (t scene.Tolerance) {
	for axis, on := range axes {
		value := func(position int) float64 {
			v := r.Value(r.Front[position].Index)
			return [2]float64{v.X, v.Y}[axis]
		}
		a, exact := Amount{Factor: on.Log}, between(1, 1, on.Log)
		for _, c := range r.Clusters {
			for _, end := range [2]int{c.First, c.Last} {
				if size := between(value(c.Center), value(end), on.Log); size > a.Size && size < 1e308 {
					a.Size = size
				}
			}
		}
		t[axis] = a.roundedUp()
		if t[axis] <= exact {
			t[axis] = exact + 0.1
		}
	}
	return t
}

// Margins returns how far, on each axis, a front row is at most from its nearest center.
// They are measured on the centers themselves, so they can be less than the discs' width,
// and rounded up, so that they would do as a tolerance.
func (r *Result) Margins() [2]Amount {
	var margins [2]Amount
	for axis, size := range r.reach {
		a := r.amount(axis, size)
		a.Size = a.roundedUp()
		if a.Factor {
			a.Size = max(a.Size, 1)
		}
		if r.Within.IsSet() && r.Feasible() {
			a.Size = min(a.Size, r.Within[axis])
		}
		margins[axis] = a
	}
	return margins
}

// both joins two amounts, a difference before a factor, as that reads better.
func both(amounts [2]Amount) string {
	if amounts[0].Factor && !amounts[1].Factor {
		amounts[0], amounts[1] = amounts[1], amounts[0]
	}
	return amounts[0].String() + " and " + amounts[1].String()
}

// Guarantee says the margins in a sentence, or returns "" if there are no centers.
func (r *Result) Guarantee() string {
	switch {
	case len(r.Clusters) == 0:
		return ""
	case len(r.Clusters) == r.FrontRows:
		return "Every front row is chosen."
	case len(r.Clusters) == len(r.Front):
		return "Every front row is chosen, or ties with a chosen one."
	}
	return "Every front row is within " + both(r.Margins()) + " of a chosen one."
}

// A Step is what changes from one center to the next. On a front, one axis gets better
// and the other worse. The sizes are rounded to three digits of their own.
type Step struct{ Gain, Cost Amount }

// Step returns the step to the center with a number from 2 on, from the one before.
func (r *Result) Step(number int) Step {
	var amounts [2]Amount
	for axis, size := range r.change(r.Center(r.Numbered(number-1)), r.Center(r.Numbered(number))) {
		amounts[axis] = r.amount(axis, size).rounded()
	}
	if r.Axes[0].Maximize { // numbers rise with x
		return Step{Gain: amounts[0], Cost: amounts[1]}
	}
	return Step{Gain: amounts[1], Cost: amounts[0]}
}

func (s Step) String() string { return fmt.Sprintf("gains %s and costs %s", s.Gain, s.Cost) }
