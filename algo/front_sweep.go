package algo

import (
	"math"
	"math/bits"
	"slices"
)

const (
	placeBits = 14
	digitBits = (32 - placeBits) / 2
	leafSize  = 1 << placeBits // a run this short is sorted within the second-level cache
)

// A sweeper reduces a slice of sites to its front, in place. It is fed runs of
// the slice from right to left and writes the front backwards from the slice's
// end, so it never overwrites what it has yet to read.
type sweeper struct {
	all     []Site
	first   int     // the front so far is all[first:]
	bar     float64 // its highest y
	scratch []Site
	tags    []uint32
}

// newSweeper starts a front that keeps only points higher than bar.
func newSweeper(all []Site, bar float64) *sweeper {
	return &sweeper{all: all, first: len(all), bar: bar}
}

// sweepAll returns the front of all, which it overwrites.
func sweepAll(all []Site) Front {
	s := newSweeper(all, math.Inf(-1))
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
	case n > leafSize || !s.sortLeaf(run, left, right):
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

// sortLeaf sweeps a short run whose x lie from left to right. It sorts tags, each two
// digits of x and a place in the run. That is cheaper than moving points, mispredicts no
// branch, and leaves little for insertion sort. It declines if that would be much.
func (s *sweeper) sortLeaf(run []Site, left, right float64) bool {
	perUnit := (1<<(2*digitBits) - 1) / (right - left)
	if !(perUnit > 0 && perUnit <= math.MaxFloat64) {
		return false
	}
	if len(s.scratch) < len(run) {
		n := min(2*len(run), len(s.all), leafSize)
		s.scratch, s.tags = make([]Site, n), make([]uint32, 2*n)
	}
	tags, spare := s.tags[:len(run)], s.tags[len(run):2*len(run)]
	var low, high [1 << digitBits]uint32
	for i := range tags {
		tag := uint32(int32((run[i].X-left)*perUnit))<<placeBits | uint32(i)
		tags[i] = tag
		low[tag>>placeBits%(1<<digitBits)]++
		high[tag>>(placeBits+digitBits)]++
	}
	var lows, highs uint32
	for d := range low {
		low[d], lows = lows, lows+low[d]
		high[d], highs = highs, highs+high[d]
	}
	for _, tag := range tags {
		d := tag >> placeBits % (1 << digitBits)
		to := low[d]
		low[d], spare[to] = to+1, tag
	}
	for _, tag := range spare {
		d := tag >> (placeBits + digitBits)
		to := high[d]
		high[d], tags[to] = to+1, tag
	}
	sorted, moves, last := s.scratch[:len(run)], 4*len(run), math.Inf(-1)
	for i, tag := range tags {
		p := &run[tag%(1<<placeBits)]
		if p.X > last {
			sorted[i], last = *p, p.X
			continue
		}
		j := i
		for ; j > 0 && (sorted[j-1].X > p.X || sorted[j-1].X == p.X && sorted[j-1].above(*p)); j-- {
			sorted[j] = sorted[j-1]
		}
		sorted[j] = *p
		moves -= i - j
		if moves < 0 {
			return false
		}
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
