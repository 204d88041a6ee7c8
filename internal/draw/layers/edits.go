package layers

import (
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// edits rings the rows of a file that were moved or added by hand.
type edits struct{ frontOnly bool }

func editMark(p plot.Plot) surface.Mark {
	return p.Mark(surface.Circle, 14, surface.Style{Stroke: p.Alert, Width: 1.5 * p.Scale, Dash: 3.5 * p.Scale})
}

func (l edits) indices(s *answer.Space) (indices []int) {
	if s.Table == nil {
		return nil
	}
	for _, e := range s.Edits.List() {
		if i, ok := s.IndexOf(e.ID); ok && (!l.frontOnly || s.OnFront(i)) {
			indices = append(indices, i)
		}
	}
	return indices
}

func (l edits) Draw(p *Pen) { p.put(editMark(p.Plot), false, p.visible(l.indices(p.Space))...) }

func (l edits) Keys(p plot.Plot) []plot.Key {
	m := editMark(p)
	m.Radius /= 2.2
	return keyIf(len(l.indices(p.Space)) > 0, "edited", m)
}
