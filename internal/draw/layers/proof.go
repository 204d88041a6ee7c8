package layers

import (
	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// A Proof is the layer of the witnesses that prove a result optimal. The zero value is none.
type Proof struct {
	Of *answer.Result
	By interface {
		Witnesses(*answer.Result) []algo.Site
	}
}

// Draw marks the witnesses, and joins each to the next.
func (l Proof) Draw(p *Pen) {
	if l.Of == nil {
		return
	}
	var chain surface.Path
	var indices []int
	witnesses := l.By.Witnesses(l.Of)
	for i := 0; i < len(witnesses); i += 1 + len(witnesses)/maxDiscs {
		if i > 0 {
			p.Segment(&chain, p.At(indices[len(indices)-1]), p.At(witnesses[i].Index))
		}
		indices = append(indices, witnesses[i].Index)
	}
	chain.Paint(p, p.Dashes(p.Alert, 1.4))
	p.put(p.WitnessMark(), false, p.visible(indices)...)
}

// Keys implements Layer.
func (l Proof) Keys(p plot.Plot) []plot.Key {
	return keyIf(l.Of != nil && len(l.By.Witnesses(l.Of)) > 0, "witness", p.WitnessMark().Scaled(0.55))
}
