package answer

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// randomScene returns a small table with many ties, under any goals, metric and pins.
func randomScene(random *rand.Rand) scene.Scene {
	var axes [2]scene.Axis
	for i := range axes {
		axes[i] = scene.Axis{Maximize: random.IntN(2) == 0, Log: random.IntN(3) == 0}
	}
	text := "name,x,y\n"
	for range 2 + random.IntN(40) {
		x := 1 + random.IntN(20)
		y := x + random.IntN(3)
		if axes[0].Maximize == axes[1].Maximize {
			y = 25 - y
		}
		text += fmt.Sprintf("n,%v,%v\n", float64(x*x)/10, y)
	}
	s := open(text)
	s.Selection.X, s.Selection.Y, s.Axes = 1, 2, axes
	s.Range, s.Metric = random.IntN(2) == 0, algo.Metric(random.IntN(3))
	s.Pins, _ = fixture.Must(new(Model).Space(s, nil)).HoldingPins(scene.RowsOf(random.Perm(s.BaseLen())[:random.IntN(3)]...))
	s.K = max(1, s.Pins.Len()) + random.IntN(4)
	return s
}

func forScenes(check func(s scene.Scene, r *Result)) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		s := randomScene(random)
		check(s, solve(new(Model), s))
	}
}

// uncovered returns the positions that are not within a radius of any of the centers.
func uncovered(r *Result, centers []int, radius float64) (positions []int) {
	for at := range r.Front {
		if !slices.ContainsFunc(centers, func(c int) bool { return r.dist(at, c) <= radius }) {
			positions = append(positions, at)
		}
	}
	return positions
}

func centersOf(r *Result) (positions []int) {
	for _, c := range r.Clusters {
		positions = append(positions, c.Center)
	}
	return positions
}

func TestTheGuaranteeIsTrueAndWouldDoAsATolerance(t *testing.T) {
	forScenes(func(s scene.Scene, r *Result) {
		margins := r.Margins()
		near := func(axis int, a, b float64) bool {
			if s.Axes[axis].Log {
				return max(a/b, b/a) <= margins[axis].Size*(1+slack)
			}
			return math.Abs(a-b) <= margins[axis].Size*(1+slack)
		}
		for i := range r.FrontPlaces() {
			v, held := r.Value(i), false
			for c := range r.Clusters {
				w := r.Value(r.Center(c))
				held = held || near(0, v.X, w.X) && near(1, v.Y, w.Y)
			}
			if !held {
				t.Fatalf("%v breaks %q", v, r.Guarantee())
			}
		}
		s.Within = scene.Tolerance{margins[0].Size, margins[1].Size}
		if r.Radius > 0 && !solve(new(Model), s).Feasible() {
			t.Fatalf("%v does not do for k = %d", s.Within, s.K)
		}
	})
}

func TestTheRadiusShownCoversAndTheNextFloatDownDoesNot(t *testing.T) {
	forScenes(func(s scene.Scene, r *Result) {
		s.Lambda = scene.Some(fixture.Must(strconv.ParseFloat(r.DiscText(), 64)))
		if finding, _ := r.Summary(); !solve(new(Model), s).Feasible() || r.Radius > 0 && !strings.HasSuffix(finding, " "+r.DiscText()+".") {
			t.Fatalf("%s, in %q, for a radius of %v", r.DiscText(), finding, r.Radius)
		}
		if r.Radius == 0 {
			return
		}
		s.Lambda.Value = math.Nextafter(r.Radius, 0)
		failed := solve(new(Model), s)
		if shown := fixture.Must(strconv.ParseFloat(failed.DiscText(), 64)); failed.Feasible() || shown >= r.Radius {
			t.Fatalf("%v is shown for a λ just under %v", shown, r.Radius)
		}
		var gaps []int
		for _, gap := range failed.Gaps() {
			for at := gap.First; at <= gap.Last; at++ {
				if _, covered := failed.ClusterAt(at); !covered {
					gaps = append(gaps, at)
				}
			}
		}
		if want := uncovered(failed, centersOf(failed), failed.Disc); !slices.Equal(gaps, want) || failed.Covered != len(r.Front)-len(want) {
			t.Fatalf("gaps %v and %d covered, want %v", gaps, failed.Covered, want)
		}
	})
}

func TestReplacementsAreExactlyThoseThatCostNothing(t *testing.T) {
	forScenes(func(_ scene.Scene, r *Result) {
		for c := range r.Clusters {
			others := slices.Delete(centersOf(r), c, c+1)
			var want []int
			for i := range r.Points {
				at, on := r.Position(i)
				if on && i != r.Center(c) && !slices.Contains(others, at) && uncovered(r, append(slices.Clone(others), at), r.Radius) == nil {
					want = append(want, r.ID(i))
				}
			}
			if got, total := r.Replacements(c, 99); total != len(want) || !slices.Equal(slices.Sorted(slices.Values(got)), want) {
				t.Fatalf("got %v of %d, want %v", got, total, want)
			}
		}
	})
}

func TestDominatorsAndTiesFollowTheDefinitions(t *testing.T) {
	forScenes(func(s scene.Scene, r *Result) {
		frontRows := 0
		for i := range r.Points {
			var dominators, twins []int
			for j, p := range r.Points {
				if p == r.Points[i] {
					twins = append(twins, j)
				} else if p.X >= r.Points[i].X && p.Y >= r.Points[i].Y {
					dominators = append(dominators, j)
				}
			}
			got, total := r.Dominators(i, 99)
			if total != len(dominators) || !slices.Equal(slices.Sorted(slices.Values(got)), dominators) || total > 0 && !r.OnFront(got[0]) {
				t.Fatalf("row %d is dominated by %v, not %v", i+1, dominators, got)
			}
			if r.OnFront(i) != (total == 0) || !slices.Equal(r.Twins(i), twins) || slices.Contains(r.Dominated(), i) == r.OnFront(i) {
				t.Fatalf("row %d: on the front is %v, and its twins are %v", i+1, r.OnFront(i), r.Twins(i))
			}
			if total == 0 {
				frontRows++
			}
		}
		if listed := slices.Collect(r.FrontPlaces()); len(listed) != frontRows || r.FrontRows != frontRows {
			t.Fatalf("%d rows are on the front, not %v", frontRows, listed)
		}
		for c := range r.Clusters {
			if r.Pinned(c) != s.Pins.Has(r.ID(r.Center(c))) {
				t.Fatalf("center %d does not stand for its pin", c)
			}
		}
	})
}

func TestEachMeasureWinsByItsOwnScore(t *testing.T) {
	forScenes(func(s scene.Scene, r *Result) {
		all := fixture.Must(new(Model).Compare(r.Space, s.Question, nil))
		for _, c := range all {
			if len(c.Result.Clusters) != min(s.K, len(r.Front)) || c.Result.Radius < r.Unpinned || all[scene.ByRadius].Result.Radius != r.Unpinned ||
				c.Result.Scores.Hypervolume > all[scene.ByHypervolume].Result.Scores.Hypervolume+1e-12 ||
				c.Result.Scores.Dominated > all[scene.ByDominance].Result.Scores.Dominated {
				t.Fatalf("%s scores %v and %v", c.By, c.Result.Radius, c.Result.Scores)
			}
		}
	})
}

func TestStepsKneeAndPinCostInWords(t *testing.T) {
	s := open("price,share\n100 €,10%\n110 €,60%\n150 €,80.1%\n400 €,80.6%\n")
	s.Axes[1].Maximize, s.K = true, 3
	r := solve(new(Model), s)
	knee, _ := r.Knee()
	s.K, s.Pins = 1, scene.RowsOf(0)
	pinned := solve(new(Model), s)
	s.Within, s.Fewest = scene.Tolerance{290, 50}, true
	tolerated := solve(new(Model), s)
	finding, remark := tolerated.Summary()
	for got, want := range map[string]string{
		fmt.Sprint(r.ID(r.Front[knee].Index) + 1): "3",
		r.Step(2).String():                        "gains 70.1 percentage points of share and costs 50 € of price",
		r.Guarantee():                             "Every front row is within 40 € of price and 21 percentage points of share of a chosen one.",
		pinned.PinCost():                          "The pin costs 40% more radius: it would be 1.007 without it.",
		tolerated.PinCost():                       "The pin costs 1 more center: without it, 1 would do.",
		finding + " " + remark:                    "2 centers cover all 4 front points within 290 € of price and 50 percentage points of share. No fewer can, given the pin.",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if _, ok := solve(new(Model), open("x,y\n0,9\n8,8\n9,0\n")).Knee(); ok {
		t.Error("a front that sags has no knee")
	}
}

func TestAStepGainsOnTheAxisThatGetsBetter(t *testing.T) {
	s := open("x,y\n1,90\n3,10\n")
	for maximize, want := range map[bool]string{false: "gains 80 of y and costs 2 of x", true: "gains 2 of x and costs 80 of y"} {
		s.Axes[0].Maximize, s.Axes[1].Maximize = maximize, maximize
		if got := solve(new(Model), s).Step(2).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestASampleKeepsThePins(t *testing.T) {
	var m Model
	s := largeTable(500, 1)
	c := fixture.Must(m.Space(s, nil))
	s.Pins = scene.RowsOf(c.ID(c.Front[1].Index))
	if _, err := m.Answer(fixture.Must(m.Sample(s, 2, 0)), s.Question, false, nil); err != nil {
		t.Error(err)
	}
}

func TestLargeAmountsCanBeRead(t *testing.T) {
	for size, want := range map[float64]string{1450: "1450 bytes", 4e8: "400,000,000 bytes", 12345.5: "12345.5 bytes", 2e20: "2e20 bytes"} {
		if got := (Amount{Size: size, Unit: "bytes"}).Short(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
