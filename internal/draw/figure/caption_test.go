package figure_test

import (
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

const drills = `drill,price,runtime,volts
Ash,10,20 min,12
Birch,20,35 min,12
Cedar,40,45 min,18
Elm,80,50 min,18
Fir,90,30 min,18
Gum,5,99 min,36
Hazel,NA,40 min,12
Ivy,6,98 min,12
`

func TestTheCaptionSaysAllThatWasDone(t *testing.T) {
	s := open(drills, "k", "2", "ygoal", "max", "xlog", "1", "exclude", "8", "pin", "4")
	s.Filters = scene.FiltersOf(scene.Where(3, scene.AtMost, "18"))
	const want = "Pareto front of runtime (higher is better) against price (lower is better, log scale), for 5 of the 8 rows of made-up.csv. " +
		"The rows kept are those where volts ≤ 18, except row 8; that leaves out 2 rows. 1 row is skipped for lack of usable numbers. 4 rows are on the front. " +
		"The k = 2 centers are chosen to minimise the largest distance from a front row to its nearest center " +
		"(Euclidean, after the logarithm, with each axis scaled to the front's range). Row 4 (Elm) is pinned: chosen beforehand. " +
		"Every front row is within 15 min of runtime and a factor of 2 in price of a chosen one. Each shaded region is what a center covers. " +
		"The front's knee is row 2 (Birch)."
	if got := draw(t, s, paper.Options{}).Caption; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestTheCaptionFollowsTheQuestion(t *testing.T) {
	asked := func(settings ...string) scene.Scene {
		return open(drills, append([]string{"ygoal", "max", "exclude", "6,8", "scale", "none"}, settings...)...)
	}
	edited := asked()
	edited.Apply(scene.Edit{ID: 0, To: algo.Point{X: 9, Y: 9}})
	edited.Apply(scene.Edit{ID: 1, Deleted: true})
	edited.Apply(scene.Edit{ID: 2, Deleted: true})
	for want, s := range map[string]scene.Scene{
		"the fewest that cover the front within a distance of 30 (Manhattan).":      asked("lambda", "30", "metric", "l1"),
		"the fewest that cover the front within the tolerance (25 of price, 20 min": asked("within", "25,20"),
		"1 center cannot cover the front within 5: 3 of its 4 points are left":      asked("k", "1", "lambda", "5"),
		"The k = 2 centers are chosen by hypervolume;":                              asked("k", "2", "by", "hypervolume"),
		"chosen by an approximation;":                                               asked("k", "2", "algorithm", "gonzalez"),
		"With k = 9, each point of the front is a center.":                          asked("k", "9"),
		"Shape and colour show volts.":                                              asked("color", "4"),
		"edited by hand: 1 row moved and 2 rows deleted.":                           edited,
		"3 rows are on the front, at 2 distinct points.":                            open("x,y\n1,2\n1,2\n2,1\n"),
		"66 rows of the generated example “Made-up laptops”":                        scene.FromRecipe(generate.Laptops),
	} {
		wantAll(t, draw(t, s, paper.Options{}).Caption, want)
	}
	wantAll(t, draw(t, asked("k", "4"), paper.Options{Hidden: layers.Names | layers.Dominated}).Caption,
		"Dominated rows are not drawn.", "the centers are (1) Ash, (2) Birch, (3) Cedar and (4) Elm.")
}
