package layers

import (
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// groupFronts is a staircase for each group, with the group's mark at its steps.
type groupFronts struct{ *answer.Fronts }

func (l groupFronts) Draw(p *Pen) {
	if l.Fronts == nil {
		return
	}
	drawn := l.Drawn()
	for _, look := range [...]scene.Look{scene.Dimmed, scene.Shown, scene.Singled} {
		for _, g := range slices.Backward(drawn) { // the best on top
			if g.Look == look {
				drawFront(p, g)
			}
		}
	}
}

func drawFront(p *Pen, g answer.GroupFront) {
	stairs := p.Staircase(g.Front).Path
	if g.Look == scene.Dimmed {
		p.stroke(stairs, p.Pen(p.Dominated.Fade(0.55), 1))
		return
	}
	line, mark := p.Pen(p.GroupColor(p.Grouping, g.Group), 1.6), p.GroupMark(p.Grouping, g.Group).Scaled(0.6)
	if g.Look == scene.Singled {
		line.Width, mark = 1.6*line.Width, mark.Scaled(1.25)
		if p.Grouping.List[g.Group].Rest { // it has no colour of its own
			line.Stroke = p.Ink
		}
	} else if p.Print { // greys alone would not tell lines apart
		line.Dash = [...]float64{0, 6, 3}[g.Group%3] * p.Scale
	}
	if !p.Print && plot.Dense(p.Space.Cloud) { // the cloud's image has the same colours
		stairs.Paint(p, surface.Style{Stroke: p.Paper, Width: line.Width + 2*p.Scale})
	}
	p.stroke(stairs, line)
	if steps := stepsInView(p, g.Front); len(steps) <= maxMarks {
		p.put(mark, false, steps...)
	}
}

// stepsInView returns where a front's points are drawn, but for those that others would hide.
func stepsInView(p *Pen, f algo.Front) []surface.Pixel {
	var indices []int
	from, to := p.InView(f)
	for i := range p.Trace(f, from, to-1, 0) {
		indices = append(indices, f[i].Index)
	}
	return p.visible(indices)
}

func (groupFronts) Keys(plot.Plot) []plot.Key { return nil } // the groups have a legend of their own

// LeadMark is the mark, in a panel, of a point that is on the pooled front.
func LeadMark(t plot.Theme) surface.Mark {
	return t.Mark(surface.Circle, 2.9, surface.Style{Fill: t.Ink})
}

// LossMark is a sample of the area, in a panel, that only the pooled front dominates.
func LossMark(t plot.Theme) surface.Mark {
	return t.Mark(surface.Square, 6, surface.Style{Fill: t.Dominated.Fade(0.85)})
}

// DrawAlone draws one group's front for a small panel: its staircase, the area that it loses to
// the pooled front in grey, and a dot at each of its points that is on the pooled front.
func DrawAlone(p *Pen, g answer.GroupFront) {
	p.Clip(p.Area)
	defer p.Unclip()
	own, fill := p.Staircase(g.Front), p.Plot
	fill.Region = LossMark(p.Theme).Fill
	fill.Shade(p.Staircase(p.Space.Front))
	fill.Region = p.Paper
	fill.Shade(own)
	p.stroke(own.Path, p.Pen(p.Ink, 1))
	var leading algo.Front
	for _, run := range g.Leads {
		leading = append(leading, g.Front[run.First:run.Last+1]...)
	}
	p.put(LeadMark(p.Theme), false, stepsInView(p, leading)...)
}
