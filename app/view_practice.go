package app

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/words"
)

// practicePanel is the side panel of Beat the optimum.
type practicePanel struct {
	k        kSlider
	best     *answer.Result
	summary  summary // of the student's attempt
	revealed bool
	locked   bool
}

func (a *App) practicePanel(v shown) practicePanel {
	mine := a.attempt(v)
	c := practicePanel{a.kSlider(v), v.result, summary{result: mine}, a.puzzle.revealed, a.scene.Lock}
	picked, wanted := len(mine.Clusters), min(a.scene.K, len(mine.Front))
	radius, optimum := words.Apart(mine.Radius, v.result.Optimum)
	switch {
	case wanted == 0:
		c.summary.finding, c.summary.remark = "There are no points.", "Start a new puzzle."
	case picked == 0:
		c.summary.finding, c.summary.remark = "Pick "+words.Count(wanted, "center")+".", "Click points on the front."
	default:
		worst := mine.Value(mine.Front[mine.Widest().Farthest].Index)
		c.summary.finding = fmt.Sprintf("With %d of %s, your radius is %s.", picked, words.Count(wanted, "center"), radius)
		if mine.Radius > 0 {
			c.summary.remark = "The worst served point is (" + pair(worst.X, worst.Y) + ")."
		}
	}
	switch {
	case picked > 0 && mine.Radius == v.result.Optimum:
		c.summary.remark = "That is the optimum. Nobody can beat it."
	case c.revealed && picked > 0 && v.result.Optimum > 0:
		c.summary.remark = fmt.Sprintf("The optimum is %s, so yours is %s%% larger. Your centers have dashed rings.", optimum, words.Precise(100*(mine.Radius/v.result.Optimum-1), 2))
	case c.revealed:
		c.summary.remark = "The optimum is " + optimum + "."
	}
	return c
}

func (c practicePanel) Render() g.Node {
	reveal := "Show the optimum"
	if c.revealed {
		reveal = "Back to my attempt"
	}
	return g.Group{
		box("intro", heading("Beat the optimum"),
			para("idea", "Choose k centers on the front so that the worst served front point is as near to one as you can get it. "+
				"Click a center to take it back, or another point to move the nearest center there.")),
		box("question", c.k.Render()),
		box("answer", c.summary.Render(),
			g.Iff(c.revealed && c.best.Optimum > 0, func() g.Node { return para("proof", proofText(c.best)) })),
		box("buttons",
			button("primary", reveal, h.ID("reveal"), on("puzzle.reveal", "")),
			button("", "Start over", on("puzzle.reset", "")),
			g.If(!c.locked, button("", "New puzzle", h.ID("new-puzzle"), on("puzzle.new", ""))),
		),
		para("aside", "Share gives a whole class this same puzzle. To predict an algorithm's next step, tick Predict in any lesson."),
	}
}
