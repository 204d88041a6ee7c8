package shrink

import (
	"bytes"
	"encoding/binary"
	"slices"
	"strings"
)

// The linker's -s and -w leave in what only a printed stack trace reads: names, files, lines
// and the layout of arguments. That is a tenth of the download, and the page prints no trace.
// It lies in the runtime's function table, whose layout below is that of Go 1.26: see pcHeader
// in runtime/symtab.go, _func in runtime/runtime2.go, and the indices in internal/abi/symtab.go.

// ofKnownGo reports whether a module's table has that layout. Its producers section gives
// the compiler's name and version, each after its length.
func ofKnownGo(module []byte) bool {
	_, version, _ := bytes.Cut(module, []byte("\x0eGo cmd/compile"))
	return len(version) > 0 && bytes.HasPrefix(version[1:], []byte("go1.26"))
}

// tableMagic starts the table of a wasm module.
const tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// A tableHeader gives the offsets, from its own start, of the table's consecutive parts.
type tableHeader struct {
	Magic                                [len(tableMagic)]byte
	FuncCount, FileCount, _              uint64
	Names, Units, Files, PCValues, Funcs uint64
}

// A funcRecord describes one function. Two lists of offsets follow it: PCDataCount of further
// tables in PCValues, and FuncDataCount of other data.
type funcRecord struct {
	Entry, Name, Args, DeferReturn uint32
	SPTable, FileTable, LineTable  uint32 // offsets in PCValues, or 0 for none
	PCDataCount, Unit, StartLine   uint32
	ID, Flag, _, FuncDataCount     uint8
}

// Places in those two lists that nothing but a trace reads. The rest serve the collector and recover.
var (
	tracePCData   = []int{0, 3}    // UnsafePoint, as wasm never preempts; ArgLiveIndex
	traceFuncData = []int{5, 6, 7} // ArgInfo, ArgLiveInfo, WrapInfo
)

// keptNames replaces all names. The runtime tells its own goroutines by the prefix, finds two of
// reflect's functions by name, and takes a method's name apart to report a call on a nil pointer.
const keptNames = "\x00unnamed.(*type).method\x00runtime.unnamed\x00reflect.makeFuncStub\x00reflect.methodValueCall\x00"

// keptName returns the offset in keptNames of a function's new name.
func keptName(name string) uint32 {
	if strings.HasPrefix(name, "runtime.") {
		name = "runtime.unnamed"
	}
	return uint32(1 + max(0, strings.Index(keptNames, "\x00"+name+"\x00")))
}

var order = binary.LittleEndian

// clearTraces overwrites with zeros what only stack traces read of a module's memory. Nothing moves.
func clearTraces(memory []byte) error {
	start := bytes.Index(memory, []byte(tableMagic))
	if start < 0 {
		return errLayout
	}
	table := memory[start:]
	var h tableHeader
	if _, err := binary.Decode(table, order, &h); err != nil || !slices.IsSorted([]uint64{h.Names, h.Units, h.PCValues, h.Funcs, uint64(len(table))}) {
		return errLayout
	}
	names, pcValues, funcs := table[h.Names:h.Units], table[h.PCValues:h.Funcs], table[h.Funcs:]
	keptValues := make([]byte, len(pcValues))
	in := new(wasmReader)
	keep := func(offset uint32) {
		if offset != 0 {
			in.data = pcValues[offset:]
			copy(keptValues[offset:], in.pcTable())
		}
	}
	for i := range h.FuncCount {
		record := funcs[order.Uint32(funcs[8*i+4:]):] // an index of (entry, offset) pairs comes first
		var f funcRecord
		size, err := binary.Decode(record, order, &f)
		if err != nil {
			return errLayout
		}
		name, _, _ := bytes.Cut(names[f.Name:], []byte{0})
		f.Name, f.FileTable, f.LineTable, f.Unit, f.StartLine = keptName(string(name)), 0, 0, 0, 0
		_, _ = binary.Encode(record, order, f) // it fits where it was read

		keep(f.SPTable)
		for j := range int(f.PCDataCount) {
			if slot := record[size+4*j:]; slices.Contains(tracePCData, j) {
				order.PutUint32(slot, 0)
			} else {
				keep(order.Uint32(slot))
			}
		}
		for j := range int(f.FuncDataCount) {
			if slices.Contains(traceFuncData, j) {
				order.PutUint32(record[size+4*(int(f.PCDataCount)+j):], ^uint32(0)) // none
			}
		}
	}
	clear(table[h.Names:h.PCValues])
	copy(names, keptNames)
	copy(pcValues, keptValues)
	return in.err
}

// pcTable reads one table of PCValues: pairs of varints, up to a later pair's first byte of 0.
func (r *wasmReader) pcTable() []byte {
	data := r.data
	for first := true; len(r.data) > 0 && r.err == nil && (first || r.data[0] != 0); first = false {
		r.skipNumber()
		r.skipNumber()
	}
	return data[:len(data)-len(r.data)]
}

// skipNumber passes over a varint of any size.
func (r *wasmReader) skipNumber() {
	for more := true; more; {
		more = r.bytes(1)[0] >= 0x80
	}
}
