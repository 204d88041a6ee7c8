// Package shrink makes a wasm module from Go smaller to download, without wasm-opt,
// which users would have to install.
package shrink

import (
	"encoding/binary"
	"errors"
)

// Bytes of the WebAssembly binary format.
const (
	headerSize       = 8
	dataSection      = 11
	dataCountSection = 12
	opI32Const       = 0x41
	opEnd            = 0x0b
)

var errLayout = errors.New("the wasm module is not laid out as Go's linker used to")

// Module returns a module that behaves the same, except that its stack traces have no names
// or lines. Given a layout that it does not know, it fails.
//
// It rewrites the data as one segment. Go's linker leaves out every run of zeros, at
// the price of some 90,000 segment headers; zeros compress to nothing, and those do not.
func Module(module []byte) ([]byte, error) {
	in := &wasmReader{data: module}
	out := append([]byte(nil), in.bytes(headerSize)...)
	for len(in.data) > 0 && in.err == nil {
		id := in.bytes(1)[0]
		body := in.bytes(in.number())
		switch id {
		case dataCountSection:
			body = []byte{1}
		case dataSection:
			memory, err := readSegments(body)
			if err != nil {
				return nil, err
			}
			if ofKnownGo(module) {
				if err := clearTraces(memory); err != nil {
					return nil, err
				}
			}
			// One active segment, at address 0.
			body = append(binary.AppendUvarint([]byte{1, 0, opI32Const, 0, opEnd}, uint64(len(memory))), memory...)
		}
		out = append(binary.AppendUvarint(append(out, id), uint64(len(body))), body...)
	}
	return out, in.err
}

// readSegments returns the memory that a data section sets up.
func readSegments(section []byte) ([]byte, error) {
	in := &wasmReader{data: section}
	var memory []byte
	for range in.number() {
		kind := in.bytes(2)
		address := in.number() // signed, but never negative, and then both encodings read alike
		end := in.bytes(1)
		data := in.bytes(in.number())
		if in.err != nil || kind[0] != 0 || kind[1] != opI32Const || end[0] != opEnd {
			return nil, errLayout
		}
		memory = append(memory, make([]byte, max(0, address+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	return memory, in.err
}

// A wasmReader yields zeros once it has failed.
type wasmReader struct {
	data []byte
	err  error
}

func (r *wasmReader) bytes(n int) []byte {
	if n > len(r.data) {
		r.err, r.data = errLayout, nil
		return make([]byte, headerSize)
	}
	taken := r.data[:n]
	r.data = r.data[n:]
	return taken
}

func (r *wasmReader) number() int {
	n, size := binary.Uvarint(r.data)
	if size <= 0 || n > 1<<30 {
		r.err = errLayout
		return 0
	}
	r.data = r.data[size:]
	return int(n)
}
