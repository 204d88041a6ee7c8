package stage

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Summary is a result in a sentence, and in attributes for programs.
type Summary struct {
	Result          *answer.Result
	Finding, Remark string
	Busy            bool // the figures are not yet the scene's, so programs are not given them
	Hidden          bool // from all but programs
}

// Summarize returns the summary of an outcome.
func Summarize(o document.Outcome) Summary {
	r := o.Result
	c := Summary{Result: r, Busy: o.Sketched || o.Stale}
	c.Finding, c.Remark = r.Summary()
	switch {
	case o.Err != nil:
		c.Finding, c.Remark = "There is no result.", words.Sentence(o.Err.Error())
	case o.Sketched && r.Feasible():
		c.Finding = fmt.Sprintf("The radius is about %s with %s.", words.Number(r.Radius), words.Count(len(r.Clusters), "center"))
		fallthrough
	case o.Sketched:
		c.Remark = "This is a preview on a sample; the exact answer follows."
	case r.Table != nil && len(r.Front) > 1 && r.Feasible() && !r.Within.IsSet(): // the user's units come first
		c.Finding, c.Remark = r.Guarantee(), c.Finding+" "+c.Remark
		if r.Radius > 0 && !r.Lambda.Set && r.By == scene.ByRadius && !r.Approximate() { // nobody has asked about the radius
			c.Remark = words.Count(len(r.Clusters), "center") + words.Agree(len(r.Clusters), " stands", " stand") + " for the " + words.Count(len(r.Front), "front point") + "."
		}
	}
	return c
}

// Spoken returns the summary for a screen reader, or "" for a preview.
func (c Summary) Spoken() string {
	if c.Busy {
		return ""
	}
	return c.Finding + " " + c.Remark
}

// Render implements ui.Component.
func (c Summary) Render() g.Node {
	r, class := c.Result, "summary"
	if !r.Feasible() {
		class += " short"
	}
	if c.Hidden {
		class = "unseen"
	}
	return h.P(h.ID("summary"), h.Class(class), g.If(c.Hidden, h.Aria("hidden", "true")), ui.State("busy", c.Busy),
		g.If(!c.Busy, g.Group{
			h.Data("points", strconv.Itoa(len(r.Points))), h.Data("front", strconv.Itoa(len(r.Front))),
			h.Data("centers", strconv.Itoa(len(r.Clusters))), h.Data("radius", words.Exact(r.Disc)),
			h.Data("feasible", strconv.FormatBool(r.Feasible())),
		}),
		h.Strong(g.Text(c.Finding)), g.Text(" "+c.Remark),
	)
}

// Proof explains the witnesses of a result whose optimum is not 0.
func Proof(r *answer.Result) g.Node {
	free := r.K - r.Pins.Len()
	each, centers := "each needs", "only "+words.Int(free)
	if r.Pins.Len() > 0 {
		each, centers = "no pin reaches them, so each needs", centers+" besides the pins"
	}
	if free == 0 {
		return ui.Para("proof", "The pins use up all centers. The star is the front point furthest from them, at "+r.OptimumText()+".")
	}
	return ui.Para("proof", fmt.Sprintf("The %s stars are witnesses: no disc around a front point holds two of them unless its radius is at least %s. "+
		"With any smaller radius %s a center of its own, and there %s %s.",
		words.Int(free+1), r.OptimumText(), each, words.Agree(free, "is", "are"), centers))
}
