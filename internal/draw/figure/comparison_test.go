package figure_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// solvers returns the scene of a made-up table with a front for each of some groups.
func solvers(groups int, settings ...string) scene.Scene {
	random := rand.New(rand.NewPCG(3, 4))
	text := "run,cost,noise,solver,mass\n"
	for row := range 40 * groups {
		cost := 20 + random.IntN(960)
		text += fmt.Sprintf("R%d,%d,%d,solver %c,%d\n", row+1, cost, 300+30_000/(cost+40)+random.IntN(60)+2*(row%groups), 'A'+row%groups, random.IntN(9))
	}
	return open(text, append([]string{"color", "4", "per", "1"}, settings...)...)
}

func TestManyFrontsGetAPanelEach(t *testing.T) {
	for _, size := range []string{"column", "two-columns", "slide", "85x80mm", "85x65mm"} {
		sh := draw(t, solvers(7), paper.Options{Size: fixture.Must(paper.ParseSize(size))})
		wantAll(t, sh.shown(), "|solver A|", "|solver G|", "|leads|", "|behind the pooled front|")
		wantAll(t, sh.Caption, "has a panel with its own front", "solver G (", "Hypervolume is", "ε is", "best cases", "Other dominated rows are not drawn")
		if flaws := sh.flaws(); flaws != nil {
			t.Errorf("%s: %s", size, strings.Join(flaws, "; "))
		}
	}
	many := draw(t, solvers(12), paper.Options{})
	wantAll(t, many.Caption, "Of the 12 groups, the best by hypervolume are drawn")
	if n := strings.Count(many.shown(), "%, ε "); n != 7 {
		t.Errorf("%d panels for 12 groups", n)
	}
}

func TestFewFrontsShareThePlot(t *testing.T) {
	for want, s := range map[string]scene.Scene{
		"has a staircase of its own":             solvers(3),
		"solver C is singled out":                solvers(7, "singlegroup", "solver C"),
		"are not drawn, but count for the front": solvers(5, "hidegroups", "solver A\nsolver B"),
	} {
		sh := draw(t, s, paper.Options{})
		wantAll(t, sh.shown(), "|solver C|")
		wantNone(t, sh.shown(), "|leads|")
		wantAll(t, sh.Caption, want)
	}
	if low := draw(t, solvers(7), paper.Options{Size: paper.Size{W: 85, H: 50}}); !strings.Contains(strings.Join(low.Notes, ""), "a taller figure") {
		t.Errorf("the notes are %q", low.Notes)
	}
}

func TestTheBaselineAndRowsInPlayAreInViewHoweverFarOff(t *testing.T) {
	s := open("name,cost,noise,mass\na,1,3,5\nb,2,2,5\nc,3,1,5\nd,3,3,6\ne,3,4,6\nf,4,3,6\nmine,900,900,6\nlight,800,2000,1\n", "baseline", "7", "also", "min4")
	sh := draw(t, s, paper.Options{AxisNames: [2]string{"price", ""}})
	wantAll(t, sh.shown(), "|baseline: mine|", "|mine|", "|in play with mass|", "|2000|")
	wantAll(t, sh.Caption, "row 7 (mine), is dominated by 6 rows", "899 less price at no more noise", "1 more that the shortlist does not cover")
	wantNone(t, sh.Caption, "beyond the axes")
}
