package figure

import (
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/plot"
)

// A heading is the title and the legend, which stand above the plot.
type heading struct {
	title   block
	entries []legendEntry
	bottom  float64
}

// A legendEntry explains a marker. Without one, it is the caption of those that follow.
type legendEntry struct {
	marker marker
	text   string
	block  block
	at     plot.Pixel
}

const (
	swatchWidth  = 3.4 * mm
	afterEntry   = 2.2 * mm
	legendLeader = 0.25 * mm // between rows
)

// legend returns an entry for each kind of mark that is drawn, with the groups' in a row apart.
func (s *subject) legend() (rows [2][]legendEntry) {
	if !s.Shows(Legend) {
		return rows
	}
	for i := len(s.series) - 1; i >= 0; i-- {
		kind := s.series[i]
		if !slices.ContainsFunc(rows[0], func(e legendEntry) bool { return e.text == kind.name }) && kind.name != "" {
			rows[0] = append(rows[0], legendEntry{marker: kind.swatch, text: kind.name})
		}
	}
	if s.discs {
		shape := [...]plot.Shape{algo.L2: plot.Circle, algo.L1: plot.Diamond, algo.LInf: plot.Square}[s.result.Metric]
		rows[0] = append(rows[0], legendEntry{marker: marker{shape, 1.15 * mm, discStyle}, text: "covered"})
	}
	rows[1] = s.groupLegend()
	return rows
}

// newHeading lays out the title and the legend across a width.
func (s *subject) newHeading(width float64) heading {
	h := heading{title: wrap(tidy(s.Title), titleType, width)}
	h.bottom = border + h.title.h
	if h.title.h > 0 {
		h.bottom += spacing / 2
	}
	for _, entries := range s.legend() {
		for len(entries) > 0 {
			entries = entries[h.addRow(entries, width):]
		}
	}
	return h
}

// addRow centres as many entries as fit in a row, and returns how many that is.
func (h *heading) addRow(entries []legendEntry, width float64) int {
	var row []legendEntry
	used, height := 0.0, 0.0
	for _, e := range entries {
		e.block = wrap(e.text, smallType, width-swatchWidth)
		e.at = plot.Pixel{X: used, Y: h.bottom}
		if e.marker != (marker{}) {
			e.at.X += swatchWidth
		}
		if len(row) > 0 && e.at.X+e.block.w > width {
			break
		}
		row, used, height = append(row, e), e.at.X+e.block.w+afterEntry, max(height, e.block.h)
	}
	for _, e := range row {
		e.at.X += border + (width-used+afterEntry)/2
		h.entries = append(h.entries, e)
	}
	h.bottom += height + legendLeader
	return len(row)
}

func (h heading) draw(s plot.Surface, middle float64) {
	h.title.draw(s, plot.Pixel{X: middle, Y: border}, ink, plot.Middle)
	for _, e := range h.entries {
		if e.marker != (marker{}) {
			e.marker.draw(s, e.at.Add(-swatchWidth*0.55, leading*smallType/2))
		}
		e.block.draw(s, e.at, ink, plot.Start)
	}
}
