package app

import (
	"slices"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/memo"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// A puzzle is a student's attempt to match the optimum by hand.
type puzzle struct {
	picks    []int // ids, oldest first
	revealed bool
	version  int // counts changes to picks
	chosen   memo.Last[puzzleKey, *answer.Result]
}

type puzzleKey struct {
	result         *answer.Result
	version, picks int
}

// restart keeps as many picks as a new k allows, and hides the answer.
func (p *puzzle) restart(k int) { p.picks, p.revealed = p.picks[:min(k, len(p.picks))], false }

// attempt returns the result of the picks that are on the front.
func (a *App) attempt(v shown) *answer.Result {
	p := &a.puzzle
	return p.chosen.Must(puzzleKey{v.result, p.version, len(p.picks)}, func() *answer.Result {
		var positions []int
		p.picks = slices.DeleteFunc(p.picks, func(id int) bool {
			i, ok := v.space.IndexOf(id)
			if ok {
				i, ok = v.space.Position(i)
			}
			if ok = ok && !slices.Contains(positions, i); ok {
				positions = append(positions, i)
			}
			return !ok
		})
		return v.space.Choose(v.result.Question, positions)
	})
}

// pickAt makes the front point at a pixel a center, or unmakes it. With k chosen
// already, it takes the place of the nearest.
func (a *App) pickAt(at plot.Pixel, reach float64) {
	p, v := &a.puzzle, a.derive()
	i, ok := a.frame().Nearest(v.space.Cloud, at, reach, false)
	if !ok {
		return
	}
	id := v.space.ID(i)
	switch mine := a.attempt(v); {
	case slices.Contains(p.picks, id):
		p.picks = slices.DeleteFunc(p.picks, func(pick int) bool { return pick == id })
	case len(p.picks) < a.scene.K:
		p.picks = append(p.picks, id)
	default:
		position, _ := v.space.Position(i)
		cluster, _ := mine.ClusterAt(position)
		nearest := mine.Clusters[cluster].Center
		p.picks[slices.IndexFunc(p.picks, func(pick int) bool {
			j, _ := v.space.IndexOf(pick)
			j, _ = v.space.Position(j)
			return j == nearest
		})] = id
	}
	p.version++
	p.revealed = false
}

func (a *App) puzzleAction(action string) {
	switch p := &a.puzzle; action {
	case "reveal":
		p.revealed = !p.revealed
	case "reset":
		p.restart(0)
	case "new":
		a.openHere(puzzleScene(a.scene.Recipe.Seed%999_999 + 1))
	}
}

// puzzleScene returns the puzzle with a seed.
func puzzleScene(seed int) scene.Scene {
	recipes := []generate.Recipe{{Family: "convex", N: 55}, {Family: "anticorrelated", N: 70}, {Family: "concave", N: 55}, {Family: "clustered", N: 80}}
	r := recipes[seed%len(recipes)]
	r.Seed = seed
	s := scene.FromRecipe(r)
	s.K = 3 + seed%3
	return s
}
