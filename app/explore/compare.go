package explore

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// aims says what each measure is after, in the order of scene.Measures.
var aims = [...]string{
	scene.ByRadius:      "leaves no front point far from a chosen one",
	scene.ByHypervolume: "dominates the largest area",
	scene.ByDominance:   "dominates the most points",
	scene.ByCrowding:    "keeps the ends, then the loneliest",
}

// comparison sets the four ways of choosing k points side by side, in place of the plot.
type comparison struct {
	env        ui.Env
	doc        *document.Document
	shown      bool
	contenders document.Query[comparisonKey, []answer.Contender]
	cloud      plotview.Cloud
	binned     *answer.Cloud // the points in it
}

type comparisonKey struct {
	data     scene.Data
	question scene.Question
}

func (c *comparison) close() {
	c.shown, c.binned = false, nil
	c.contenders.Drop()
	c.cloud.Drop()
}

func (c *comparison) update(o document.Outcome) {
	if !c.shown {
		c.close()
		return
	}
	s := o.Scene
	s.Question = s.Plain()
	s.SetK(kOf(o.Result))
	shown := o.Whole
	c.contenders.Ask(c.doc, comparisonKey{s.Data, s.Question}, func(m *answer.Model, report pace.Func) (_ []answer.Contender, err error) {
		space := shown
		if o.Scene.Within.IsSet() { // whose space is measured in tolerances
			space, err = m.Space(s, report)
		}
		if err != nil {
			return nil, err
		}
		return m.Compare(space, s.Question, report)
	})
	if list := c.contenders.Value; len(list) > 0 && list[scene.ByRadius].Result.Cloud != c.binned {
		c.binned = list[scene.ByRadius].Result.Cloud
		c.cloud.Drop()
	}
}

// button opens and closes the comparison.
func (c *comparison) button() g.Node {
	return ui.Button("link", "Compare measures", ui.Click("compare", func() { c.shown = !c.shown }), ui.State("expanded", c.shown))
}

func (c *comparison) render(s scene.Scene) g.Node {
	lead := "Each picks k points of the front, and is scored by all three measures. The best score is in bold."
	switch {
	case c.contenders.Running():
		lead = "Working…"
	case c.contenders.Err != nil:
		lead = words.Sentence(c.contenders.Err.Error())
	case s.Pins.Len() > 0 || s.Within.IsSet() || s.Lambda.Set:
		lead += " Pins, λ and tolerances are set aside here."
	}
	return h.Div(h.ID("comparison"),
		h.P(h.Strong(g.Text("Why this measure?")), g.Text(" "+lead)),
		ui.IconButton(ui.IconClose, "Close the comparison", ui.Click("compare-close", func() { c.shown = false })),
		ui.Box("contenders", g.Map(c.contenders.Value, func(x answer.Contender) g.Node { return c.contender(s, x) })))
}

func (c *comparison) contender(s scene.Scene, x answer.Contender) g.Node {
	name := scene.Measures[x.By]
	use := func() {
		c.shown = false
		c.doc.Change(func(s *scene.Scene) { s.By = x.By })
	}
	label := "Use"
	if x.By == s.By {
		label = "In use"
	}
	title := ui.Box("titled", h.P(h.Strong(g.Text(x.By.Title())), g.Text(" "), ui.Span("counts", aims[x.By])),
		ui.Button("link", label, h.Aria("label", label+": "+x.By.Title()), ui.Click("by-"+name, use), ui.Unavailable(x.Result == nil)))
	if x.Result == nil {
		return h.Div(h.ID("contender-"+name), title, ui.Para("aside", words.Sentence(x.Limit.Error())))
	}
	return h.Div(h.ID("contender-"+name), title, ui.Box("frame", c.picture(name, x.Result, c.env.Theme(s.Present))), c.scores(x.Result))
}

func (c *comparison) picture(name string, r *answer.Result, theme plot.Theme) g.Node {
	type key struct {
		theme   plot.Theme
		result  *answer.Result
		arrived *plot.Image
	}
	return ui.Canvas("choice-"+name, "The points that "+r.By.Title()+" chooses", key{theme, r, c.cloud.Arrived(r.Cloud)}, func(s surface.Surface, w, h, density float64) {
		frame := plot.Fit(r.Space, false).Upright(surface.Rect{W: w, H: h}, r.Axes)
		if r.By == scene.ByRadius { // the first; the others stretch its image to their size
			c.cloud.Want(c.env, plot.Binning{Cloud: r.Cloud, Frame: frame, Theme: theme, Density: min(density, 2)})
		}
		screen.Choice(s, theme, frame, r, c.cloud.Image)
	})
}

func (c *comparison) scores(r *answer.Result) g.Node {
	score := func(name, text string, merit func(*answer.Result) float64) g.Node {
		for _, other := range c.contenders.Value {
			if other.Result != nil && merit(other.Result) > merit(r) {
				return h.Div(h.Dt(g.Text(name)), h.Dd(g.Text(text)))
			}
		}
		return h.Div(h.Dt(g.Text(name)), h.Dd(h.Strong(g.Text(text))))
	}
	return h.Dl(h.Class("scores"),
		score("radius", words.Radius(r.Radius), func(r *answer.Result) float64 { return -r.Radius }),
		score("hypervolume", words.Number(100*r.Scores.Hypervolume)+"%", func(r *answer.Result) float64 { return r.Scores.Hypervolume }),
		score("dominated", words.Int(r.Scores.Dominated), func(r *answer.Result) float64 { return float64(r.Scores.Dominated) }))
}
