package table

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math/bits"
	"strings"
)

// A Separator is what stands between the cells of a row.
type Separator byte

// The separators.
const (
	Comma     Separator = ','
	Semicolon Separator = ';'
	Tab       Separator = '\t'
	Pipe      Separator = '|'
	Spaces    Separator = ' ' // any run of spaces and tabs
	Aligned   Separator = 'A' // a tab or two spaces at least, so that a cell can hold single ones
)

// Separators lists them all, in the order in which they are preferred.
var Separators = []Separator{Tab, Semicolon, Pipe, Comma, Spaces, Aligned}

var separatorNames = map[Separator]string{
	Comma: "comma", Semicolon: "semicolon", Tab: "tab", Pipe: "pipe", Spaces: "space", Aligned: "aligned",
}

func (s Separator) String() string { return separatorNames[s] }

// ParseSeparator returns the separator with this name or character, or 0.
func ParseSeparator(name string) Separator {
	for _, s := range Separators {
		if name == s.String() || name == string(rune(s)) {
			return s
		}
	}
	return 0
}

// Loose reports whether runs of s count as one, so that no cell can be empty.
func (s Separator) Loose() bool { return s == Spaces || s == Aligned }

// pads reports whether c may surround a cell without being part of it.
func (s Separator) pads(c byte) bool { return c == ' ' || c == '\r' || c == '\t' && s != Tab }

// next finds the cell at or after text[i]. It returns the cell's extent, quotes
// included, and where the following cell starts; last says that the row ends
// there instead. The text must end in a line feed.
//
// A quote is special only at a cell's start, so 5" is an ordinary cell.
func (s Separator) next(text []byte, i int) (from, to, after int, last bool) {
	for s.pads(text[i]) {
		i++
	}
	from = i
	if text[i] == '"' {
		i = closingQuote(text, i)
	}
	if s.Loose() {
		for text[i] != '\n' && (!s.pads(text[i]) || s == Aligned && text[i] == ' ' && text[i+1] > ' ') {
			i++
		}
		to = i
		for s.pads(text[i]) {
			i++
		}
		if text[i] == '#' && text[i+1] == ' ' { // a comment after the cells
			i += bytes.IndexByte(text[i:], '\n')
		}
		if text[i] == '\n' {
			return from, to, i + 1, true
		}
		return from, to, i, false
	}
	i = s.cellEnd(text, i)
	to = i
	for to > from && s.pads(text[to-1]) {
		to--
	}
	return from, to, i + 1, text[i] == '\n'
}

// cellEnd returns the position of the first separator or line feed from text[i] on.
func (s Separator) cellEnd(text []byte, i int) int {
	for ; i+8 <= len(text); i += 8 {
		w := binary.LittleEndian.Uint64(text[i:])
		if found := matches(w, byte(s)) | matches(w, '\n'); found != 0 {
			return i + bits.TrailingZeros64(found)/8
		}
	}
	for text[i] != byte(s) && text[i] != '\n' {
		i++
	}
	return i
}

// matches returns a word with the top bit set in each byte where w has c.
func matches(w uint64, c byte) uint64 {
	const low = 0x7f * ones
	w ^= uint64(c) * ones
	return ^((w&low + low) | w | low) // only a zero byte carries nothing into its top bit
}

// closingQuote returns the position of the quote that closes the one at text[i],
// or of the final line feed if none does.
func closingQuote(text []byte, i int) int {
	for i++; i < len(text)-1; i++ {
		if text[i] == '"' {
			if text[i+1] != '"' {
				break
			}
			i++
		}
	}
	return i
}

// Errors from RowLength.
var (
	ErrQuote = errors.New("a quotation mark opens a cell and none closes it")
	ErrLine  = errors.New("the line is longer than the limit of 1 MB")
)

// RowLength returns the length of the first row of text, which may span lines
// inside quotes. The text must end in a line feed.
func (s Separator) RowLength(text []byte) (int, error) {
	n := bytes.IndexByte(text, '\n') + 1
	if n <= MaxLine && bytes.IndexByte(text[:n], '"') >= 0 {
		for i, last := 0, false; !last; n = i {
			var from, to int
			from, to, i, last = s.next(text, i)
			// A stray quote must not swallow rows: a cell may run over a line's
			// end only if it closes properly.
			if cell := text[from:to]; len(cell) > 0 && cell[0] == '"' {
				end := closingQuote(text, from)
				if text[end] != '"' || end != to-1 && bytes.IndexByte(cell, '\n') >= 0 {
					return 0, ErrQuote
				}
			}
		}
	}
	if n > MaxLine {
		return 0, ErrLine
	}
	return n, nil
}

// Split returns the cells of one row, which must end in a line feed.
func (s Separator) Split(row []byte) []string {
	var cells []string
	for i, last := 0, false; !last; {
		var from, to int
		from, to, i, last = s.next(row, i)
		cells = append(cells, unquote(row[from:to]))
	}
	return cells
}

func unquote(cell []byte) string { return string(cellText(cell)) }

// cellText returns a cell without its quotes. It allocates only for one with a quotation mark inside them.
func cellText(cell []byte) []byte {
	if n := len(cell); n >= 2 && cell[0] == '"' && cell[n-1] == '"' {
		cell = cell[1 : n-1]
		if bytes.IndexByte(cell, '"') >= 0 {
			cell = bytes.ReplaceAll(cell, []byte(`""`), []byte(`"`))
		}
	}
	return bytes.TrimSpace(cell)
}

// AppendCell appends a cell to a comma-separated row, in quotes if it needs them.
func AppendCell(row []byte, cell string) []byte {
	if !strings.ContainsAny(cell, ",;\"\t\r\n") && !strings.HasPrefix(cell, "#") {
		return append(row, cell...)
	}
	row = append(row, '"')
	row = append(row, strings.ReplaceAll(cell, `"`, `""`)...)
	return append(row, '"')
}

// AppendRow appends a comma-separated row and its line feed.
func AppendRow(text []byte, cells []string) []byte {
	for i, cell := range cells {
		if i > 0 {
			text = append(text, ',')
		}
		text = AppendCell(text, cell)
	}
	return append(text, '\n')
}
