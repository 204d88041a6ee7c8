package shrink

import (
	"math/bits"
	"slices"
)

// This file writes tokens in the format of RFC 1951.

const endOfBlock = 256

type symbolCounts struct {
	main     [286]int // literals, the end of the block, and lengths
	distance [30]int
}

// lengthCode returns a length's symbol, and the count and value of its extra bits.
func lengthCode(length int) (symbol, extra, value int) {
	if length == maxMatch {
		return 285, 0, 0
	}
	symbol, extra, value = logCode(length-minMatch, 2)
	return 257 + symbol, extra, value
}

func distanceCode(distance int) (symbol, extra, value int) { return logCode(distance-1, 1) }

// logCode names a number by its size and the first few bits after its leading one.
func logCode(n, kept int) (symbol, extra, value int) {
	extra = max(0, bits.Len(uint(n))-1-kept)
	return extra<<kept + n>>extra, extra, n & (1<<extra - 1)
}

func count(block []byte, tokens []token) (c symbolCounts) {
	c.main[endOfBlock] = 1
	for _, t := range tokens {
		if t.length == 1 {
			c.main[block[0]]++
		} else {
			length, _, _ := lengthCode(int(t.length))
			distance, _, _ := distanceCode(int(t.distance))
			c.main[length]++
			c.distance[distance]++
		}
		block = block[t.length:]
	}
	return c
}

// A code gives each symbol's length in bits, and its bits in the order they are written.
type code struct{ lengths, bits []int }

// huffman returns a complete canonical code with no symbol longer than limit. Where
// the best code has one, it flattens the counts and tries again.
func huffman(counts []int, limit int) code {
	type tree struct {
		weight  int
		symbols []int
	}
	c := code{make([]int, len(counts)), make([]int, len(counts))}
	for floor := 1; floor == 1 || slices.Max(c.lengths) > limit; floor *= 2 {
		clear(c.lengths)
		var forest []tree
		for symbol, n := range counts {
			if n > 0 || symbol < 2 { // a complete code needs two symbols
				forest = append(forest, tree{max(n, floor), []int{symbol}})
			}
		}
		for len(forest) > 1 {
			slices.SortStableFunc(forest, func(a, b tree) int { return a.weight - b.weight })
			joined := tree{forest[0].weight + forest[1].weight, slices.Concat(forest[0].symbols, forest[1].symbols)}
			for _, symbol := range joined.symbols {
				c.lengths[symbol]++
			}
			forest = append(forest[2:], joined)
		}
	}
	for length, next := 1, uint16(0); length <= limit; length, next = length+1, next<<1 {
		for symbol, l := range c.lengths {
			if l == length {
				c.bits[symbol] = int(bits.Reverse16(next) >> (16 - length))
				next++
			}
		}
	}
	return c
}

type bitWriter struct {
	data           []byte
	pending, count int
}

func (w *bitWriter) bits(value, n int) {
	w.pending |= value << w.count
	for w.count += n; w.count >= 8; w.count -= 8 {
		w.data, w.pending = append(w.data, byte(w.pending)), w.pending>>8
	}
}

// put writes a symbol and its extra bits.
func (w *bitWriter) put(c code, symbol, extra, value int) {
	w.bits(c.bits[symbol], c.lengths[symbol])
	w.bits(value, extra)
}

func (w *bitWriter) block(block []byte, tokens []token, counts *symbolCounts, final bool) {
	main, distance := huffman(counts.main[:], 15), huffman(counts.distance[:], 15)
	if final {
		w.bits(0b101, 3)
	} else {
		w.bits(0b100, 3)
	}
	w.codes(main, distance)
	for _, t := range tokens {
		if t.length == 1 {
			w.put(main, int(block[0]), 0, 0)
		} else {
			symbol, extra, value := lengthCode(int(t.length))
			w.put(main, symbol, extra, value)
			symbol, extra, value = distanceCode(int(t.distance))
			w.put(distance, symbol, extra, value)
		}
		block = block[t.length:]
	}
	w.put(main, endOfBlock, 0, 0)
}

// codes writes both codes' lengths, with runs shortened, in a third code.
func (w *bitWriter) codes(main, distance code) {
	type item struct{ symbol, extra, value int }
	var items []item
	var counts [19]int
	lengths := slices.Concat(main.lengths, distance.lengths)
	for i := 0; i < len(lengths); {
		run := 1
		for i+run < len(lengths) && lengths[i+run] == lengths[i] && run < 138 {
			run++
		}
		it := item{symbol: lengths[i]}
		switch {
		case lengths[i] == 0 && run >= 11:
			it = item{18, 7, run - 11}
		case lengths[i] == 0 && run >= 3:
			it = item{17, 3, run - 3}
		case i > 0 && lengths[i-1] == lengths[i] && run >= 3:
			run = min(run, 6)
			it = item{16, 2, run - 3}
		default:
			run = 1
		}
		items, i = append(items, it), i+run
		counts[it.symbol]++
	}
	third := huffman(counts[:], 7)
	w.bits(len(main.lengths)-257, 5)
	w.bits(len(distance.lengths)-1, 5)
	w.bits(len(counts)-4, 4)
	for _, symbol := range [...]int{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15} {
		w.bits(third.lengths[symbol], 3)
	}
	for _, it := range items {
		w.put(third, it.symbol, it.extra, it.value)
	}
}
