package explore

import (
	"cmp"

	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// curve is the chart of the optimal radius against k, on which k can be picked.
type curve struct {
	doc  *document.Document
	view *plotview.View
	held int // its length, which must not change under a pressed mouse
}

// kOf returns the k that was asked for, or else the one that was found.
func kOf(r *answer.Result) int { return cmp.Or(r.K, len(r.Clusters)) }

// chart returns the chart, as long as the current k needs.
func (c *curve) chart(o document.Outcome) screen.Curve {
	n := answer.CurveLength
	switch k := kOf(o.Result); {
	case c.held > 0:
		n = c.held
	case k <= answer.ShortCurve:
		n = answer.ShortCurve
	case k <= 50:
		n = 50
	}
	return screen.Curve{Radii: o.Curve[:min(n, len(o.Curve))], K: kOf(o.Result), Lambda: o.Result.Disc, Label: o.Result.DiscText(), Feasible: o.Result.Feasible()}
}

func (c *curve) gesture(e host.Pointer) host.Claim {
	if e.Kind == host.Up || e.Kind == host.Cancel {
		defer c.doc.EndGesture()
	}
	chart := c.chart(c.doc.Outcome())
	switch {
	case len(chart.Radii) == 0:
		return host.Ignored
	case e.Kind == host.Down && !e.Touch:
		c.held = len(chart.Radii)
	case e.Kind == host.Move && c.held > 0:
	case e.Kind == host.Up && e.Touch: // a finger that scrolls past picks nothing
	case e.Kind == host.Up, e.Kind == host.Cancel:
		c.held = 0
		return host.Taken
	default:
		return host.Ignored
	}
	c.doc.SetK(chart.KAt(e.At, e.Size.X, e.Size.Y, c.view.Theme()))
	c.doc.Preview()
	return host.Taken
}

func (c *curve) render(o document.Outcome) g.Node {
	if len(o.Curve) < 2 {
		return nil
	}
	type key struct {
		theme  plot.Theme
		result *answer.Result
		length int
	}
	chart, theme := c.chart(o), c.view.Theme()
	title := "Optimal radius against k"
	if o.Result.Within.IsSet() {
		title = "Radius in tolerances, against k"
	}
	return ui.Box("chart",
		ui.Box("titled", ui.Heading(title), ui.Span("counts", "click to pick k")),
		ui.Box("curve", ui.Gestures("curve", c.gesture),
			ui.Canvas("curve-chart", "Chart of the optimal radius against k. The k slider moves along it, and Export has its table.",
				key{theme, o.Result, len(chart.Radii)}, func(s surface.Surface, w, h, _ float64) { chart.Draw(s, w, h, theme) })))
}
