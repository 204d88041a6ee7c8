// Package measure chooses k points of a front by the rivals of k-center, and scores
// any choice by them. As in algo, larger is better on both axes. A choice is a list
// of positions on the front, rising.
package measure

import (
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

// A SizeError says that a method would need too much time or memory.
type SizeError struct {
	Method   string
	K, H     int
	LargestH int // that the method takes for this k
}

func (e *SizeError) Error() string {
	return fmt.Sprintf("for k = %s, exact %s takes a front of at most %s points, and this one has %s",
		words.Int(e.K), e.Method, words.Int(e.LargestH), words.Int(e.H))
}

// maxTable bounds k·h, the size of the table from which a choice is read back.
const maxTable = 20_000_000

// margin is how far beyond the front's worst x and y the reference point lies, as a
// share of the front's extent.
const margin = 0.1

// share returns f[i] with each axis running from 0 to 1 over the front, which must
// have two points. Halving first keeps the differences finite.
func share(f algo.Front, i int) algo.Point {
	along := func(x, lo, hi float64) float64 {
		if hi-lo > 1 {
			x, lo, hi = x/2, lo/2, hi/2
		}
		return (x - lo) / (hi - lo)
	}
	first, last := f[0], f[len(f)-1]
	return algo.Point{X: along(f[i].X, first.X, last.X), Y: along(f[i].Y, last.Y, first.Y)}
}

// corner returns f[i] as seen from the reference point.
func corner(f algo.Front, i int) algo.Point {
	p := share(f, i)
	return algo.Point{X: p.X + margin, Y: p.Y + margin}
}

// Hypervolume returns the area that the chosen points dominate, as a share of what
// the whole front does. O(h).
func Hypervolume(f algo.Front, chosen []int) float64 {
	if len(chosen) == len(f) {
		return 1
	}
	if len(chosen) == 0 {
		return 0
	}
	var whole, part staircase
	for i := range f {
		p := corner(f, i)
		whole.add(p)
		if len(chosen) > 0 && chosen[0] == i {
			part.add(p)
			chosen = chosen[1:]
		}
	}
	return part.area / whole.area
}

// A staircase sums the area under corners that come from left to right.
type staircase struct{ area, right float64 }

func (s *staircase) add(p algo.Point) {
	s.area += float64((p.X - s.right) * p.Y)
	s.right = p.X
}

func everyPosition(f algo.Front) []int {
	all := make([]int, len(f))
	for i := range all {
		all[i] = i
	}
	return all
}

// ByHypervolume returns the min(k, h) points with the largest hypervolume, in O(kh).
//
// Choosing j after i adds the strip (xⱼ − xᵢ)·yⱼ. For a given i, the total is thus a
// line in yⱼ, and the best i is read off the upper envelope of those lines.
func ByHypervolume(f algo.Front, k int, report pace.Func) ([]int, error) {
	h := len(f)
	if k >= h {
		return everyPosition(f), nil
	}
	if h > maxTable/k {
		return nil, &SizeError{"hypervolume", k, h, max(k, maxTable/k)}
	}
	corners, best, next := make([]algo.Point, h), make([]float64, h), make([]float64, h)
	for j := range f {
		if err := report.At(j, k*h); err != nil {
			return nil, err
		}
		corners[j] = corner(f, j)
		best[j] = corners[j].X * corners[j].Y
	}
	before, lines := make([][]int32, k), make([]line, 0, h)
	for t := 1; t < k; t++ {
		before[t] = make([]int32, h)
		hull := envelope(lines)
		for j := t; j < h; j++ {
			if err := report.At(t*h+j, k*h); err != nil {
				return nil, err
			}
			p := corners[j]
			hull.add(line{best[j-1], corners[j-1].X, j - 1})
			top := hull.highest(p.Y)
			next[j], before[t][j] = top.at(p.Y)+float64(p.X*p.Y), int32(top.from)
		}
		best, next = next, best
	}
	return readBack(best, before), nil
}

// readBack returns the best choice of a dynamic program: best[j] is the score of the
// best one that ends at j, and before[t][j] what precedes j if it is chosen after t others.
func readBack[T int32 | float64](best []T, before [][]int32) []int {
	k := len(before)
	chosen := make([]int, k)
	end := k - 1
	for j := k; j < len(best); j++ {
		if best[j] > best[end] {
			end = j
		}
	}
	chosen[k-1] = end
	for t := k - 1; t > 0; t-- {
		chosen[t-1] = int(before[t][chosen[t]])
	}
	return chosen
}

// A line is area − x·y, as a function of y, for the choice that ends at from.
type line struct {
	area, x float64
	from    int
}

func (l line) at(y float64) float64 { return l.area - float64(l.x*y) }

// An envelope keeps the lines that are highest somewhere. Lines must come by rising
// x and questions by falling y, so that each line enters and leaves once.
type envelope []line

func (e *envelope) add(c line) {
	lines := *e
	for len(lines) >= 2 {
		// b matters only if, as y falls, it overtakes a before c overtakes it.
		a, b := lines[len(lines)-2], lines[len(lines)-1]
		if (b.area-a.area)*(c.x-b.x) > (c.area-b.area)*(b.x-a.x) {
			break
		}
		lines = lines[:len(lines)-1]
	}
	lines = append(lines, c)
	*e = lines
}

func (e *envelope) highest(y float64) line {
	for len(*e) >= 2 && (*e)[1].at(y) >= (*e)[0].at(y) {
		*e = (*e)[1:]
	}
	return (*e)[0]
}
