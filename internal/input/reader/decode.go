package reader

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/paretoscope/paretoscope/internal/base/parallel"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// An Encoding is one that the page offers. The command takes any name.
type Encoding struct{ Name, Label string }

// Encodings lists them.
var Encodings = []Encoding{
	{"utf-8", "Unicode (UTF-8)"}, {"utf-16le", "Unicode (UTF-16LE)"}, {"utf-16be", "Unicode (UTF-16BE)"},
	{"windows-1252", "Western (Windows-1252)"}, {"macintosh", "Western (Mac)"}, {"cp850", "Western (DOS)"},
	{"windows-1250", "Central European (Windows-1250)"}, {"iso-8859-2", "Central European (ISO 8859-2)"},
	{"windows-1251", "Cyrillic (Windows-1251)"}, {"koi8-r", "Cyrillic (KOI8-R)"}, {"windows-1253", "Greek (Windows-1253)"},
	{"windows-1254", "Turkish (Windows-1254)"}, {"windows-1255", "Hebrew (Windows-1255)"}, {"windows-1256", "Arabic (Windows-1256)"},
	{"windows-1257", "Baltic (Windows-1257)"}, {"windows-1258", "Vietnamese (Windows-1258)"}, {"windows-874", "Thai (Windows-874)"},
	{"shift_jis", "Japanese (Shift-JIS)"}, {"euc-jp", "Japanese (EUC-JP)"}, {"gb18030", "Chinese, simplified (GBK, GB18030)"},
	{"big5", "Chinese, traditional (Big5)"}, {"euc-kr", "Korean (EUC-KR)"},
}

// toUTF8 converts the file from the encoding that the user names or the file marks.
func toUTF8(data []byte, o Options) ([]byte, error) {
	name := cmp.Or(o.Encoding, declaredEncoding(data))
	var e encoding.Encoding
	if name != "" {
		if o.Charset == nil {
			return nil, needsMarkup
		}
		var err error
		e, err = o.Charset(name)
		if err != nil {
			return nil, err
		}
	} else if order, ok := utf16Order(data); ok {
		e = unicode.UTF16(order, unicode.UseBOM)
	} else {
		return data, nil
	}
	decoder := transform.Transformer(e.NewDecoder())
	if !isUTF32(data) { // whose mark starts as UTF-16's does
		decoder = unicode.BOMOverride(decoder)
	}
	text, _, err := transform.Bytes(decoder, data)
	if err != nil {
		return nil, fmt.Errorf("the text cannot be decoded: %w", err)
	}
	return text, nil
}

func isUTF32(data []byte) bool {
	return bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")) || bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff"))
}

// declaredEncoding returns the encoding that a byte-order mark gives for UTF-32,
// or a web page for itself, or "".
func declaredEncoding(data []byte) string {
	if isUTF32(data) {
		return "utf-32"
	}
	head := bytes.ToLower(data[:min(len(data), 2048)])
	_, meta, _ := bytes.Cut(head, []byte("<meta"))
	_, name, declared := bytes.Cut(meta, []byte("charset="))
	if !declared || utf8.Valid(data) { // a pasted page is UTF-8 whatever it says
		return ""
	}
	name = bytes.TrimLeft(name, `"' `)
	return string(name[:max(0, bytes.IndexAny(name, `"' ;/>`))])
}

// decode returns the file as UTF-8 whose lines all end in a line feed. guessed
// says that its encoding is unknown, and was taken to be Windows-1252.
func decode(data []byte, o Options) (text []byte, guessed bool, err error) {
	data, err = toUTF8(data, o)
	if err != nil {
		return nil, false, err
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	if isBinary(data) {
		return nil, false, errors.New("this is binary data, not a table; " + saveAsCSV)
	}
	valid, returns := survey(data)
	guessed = !valid
	if guessed {
		data = fromWindows1252(data)
	}
	if len(data) > table.MaxBytes {
		return nil, false, fmt.Errorf("as UTF-8, %w", ErrTooLarge)
	}
	data = bytes.TrimRight(unfence(fromTerminal(data)), "\r\n \x00\x1a")
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, false, errors.New("the file is empty")
	}
	// A carriage return before a line feed is mere padding; one alone ends a line.
	for rest := data; returns; {
		i := bytes.IndexByte(rest, '\r')
		if i < 0 {
			break
		}
		if rest[i+1] != '\n' {
			rest[i] = '\n'
		}
		rest = rest[i+1:]
	}
	return append(data, '\n'), guessed, nil
}

// survey reports whether data is valid UTF-8, and whether it has a carriage return.
func survey(data []byte) (valid, returns bool) {
	runeAt := func(i int) int { // so that no part ends inside a rune
		for last := min(len(data), i+utf8.UTFMax-1); i > 0 && i < last && !utf8.RuneStart(data[i]); {
			i++
		}
		return i
	}
	parts, _ := parallel.Map(len(data), partSize, nil, func(from, to int) [2]bool {
		part := data[runeAt(from):runeAt(to)]
		return [2]bool{utf8.Valid(part), bytes.IndexByte(part, '\r') >= 0}
	})
	valid = true
	for _, found := range parts {
		valid, returns = valid && found[0], returns || found[1]
	}
	return valid, returns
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
