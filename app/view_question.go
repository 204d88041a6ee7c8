package app

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/words"
)

// kSlider sets the number of centers.
type kSlider struct {
	view    scene.View
	k, most int
}

func (a *App) kSlider(v shown) kSlider { return kSlider{a.scene.View, a.scene.K, a.kMax(v)} }

func (c kSlider) Render() g.Node {
	return g.If(!hides(c.view, "k"), h.Div(h.ID("k-slider"), h.Class("slider"),
		h.Label(h.For("k"), h.Var(g.Text("k")), g.Text(" centers")),
		box("track", slider("k", 1, c.most, c.k, on("slide.k", ""))),
		numberField("k, typed", strconv.Itoa(c.k), h.ID("k-value"), h.Min("1"), on("set", "k")),
	))
}

// lambdaSlider sets the radius, and marks the optimum.
type lambdaSlider struct {
	view   scene.View
	result *answer.Result
	track  track
}

func (a *App) lambdaSlider(v shown) lambdaSlider {
	return lambdaSlider{a.scene.View, v.result, trackOf(v)}
}

func (c lambdaSlider) Render() g.Node {
	r := c.result
	typed, class := words.Digits(r.Disc, 4), "slider"
	if r.Lambda.Set && r.Disc != r.Optimum {
		for digits := 5; typed == words.Digits(r.Optimum, digits-1) && digits <= 17; digits++ {
			typed = words.Digits(r.Disc, digits)
		}
	}
	spoken := words.Number(r.Disc)
	if r.Disc == r.Optimum {
		spoken += ", the optimum"
	} else if !r.Feasible() {
		spoken, class = spoken+", too small", "slider short"
	}
	return g.If(!hides(c.view, "lambda"), h.Div(h.ID("lambda-slider"), h.Class(class),
		h.Label(h.For("lambda"), h.Var(g.Text("λ")), g.Text(" radius")),
		box("track",
			slider("lambda", 0, trackLength, c.track.position(r.Disc), on("slide.lambda", ""), h.Aria("valuetext", spoken)),
			button("optimum", "optimum", h.ID("optimum"), share(c.track.position(r.Optimum), trackLength), on("slide.optimum", ""),
				h.Title("Set λ to the optimum, "+words.Exact(r.Optimum))),
		),
		numberField("λ, typed", typed, h.ID("lambda-value"), h.Min("0"), h.Step("any"), on("set", "lambda")),
	))
}

// summary is the result in a sentence, and in attributes for programs.
type summary struct {
	result          *answer.Result
	finding, remark string
	rough, hidden   bool
}

func (a *App) summary(v shown) summary {
	c := summary{result: v.result, rough: v.rough}
	c.finding, c.remark = v.result.Summary()
	switch {
	case v.err != nil:
		c.finding, c.remark = "There is no result.", words.Sentence(v.err.Error())
	case v.rough && v.result.Feasible():
		c.finding = fmt.Sprintf("The radius is about %s with %s.", words.Number(v.result.Radius), words.Count(len(v.result.Clusters), "center"))
		fallthrough
	case v.rough:
		c.remark = "This is a preview on a sample; the exact answer follows."
	}
	return c
}

func (c summary) Render() g.Node {
	r, class := c.result, "summary"
	if !r.Feasible() {
		class += " short"
	}
	if c.hidden {
		class = "unseen"
	}
	return h.P(h.ID("summary"), h.Class(class), g.If(c.hidden, h.Aria("hidden", "true")), state("busy", c.rough),
		// A preview's figures are not the scene's, so programs are not given them.
		g.If(!c.rough, g.Group{
			h.Data("points", strconv.Itoa(len(r.Points))), h.Data("front", strconv.Itoa(len(r.Front))),
			h.Data("centers", strconv.Itoa(len(r.Clusters))), h.Data("radius", words.Exact(r.Disc)),
			h.Data("feasible", strconv.FormatBool(r.Feasible())),
		}),
		h.Strong(g.Text(c.finding)), g.Text(" "+c.remark),
	)
}

// proofText explains the witnesses of a result whose optimum is not 0.
func proofText(r *answer.Result) string {
	return fmt.Sprintf("The %s triangles are witnesses: no disc around a front point holds two of them unless its radius is at least %s. "+
		"With any smaller radius each needs a center of its own, and there %s only %s.",
		words.Int(r.K+1), words.Number(r.Optimum), words.Agree(r.K, "is", "are"), words.Int(r.K))
}
