package export

import "io"

// pieceSize is about how much of a file is held before it is written. All rows of
// the largest table would not fit in wasm's memory beside the table.
const pieceSize = 64 << 10

// An output gathers a file's text, and writes it in pieces.
type output struct {
	w    io.Writer
	text []byte
	err  error // of the first write that failed
}

// spill writes the text if there is a piece of it, and reports whether to go on.
func (o *output) spill() bool { return len(o.text) < pieceSize || o.flush() == nil }

func (o *output) flush() error {
	if o.err == nil {
		_, o.err = o.w.Write(o.text)
	}
	o.text = o.text[:0]
	return o.err
}
