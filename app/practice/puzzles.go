package practice

import (
	"errors"
	"slices"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// puzzles is the page on which a student picks the centers by hand.
type puzzles struct {
	user        *document.Document
	standIn     *stage.StandIn
	mine, given *board

	best     *answer.Result // that the attempt is at
	picks    []int          // positions on its front, oldest first
	attempt  *answer.Result
	revealed bool
}

// A board is a document to play on, with its plot and its slider.
type board struct {
	doc  *document.Document
	view *plotview.View
	k    stage.KSlider
}

func newPuzzles(env ui.Env, doc *document.Document) *puzzles {
	m := &puzzles{user: doc, standIn: stage.NewStandIn(env, doc)}
	newBoard := func(doc *document.Document) *board {
		return &board{doc: doc, k: stage.KSlider{Doc: doc, Outcome: m.outcome}, view: plotview.New(env, doc, plotview.Options{
			ID: "plot", Outcome: m.outcome, Pick: m.pick,
			Frozen: func() bool { return true },
			Status: func(_ document.Outcome, i int) (string, bool) { return plotview.StatusIn(m.shown(), i).Long, true },
		})}
	}
	m.mine, m.given = newBoard(doc), newBoard(m.standIn.Doc)
	return m
}

// board returns a numbered puzzle's points, or the user's.
func (m *puzzles) board() *board {
	if m.user.Scene().Puzzle > 0 {
		return m.given
	}
	return m.mine
}

func (m *puzzles) outcome() document.Outcome {
	return m.board().doc.Plain(scene.Optional{}, document.Sample{})
}

// won reports whether the attempt is as good as any can be.
func (m *puzzles) won() bool { return len(m.picks) > 0 && m.attempt.Radius == m.best.Optimum }

// shown returns the result that the plot shows.
func (m *puzzles) shown() *answer.Result {
	if m.revealed {
		return m.best
	}
	return m.attempt
}

func (m *puzzles) Leave() { m.board().view.Leave() }

// Update follows the document. A new k keeps as many picks as it allows, and new points none.
func (m *puzzles) Update() {
	if number := m.user.Scene().Puzzle; number > 0 {
		m.standIn.Follow(puzzle(number))
	}
	m.board().view.Update()
	best, last := m.outcome().Result, m.best
	m.best = best
	switch {
	case last == nil || last.Space != best.Space:
		m.choose(nil)
	case last.Question != best.Question:
		m.choose(m.picks[:min(best.K, len(m.picks))])
	}
}

// choose makes a new attempt, and hides the answer.
func (m *puzzles) choose(picks []int) {
	m.picks, m.attempt, m.revealed = picks, m.best.Choose(m.best.Question, picks), false
}

// pick makes the front point at a pixel a center, or unmakes it. With k chosen
// already, it takes the place of the nearest.
func (m *puzzles) pick(at surface.Pixel, reach float64) bool {
	i, ok := m.board().view.CurrentFrame().Nearest(m.best.Cloud, at, reach, false)
	if !ok {
		return true
	}
	position, _ := m.best.Position(i)
	without := func(gone int) []int { return slices.DeleteFunc(m.picks, func(p int) bool { return p == gone }) }
	switch {
	case slices.Contains(m.picks, position):
		m.choose(without(position))
	case len(m.picks) < m.best.K:
		m.choose(append(m.picks, position))
	default:
		nearest, _ := m.attempt.ClusterAt(position)
		m.choose(append(without(m.attempt.Clusters[nearest].Center), position))
	}
	return true
}

func (m *puzzles) Keys() []ui.Keymap { return append(m.board().view.Keys(), m.board().k.Keys()) }

func (m *puzzles) Spoken() string { return m.board().view.Spoken(m.summary().Spoken()) }

// Exportable withholds the optimum as long as the page does.
func (m *puzzles) Exportable() document.Outcome {
	o := m.outcome()
	if !m.revealed && !m.won() {
		o.Err = errors.New("these files would give the puzzle away, so they wait until you show the optimum")
	}
	return o
}

// play turns to the puzzle with a number, or for 0 to the user's points.
func (m *puzzles) play(number int) {
	m.user.Change(func(s *scene.Scene) { s.Puzzle, s.Demo = number, scene.Demo{} })
}

// puzzle returns the scene with a number. Links name puzzles, so this must not change.
func puzzle(number int) scene.Scene {
	recipes := []generate.Recipe{{Family: "concave", N: 55}, {Family: "convex", N: 40}, {Family: "anticorrelated", N: 70}, {Family: "clustered", N: 80}}
	r := recipes[number%len(recipes)]
	r.Seed = number
	s := scene.FromRecipe(r)
	s.K = 3 + (number-1)%3
	return s
}
