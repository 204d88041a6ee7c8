package algo

import (
	"math"
	"math/bits"
	"slices"
)

const (
	leafSize = 16_000 // a run this short is sorted within the second-level cache
	crowd    = 24     // the most points that insertion sort is given in one slot
)

// A sweeper reduces a slice of sites to its front, in place. It is fed runs of
// the slice from right to left and writes the front backwards from the slice's
// end, so it never overwrites what it has yet to read.
type sweeper struct {
	all     []Site
	first   int     // the front so far is all[first:]
	bar     float64 // its highest y
	scratch []Site
	slots   []uint16
}

func newSweeper(all []Site) *sweeper {
	return &sweeper{all: all, first: len(all), bar: math.Inf(-1)}
}

// sweepAll returns the front of all, which it overwrites.
func sweepAll(all []Site) Front {
	s := newSweeper(all)
	s.sweep(all)
	return s.front()
}

// front returns the result, copied if it would pin a much larger array.
func (s *sweeper) front() Front {
	f := s.all[s.first:]
	if len(f) < len(s.all)/2 {
		return slices.Clone(f)
	}
	return f
}

// key maps floats to integers in the same order. Its digits spread any
// distribution within a few rounds, where equal widths can fail for ever.
func key(x float64) uint64 {
	b := math.Float64bits(x + 0) // −0 + 0 is 0
	return b ^ (uint64(int64(b)>>63) | 1<<63)
}

// sweep takes a run in any order that lies left of all earlier runs.
func (s *sweeper) sweep(run []Site) {
	n, bar, left, right := 0, s.bar, math.Inf(1), math.Inf(-1)
	for i := range run {
		p := &run[i]
		if p.Y <= bar {
			continue
		}
		if p.X < left {
			left = p.X
		}
		if p.X > right {
			right = p.X
		}
		if n != i {
			run[n] = *p
		}
		n++
	}
	run = run[:n]

	switch {
	case n == 0:
	case left == right:
		best := run[0]
		for _, p := range run {
			if p.Y > best.Y || p.Y == best.Y && p.Index < best.Index {
				best = p
			}
		}
		s.keep([]Site{best})
	case n > leafSize || !s.sortLeaf(run, key(left), key(right)-key(left)):
		s.split(run, key(left), key(right)-key(left))
	}
}

// keep adds to the front those of the sorted points that clear the bar.
func (s *sweeper) keep(sorted []Site) {
	all, first, bar := s.all, s.first, s.bar
	for i := len(sorted) - 1; i >= 0; i-- {
		if p := &sorted[i]; p.Y > bar {
			first--
			all[first], bar = *p, p.Y
		}
	}
	s.first, s.bar = first, bar
}

// sortLeaf sweeps a short run by a counting sort into more slots than points,
// which leaves little for insertion sort. It declines if a slot is crowded.
func (s *sweeper) sortLeaf(run []Site, base, span uint64) bool {
	if len(s.scratch) < len(run) {
		n := min(2*len(run), len(s.all), leafSize)
		s.scratch, s.slots = make([]Site, n), make([]uint16, 4*n)
	}
	shift := max(0, bits.Len64(span)-bits.Len(uint(len(run)))-1) & 63
	slots := s.slots[:span>>shift+1]
	clear(slots)
	for i := range run {
		slots[(key(run[i].X)-base)>>shift]++
	}
	var sum uint16
	for i, count := range slots {
		if count > crowd {
			return false
		}
		slots[i] = sum
		sum += count
	}
	sorted := s.scratch[:len(run)]
	for i := range run {
		slot := &slots[(key(run[i].X)-base)>>shift]
		sorted[*slot] = run[i]
		*slot++
	}
	for i := 1; i < len(sorted); i++ {
		if sorted[i-1].X < sorted[i].X {
			continue
		}
		p, j := sorted[i], i
		for ; j > 0 && (sorted[j-1].X > p.X || sorted[j-1].X == p.X && sorted[j-1].above(p)); j-- {
			sorted[j] = sorted[j-1]
		}
		sorted[j] = p
	}
	s.keep(sorted)
	return true
}

// split partitions a run in place by the leading eight bits in which its keys
// differ, and sweeps the parts. Keys have 64 bits, so it nests at most 8 deep.
func (s *sweeper) split(run []Site, base, span uint64) {
	shift := max(0, bits.Len64(span)-8) & 63
	var next, end [256]int
	for i := range run {
		end[uint8((key(run[i].X)-base)>>shift)]++
	}
	sum := 0
	for d, count := range end {
		next[d] = sum
		sum += count
		end[d] = sum
	}
	start := next
	// Each swap puts one point in its part for good. Going on to the next place
	// rather than following the displaced point keeps the swaps independent.
	for left := len(run); left > 0; {
		for d := range next {
			left -= end[d] - next[d]
			for i := next[d]; i < end[d]; i++ {
				to := &next[uint8((key(run[i].X)-base)>>shift)]
				run[i], run[*to] = run[*to], run[i]
				*to++
			}
		}
	}
	for d := len(end) - 1; d >= 0; d-- {
		s.sweep(run[start[d]:end[d]])
	}
}
