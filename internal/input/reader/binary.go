package reader

import (
	"bytes"
	"errors"
	"fmt"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

const (
	saveAsCSV = "save it as CSV, xlsx or Parquet"
	unpackIt  = "unpack it first"
)

// unread are files that users may well try, by their first bytes, with what to do.
var unread = []struct{ magic, name, advice string }{
	{"\xd0\xcf\x11\xe0", "an old-style (xls) or password-protected Excel workbook", "save it as xlsx without a password, or as CSV"},
	{"ARROW1", "an Arrow or Feather file", saveAsCSV},
	{"\x89HDF", "an HDF5 file", saveAsCSV},
	{"MATLAB ", "a MATLAB file", "write it as CSV with writematrix"},
	{"\x80\x04\x95", "a Python pickle", saveAsCSV},
	{"\x80\x05\x95", "a Python pickle", saveAsCSV},
	{"X\n\x00\x00\x00", "R data", "write it as CSV with write.csv"},
	{"RDX", "R data", "write it as CSV with write.csv"},
	{"SQLite format", "an SQLite database", "export the table as CSV"},
	{"\x89PNG", "an image", "copy the table's text and paste that"},
	{"\xff\xd8\xff", "an image", "copy the table's text and paste that"},
	{"BZh", "a bzip2 archive", unpackIt},
	{"\xfd7zXZ", "an xz archive", unpackIt},
	{"7z\xbc\xaf", "a 7-Zip archive", unpackIt},
	{"\x28\xb5\x2f\xfd", "a Zstandard archive", unpackIt},
}

// readBinary reads a file that is not text, or names its format. It returns
// neither a table nor an error for any other.
func readBinary(data []byte, o Options) (*table.Table, error) {
	starts := func(magic string) bool { return bytes.HasPrefix(data, []byte(magic)) }
	switch head := data[:min(len(data), 256)]; {
	case starts("%PDF-"):
		return nil, errors.New("this is a PDF; copy the table's text and paste that, or open its LaTeX source")
	case utf8.Valid(head) && !bytes.ContainsFunc(head, isControl): // a header may start with PAR1
		return nil, nil
	case starts("PK\x03\x04"):
		return o.Workbook.call(data, o, needsWorkbook)
	case starts("\x93NUMPY"):
		return o.NumPy.call(data, o, needsDataset)
	case starts("PAR1") && (len(data) > 4 && data[4] == 0x15 || bytes.HasSuffix(data, []byte("\x00PAR1"))): // a page, or a footer's length
		return o.Parquet.call(data, o, needsDataset)
	}
	for _, f := range unread {
		if starts(f.magic) && (f.magic[0] >= utf8.RuneSelf || bytes.ContainsFunc(data[:min(len(data), 256)], isControl)) {
			return nil, fmt.Errorf("this is %s; %s", f.name, f.advice)
		}
	}
	return nil, nil
}

func isControl(r rune) bool { return r < '\t' || r > '\r' && r < 0x1a }

func isBinary(data []byte) bool {
	head, controls := data[:min(len(data), 4096)], 0
	for _, b := range head {
		controls += boolInt(isControl(rune(b)))
	}
	return controls > 2+len(head)/32
}
