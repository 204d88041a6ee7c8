package explore

import (
	"time"

	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/plot"
)

// overlay is the layer of the centers and their discs.
func (m *Mode) overlay(o document.Outcome) g.Node {
	type key struct {
		result       *answer.Result
		glide        plot.Glide
		focus, label int
		proving      bool
	}
	k := key{o.Result, m.glide.now(), m.centers.focused(o), o.Scene.Label, m.proving(o)}
	return plotview.Layer(m.view, "overlay", k, func(p plot.Plot, _ plot.Pixel, _ float64) {
		overlay := plot.Overlay{Result: k.result, Name: o.Scene.LabelOf, Focus: k.focus, Glide: k.glide}
		if k.proving {
			overlay.Witnesses = m.doc.Witnesses(k.result)
		}
		p.Overlay(overlay)
	})
}

const glideTime = 280 * time.Millisecond

// A glide moves the centers to their new places when k changes by one.
type glide struct {
	from, to *answer.Result
	motion   ui.Motion
}

// follow hears of the result after every event. A drag is shown at once: it is its own animation.
func (gl *glide) follow(env ui.Env, r *answer.Result, dragging bool) {
	if r == gl.to {
		return
	}
	last := gl.to
	gl.from, gl.to = nil, r
	switch sameFront := last != nil && last.Space == r.Space && last.Metric == r.Metric; {
	case sameFront && !dragging && (r.K == last.K+1 || r.K == last.K-1):
		gl.from = last
		gl.motion.Start(env, glideTime)
	default:
		gl.motion.Stop()
	}
}

func (gl *glide) stop() {
	gl.motion.Stop()
	gl.from, gl.to = nil, nil
}

func (gl *glide) now() plot.Glide {
	if done := gl.motion.Progress(); done < 1 {
		return plot.Glide{From: gl.from, Done: done}
	}
	return plot.Glide{}
}
