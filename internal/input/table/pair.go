package table

// pair returns two raw cells of a row. It fails for a row whose cells may have
// shifted: one with too many, or with too few where none can be empty.
func (t *Table) pair(row, i, j int) (x, y []byte, ok bool) {
	line, column := t.line(row), 0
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

// A numeral is a cell that holds a plain number, with its value under each decimal convention.
type numeral struct {
	text         []byte
	point, comma float64
}

// numerals is pair for the usual row, which has a cell for each column and nothing but a
// plain number in these two. It parses them as it goes, and so reads each byte once.
// If i equals j, it fills only x.
func (t *Table) numerals(row, i, j int, x, y *numeral) bool {
	sep, text, at := t.Separator, t.Text, int(t.Starts[row])
	if sep.Loose() {
		return false
	}
	for column := range t.Columns {
		switch {
		case column == i || column == j:
			n := x
			if column != i {
				n = y
			}
			var length int
			n.point, n.comma, length = plainPrefix(text[at:])
			n.text = text[at : at+length]
			at += length
			if text[at] == '\r' {
				at++
			}
			if length == 0 {
				return false
			}
		case text[at] <= '"': // it may be quoted, after padding too
			_, _, at, _ = sep.next(text, at)
			at--
		default:
			at = sep.cellEnd(text, at)
		}
		if text[at] != byte(sep) {
			return text[at] == '\n' && column == len(t.Columns)-1
		}
		at++
	}
	return false
}
