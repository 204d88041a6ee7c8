package shrink

import (
	"encoding/binary"
	"hash/crc32"
	"math"
	"slices"
)

const (
	blockSize = 48 << 10 // of input that shares one pair of Huffman codes
	passes    = 3
)

// Gzip compresses data about 5% better than compress/gzip at its best, at some two
// megabytes a second. That package takes each match as it comes. This one finds the
// cheapest way through a whole block, and then again with the costs that way implies.
func Gzip(data []byte) []byte {
	w := &bitWriter{data: []byte{0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 2, 0xff}}
	finder := newMatchFinder(data)
	var counts symbolCounts
	for start := 0; start == 0 || start < len(data); start += blockSize {
		block := data[start:min(start+blockSize, len(data))]
		matches := make([][]token, len(block))
		for i := range block {
			matches[i] = finder.next()
		}
		var tokens []token
		for range passes {
			tokens = cheapest(block, matches, &counts)
			counts = count(block, tokens)
		}
		w.block(block, tokens, &counts, start+blockSize >= len(data))
	}
	w.bits(0, 7)
	return binary.LittleEndian.AppendUint32(binary.LittleEndian.AppendUint32(w.data, crc32.ChecksumIEEE(data)), uint32(len(data)))
}

// A token copies length bytes from distance back or, with length 1, is one literal byte.
type token struct{ length, distance uint16 }

// cheapest returns the tokens that spell block in the fewest bits, if symbols are as
// common as counts says. It is a shortest path, with an edge for each token.
func cheapest(block []byte, matches [][]token, counts *symbolCounts) []token {
	mainBits, distanceBits := entropies(counts.main[:]), entropies(counts.distance[:])
	var lengthBits [maxMatch + 1]float32
	for length := minMatch; length <= maxMatch; length++ {
		symbol, extra, _ := lengthCode(length)
		lengthBits[length] = mainBits[symbol] + float32(extra)
	}

	cost, last := slices.Repeat([]float32{math.MaxFloat32}, len(block)+1), make([]token, len(block)+1)
	cost[0] = 0
	for i, b := range block {
		if c := cost[i] + mainBits[b]; c < cost[i+1] {
			cost[i+1], last[i+1] = c, token{length: 1}
		}
		length := minMatch
		for _, m := range matches[i] {
			symbol, extra, _ := distanceCode(int(m.distance))
			base, longest := cost[i]+distanceBits[symbol]+float32(extra), min(int(m.length), len(block)-i)
			if longest == maxMatch { // inside a long repeat, shorter copies gain nothing
				length = maxMatch
			}
			for ; length <= longest; length++ {
				if c := base + lengthBits[length]; c < cost[i+length] {
					cost[i+length], last[i+length] = c, token{uint16(length), m.distance}
				}
			}
		}
	}
	var tokens []token
	for i := len(block); i > 0; i -= int(last[i].length) {
		tokens = append(tokens, last[i])
	}
	slices.Reverse(tokens)
	return tokens
}

// entropies returns each symbol's ideal length in bits. An unseen one counts as half seen.
func entropies(counts []int) []float32 {
	total := float64(len(counts)) / 2
	for _, n := range counts {
		total += float64(n)
	}
	bits := make([]float32, len(counts))
	for i, n := range counts {
		bits[i] = float32(math.Log2(total / (float64(n) + 0.5)))
	}
	return bits
}
