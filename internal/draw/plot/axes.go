package plot

import (
	"math"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// valueAt returns the value at a plane coordinate, rounded to the decimal digit
// that a step of one pixel changes.
func valueAt(a scene.Axis, x, step float64) float64 {
	if !a.Maximize {
		x = -x
	}
	step = math.Abs(step)
	if a.Log {
		x = math.Pow(10, x)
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
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', int(min(digits, 16)), 64), 64) // ±Inf if out of range
	return rounded
}

// A Tick is a labelled place on an axis.
type Tick struct {
	At    float64
	Label string
}

// linearTicks returns about n multiples of 1, 2 or 5 times a power of ten.
func linearTicks(lo, hi, n float64) []Tick {
	rough := hi/n - lo/n
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range [...]float64{1, 2, 5, 10} {
		if factor*step*1.25 >= rough {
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

// logTicks takes and gives logarithms. It marks powers of ten, with 2 and 5 where
// there is room, and round values within a narrow range.
func logTicks(lo, hi, n float64) []Tick {
	if hi-lo < 0.9 {
		ticks := linearTicks(math.Pow(10, lo), math.Pow(10, hi), n*0.7)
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
		return strings.NewReplacer("e+", "e", "-", "−").Replace(strconv.FormatFloat(x, 'e', -1, 64))
	}
	return label
}

// Ticks returns about n ticks at plane coordinates from lo to hi, by rising value.
func Ticks(a scene.Axis, lo, hi, n float64) []Tick {
	if !a.Maximize {
		lo, hi = -hi, -lo
	}
	ticks := linearTicks(lo, hi, n)
	if a.Log {
		ticks = logTicks(lo, hi, n)
	}
	if !a.Maximize {
		for i := range ticks {
			ticks[i].At = -ticks[i].At
		}
	}
	return ticks
}

// drawGrid draws grid lines and tick labels around a frame, and the axes' titles.
func drawGrid(s surface.Surface, t Theme, f Frame, xs, ys []Tick, xTitle, yTitle string) {
	area := f.Area
	var grid, edge surface.Path
	under, beside := t.Font(11.5, t.Muted, surface.Middle), t.Font(11.5, t.Muted, surface.End)
	lastX, lastWidth := math.Inf(-1), 0.0
	for _, tk := range xs {
		x := math.Floor(f.Pixel(algo.Point{X: tk.At}).X) + 0.5
		grid.Line(surface.XY(x, area.Y), surface.XY(x, area.Bottom()))
		width := under.Width(tk.Label)
		if whole := x-width/2 >= 0 && x+width/2 <= area.Right()+14; whole && math.Abs(x-lastX) > (width+lastWidth)/2+4 {
			s.Text(surface.XY(x, area.Bottom()+12*t.Scale), tk.Label, under)
			lastX, lastWidth = x, width
		}
	}
	widest := 0.0
	for _, tk := range ys {
		widest = max(widest, beside.Width(tk.Label))
	}
	labelX := area.X - 6
	switch room := labelX - 16*t.Scale*float64(min(1, len(yTitle))); {
	case 0.7*widest > room: // cut off at the edge they would read as other numbers, so they move inside
		labelX, beside.Anchor, beside.Halo = area.X+6, surface.Start, t.Paper
	case widest > room:
		beside.Size *= room / widest
	}
	row := func(tk Tick) float64 { return math.Floor(f.Pixel(algo.Point{Y: tk.At}).Y) + 0.5 }
	for _, tk := range ys {
		grid.Line(surface.XY(area.X, row(tk)), surface.XY(area.Right(), row(tk)))
	}
	grid.Paint(s, surface.Style{Stroke: t.Grid, Width: 1})
	for _, tk := range ys {
		s.Text(surface.XY(labelX, row(tk)), tk.Label, beside)
	}
	edge.Line(surface.XY(area.X+0.5, area.Y), surface.XY(area.X+0.5, area.Bottom()-0.5), surface.XY(area.Right(), area.Bottom()-0.5))
	edge.Paint(s, t.Pen(t.Dominated, 1))

	title := t.Font(12.5, t.Ink, surface.Middle)
	if xTitle != "" {
		s.Text(surface.XY(area.Center().X, area.Bottom()+30*t.Scale), xTitle, title)
	}
	title.Upward = true
	if yTitle != "" {
		s.Text(surface.XY(10*t.Scale, area.Center().Y), yTitle, title)
	}
}

// Axes draws the grid and the axes, in the file's units.
func (p Plot) Axes() {
	lo, hi := p.Bounds(0)
	var titles [2]string
	for i, a := range p.Space.Axes {
		way := "lower"
		if a.Maximize {
			way = "higher"
		}
		way += " is better"
		if a.Log {
			way += ", log scale"
		}
		titles[i] = table.Shorten(p.Space.AxisTitle(i), 40) + "  (" + way + ")"
	}
	drawGrid(p.Surface, p.Theme, p.Frame,
		Ticks(p.Space.Axes[0], lo.X, hi.X, max(3, p.Area.W/(85*p.Scale))),
		Ticks(p.Space.Axes[1], lo.Y, hi.Y, max(3, p.Area.H/(75*p.Scale))), titles[0], titles[1])
}
