package markup

import (
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// aliases are the names of Python and Windows that neither browsers nor IANA know.
var aliases = map[string]string{
	"cp932": "shift_jis", "shiftjis": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "euckr": "euc-kr", "eucjp": "euc-jp", "cp950": "big5",
	"cp874": "windows-874", "latin-1": "latin1", "latin-2": "latin2", "mac-roman": "macintosh", "macroman": "macintosh",
	"utf-8-sig": "utf-8", "utf16": "utf-16", "utf-16-le": "utf-16le", "utf-16-be": "utf-16be",
}

// Encoding returns the encoding with this name.
func Encoding(name string) (encoding.Encoding, error) {
	label := strings.ReplaceAll(strings.ToLower(strings.TrimSpace(name)), "_", "-")
	if alias, ok := aliases[label]; ok {
		label = alias
	}
	switch strings.ReplaceAll(label, "-", "") {
	case "utf32", "utf32le":
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), nil
	case "utf32be":
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM), nil
	}
	if e, err := htmlindex.Get(label); err == nil && e != encoding.Replacement {
		return e, nil
	}
	if e, err := ianaindex.IANA.Encoding(label); err == nil && e != nil {
		return e, nil
	}
	return nil, fmt.Errorf("there is no encoding %q; some are utf-8, utf-16, shift_jis, gbk, big5, euc-kr and windows-1251", table.Shorten(name, 40))
}
