package reader

import (
	"bytes"
	"errors"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// progressRows is how many rows are read between two reports of progress.
const progressRows = 1 << 16

// readDelimited reads text whose lines all end in a line feed.
func readDelimited(text []byte, o Options, decimal table.Decimal) (*table.Table, error) {
	// Excel's hint: a first line such as sep=;
	if line, _, _ := bytes.Cut(text[:min(len(text), 12)], []byte("\n")); bytes.HasPrefix(line, []byte("sep=")) && len(line) < 12 {
		if sep := table.ParseSeparator(strings.TrimSuffix(string(line[4:]), "\r")); sep != 0 {
			if o.Separator == 0 {
				o.Separator = sep
			}
			copy(text, bytes.Repeat([]byte(" "), len(line)))
		}
	}
	fitOf := bestFit
	if o.Separator != 0 {
		fitOf = func(text []byte) fit { return measure(text, o.Separator) }
	}
	f := fitOf(text)
	if f.isFramed(text) {
		unframe(text)
		f = measure(text, f.sep)
	}
	if err := f.checkWhole(text); err != nil {
		return nil, err
	}
	text, f = mendSpreads(text, f, fitOf)
	l, err := findLayout(f, o.Header)
	if err != nil {
		return nil, emptyError{error: err}
	}
	t := &table.Table{Separator: f.sep, Ragged: l.ragged, Decimal: decimal, Notes: l.notes}
	if err := index(t, text, l, o); err != nil {
		return nil, err
	}
	dropTotals(t)
	if t.Len() == 0 && len(f.rows) > 0 {
		return nil, emptyError{error: errors.New("there are no data rows, only a header or comments")}
	}
	return finish(t, l.names, l.width)
}
