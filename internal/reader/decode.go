package reader

import (
	"bytes"
	"errors"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/paretoscope/paretoscope/internal/table"
)

// otherFormats are files that users may well try, by their first bytes.
var otherFormats = []struct{ magic, name string }{
	{"\xd0\xcf\x11\xe0", "an old-style or password-protected Excel workbook"},
	{"PAR1", "a Parquet file"},
	{"ARROW1", "an Arrow file"},
	{"\x93NUMPY", "a NumPy array"},
	{"\x89HDF", "an HDF5 file"},
	{"SQLite format", "an SQLite database"},
	{"%PDF", "a PDF"},
	{"\x89PNG", "an image"},
	{"\xff\xd8\xff", "an image"},
	{"BZh9", "a bzip2 archive"},
	{"\xfd7zXZ", "an xz archive"},
	{"\x28\xb5\x2f\xfd", "a Zstandard archive"},
	{"\xff\xfe\x00\x00", "UTF-32 text"},
	{"<?xml", "XML"},
	{"<!DOCTYPE", "a web page"},
}

// decode returns the file as UTF-8 whose lines all end in a line feed.
func decode(data []byte) (text []byte, notes []string, err error) {
	for _, f := range otherFormats {
		if bytes.HasPrefix(data, []byte(f.magic)) {
			return nil, nil, fmt.Errorf("this is %s; save it as UTF-8 CSV, JSON or xlsx", f.name)
		}
	}
	if order, ok := utf16Order(data); ok {
		if data, err = unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data); err != nil {
			return nil, nil, fmt.Errorf("the UTF-16 text is damaged: %w", err)
		}
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	if isBinary(data) {
		return nil, nil, errors.New("this is binary data, not a table; save it as CSV, JSON or xlsx")
	}
	if !utf8.Valid(data) {
		data = fromWindows1252(data)
		notes = append(notes, "The encoding is not UTF-8, so it was read as Windows-1252. If names look wrong, save the file as UTF-8.")
	}
	if len(data) > table.MaxBytes {
		return nil, nil, fmt.Errorf("as UTF-8, %w", ErrTooLarge)
	}
	data = bytes.TrimRight(unfence(data), "\r\n \x00\x1a")
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, nil, errors.New("the file is empty")
	}
	// A carriage return before a line feed is mere padding; one alone ends a line.
	for rest := data; ; {
		i := bytes.IndexByte(rest, '\r')
		if i < 0 {
			return append(data, '\n'), notes, nil
		}
		if rest[i+1] != '\n' {
			rest[i] = '\n'
		}
		rest = rest[i+1:]
	}
}

// utf16Order recognises UTF-16 by its mark, or by the zero half of each digit
// and separator.
func utf16Order(data []byte) (unicode.Endianness, bool) {
	head := data[:min(len(data), 512)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(head, []byte{0xff, 0xfe}), zeros[1] > len(head)/4 && zeros[0] <= zeros[1]/8:
		return unicode.LittleEndian, true
	case bytes.HasPrefix(head, []byte{0xfe, 0xff}), zeros[0] > len(head)/4 && zeros[1] <= zeros[0]/8:
		return unicode.BigEndian, true
	}
	return unicode.LittleEndian, false
}

func isBinary(data []byte) bool {
	head, controls := data[:min(len(data), 4096)], 0
	for _, b := range head {
		if b < '\t' || b > '\r' && b < 0x1a {
			controls++
		}
	}
	return controls > 2+len(head)/32
}

// fromWindows1252 converts the bytes that are not UTF-8 and keeps the rest, which
// also mends a UTF-8 file with a few stray bytes.
func fromWindows1252(data []byte) []byte {
	text := make([]byte, 0, len(data)+len(data)/8)
	for len(data) > 0 && len(text) <= table.MaxBytes {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text, data = utf8.AppendRune(text, r), data[size:]
	}
	return text
}

// unfence strips the Markdown code fence from text copied out of a chat or README.
func unfence(data []byte) []byte {
	if text := bytes.TrimSpace(data); bytes.HasPrefix(text, []byte("```")) {
		if i := bytes.IndexAny(text, "\r\n"); i >= 0 {
			return bytes.TrimSuffix(text[i:], []byte("```"))
		}
	}
	return data
}
