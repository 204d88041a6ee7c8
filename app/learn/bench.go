package learn

import (
	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
)

// A bench is a document that lessons can run on, with its plot and its slider.
type bench struct {
	doc  *document.Document
	view *plotview.View
	k    stage.KSlider
}

func (p *player) newBench(doc *document.Document) *bench {
	return &bench{doc: doc, k: stage.KSlider{Doc: doc, Outcome: p.outcome}, view: plotview.New(p.env, doc, plotview.Options{
		ID: "plot", Outcome: p.outcome, Pick: p.pick,
		Frame: func(c plot.Camera, size surface.Pixel, t plot.Theme) plot.Frame {
			return p.lesson().Frame(c, size, t)
		},
		Frozen: func() bool { return doc != p.doc || !p.placing() },
		InText: func() bool { return p.doc.Scene().Chapter != "" },
		// What a point is, is for the lesson to find out.
		Status: func(document.Outcome, int) (string, bool) { return "", p.question() == nil },
	})}
}

// clear gives the lesson an empty sheet to place points on.
func (p *player) clear() {
	p.doc.Clear()
	p.sheet = p.doc.Plane().Slot
}

// placing reports whether a click places a point. It does only on a sheet that was cleared
// here, and before the first step: a stray click must not change a run.
func (p *player) placing() bool {
	return p.doc.Plane().Slot == p.sheet && p.doc.Scene().Step == 0 && p.question() == nil
}

// onlyDemo reports whether a chapter is open and the user has no points to run its lesson on.
func (p *player) onlyDemo() bool {
	s := p.doc.Scene()
	return s.NextID() == 0 && p.course.Chapter(s.Chapter) != nil
}

// bench returns the lesson's own points or the user's, whichever are in use.
func (p *player) bench() *bench {
	if p.doc.Scene().Demo.On || p.onlyDemo() {
		return p.demo
	}
	return p.mine
}

func (p *player) pick(at surface.Pixel, reach float64) bool {
	if p.question() == nil {
		return false
	}
	if i, ok := p.bench().view.CurrentFrame().Nearest(p.outcome().Space.Cloud, at, reach, true); ok {
		p.answerWith(i)
	}
	return true
}

// plot shows the current step, or the bare points if there is none.
func (p *player) plot() g.Node {
	type key struct {
		recording *lesson.Recording
		moment    lesson.Moment
		wrong     int // the id of the point that was wrongly picked
	}
	at, view := p.place(), p.bench().view
	if at.recording == nil {
		return view.Render(view.Backdrop())
	}
	k := key{at.recording, lesson.Moment{Step: at.step, Asking: p.question() != nil}, p.wrongPick()}
	if p.from.recording == at.recording && !k.moment.Asking {
		k.moment.From, k.moment.Left = p.from.step, 1-p.motion.Progress()
	}
	return view.Render(plotview.Layer(view, "overlay", k, func(on plot.Plot, size surface.Pixel, _ float64) {
		k.recording.Paint(on, size, k.moment)
		on.RingAround(k.wrong, 15, on.Dashes(on.Alert, 2.2))
	}))
}
