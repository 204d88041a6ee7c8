// Package reader turns a file, in any format and dialect that users bring, into
// a table. The page and the command line both read through it.
//
// It goes by content, never by a file's name. What it has to guess and could get
// wrong goes into the table's notes.
package reader

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// Options overrule the reader's guesses. The zero value guesses everything.
type Options struct {
	Separator table.Separator
	Header    string // "yes" or "no"
	Sheet     string // a workbook's sheet or a document's table, by name or 1-based number
	Encoding  string // of a text file, by name

	// AnyColumns lets a table pass that has nothing to plot, unless another in its file has.
	AnyColumns bool

	Libraries

	Progress pace.Func // hears what share of the text is read
}

// Errors that callers act on.
var (
	ErrTooLarge = fmt.Errorf("the data is larger than the limit of %d MB", table.MaxBytes/1_000_000)
	errTooLong  = fmt.Errorf("there are more rows than the limit of %d million", table.MaxRows/1_000_000)
	errTooWide  = fmt.Errorf("there are more columns than the limit of %d", table.MaxColumns)
)

// ReadAll reads r up to the size limit. Given the right size, it allocates once.
func ReadAll(r io.Reader, size int64) ([]byte, error) {
	if size > table.MaxBytes {
		return nil, ErrTooLarge
	}
	buf := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := buf.ReadFrom(io.LimitReader(r, table.MaxBytes+1)); err != nil {
		return nil, err
	}
	if buf.Len() > table.MaxBytes {
		return nil, ErrTooLarge
	}
	return buf.Bytes(), nil
}

// Read makes a table of a file's bytes, which it may overwrite and keep. The
// table has at least one row and two numeric columns.
func Read(name string, data []byte, o Options) (*table.Table, error) {
	t, err := read(data, o)
	if empty := new(emptyError); o.AnyColumns && errors.As(err, empty) && empty.table != nil {
		t, err = empty.table, nil
	}
	if err != nil {
		return nil, err
	}
	t.Name = name
	return t, nil
}

func read(data []byte, o Options) (*table.Table, error) {
	data, err := gunzip(data)
	if err != nil {
		return nil, err
	}
	if t, err := readBinary(data, o); t != nil || err != nil {
		return t, err
	}
	text, guessed, err := decode(data, o)
	if err != nil {
		return nil, err
	}
	t, err := readText(text, o)
	switch {
	case !guessed || errors.As(err, new(Missing)):
	case err != nil:
		err = fmt.Errorf("the text is not UTF-8, so %s. As Windows-1252, %w", nameEncoding, err)
	default:
		t.Notes = slices.Insert(t.Notes, 0, "The text is not UTF-8, and was read as Windows-1252. If names look wrong, "+nameEncoding+".")
	}
	return t, err
}

const nameEncoding = "name its encoding with --encoding or in the page's reading options"

func readText(text []byte, o Options) (*table.Table, error) {
	if o.Separator != 0 {
		return readPlain(text, o)
	}
	if looksLikeJSON(text) {
		t, err := readJSON(text, o)
		if errors.As(err, new(syntaxError)) {
			if t, err := readArray(text, o); t != nil || err != nil {
				return t, err
			}
		}
		return t, err
	}
	if l := languageOf(text); l != "" && !isDelimited(text) {
		if t, err := readDocument(text, l, o); t != nil || err != nil {
			return t, err
		}
	}
	if looksLikeYAML(text) {
		return nil, errYAML
	}
	if t, err := readArray(text, o); t != nil || err != nil {
		return t, err
	}
	return readPlain(text, o)
}

// readPlain reads rows that have no markup.
func readPlain(text []byte, o Options) (*table.Table, error) {
	if (o.Separator == 0 || o.Separator.Loose()) && isPrintedMatrix(text) {
		return readMatrix(text, o)
	}
	return readDelimited(text, o, "")
}

// Cells makes a table of comma-separated rows that a program wrote, with decimal
// points, from cells that a person laid out.
func Cells(rows []byte, o Options) (*table.Table, error) {
	o.Separator = table.Comma
	return readDelimited(rows, o, table.DecimalPoint)
}

func gunzip(data []byte) ([]byte, error) {
	if len(data) < 4 || data[0] != 0x1f || data[1] != 0x8b {
		return data, nil
	}
	// The last four bytes give the unpacked size, unless the file is cut short.
	// Deflate packs at most 1032 to 1, so a larger claim is no size at all.
	size := int64(binary.LittleEndian.Uint32(data[len(data)-4:]))
	if size > 1032*int64(len(data)) {
		size = 0
	}
	z, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		data, err = ReadAll(z, size)
	}
	if errors.Is(err, ErrTooLarge) {
		return nil, fmt.Errorf("unpacked, %w, or the gzip file is cut short", err)
	} else if err != nil {
		return nil, fmt.Errorf("the gzip file is damaged or cut short: %w", err)
	}
	return data, nil
}

// finish types the columns, names those that have no name, and checks that there
// is something to plot.
func finish(t *table.Table, names []string, width int) (*table.Table, error) {
	if t.Len() == 0 {
		return nil, emptyError{error: errors.New("there are no data rows")}
	}
	if width > table.MaxColumns {
		return nil, errTooWide
	}
	t.Columns = make([]table.Column, max(1, width))
	for i := range min(len(names), width) {
		t.Columns[i].Name = names[i]
	}
	// Only a first column is an index for having no name.
	for i := range t.Columns {
		if c := &t.Columns[i]; c.Name == "" && (i > 0 || names == nil) {
			c.Name = fmt.Sprintf("column %d", i+1)
		}
	}
	t.Profile(names != nil)
	if t.Columns[0].Name == "" {
		t.Columns[0].Name = "column 1"
	}
	if len(t.Head()) > table.MaxLine {
		return nil, errors.New("the column names are longer than the limit of 1 MB")
	}
	if x, y, _ := t.Defaults(); x < 0 && t.Len() == 1 {
		return nil, emptyError{error: fmt.Errorf("there are no data rows, only %s", table.Quoted(t.Row(0)))}
	} else if y < 0 {
		return nil, emptyError{fmt.Errorf("two columns of numbers are needed, but the first row reads %s", table.Quoted(t.Row(0))), t}
	}
	return t, nil
}
