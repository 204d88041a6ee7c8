package practice

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// Render returns the stage, and the panel with a foot.
func (m *puzzles) Render(foot g.Node) g.Node {
	s, b, reveal := m.user.Scene(), m.board(), "Show the optimum"
	if m.revealed {
		reveal = "Back to my attempt"
	}
	style, nextStyle := "primary", ""
	if m.won() {
		style, nextStyle = nextStyle, style
	}
	return g.Group{
		stage.Section(m.toolbar(), b.view.Render(b.view.Backdrop(), m.overlay())),
		stage.Panel(s.View,
			ui.Box("intro", ui.Heading("Match the optimum"),
				ui.Para("idea", "Choose k centers on the front so that the worst served front point is as near to one as it can be. "+
					"Click a center to take it back, or another point to move the nearest center there.")),
			ui.Box("question", b.k.Render()),
			ui.Box("answer", g.If(m.won(), h.Data("won", "true")), m.summary().Render(),
				g.Iff((m.revealed || m.won()) && m.best.Optimum > 0, func() g.Node { return stage.Proof(m.best) })),
			ui.Box("buttons",
				ui.Button(style, reveal, ui.Click("reveal", func() { m.revealed = !m.revealed })),
				ui.Button("", "Start over", ui.Click("start-over", func() { m.choose(nil) })),
				g.If(!s.Lock, ui.Button(nextStyle, "Next puzzle", ui.Click("new-puzzle", func() { m.play(s.Puzzle%lastPuzzle + 1) }))),
			),
			ui.Para("aside", "Share gives a whole class this same puzzle. To predict an algorithm's next step, tick Predict in any lesson."),
			foot,
		),
	}
}

// lastPuzzle keeps a puzzle's number within what a link can hold.
const lastPuzzle = 999_999

func (m *puzzles) toolbar() g.Node {
	s := m.user.Scene()
	if s.Puzzle == 0 {
		return stage.Toolbar{Doc: m.user, View: m.mine.view}.Render()
	}
	return g.If(!s.Hides("tools"), ui.Box("lesson-bar", ui.Heading("Puzzle "+words.Int(s.Puzzle)),
		ui.Box("tools",
			ui.IconButton(ui.IconFit, "Fit all points", ui.Click("fit", func() { m.given.view.Fit(false) })),
			g.If(!s.Lock, ui.IconButton(ui.IconDelete, "Clear the scene", ui.Click("clear", m.user.Clear))),
			g.If(!s.Lock, ui.Button("", "Use my points", ui.Click("my-points", func() { m.play(0) }))))))
}

func (m *puzzles) overlay() g.Node {
	c := layers.Content{Result: m.shown(), Hidden: layers.Knee}
	if m.revealed || m.won() {
		c.Proof = layers.Proof{Of: m.best, By: m.board().doc}
	}
	var attempt *answer.Result // whose centers are ringed
	if m.revealed {
		attempt = m.attempt
	}
	return g.Group{m.board().view.Overlay(c), plotview.Layer(m.board().view, "picks", attempt, func(p plot.Plot, _ surface.Pixel, _ float64) {
		for i := 0; attempt != nil && i < len(attempt.Clusters); i++ {
			p.RingAround(attempt.ID(attempt.Center(i)), 13, p.Pen(p.Ink, 1.8))
		}
	})}
}

// summary is of the student's attempt.
func (m *puzzles) summary() stage.Summary {
	mine, best := m.attempt, m.best
	c := stage.Summary{Result: mine}
	picked, wanted := len(mine.Clusters), min(best.K, len(mine.Front))
	radius, optimum := words.Radius(mine.Radius), best.OptimumText() // as the proof and the plot write them
	if radius == optimum && mine.Radius > best.Optimum {
		optimum = words.Between(best.Optimum, mine.Radius)
	}
	switch {
	case wanted == 0:
		c.Finding, c.Remark = "There are no points.", "Start a new puzzle."
	case picked == 0:
		c.Finding, c.Remark = "Pick "+words.Count(wanted, "center")+".", "Click points on the front."
	default:
		worst := mine.Value(mine.Front[mine.Widest().Farthest].Index)
		c.Finding = fmt.Sprintf("With %d of %s, your radius is %s.", picked, words.Count(wanted, "center"), radius)
		if mine.Radius > 0 {
			c.Remark = "The worst served point is (" + words.Pair(worst.X, worst.Y) + ")."
		}
	}
	switch {
	case m.won():
		c.Finding, c.Remark = "You win.", "Your radius of "+radius+" is the optimum, and no choice does better."
	case m.revealed && picked > 0 && best.Optimum > 0:
		c.Remark = fmt.Sprintf("The optimum is %s, so yours is %s%% larger. Your centers have dashed rings.", optimum, words.Precise(100*(mine.Radius/best.Optimum-1), 2))
	case m.revealed:
		c.Remark = "The optimum is " + optimum + "."
	}
	return c
}
