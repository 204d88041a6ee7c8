package stage

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// The λ slider's positions, and how near the optimum a dragged thumb snaps to it.
const (
	trackLength = 400
	snapWithin  = 6
)

// A track maps the λ slider to radii. The optimum falls about as 1/k, so the track
// is a power law that leaves room for the small radii of a large front.
type track struct{ top, power float64 }

func trackOf(o document.Outcome) track {
	t := track{1, 1.5}
	if largest := (screen.Curve{Radii: o.Curve}).Largest(); largest > 0 {
		t.top = min(largest*1.25, math.MaxFloat64)
	}
	if len(o.Whole.Front) > 30 {
		t.power = 2.5
	}
	return t
}

func (t track) radius(position int) float64 {
	return t.top * math.Pow(float64(max(0, position))/trackLength, t.power)
}

func (t track) position(radius float64) int {
	return int(math.Round(trackLength * math.Pow(min(1, radius/t.top), 1/t.power)))
}

// A LambdaSlider sets the radius, and marks the optimum.
type LambdaSlider struct {
	Doc     *document.Document
	Outcome document.Outcome
	Moved   func(dragging bool) // if set, it is called after each move
}

func (c LambdaSlider) slide(position int, e host.Event) {
	if c.Moved != nil {
		defer c.Moved(e.Live && e.Pointer)
	}
	c.Doc.Preview()
	defer previewWhileMoving(c.Doc, e)
	r, t := c.Outcome.Result, trackOf(c.Outcome)
	if !e.Live && position == t.position(r.Disc) {
		return // the thumb was let go where it is shown
	}
	// A key moves one step, and would never escape a wide snap.
	reach := 0
	if e.Pointer {
		reach = snapWithin
	}
	lambda := scene.Some(t.radius(position))
	if off := position - t.position(r.Optimum); max(off, -off) <= reach && (position > 0 || r.Optimum == 0) {
		lambda = scene.Optional{}
	}
	c.Doc.SetLambda(lambda)
}

// Render implements ui.Component.
func (c LambdaSlider) Render() g.Node {
	r, t := c.Outcome.Result, trackOf(c.Outcome)
	typed, class := r.DiscText(), "slider"
	spoken := typed
	if r.Disc == r.Optimum {
		spoken += ", the optimum"
	} else if !r.Feasible() {
		spoken, class = spoken+", too small", "slider short"
	}
	return g.If(!c.Doc.Scene().Hides("lambda"), h.Div(h.ID("lambda-slider"), h.Class(class),
		h.Label(h.For("lambda"), h.Var(g.Text("λ")), g.Text(" radius")),
		ui.Box("track",
			ui.Slider(0, trackLength, t.position(r.Disc), ui.Slide("lambda", c.slide), h.Aria("valuetext", spoken)),
			ui.Button("optimum", "optimum", ui.Click("optimum", func() { c.Doc.Change(func(s *scene.Scene) { s.SetLambda(scene.Optional{}) }) }),
				ui.Along(t.position(r.Optimum), trackLength), h.Title("Set λ to the optimum, "+words.Exact(r.Optimum))),
		),
		ui.NumberField("λ, typed", typed, ui.Text("lambda-value", c.Doc.LiveSetter("lambda")), h.Min("0"), h.Step("any")),
	))
}
