package figure

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A heading is the title and the legend, which stand above the plot.
type heading struct {
	title   block
	entries []legendEntry
	bottom  float64
}

// A legendEntry explains a mark. Without one, it is the caption of those that follow.
type legendEntry struct {
	mark  surface.Mark
	text  string
	block block
	at    surface.Pixel // where the text starts
}

const (
	swatchWidth  = 3.4 * mm
	afterEntry   = 2.2 * mm
	legendRowGap = 0.25 * mm
)

// legend returns an entry for each kind of mark that is drawn, with the groups' in a row apart.
func (s *subject) legend() (rows [2][]legendEntry) {
	if !s.Hidden.Shows(layers.Legend) {
		return rows
	}
	for _, key := range layers.Of(s.content).Keys(s.plotIn(s.estimate, nil)) {
		rows[0] = append(rows[0], legendEntry{mark: key.Mark, text: tidy(key.Label)})
	}
	if s.Groups == nil {
		return rows
	}
	for i, group := range s.Groups.List {
		hasStaircase := s.Fronts != nil && !group.Rest
		drawn := group.Front > 0 || group.Rows > 0 && (hasStaircase || s.content.Hidden.Shows(layers.Dominated))
		if drawn && group.Look <= scene.Shown && !(hasStaircase && s.panels.fronts != nil) { // a panel has its group's mark
			rows[1] = append(rows[1], legendEntry{mark: theme.GroupMark(s.Groups, i), text: tidy(group.Name)})
		}
	}
	if rows[1] != nil {
		rows[1] = append([]legendEntry{{text: tidy(s.Groups.Column) + ":"}}, rows[1]...)
	}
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
		h.addRows(entries, width)
	}
	return h
}

// addRows sets entries in as many rows as they take.
func (h *heading) addRows(entries []legendEntry, width float64) {
	total := -afterEntry
	for i, e := range entries {
		entries[i].block = wrap(e.text, smallType, width-swatchWidth)
		total += entries[i].width() + afterEntry
	}
	// Rows of even length, so that no entry is left alone on the last.
	even := total / math.Ceil(total/width)
	for len(entries) > 0 {
		entries = entries[h.addRow(entries, even, width):]
	}
}

func (e legendEntry) width() float64 {
	if e.mark == (surface.Mark{}) {
		return e.block.w
	}
	return swatchWidth + e.block.w
}

// addRow centres in a width the first entries, as many as fit until they have
// enough length, and returns how many that is.
func (h *heading) addRow(entries []legendEntry, enough, width float64) int {
	n, used := 1, entries[0].width()
	for n < len(entries) && used < enough && used+afterEntry+entries[n].width() <= width {
		n, used = n+1, used+afterEntry+entries[n].width()
	}
	x, height := border+(width-used)/2, 0.0
	for _, e := range entries[:n] {
		e.at = surface.Pixel{X: x + e.width() - e.block.w, Y: h.bottom}
		h.entries = append(h.entries, e)
		x, height = x+e.width()+afterEntry, max(height, e.block.h)
	}
	h.bottom += height + legendRowGap
	return n
}

func (h heading) draw(s surface.Surface, middle float64) {
	h.title.draw(s, surface.Pixel{X: middle, Y: border}, surface.Middle)
	for _, e := range h.entries {
		if e.mark != (surface.Mark{}) {
			e.mark.Draw(s, e.at.Add(-swatchWidth*0.55, leading*smallType/2))
		}
		e.block.draw(s, e.at, surface.Start)
	}
}
