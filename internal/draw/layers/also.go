package layers

import (
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// alsoInPlay marks the rows off the front that further objectives keep in play.
type alsoInPlay struct{ *answer.Also }

func alsoMark(p plot.Plot) surface.Mark { return p.Mark(surface.Plus, 5, p.Pen(p.Ink, 1.7)) }

func (l alsoInPlay) Draw(p *Pen) {
	if l.Also == nil {
		return
	}
	// Of very many rows, each cell of a grid gets the mark of its first.
	const mostMarks = 1500
	pitch := 12 * p.Scale
	columns := int(p.Area.W/pitch) + 1
	taken := make([]bool, columns*(int(p.Area.H/pitch)+1))
	var places []surface.Pixel
	for _, i := range l.Extra {
		at := p.At(i)
		if !p.Area.Has(at) || p.Grouping.LookOf(i) > scene.Shown {
			continue
		}
		if cell := int((at.Y-p.Area.Y)/pitch)*columns + int((at.X-p.Area.X)/pitch); !taken[cell] || len(l.Extra) <= mostMarks {
			taken[cell] = true
			places = append(places, at)
		}
	}
	p.put(alsoMark(p.Plot).Scaled(shrinkage(len(places), 40, 0.6)), false, places...)
}

func (l alsoInPlay) Keys(p plot.Plot) []plot.Key {
	if l.Also == nil || len(l.Extra) == 0 {
		return nil
	}
	with := "further objectives"
	if len(l.Objectives) == 1 {
		with = table.Shorten(p.Space.Table.Columns[l.Objectives[0].Column].Name, 24)
	}
	return keyIf(true, "in play with "+with, alsoMark(p))
}
