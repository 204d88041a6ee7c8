package exercise

import (
	"crypto/sha256"
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/teach/task"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// Hand-ins hold seeds, so instances.txt is never rewritten.
func TestInstancesNeverChange(t *testing.T) {
	var text strings.Builder
	for _, name := range []string{task.MarkFront, task.Greedy, task.Witnesses, task.Matrix, task.Hop, task.FarthestFirst} {
		describe := func(seed int) string {
			e := New(name, seed)
			return fmt.Sprintln(name, seed, e.Points, e.K, e.Radius, e.Groups, e.From)
		}
		text.WriteString(describe(0) + describe(1) + describe(math.MaxInt32))
		digest := sha256.New()
		for seed := range 100 {
			digest.Write([]byte(describe(seed)))
		}
		fmt.Fprintf(&text, "%s 0 to 99 %x\n", name, digest.Sum(nil))
	}
	fixture.Golden(t, "testdata/instances.txt", []byte(text.String()))
}

func TestEverySolutionIsRightAndEverySeedIsNew(t *testing.T) {
	for name := range kinds {
		seen := map[string]bool{}
		for seed := range 60 {
			e := New(name, seed)
			if !e.Check(e.Solution()).Right() || e.Check(nil).Right() || seen[fmt.Sprint(e.Points)] {
				t.Errorf("%s %d: %v: %s", name, seed, e.Points, e.Explain(e.Solution()))
			}
			seen[fmt.Sprint(e.Points)] = true
			for _, answer := range [][]int{{-1}, {len(e.Points) * len(e.Points)}} {
				if e.Check(answer).Kind != Malformed {
					t.Errorf("%s %d: %v is taken for an answer", name, seed, answer)
				}
			}
		}
	}
}

func subsets(n int) (all [][]int) {
	for mask := range uint(1) << n {
		var set []int
		for rest := mask; rest != 0; rest &= rest - 1 {
			set = append(set, bits.TrailingZeros(rest))
		}
		all = append(all, set)
	}
	return all
}

func triples(n int) (all [][]int) {
	for i := range n * n * n {
		all = append(all, []int{i % n, i / n % n, i / n / n})
	}
	return all
}

// agree checks that just the answers that a definition allows are accepted, and that the
// others are explained. It returns how many were right.
func agree(t *testing.T, e *Exercise, answers [][]int, right func([]int) bool) (count int) {
	t.Helper()
	for _, answer := range answers {
		said := e.Explain(answer)
		if right(answer) != (said == "") || strings.Contains(said, "oint 0") {
			t.Fatalf("%s on %v: %v gets %q", e.Name, e.Points, answer, said)
		}
		if said == "" {
			count++
		}
	}
	return count
}

func undominated(e *Exercise, i int) bool {
	p := e.Points[i]
	return !slices.ContainsFunc(e.Points, func(q algo.Point) bool { return q != p && q.X >= p.X && q.Y >= p.Y })
}

func bruteOptimum(e *Exercise) float64 {
	best := math.Inf(1)
	for _, centers := range subsets(len(e.Points)) {
		if len(centers) == e.K {
			worst := 0.0
			for i := range e.Points {
				worst = max(worst, e.gap(centers, i))
			}
			best = min(best, worst)
		}
	}
	return best
}

func TestOnlyTheFrontIsAccepted(t *testing.T) {
	e := New(task.MarkFront, 3)
	agree(t, e, subsets(len(e.Points)), func(answer []int) bool {
		for i := range e.Points {
			if slices.Contains(answer, i) != undominated(e, i) {
				return false
			}
		}
		return true
	})
}

func TestOnlyTheGreedysCentersAreAccepted(t *testing.T) {
	for seed := range 4 {
		e := New(task.Greedy, seed)
		var want []int
		for i := 0; i < len(e.Points); {
			center := i
			for center+1 < len(e.Points) && e.Distance(i, center+1) <= e.Radius {
				center++
			}
			want = append(want, center)
			for i < len(e.Points) && e.Distance(i, center) <= e.Radius {
				i++
			}
		}
		agree(t, e, subsets(len(e.Points)), func(answer []int) bool { return slices.Equal(answer, want) })
		slices.Reverse(want)
		if !e.Check(want).Right() {
			t.Errorf("the order of the clicks matters: %s", e.Explain(want))
		}
	}
}

func TestAllWitnessesAreAccepted(t *testing.T) {
	most := 0
	for seed := range 6 {
		e := New(task.Witnesses, seed)
		optimum := bruteOptimum(e)
		most = max(most, agree(t, e, subsets(len(e.Points)), func(answer []int) bool {
			for center := range e.Points {
				if held := slices.DeleteFunc(slices.Clone(answer), func(i int) bool { return e.Distance(center, i) >= optimum }); len(held) > 1 {
					return false
				}
			}
			return len(answer) == e.K+1
		}))
	}
	if most < 2 {
		t.Error("no instance has two answers")
	}
}

func TestEveryCellThatHoldsTheOptimumIsAccepted(t *testing.T) {
	most := 0
	for seed := range 40 {
		e := New(task.Matrix, seed)
		var answers [][]int
		for _, cell := range e.Cells() {
			answers = append(answers, append(e.Cells()[:MaxDecisions], cell))
		}
		optimum := bruteOptimum(e)
		most = max(most, agree(t, e, answers, func(answer []int) bool { return e.Entry(answer[MaxDecisions]) == optimum }))
	}
	if most < 2 {
		t.Error("no instance has two answers")
	}
}

func TestTheDecisionThatWastedTheAllowanceIsNamed(t *testing.T) {
	e := New(task.Matrix, 1)
	good := e.Solution()
	claim := good[len(good)-1]
	largest := e.inDoubt(e.Bounds(nil))
	slices.Reverse(largest)
	if f := e.Check(append(largest[:7:7], claim)); f.Kind != Lopsided || f.Step != 1 || f.At != largest[1] {
		t.Errorf("from the largest down: %+v", f)
	}
	if f := e.Check(slices.Concat(good[:2], good[:2], good)); f.Kind != Settled || f.Step != 2 {
		t.Errorf("deciding twice: %+v", f)
	}
}

func TestOnlyTheHopIsAccepted(t *testing.T) {
	for seed := range 6 {
		e := New(task.Hop, seed)
		a, b, landing := 0, -1, 0
		for i, p := range e.Points {
			near := e.Distance(e.From, i) <= e.Radius
			if near || p.X < e.Points[e.From].X {
				a = i
			} else if b < 0 || p.Y > e.Points[b].Y {
				b = i
			}
			if near && undominated(e, i) {
				landing = i
			}
		}
		agree(t, e, triples(len(e.Points)), func(answer []int) bool { return slices.Equal(answer, []int{a, b, landing}) })
		if (seed%3 == 0) != (a != landing) {
			t.Errorf("seed %d has the wrong case", seed)
		}
	}
}

func TestFarthestFirstMayBreakTiesEitherWay(t *testing.T) {
	most := 0
	for seed := range 15 {
		e := New(task.FarthestFirst, seed)
		most = max(most, agree(t, e, triples(len(e.Points)), func(answer []int) bool {
			gaps := make([]float64, len(e.Points))
			for i := range gaps {
				gaps[i] = min(e.Distance(0, i), e.Distance(len(gaps)-1, i))
			}
			for _, pick := range answer {
				if gaps[pick] < slices.Max(gaps) {
					return false
				}
				for i := range gaps {
					gaps[i] = min(gaps[i], e.Distance(pick, i))
				}
			}
			return true
		}))
		if real := must(new(algo.Run).FarthestFirst(e.Points, e.K)); most == 1 && !slices.Equal(indices(real.Centers), distinct(e.WithEnds(e.Solution()))) {
			t.Errorf("seed %d: package algo picks %v", seed, real.Centers)
		}
	}
	if most < 2 {
		t.Error("no instance has a tie")
	}
}

func TestTheFirstWrongStepIsTheOneNamed(t *testing.T) {
	e := New(task.Greedy, 1)
	answer := e.Solution()
	want := answer[1]
	answer[1]--
	answer[2]--
	if f := e.Check(answer); f.Kind != StopsShort || f.Step != 1 || f.At != want-1 || f.Other != want {
		t.Errorf("%+v", f)
	}
}

func BenchmarkNew(b *testing.B) {
	for name := range kinds {
		b.Run(name, func(b *testing.B) {
			for seed := 0; b.Loop(); seed++ {
				New(name, seed)
			}
		})
	}
}

func TestACopiedAnswerIsSeldomRight(t *testing.T) {
	const class = 50
	for name := range kinds {
		var instances []*Exercise
		for seed := range class {
			instances = append(instances, New(name, seed))
		}
		right := -class // each answer fits its own instance
		for _, from := range instances {
			answer := from.Solution()
			for _, to := range instances {
				if to.Check(answer).Right() {
					right++
				}
			}
		}
		if share := float64(right) / (class * (class - 1)); share > 0.125 {
			t.Errorf("%s: %.2f of copies pass", name, share)
		}
	}
}
