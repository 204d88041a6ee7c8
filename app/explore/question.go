package explore

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

var questions = []ui.Option{{Value: "k", Label: "How many rows?"}, {Value: "within", Label: "How close?"}}

// question is what the user asks: k and λ, or for a table a tolerance in its own units.
type question struct {
	env     ui.Env
	doc     *document.Document
	outcome document.Outcome
	k       *stage.KSlider
	moved   func(dragging bool) // λ
}

func (c question) Render() g.Node {
	s := c.doc.Scene()
	switch {
	case s.By != scene.ByRadius:
		return ui.Box("question", c.k.Render(),
			g.If(!s.Hides("lambda"), ui.Para("aside", words.Sentence(s.By.Title()+" takes k alone. Any λ, tolerance or pins come back with k-center"))))
	case s.Within.IsSet():
		decide := func(on bool) { c.doc.Change(func(s *scene.Scene) { s.Fewest = !on }) }
		return ui.Box("question", c.choice("within"),
			ui.Box("tolerance", ui.Para("idea", "Every front row must be within"), c.field(0), c.field(1),
				ui.Checkbox("Ask whether k rows are enough", !s.Fewest, ui.Check("decide", decide))),
			g.If(!s.Fewest, c.k.Render()))
	}
	return ui.Box("question", g.If(s.Table != nil && !s.Hides("lambda"), c.choice("k")), c.k.Render(), g.If(c.outcome.Scene.Table == nil, c.lambda()))
}

func (c question) lambda() g.Node {
	return stage.LambdaSlider{Doc: c.doc, Outcome: c.outcome, Moved: c.moved}.Render()
}

// radius is a table's λ slider, with the answer in its terms. It stands apart from the
// question, since its unit is not the user's.
func (c question) radius() g.Node {
	s := c.doc.Scene()
	if s.By != scene.ByRadius || s.Within.IsSet() || s.Hides("lambda") {
		return nil
	}
	finding, remark := c.outcome.Result.Summary()
	if s.Range {
		remark += " λ has no unit: each axis is divided by the front’s extent on it."
	}
	return h.Div(h.ID("radius"), c.lambda(), g.If(c.outcome.Err == nil && !c.outcome.Sketched, ui.Para("aside", finding+" "+remark)))
}

// choice asks by k or by a tolerance. The first tolerance is one that the shown centers meet.
func (c question) choice(current string) g.Node {
	return ui.Segments("ask", "What you give", current, func(asked string) {
		c.doc.Change(func(s *scene.Scene) {
			if asked == "within" {
				s.AskByTolerance(c.outcome.Result.ToleranceOn(s.Axes))
			} else {
				s.AskByK()
			}
		})
	}, questions...)
}

func (c question) field(axis int) g.Node {
	s := c.doc.Scene()
	name := table.Shorten(s.AxisTitle(axis), 40)
	before, after := [2]string{"", "and"}[axis], "of "+name
	if s.Axes[axis].Log {
		before, after = strings.TrimSpace(before+" a factor of"), "in "+name
	}
	set := func(text string) {
		size, err := strconv.ParseFloat(text, 64)
		if err != nil || !(size > 0 && size < 1e308) {
			c.env.Fail("The tolerance of " + name + " must be a number above 0, not " + strconv.Quote(table.Shorten(text, 30)) + ".")
			return
		}
		c.doc.Change(func(s *scene.Scene) { s.Within[axis] = size })
	}
	return h.Label(ui.Span("", before),
		ui.NumberField("Tolerance of "+name, words.Exact(s.Within[axis]), ui.Choose("within-"+[2]string{"x", "y"}[axis], set), h.Min("0"), h.Step("any")),
		ui.Span("", after))
}
