package layers

import (
	"cmp"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// baseline marks and names the row that the front is compared with. A dashed line along each
// axis leads to the front row that gains most on it at no loss on the other.
type baseline struct {
	*answer.Baseline
	column int // of the rows' labels
}

func baselineMark(p plot.Plot) surface.Mark {
	m := p.Mark(surface.Target, 7, p.Pen(p.Ink, 1.8))
	m.Halo = p.Paper
	return m
}

func (l baseline) name(p plot.Plot) string {
	id := p.Space.ID(l.Index)
	label := scene.Scene{Data: p.Space.Data, Label: l.column}.LabelOf(id)
	return cmp.Or(table.Shorten(label, 32), "row "+strconv.Itoa(id+1))
}

func (l baseline) Draw(p *Pen) {
	if l.Baseline == nil {
		return
	}
	if l.DominatedBy > 0 {
		view := p.Area.Grow(8) // level and upright lines keep their course when cut to it
		from, bestX, bestY := view.Nearest(p.At(l.Index)), view.Nearest(p.At(l.BestX)), view.Nearest(p.At(l.BestY))
		var guides surface.Path
		guides.Line(from, surface.XY(bestX.X, from.Y), bestX).Line(from, surface.XY(from.X, bestY.Y), bestY)
		p.stroke(guides, p.Dashes(p.Ink, 1.3))
		p.put(p.Mark(surface.Circle, 6.5, p.Pen(p.Ink, 1.3)), false, p.visible([]int{l.BestX, l.BestY})...)
	}
	p.put(baselineMark(p.Plot), true, p.visible([]int{l.Index})...)
	label := Label{At: p.At(l.Index), Text: l.name(p.Plot), Inward: true}
	if !p.Print { // where the legend does not name it
		label.Text, label.Short = "baseline: "+label.Text, label.Text
	}
	p.Labels = append(p.Labels, label)
}

func (l baseline) Keys(p plot.Plot) []plot.Key {
	if l.Baseline == nil {
		return nil
	}
	label := "baseline"
	if p.Print { // where a label among many marks may find no place
		label += ": " + l.name(p)
	}
	return keyIf(true, label, baselineMark(p).Scaled(0.7))
}
