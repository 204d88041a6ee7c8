package table

import (
	"encoding/binary"
	"math/bits"
)

// pair returns two raw cells of a row. It fails for a row whose cells may have
// shifted: one with too many, or with too few where none can be empty.
func (t *Table) pair(row, i, j int) (x, y []byte, ok bool) {
	line, column := t.line(row), 0
	if x, y, ok := t.simplePair(line, i, j); ok {
		return x, y, true
	}
	for at, last := 0, false; !last; column++ {
		var from, to int
		from, to, at, last = t.Separator.next(line, at)
		if column == i {
			x = line[from:to]
		}
		if column == j {
			y = line[from:to]
		}
		if column >= len(t.Columns) && unquote(line[from:to]) != "" {
			return nil, nil, false
		}
	}
	return x, y, column >= len(t.Columns) || !t.Separator.Loose() || t.Ragged
}

// simplePair is pair for the usual row, which has no quotes and a cell for each
// column, and no padding around the two. It looks at eight bytes at once.
func (t *Table) simplePair(line []byte, i, j int) (x, y []byte, ok bool) {
	if len(line) < 8 || t.Separator.Loose() {
		return nil, nil, false
	}
	column, from := 0, 0
	for at := 0; at < len(line); at += 8 {
		start := min(at, len(line)-8) // the last word overlaps the one before
		w := binary.LittleEndian.Uint64(line[start:]) >> (8 * (at - start))
		if matches(w, '"') != 0 {
			return nil, nil, false
		}
		for ends := matches(w, byte(t.Separator)) | matches(w, '\n'); ends != 0; ends &= ends - 1 {
			to := at + bits.TrailingZeros64(ends)/8
			if column == i {
				x = line[from:to]
			}
			if column == j {
				y = line[from:to]
			}
			column, from = column+1, to+1
		}
	}
	x, y = trimReturn(x), trimReturn(y)
	return x, y, column == len(t.Columns) && isUnpadded(x) && isUnpadded(y)
}

// matches returns a word with the top bit set in each byte where w has c.
func matches(w uint64, c byte) uint64 {
	const low = 0x7f * ones
	w ^= uint64(c) * ones
	return ^((w&low + low) | w | low) // only a zero byte carries nothing into its top bit
}

func trimReturn(cell []byte) []byte {
	if n := len(cell); n > 0 && cell[n-1] == '\r' {
		return cell[:n-1]
	}
	return cell
}

func isUnpadded(cell []byte) bool { return len(cell) == 0 || cell[0] > ' ' && cell[len(cell)-1] > ' ' }
