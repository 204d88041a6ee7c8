// Package practice is the mode in which a student picks the centers by hand.
package practice

import (
	"errors"
	"slices"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// Mode is Practice.
type Mode struct {
	doc  *document.Document
	view *plotview.View
	k    stage.KSlider

	best     *answer.Result // that the attempt is at
	picks    []int          // positions on its front, oldest first
	attempt  *answer.Result
	revealed bool
}

// New returns the mode for a document.
func New(env ui.Env, doc *document.Document) *Mode {
	m := &Mode{doc: doc}
	m.k = stage.KSlider{Doc: doc, Outcome: m.outcome}
	m.view = plotview.New(env, doc, plotview.Options{
		ID: "plot", Outcome: m.outcome, Pick: m.pick,
		Frozen: func() bool { return true },
		Status: func(_ document.Outcome, i int) (string, bool) { return plotview.StatusIn(m.shown(), i), true },
	})
	return m
}

func (m *Mode) outcome() document.Outcome { return m.doc.Plain(scene.Optional{}, document.Sample{}) }

// shown returns the result that the plot shows.
func (m *Mode) shown() *answer.Result {
	if m.revealed {
		return m.best
	}
	return m.attempt
}

// Enter implements app.Mode.
func (*Mode) Enter(*scene.View) {}

// Leave implements app.Mode.
func (m *Mode) Leave() { m.view.Leave() }

// Settle implements app.Mode. A new k keeps as many picks as it allows, and new points none.
func (m *Mode) Settle() {
	m.view.Settle()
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
func (m *Mode) choose(picks []int) {
	m.picks, m.attempt, m.revealed = picks, m.best.Choose(m.best.Question, picks), false
}

// pick makes the front point at a pixel a center, or unmakes it. With k chosen
// already, it takes the place of the nearest.
func (m *Mode) pick(at plot.Pixel, reach float64) bool {
	i, ok := m.view.CurrentFrame().Nearest(m.best.Cloud, at, reach, false)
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

// Keys implements app.Mode.
func (m *Mode) Keys() []ui.Keymap { return append(m.view.Keys(), m.k.Keys()) }

// Spoken implements app.Mode.
func (m *Mode) Spoken() string { return m.view.Spoken(m.summary().Spoken()) }

// Exportable implements app.Mode. It withholds the optimum as long as the page does.
func (m *Mode) Exportable() document.Outcome {
	o := m.outcome()
	if !m.revealed {
		o.Err = errors.New("these files would give the puzzle away, so they wait until you show the optimum")
	}
	return o
}

// another opens the next puzzle.
func (m *Mode) another() {
	recipes := []generate.Recipe{{Family: "convex", N: 55}, {Family: "anticorrelated", N: 70}, {Family: "concave", N: 55}, {Family: "clustered", N: 80}}
	seed := stage.Reseeded(m.doc.Scene().Recipe).Seed
	r := recipes[seed%len(recipes)]
	r.Seed = seed
	s := scene.FromRecipe(r)
	s.K = 3 + seed%3
	m.doc.OpenHere(s)
}
