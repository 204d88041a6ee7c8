package plot

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// Value returns a plane coordinate in the file's units.
func Value(a scene.Axis, x float64) float64 {
	if !a.Maximize {
		x = -x
	}
	if a.Log {
		return math.Pow(10, x)
	}
	return x
}

// valueAt is Value, rounded to the decimal digit that a step of one pixel changes.
func valueAt(a scene.Axis, x, step float64) float64 {
	x, step = Value(a, x), math.Abs(step)
	if a.Log {
		step *= x
	}
	return roundTo(x, step)
}

// roundTo rounds x to the power of ten at or under step.
func roundTo(x, step float64) float64 {
	digits := math.Floor(math.Log10(math.Abs(x))) - math.Floor(math.Log10(step))
	if !(digits >= 0) {
		return 0
	}
	return words.Round(x, 1+int(min(digits, 16)))
}

// A Tick is a labelled place on an axis.
type Tick struct {
	At    float64
	Label string
}

// LinearTicks returns about n multiples of 1, 2 or 5 times a power of ten.
func LinearTicks(lo, hi, n float64) []Tick {
	spacing := hi/n - lo/n
	step := math.Pow(10, math.Floor(math.Log10(spacing)))
	for _, factor := range [...]float64{1, 2, 5, 10} {
		if factor*step*1.25 >= spacing {
			step *= factor
			break
		}
	}
	var ticks []Tick
	for i, first := 0.0, math.Ceil(lo/step); (first+i)*step <= hi && i < 3*n; i++ {
		x := (first + i) * step
		ticks = append(ticks, Tick{x, tickLabel(roundTo(x, step/10))})
	}
	return ticks
}

// LogTicks takes and gives logarithms. It marks powers of ten, with 2 and 5 where
// there is room, and round values within a narrow range.
func LogTicks(lo, hi, n float64) []Tick {
	if hi-lo < 0.9 {
		ticks := LinearTicks(math.Pow(10, lo), math.Pow(10, hi), n*0.7)
		for i := range ticks {
			ticks[i].At = math.Log10(ticks[i].At)
		}
		return ticks
	}
	leads := []float64{1}
	if 3*(hi-lo) <= n*1.2 {
		leads = []float64{1, 2, 5}
	}
	var ticks []Tick
	every := math.Ceil((hi - lo) / n)
	for power := math.Floor(max(lo, -300)/every) * every; power <= min(hi, 300); power += every {
		for _, lead := range leads {
			if at := power + math.Log10(lead); at >= lo && at <= hi {
				x := lead * math.Pow10(int(power))
				ticks = append(ticks, Tick{at, tickLabel(roundTo(x, x/100))})
			}
		}
	}
	return ticks
}

// tickLabel writes a round number briefly: 2500, 25k, 2.5M, 2.5e−7.
func tickLabel(x float64) string {
	label := words.Precise(x, 15)
	for i, suffix := range []string{"k", "M", "G"} {
		if unit := math.Pow10(3 * (i + 1)); math.Abs(x) >= max(unit, 1e4) && math.Abs(x) < 1000*unit {
			if short := words.Precise(x/unit, 15); len(short) < len(label) {
				return short + suffix
			}
		}
	}
	if math.Abs(x) >= 1e12 {
		return words.Scientific(x).Typeset()
	}
	return label
}

// Ticks returns about n ticks at plane coordinates from lo to hi, by rising value.
func Ticks(a scene.Axis, lo, hi, n float64) []Tick {
	if !a.Maximize {
		lo, hi = -hi, -lo
	}
	ticks := LinearTicks(lo, hi, n)
	if a.Log {
		ticks = LogTicks(lo, hi, n)
	}
	if !a.Maximize {
		for i := range ticks {
			ticks[i].At = -ticks[i].At
		}
	}
	return ticks
}
