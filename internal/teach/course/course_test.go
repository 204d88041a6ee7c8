package course

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/measure"
)

func html(t *testing.T, n g.Node) string {
	t.Helper()
	var b strings.Builder
	if err := n.Render(&b); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

// states returns every state of a figure, or a lattice of them where there are thousands.
func states(f *Figure) []State {
	all := []State{{}}
	for i, k := range f.Knobs {
		var next []State
		stride := 1 + (k.Max-k.Min)*min(1, len(f.Knobs)-1)/20
		for _, s := range all {
			for s[i] = k.Min; s[i] < k.Max+stride; s[i] += stride {
				next = append(next, f.clamp(s))
			}
		}
		all = next
	}
	return all
}

var marks = regexp.MustCompile(`\{(em|blue|gold|green|good|bad)\|([^{}]*)\}`)

func says(f *Figure, s State) string {
	sentence, _ := f.Draw(newSVG(), plot.Light, s)
	return marks.ReplaceAllString(sentence, "$2")
}

func TestEveryStateOfEveryFigureDraws(t *testing.T) {
	names := map[string]bool{}
	for _, f := range Figures {
		if names[f.Name] || f.clamp(f.Start) != f.Start || f.clamp(f.Still) != f.Still {
			t.Errorf("%s: its name is taken, or it starts out of range", f.Name)
		}
		names[f.Name] = true
		for _, s := range states(f) {
			d := f.Render(s)
			sentence := html(t, d.Sentence)
			if strings.ContainsAny(sentence, "{}|") || strings.Contains(sentence, "%!") || strings.Contains(html(t, d.SVG), "10000000") {
				t.Fatalf("%s at %v: %s", f.Name, s, sentence)
			}
			for _, handle := range d.Handles {
				if !(surface.Rect{W: Width, H: Height}).Has(handle) {
					t.Fatalf("%s at %v: a handle is out of reach, at %v", f.Name, s, handle)
				}
			}
		}
	}
}

func TestAHandleStaysPutWhenPressed(t *testing.T) {
	for _, f := range Figures {
		for _, handle := range f.Render(f.Start).Handles {
			if got := f.Drag(f.Start, handle); got != f.Start {
				t.Errorf("%s jumps from %v to %v", f.Name, f.Start, got)
			}
		}
	}
}

// Each figure that sets a task must have a state that fulfils it, and not start there.
func TestWhatTheReaderIsToFindCanBeFound(t *testing.T) {
	for name, findings := range map[string][]string{
		"dominate":  {"nothing dominates it"},
		"staircase": {"has pushed", "h = 1 is on"},
		"choose":    {"You have it"},
		"escape":    {"skips q. But q dominates p", "skips q. But r dominates q"},
		"slide":     {"last center that still covers", "fallen out"},
		"ahead":     {"A draw"},
		"shrink":    {"touches a rim", "fallen out"},
		"settle":    {"This entry is λ*", "too small"},
		"suspects":  {"b is dominated", "Both a and b are on the front"},
		"open":      {"exactly λ*", "less than λ*"},
		"balance":   {"No center does better"},
		"tie":       {"λ* = 10"},
		"halve":     {"nothing is in doubt"},
		"block":     {"is dropped"},
		"verify":    {"on the front"},
		"pile":      {"has pulled max-dominance"},
	} {
		f := FindFigure(name)
		for _, finding := range findings {
			finds := func(s State) bool { return strings.Contains(says(f, s), finding) }
			if finds(f.Start) || !slices.ContainsFunc(states(f), finds) {
				t.Errorf("%s: %q is never said, or said at the start", name, finding)
			}
		}
	}
}

func TestFiguresSayWhatIsSo(t *testing.T) {
	for _, c := range []struct {
		figure string
		state  State
		want   string
	}{
		{"dominate", State{24, 49}, "Yours dominates 4 laptops, and is dominated by 1."}, // it ties with one of each
		{"staircase", State{61, 49}, "pushed 2 laptops off it. Of n = 19 points, h = 5"},
		{"staircase", State{42, 27}, "Yours is dominated."},
		{"box", State{9}, "52 across and 26 down from p, a distance of 58.1"},
		{"escape", State{50, 30}, "These three are a front"},
		{"slide", State{3}, "covers 7 points, from ℓ on. This is the last"},
		{"ahead", State{0, 3, 9}, "cover 5 points before the first that they miss. The greedy's cover 9."},
		{"shrink", shrinkFigure.Still, "its distance from a center, 14.9"},
		{"cells", State{1, 7}, "From point 1 to point 7 is 75."},
		{"settle", State{3, 5}, "cover the front, which settles 8 other entries"},
		{"settle", State{2, 3}, "too small, which settles 0 other entries"},
		{"suspects", suspectsFigure.Still, "a is dominated"},
		{"footprints", State{9}, "512 points. To place 3 discs, the greedy stands on 9."},
		{"thresholds", State{340}, "from 29.1 to just under 39"},
		{"open", openFigure.Still, "exactly λ*"},
		{"grid", State{6}, "grid of 100 steps, 7 decisions"},
		{"pile", pileFigure.Still, "has pulled"},
	} {
		if f := FindFigure(c.figure); !strings.Contains(says(f, c.state), c.want) {
			t.Errorf("%s at %v says %q, want %q", c.figure, c.state, says(f, c.state), c.want)
		}
	}
}

func TestCellsAndPairsLeadToEachOther(t *testing.T) {
	if got := cellsFigure.Drag(State{1, 2}, cell(2, 5).Center()); got != (State{3, 6}) {
		t.Errorf("the cell in row 3, column 6 gives %v", got)
	}
	for point, want := range map[int]State{0: {1, 5}, 2: {3, 5}, 6: {2, 7}} {
		if got := cellsFigure.Drag(State{2, 5}, at(hollow[point].Point)); got != want {
			t.Errorf("point %d gives %v, want %v", point+1, got, want)
		}
	}
}

func TestTwoFarPointsShareADiscWhereverTheCentersAre(t *testing.T) {
	_, gap := spreadOut(3)
	for _, s := range states(&shareFigure) {
		a, center, b := sharers(s)
		if _, _, widest := chosen(s); dist(a, b) < gap.Radius || max(dist(a, center), dist(b, center)) > widest.Radius {
			t.Fatalf("%v: %v and %v around %v", s, a, b, center)
		}
	}
}

func TestSquaringBeatsDoublingOnALargeFront(t *testing.T) {
	if got, want := says(&triesFigure, State{8}), "doubling costs 73 and squaring 30"; !strings.Contains(got, want) {
		t.Error(got)
	}
}

func TestMoreDecisionsCallForLargerGroups(t *testing.T) {
	if one, many := says(&groupsFigure, State{2, 1}), says(&groupsFigure, State{2, 16}); !strings.HasSuffix(one, "g = 128.") || !strings.HasSuffix(many, "g = 2,048.") {
		t.Error(one, many)
	}
}

// These are the claims that the charts' sentences make in words.
func TestChartsBearOutTheirSentences(t *testing.T) {
	growth := func(count func() (chart, string), from, to int) float64 {
		c, _ := count()
		return c.bars[to].total() / c.bars[from].total()
	}
	for claim, c := range map[string]struct{ growth, least, most float64 }{
		"a decision costs the same for every k":  {growth(greedyCost, 0, 3), 1, 1.1},
		"a tiny matrix is quicker filled in":     {growth(matrixCost, 1, 0), 1, 10},
		"a large one is quicker searched":        {growth(matrixCost, 4, 5), 10, 100},
		"a hop does not even double":             {growth(nextCost, 0, 3), 1, 2},
		"the passes cost the same at every size": {growth(bisectorCost, 0, 4), 0.95, 1.05},
		"farthest-first stays well under kn":     {growth(farthestCost, 0, 4), 1, 4},
		"a smaller error costs a little more":    {growth(approxCost, 0, 3), 1, 1.2},
	} {
		if c.growth < c.least || c.growth > c.most {
			t.Errorf("%s: the ratio is %v", claim, c.growth)
		}
	}
}

func TestThePileIsAlwaysDominated(t *testing.T) {
	for position := range ridge {
		if f := frontOf(slices.Concat(market, pileUnder(position, 60))); !slices.Equal(f, ridge) {
			t.Errorf("a pile under point %d changes the front", position+1)
		}
	}
}

func TestEachRivalAloneWinsItsOwnMeasure(t *testing.T) {
	var scores [len(rivals)][3]float64
	for i, choice := range rivalChoices() {
		scores[i] = [3]float64{
			-widestOf(ridge.Clusters(sitesAt(ridge, choice), algo.L2)).Radius,
			measure.Hypervolume(ridge, choice),
			float64(must(measure.Dominated(ridge, choice, rivalMarket, nil))),
		}
	}
	for own := range 3 {
		for other := range rivals {
			if other != own && scores[other][own] >= scores[own][own] {
				t.Errorf("%s does as well as %s at its own measure: %v", rivals[other], rivals[own], scores)
			}
		}
	}
}

func TestProseMarksTermsAndKeepsFormulasWhole(t *testing.T) {
	got := html(t, Prose("A {dfn|hop} <costs> O(n log k + 1), for {blue|k = 2} discs."))
	want := `A <dfn>hop</dfn> &lt;costs&gt; <span class="formula">O(n log k + 1),</span> for <span class="tone-blue"><span class="formula">k = 2</span></span> discs.`
	if got != want {
		t.Error(got)
	}
}
