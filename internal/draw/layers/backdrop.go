package layers

import (
	"slices"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// region tints all that the front dominates.
type region struct{ unlisted }

func (region) Draw(p *Pen) { p.Shade(p.Staircase(p.Space.Front)) }

// staircase is the edge of that region.
type staircase struct{ unlisted }

func (staircase) Draw(p *Pen) {
	p.stroke(p.Staircase(p.Space.Front).Path, p.Pen(p.Muted.Fade(0.75), 1.2))
}

// dominated is the points that are not on the front.
type dominated struct {
	image *plot.Image
	faint bool // so that the groups' staircases stand out, unless one is singled out
}

func (l dominated) Draw(p *Pen) {
	if l.image != nil {
		l.image.Draw(p.Plot, p.Reserve)
		return
	}
	if plot.Dense(p.Space.Cloud) && !p.Print {
		return // the image is on its way
	}
	indices, roomy := p.Space.Dominated(), p.Area.W*p.Area.H/(1600*p.Scale*p.Scale)
	if p.Grouping == nil {
		p.put(p.DominatedMark().Scaled(shrinkage(len(indices), roomy, 0.45)), false, p.visible(indices)...)
		return
	}
	factor := shrinkage(len(indices), 1.7*roomy, 0.72)
	opacity := 1.0
	if l.faint && !slices.ContainsFunc(p.Grouping.List, func(g answer.Group) bool { return g.Look == scene.Dimmed }) {
		factor, opacity = 0.8*factor, 0.4
	}
	p.putGroups(indices, func(m surface.Mark) surface.Mark { return plot.Faded(m, opacity).Scaled(factor) })
}

func (dominated) Keys(p plot.Plot) []plot.Key {
	return keyIf(len(p.Space.Points) > p.Space.FrontRows, "dominated", p.DominatedMark())
}
