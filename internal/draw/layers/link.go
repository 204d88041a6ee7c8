package layers

import (
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// link is the line that sets the radius: from a center to the farthest point that it stands for.
type link struct{ clusters }

func (l link) exists() bool { return len(l.Clusters) > 0 && l.Feasible() && l.Radius > 0 }

func (l link) Draw(p *Pen) {
	if !l.exists() || l.glide.moving() {
		return
	}
	widest := l.Widest()
	a, b := p.OnFront(widest.Center), p.OnFront(widest.Farthest)
	p.Segment(new(surface.Path), a, b).Paint(p, p.Pen(p.Ink, 2.2))
	p.put(p.Mark(surface.Circle, 4.6, surface.Style{Fill: p.Paper, Stroke: p.Ink, Width: 2.2 * p.Scale}), false, b)
	if l.Table == nil { // a table's radius is in no unit of the user's
		p.Labels = append(p.Labels, Label{At: a.Mid(b), Text: words.Radius(l.Radius), Inward: true})
	}
}

func (l link) Keys(p plot.Plot) []plot.Key {
	return keyIf(l.exists(), "longest link", p.Mark(surface.Dash, 7, p.Pen(p.Ink, 2.2)))
}
