package course

import (
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/measure"
)

// These tests check that the figures bear out what the chapters say beside them.

func TestAPictureProofStartsBareAndEndsWhole(t *testing.T) {
	for _, f := range Figures {
		if f.Steps > 0 && (f.Knobs[0].Max != f.Steps || f.Start[0] != 0 || f.Still[0] != f.Steps) {
			t.Errorf("%s: its first knob is not its step", f.Name)
		}
	}
}

func TestTwoAndThreeCentersShareAnOptimum(t *testing.T) {
	if got := must(twins.Curve(len(twins), algo.L2)); !slices.Equal(got[1:], []float64{15, 15, 10, 10, 0}) {
		t.Error(got)
	}
	if two, three := says(&tieFigure, State{2}), says(&tieFigure, State{3}); !strings.Contains(two, "Two trips") || !strings.Contains(three, "One trip") {
		t.Error(two, three)
	}
}

func TestTheWitnessesAreWhereTheOpenGreedyStartsItsDiscs(t *testing.T) {
	for center := range ridge {
		if starsHeld(center) > 1 {
			t.Errorf("the disc around point %d holds two", center+1)
		}
	}
	radius := openRadius(optimum(ridge, witnessK).Radius)
	centers := must(ridge.Decide(witnessK, radius, algo.L2)).Centers
	for i, w := range must(ridge.Witnesses(witnessK, algo.L2)) {
		if first := leftOut(ridge, centers[:i], radius)[0]; w != first {
			t.Errorf("witness %d is %v, and the first point missed is %v", i+1, w, first)
		}
	}
}

func TestEachDecisionHalvesTheDoubt(t *testing.T) {
	for i := range halvings {
		if before, after := len(halved(i).inDoubt()), len(halved(i+1).inDoubt()); before == 0 || after > before/2 {
			t.Errorf("decision %d leaves %d of %d", i+1, after, before)
		}
	}
	if got := halved(halvings).hi; got != optimum(hollow, 2).Radius {
		t.Errorf("hi ends at %v", got)
	}
}

func TestTheStaircaseCrossesFewBlocks(t *testing.T) {
	f := largeFront()
	for side := 2; side < largeH; side *= 2 {
		blocks := crossedBlocks(side)
		if m := largeH / side; len(blocks) > 2*m-1 {
			t.Errorf("it crosses %d blocks with m = %d", len(blocks), m)
		}
		covers := func(i, j int) bool { return i < j && must(f.Decide(largeK, dist(f[i], f[j]), algo.L2)).Feasible }
		for i := range largeH / side * (largeH / side) {
			b := algo.Block{Row: i / (largeH / side) * side, Col: i % (largeH / side) * side}
			if mixed := covers(b.Row, b.Col+side-1) && !covers(b.Row+side-1, b.Col); mixed != slices.Contains(blocks, b) {
				t.Errorf("block %v of side %d is wrongly coloured", b, side)
			}
		}
	}
}

func TestFewBlocksOutliveARound(t *testing.T) {
	rounds := searchRounds()
	for _, r := range rounds[:len(rounds)-1] {
		others := slices.DeleteFunc(slices.Clone(r.live), func(b algo.Block) bool { return crossed(b, r.side) })
		if m := largeH / r.side; len(others) > m/2 || 2*len(r.live) >= 5*m || len(r.cut) >= 5*m || r.decisions > 5 {
			t.Errorf("with m = %d: %+v", m, r)
		}
	}
	if len(rounds) != roundsFigure.Knobs[0].Max || len(rounds[len(rounds)-1].live) > 0 {
		t.Error("the slider does not reach the search's end")
	}
}

func TestBudgetsDoubleThoughRealTriesNeedNot(t *testing.T) {
	if got := says(&budgetsFigure, budgetsFigure.Still); !strings.Contains(got, "add up to 14, and the newest is 16") {
		t.Error(got)
	}
	at32 := tries(generate.WithFront(triesN, 32), squared)
	if last := at32.parts[len(at32.parts)-1]; at32.total()-last <= last {
		t.Errorf("at h = 32 the failed tries do not cost more than the last: %v", at32.parts)
	}
}

func TestPlainSortingWinsFromAFrontOf32(t *testing.T) {
	c, _ := sortingCost()
	for i, want := range []bool{false, false, true, true} {
		if wins := c.bars[2*i+1].total() < c.bars[2*i].total(); wins != want {
			t.Errorf("at %s, that sorting wins is %v", c.bars[2*i].label, wins)
		}
	}
}

func TestEachCaseShadesAnEmptyRegionAndFindsItsSuspect(t *testing.T) {
	f := frontOf(oneStep)
	drop, level := cross(oneStep, f[0], dropRadius), cross(oneStep, f[0], levelRadius)
	u, v := drop.answer, f[f.Search(drop.answer.X)+1]
	if drop.suspects.Before != u || drop.onFront || level.suspects.After != v || level.answer != u || level.suspects.Before == u {
		t.Errorf("the cases are %+v and %+v", drop, level)
	}
	for _, outline := range [][]surface.Pixel{rightOfAndBefore(u, f[0], dropRadius), aboveAndAfter(v, f[0], levelRadius)} {
		for _, corner := range outline {
			inside := planeAt(corner.Add(0.01, -0.01))
			if slices.ContainsFunc(f, func(s algo.Site) bool { return dominates(s.Point, inside) }) {
				t.Errorf("%v is under the staircase", inside)
			}
		}
	}
}

func TestTheTwoQueriesAgreeWithTheFront(t *testing.T) {
	f := frontOf(dealt)
	for i, b := range onGroupFronts() {
		if got := says(&verifyFigure, State{i}); i > 0 && strings.Contains(got, "on the front") != slices.Contains(f, b) {
			t.Errorf("of %v it says %q", b, got)
		}
	}
	for i, b := range f[1:] {
		ringed := lastAbove(b)
		if !slices.Contains(ringed, f[i]) || slices.ContainsFunc(ringed, func(s algo.Site) bool { return s.X > f[i].X }) {
			t.Errorf("the rightmost of %v is not before %v", ringed, b)
		}
	}
}

func TestTheGroupSizeThatIsAdvisedWins(t *testing.T) {
	for exponent, cost := range groupCosts() {
		bound := 7 * groupsK * float64(1+exponent) / float64(int(1)<<exponent)
		if ratio := cost[1] / bound; exponent == 0 && (ratio < 2 || ratio > 2.5) || exponent >= 2 && (ratio < 0.85 || ratio > 1.15) {
			t.Errorf("deciding costs %v at g = %d, and the formula gives %v", cost[1], 1<<exponent, bound)
		}
	}
	c, _ := multipleCost()
	for i := 0; i < len(c.bars); i += 2 {
		if c.bars[i].total() >= c.bars[i+1].total() || i > 0 && c.bars[i].total() > c.bars[i-2].total()+2 {
			t.Errorf("at %s, g = 32k loses, or has grown by more than a constant", c.bars[i].label)
		}
	}
}

func TestTheListsEndWithNoTickInDoubt(t *testing.T) {
	if got := says(&listsFigure, listsFigure.Still); len(firstHop().picks) < 3 || !strings.Contains(got, " 0 ticks") {
		t.Error(got)
	}
}

func TestTheSecondCenterIsAnEnd(t *testing.T) {
	for _, s := range states(&endsFigure) {
		if got := says(&endsFigure, s); !strings.Contains(got, "point 1 of") && !strings.Contains(got, "point 14 of") {
			t.Error(got)
		}
	}
}

func TestOnlyKCenterStocksTheTails(t *testing.T) {
	f, good := tailed(tailsFigure.Still[0]), tailed(0)
	inTails := func(chosen []algo.Site) int {
		return len(slices.DeleteFunc(chosen, func(s algo.Site) bool { return good[0].X <= s.X && s.X <= good[len(good)-1].X }))
	}
	if centers, byArea := inTails(optimum(f, 3).Centers), inTails(sitesAt(f, must(measure.ByHypervolume(f, 3, nil)))); centers != 2 || byArea != 0 {
		t.Errorf("k-center has %d in the tails, and hypervolume %d", centers, byArea)
	}
}
