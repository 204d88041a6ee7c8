package course

import (
	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

// A chart adds up a cost in bars.
type chart struct {
	unit  string   // what the bars measure
	kinds []string // of work; kind i has the theme's colour i
	bars  []bar
}

// A bar has a length for each kind of work.
type bar struct {
	label string
	parts []float64
	faint bool
}

func barOf(label string, parts ...float64) bar { return bar{label: label, parts: parts} }

func (b bar) total() (sum float64) {
	for _, part := range b.parts {
		sum += part
	}
	return sum
}

// amount writes a count, with a decimal only where it is small.
func amount(x float64) string {
	if x < 100 {
		return length(x)
	}
	return words.Int(round(x))
}

const chartTop = 54

func rowHeight(rows int) float64 { return min(48, (Height-chartTop-6)/float64(rows)) }

func (p *pen) chart(c chart) {
	p.text(xy(10, 14), c.unit, p.Ink, surface.Start)
	font, x := p.Font(13, p.Ink, surface.Start), 10.0
	for i, kind := range c.kinds {
		p.mark(surface.Square, xy(x+5, 35), 6, surface.Style{Fill: p.Color(i)})
		p.text(xy(x+15, 35), kind, p.Muted, surface.Start)
		x += font.Width(kind) + 24
	}

	left, most := 0.0, 0.0
	for _, b := range c.bars {
		left, most = max(left, font.Width(b.label)+16), max(most, b.total())
	}
	scale, height := (Width-left-font.Width(amount(most))-18)/most, rowHeight(len(c.bars))
	for row, b := range c.bars {
		x, y := left, chartTop+(float64(row)+0.5)*height
		if b.label == "" { // it is compared with the bar above
			y -= 0.26 * height
		}
		ink, opacity := p.Ink, 1.0
		if b.faint {
			ink, opacity = p.Muted, 0.4
		}
		p.text(xy(left-8, y), b.label, ink, surface.End)
		for kind, part := range b.parts {
			if part > 0 {
				p.rect(surface.Rect{X: x, Y: y - 0.34*height, W: max(1, part*scale), H: 0.68 * height}, surface.Style{Fill: p.Color(kind).Fade(opacity)})
				x += part * scale
			}
		}
		p.text(xy(x+6, y), amount(b.total()), ink, surface.Start)
	}
}

// perPoint is the unit of most charts.
const perPoint = "Operations per point, counted in a real run"

// spent returns the operations of some work, and how many of them came before the
// first event of type E.
func spent[E algo.Event](work func(*algo.Run)) (before, after float64) {
	var run algo.Run
	run.Observer = func(e algo.Event) {
		if _, ok := e.(E); ok {
			before = float64(run.Counts.Total())
			run.Observer = nil
		}
	}
	work(&run)
	return before, float64(run.Counts.Total()) - before
}

// operations counts the comparisons and distances of some work.
func operations(work func(*algo.Run)) float64 {
	var run algo.Run
	work(&run)
	return float64(run.Counts.Total())
}

// arcOf returns a front of h points.
func arcOf(h int) algo.Front { return frontOf(generate.WithFront(h, h)) }

func optimum(f algo.Front, k int) algo.Solution { return must(f.Solve(k, algo.L2)) }

// costFigure returns a chart with no knobs.
func costFigure(name, title string, count func() (chart, string)) *Figure {
	return &Figure{Name: name, Title: title, draw: func(p *pen, _ State) string {
		c, sentence := count()
		p.chart(c)
		return sentence
	}}
}
