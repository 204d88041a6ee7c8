package explore

import (
	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// proof is the answer to "Why is this optimal?".
type proof struct {
	doc   *document.Document
	asked bool
	many  document.Query[*answer.Result, []algo.Site] // witnesses that take more than a frame to find
}

func (p *proof) shown(o document.Outcome) bool {
	return p.asked && !o.Result.Lambda.Set && o.Result.Optimum > 0 && o.Result.By == scene.ByRadius
}

func (p *proof) update(o document.Outcome) {
	if r := o.Result; p.shown(o) && r.K > answer.QuickCenters {
		p.many.Ask(p.doc, r, func(m *answer.Model, report pace.Func) ([]algo.Site, error) { return m.Witnesses(r, report) })
	} else {
		p.many.Drop()
	}
}

// witnesses returns those of the result on show, once many has stopped running.
func (p *proof) witnesses(r *answer.Result) []algo.Site {
	if r.K > answer.QuickCenters {
		return p.many.Value
	}
	return p.doc.Witnesses(r)
}
