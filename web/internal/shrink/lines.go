package shrink

import (
	"bytes"
	"encoding/binary"
)

// The layout of Go's function table, as runtime.pcHeader and runtime._func give it.
// The magic number changes whenever the layout does, and then nothing is stripped.
const (
	tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	headerFuncs   = 8
	headerUnits   = 40
	headerValues  = 56
	headerRecords = 64
	headerEnd     = 72

	funcStack     = 16
	funcFile      = 20 // and the line after it
	funcDataCount = 28
	funcUnit      = 32 // and the first line after it
	funcData      = 44
)

// stripLines zeroes, in a program's memory, the tables that map code to files and
// lines. The runtime takes a zero offset to mean that there is no table, and prints
// "?". What the collector and growing stacks need, and function names, all stay.
func stripLines(memory []byte) {
	start := bytes.Index(memory, []byte(tableMagic))
	if start < 0 || start != bytes.LastIndex(memory, []byte(tableMagic)) {
		return
	}
	table := memory[start:]
	header := func(at int) int { return int(binary.LittleEndian.Uint64(table[at:])) }
	word := func(b []byte, at int) int { return int(binary.LittleEndian.Uint32(b[at:])) }
	if len(table) < headerEnd || header(headerUnits) > header(headerValues) || header(headerValues) > header(headerRecords) || header(headerRecords) > len(table) {
		return
	}
	values, records := table[header(headerValues):header(headerRecords)], table[header(headerRecords):]

	// Functions share equal tables, so copy out those that stay before clearing any.
	kept := make([]byte, len(values))
	keep := func(at int) {
		if at != 0 {
			copy(kept[at:], values[at:at+valuesLength(values[at:])])
		}
	}
	for i := range header(headerFuncs) {
		record := records[word(records, 8*i+4):]
		keep(word(record, funcStack))
		for j := range word(record, funcDataCount) {
			keep(word(record, funcData+4*j))
		}
		clear(record[funcFile : funcFile+8])
		clear(record[funcUnit : funcUnit+8])
	}
	copy(values, kept)
	clear(table[header(headerUnits):header(headerValues)]) // the files' names
}

// valuesLength measures one table: pairs of varints, up to a later pair that starts with 0.
func valuesLength(values []byte) int {
	n := 0
	for n == 0 || values[n] != 0 {
		for range 2 {
			_, size := binary.Uvarint(values[n:])
			n += size
		}
	}
	return n + 1
}
