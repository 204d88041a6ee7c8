package explore

import (
	"time"

	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// overlay is the canvas of the centers and their discs.
func (m *Mode) overlay(o document.Outcome) g.Node {
	c := layers.Content{Result: o.Result, Glide: m.glide.now(), Focus: m.centers.focused(o)}
	if m.proof.shown(o) && !m.proof.many.Running() {
		c.Proof = layers.Proof{Of: o.Result, By: &m.proof}
	}
	return m.view.Overlay(c)
}

// Witnesses is for layers.Proof.
func (p *proof) Witnesses(r *answer.Result) []algo.Site { return p.witnesses(r) }

// links is the layer that ties the plot to the list of rows and to the selected one's card.
func (t *tools) links(o document.Outcome) g.Node {
	type key struct {
		hovered int
		rivals  *rivals
	}
	k := key{t.rows.hovered, t.selection.rivalsOf(o)}
	return plotview.Layer(t.view, "links", k, func(p plot.Plot, _ surface.Pixel, _ float64) {
		p.RingAround(k.hovered, 11, p.Pen(p.Ink, 2))
		if k.rivals != nil {
			for _, id := range k.rivals.ids {
				p.RingAround(id, 8, p.Pen(p.Accent, 1.3))
			}
		}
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

func (gl *glide) now() layers.Glide {
	if done := gl.motion.Progress(); done < 1 {
		return layers.Glide{From: gl.from, Done: done}
	}
	return layers.Glide{}
}
