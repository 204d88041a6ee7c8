package document

import (
	"errors"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// The work, in operations, that a chosen algorithm may take: within a frame while
// something is dragged, and a second or two afterwards.
const (
	frameWork = 3e5
	maxWork   = 2e8
)

// An Outcome is what a scene comes to. Its stages are remembered, so asking again is cheap.
type Outcome struct {
	Scene  scene.Scene   // with only the question in force
	Space  *answer.Space // the points that are drawn and solved
	Whole  *answer.Space // all of them, when Space is a sketch or a sample
	Result *answer.Result
	Curve  []float64 // may be short while the document is previewing

	answer.Comparison // of Space's points; none during a sketch

	Sketched bool   // Space is a sketch, for the length of a gesture
	Stale    bool   // the user has asked for something else, which is being worked out
	Aside    string // why the chosen algorithm did not run
	Err      error  // why Result has no centers
}

// A Sample stands in for a scene of more than Above points: so many of its front and
// of the rest. The zero value never does.
type Sample struct{ Above, Front, Others int }

// Outcome answers the scene's question.
func (d *Document) Outcome() Outcome { return d.outcome(d.current.scene, Sample{}) }

// Plain answers the question of the paper: k or λ alone, by the fast path.
func (d *Document) Plain(lambda scene.Optional, sample Sample) Outcome {
	s := d.current.scene
	s.Question, s.Color, s.Comparison = s.Plain(), -1, scene.New().Comparison
	s.SetLambda(lambda)
	return d.outcome(s, sample)
}

func (d *Document) outcome(s scene.Scene, sample Sample) Outcome {
	s.Question = s.InForce()
	o := Outcome{Scene: s, Stale: d.preparing()}
	o.Err = d.findPoints(&o, sample)
	if o.Err != nil {
		o.Space, _ = new(answer.Model).Space(scene.New(), nil) // an empty scene cannot fail
		o.Whole = o.Space
	}

	charted := o.Space
	if o.Sketched {
		charted = o.Whole
	} else {
		o.Comparison = d.comparison(o.Space.Cloud, s)
	}
	o.Curve, _ = d.model.Radii(charted, s.Question, d.Previewing(), nil) // it fails only if k = 1 overflows, and then is not drawn

	q := s.Question
	q.Algorithm, o.Aside = d.algorithmFor(q, o.Space)
	var err error
	o.Result, err = d.model.Answer(o.Space, q, d.Previewing(), nil)
	if err != nil {
		o.Result, o.Err = o.Space.Choose(q, nil), err
	}
	return o
}

// comparison ignores errors, since prepare has refused a scene that has any. While points are
// edited, further objectives that would take longer than a frame wait for the preview's end.
func (d *Document) comparison(c *answer.Cloud, s scene.Scene) answer.Comparison {
	var giveUp pace.Func
	if d.Previewing() && sliced(s) {
		giveUp = func(float64) error { return errors.New("not during a preview") }
	}
	objectives := s.Also
	s.Also = scene.Objectives{}
	v, _ := d.model.Comparison(c, s, nil)
	v.Also, _ = d.model.Also(c, objectives, giveUp)
	return v
}

func (d *Document) findPoints(o *Outcome, sample Sample) (err error) {
	if d.Previewing() {
		o.Space, o.Whole = d.model.Sketch(o.Scene)
		o.Sketched = o.Space != nil
	}
	if o.Sketched {
		return nil
	}
	o.Whole, err = d.model.Space(o.Scene, nil)
	o.Space = o.Whole
	if err == nil && sample != (Sample{}) && len(o.Whole.Points) > sample.Above {
		o.Space, err = d.model.Sample(o.Scene, sample.Front, sample.Others)
	}
	return err
}

// algorithmFor returns the chosen algorithm, or the default with the reason why.
func (d *Document) algorithmFor(q scene.Question, space *answer.Space) (_ scene.Algorithm, aside string) {
	switch work := space.Work(q.Algorithm, q.K); {
	case work > maxWork:
		return scene.Auto, "That algorithm would freeze the page at this size, so the fast path solved it. The command line runs it at any size."
	case work > frameWork && d.Previewing():
		return scene.Auto, ""
	}
	return q.Algorithm, ""
}

// Witnesses returns the points that prove a result's optimum.
func (d *Document) Witnesses(r *answer.Result) []algo.Site {
	witnesses, _ := d.model.Witnesses(r, nil) // it fails only where the result did
	return witnesses
}
