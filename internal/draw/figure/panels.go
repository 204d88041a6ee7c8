package figure

import (
	"slices"

	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// panels are small plots under the main one, each of one group's front. They are for more
// staircases than can be followed where they cross. The zero value is none.
type panels struct {
	fronts  []answer.GroupFront
	names   []block
	columns int
	scored  bool    // there is room for the scores under each name
	w, h    float64 // of each plot
	head    float64 // the height of a name and any scores
	height  float64 // of all
}

const (
	mostOverlaid = 3 // staircases in one plot
	leastPanel   = 8 * mm
	panelGap     = 1.4 * mm
	afterMark    = 2.2 * mm
)

// newPanels arranges the fronts in a width and at most a height. It returns none if the fronts
// are few, if one is singled out, or if there is no room.
func newPanels(f *answer.Fronts, width, most float64) panels {
	if f == nil {
		return panels{}
	}
	p := panels{fronts: f.Drawn()}
	n := len(p.fronts)
	if n <= mostOverlaid || slices.ContainsFunc(p.fronts, func(g answer.GroupFront) bool { return g.Look == scene.Singled }) {
		return panels{}
	}
	name := func(g answer.GroupFront) string { return tidy(table.Shorten(g.Name, 40)) }
	wanted := 16.5 * mm
	for _, g := range p.fronts {
		wanted = max(wanted, min(Width(name(g), smallType), 26*mm))
	}
	fitting := max(1, int((width+panelGap)/(wanted+panelGap)))
	rows := (n + fitting - 1) / fitting
	p.columns = (n + rows - 1) / rows
	p.w = (width+panelGap)/float64(p.columns) - panelGap
	key := panelKey(0, width).bottom
	for _, p.scored = range [...]bool{true, false} {
		p.names, p.head = nil, 0
		for i, g := range p.fronts {
			p.names = append(p.names, wrap(name(g), smallType, p.w-p.indent()))
			p.head = max(p.head, p.names[i].h+p.scoresHeight())
		}
		p.h = min(p.w, 24*mm, (most-key)/float64(rows)-p.head-panelGap)
		if p.h >= leastPanel {
			p.height = key + float64(rows)*(p.head+p.h+panelGap)
			return p
		}
	}
	return panels{}
}

// indent returns the room before a name, which the group's mark takes if there are no scores to stand before.
func (p panels) indent() float64 {
	if p.scored {
		return 0
	}
	return afterMark
}

func (p panels) scoresHeight() float64 {
	if p.scored {
		return leading * smallType
	}
	return 0
}

// panelKey lays out the legend of the panels, from a height down.
func panelKey(top, width float64) heading {
	h := heading{bottom: top}
	h.addRows([]legendEntry{
		{text: "Each group's front:"},
		{mark: layers.LeadMark(theme), text: "leads"},
		{mark: layers.LossMark(theme), text: "behind the pooled front"},
	}, width)
	h.bottom += spacing / 2
	return h
}

// drawPanels draws them from a height down, each with the main plot's ranges.
func (l *layout) drawPanels(s surface.Surface, top, width float64) {
	p := l.panels
	if p.fronts == nil {
		return
	}
	key := panelKey(top, width)
	key.draw(s, 0)
	top = key.bottom
	for i, g := range p.fronts {
		corner := surface.XY(border+float64(i%p.columns)*(p.w+panelGap), top+float64(i/p.columns)*(p.head+p.h+panelGap))
		p.names[i].draw(s, corner.Add(p.indent(), p.head-p.scoresHeight()-p.names[i].h), surface.Start)
		lastLine := corner.Add(0, p.head-leading*smallType/2)
		theme.Outlined(theme.GroupMark(l.Groups, g.Group)).Draw(s, lastLine.Add(0.9*mm, 0))
		if p.scored {
			text := g.Share() + ", ε " + g.Shift()
			if Width(text, smallType) > p.w-afterMark {
				text = g.Share()
			}
			s.Text(lastLine.Add(afterMark, 0), text, font(smallType, surface.Start))
		}

		f := plot.Frame{Area: surface.Rect{X: corner.X, Y: corner.Y + p.head, W: p.w, H: p.h}, Center: l.Center}
		f.Step.X, f.Step.Y = l.Step.X*l.Area.W/(p.w-mm), l.Step.Y*l.Area.H/(p.h-mm) // with room for a dot at the edge
		layers.DrawAlone(&layers.Pen{Plot: l.plotIn(f, s)}, g)
		new(surface.Path).Rect(f.Area).Paint(s, pen(theme.Dominated, 0.4*pt))
	}
}
