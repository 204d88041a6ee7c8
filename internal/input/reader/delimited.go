package reader

import (
	"bytes"
	"errors"
	"slices"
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
	var f fit
	if o.Separator != 0 {
		f = measure(text, o.Separator)
	} else {
		f = bestFit(text)
	}
	if f.isFramed(text) {
		unframe(text)
		f = measure(text, f.sep)
	}
	if f.sep == table.Spaces && f.hasSpreads() {
		for _, sign := range spreadSigns {
			text = bytes.ReplaceAll(text, []byte(" "+sign+" "), []byte(sign))
		}
		f = measure(text, f.sep)
	}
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

var spreadSigns = []string{"±", "+/-", "+-"}

// hasSpreads reports whether spaces have cut "a ± b" into three cells.
func (f fit) hasSpreads() bool {
	return slices.ContainsFunc(f.rows, func(r row) bool {
		return r.numbers >= 2 && slices.ContainsFunc(r.cells, func(cell string) bool { return slices.Contains(spreadSigns, cell) })
	})
}
