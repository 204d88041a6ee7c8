package reader

import (
	"bytes"
	"slices"
	"strings"
)

var spreadSigns = []string{"±", "+/-", "+-"}

// mendSpreads makes one cell of an "a ± b" that spaces have cut apart, or two if the
// header names both, as in "Score  Error". fitOf measures a text.
func mendSpreads(text []byte, f fit, fitOf func([]byte) fit) ([]byte, fit) {
	if len(f.rows) == 0 {
		return text, f
	}
	head := text[:f.rows[len(f.rows)-1].end]
	cut := f.cutsSpreads()
	// Without a header that fits, the cause may be a sign that clings to its spread, or decimal commas.
	if !cut && (f.heads() || !slices.ContainsFunc(spreadSigns, func(sign string) bool { return bytes.Contains(head, []byte(" "+sign)) })) {
		return text, f
	}
	joined := fitOf(respace(head, false)).heads()
	apart := !joined && fitOf(respace(head, true)).heads()
	if !cut && !joined && !apart {
		return text, f
	}
	text = respace(text, apart)
	return text, fitOf(text)
}

// cutsSpreads reports whether spaces separate the cells, and a cell among numbers ends in a spread's sign.
func (f fit) cutsSpreads() bool {
	return f.sep.Loose() && slices.ContainsFunc(f.rows, func(r row) bool {
		return r.numbers > 0 && !r.comment && slices.ContainsFunc(r.cells, func(cell string) bool {
			return slices.ContainsFunc(spreadSigns, func(sign string) bool { return strings.HasSuffix(cell, sign) })
		})
	})
}

// respace returns the text without the spaces around each sign, or if apart is set, with a gap in its place.
func respace(text []byte, apart bool) []byte {
	for _, sign := range spreadSigns {
		mended := make([]byte, 0, len(text))
		for {
			before, after, found := bytes.Cut(text, []byte(sign))
			if !found {
				mended = append(mended, before...)
				break
			}
			text = bytes.TrimLeft(after, " \t")
			switch {
			case text[0] == '-': // a rule, such as +----+
				mended = append(append(mended, before...), sign...)
			case apart:
				mended = append(append(mended, before...), "  "...)
			default:
				mended = append(append(mended, bytes.TrimRight(before, " \t")...), sign...)
			}
		}
		text = mended
	}
	return text
}
