package reader

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/table"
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
	l, err := findLayout(f, o.Header)
	if err != nil {
		return nil, err
	}
	t := &table.Table{Separator: f.sep, Decimal: decimal, Notes: l.notes}
	if err := index(t, text, l, o); err != nil {
		return nil, err
	}
	dropTotals(t)
	if t.Len() == 0 && len(f.rows) > 0 {
		return nil, errors.New("there are no data rows, only a header or comments")
	}
	return finish(t, l.names, l.width)
}

// index finds the data rows, and moves them together over the blank lines and
// comments between them.
func index(t *table.Table, text []byte, l layout, o Options) error {
	line := 1 + bytes.Count(text[:l.start], []byte("\n"))
	text = text[l.start:]
	t.Starts = make([]uint32, 1, min(table.MaxRows, bytes.Count(text, []byte("\n")))+1)
	kept, dropped, hashedRows := 0, 0, 0
	for at := 0; at < len(text); {
		n, hashed, err := nextRow(text[at:], t.Separator)
		row := text[at : at+n]
		keep := err == nil && !isBlank(row, t.Separator)
		if keep && hashed {
			cells := t.Separator.Split(row)
			failed := table.IsErrorCell(cells[0])
			if keep = failed || l.labelled && len(cells) >= l.width && mayBeData(cells); keep {
				_, err = t.Separator.RowLength(row)
				hashedRows += boolInt(!failed)
			}
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", line+dropped+bytes.Count(text[:kept], []byte("\n")), err)
		}
		if keep {
			if t.Len() == table.MaxRows {
				return errTooLong
			}
			if kept < at {
				copy(text[kept:], row)
			}
			kept += n
			if t.Starts = append(t.Starts, uint32(kept)); t.Len()%progressRows == 0 {
				o.report(at, len(text))
			}
		} else {
			dropped++
		}
		at += n
	}
	if hashedRows > 0 {
		t.Notes = append(t.Notes, "Rows that start with # and have every column were read as data. A comment needs a space after the #.")
	}
	t.Text = text[:kept]
	return nil
}

var totalsWords = []string{"total", "totals", "grand total", "sum", "summe", "gesamt", "average", "mean"}

// dropTotals leaves out a last row of sums or means, which would pass for a point.
// The word alone is no proof, since it may be a name: one of the row's numbers
// must also be the sum or the mean of its column.
func dropTotals(t *table.Table) {
	last := t.Len() - 1
	if last < 2 {
		return
	}
	cells := t.Row(last)
	word := slices.IndexFunc(cells, func(cell string) bool {
		return slices.Contains(totalsWords, strings.TrimSuffix(strings.ToLower(cell), ":"))
	})
	if word < 0 {
		return
	}
	sums := make([][2]float64, len(cells))
	for row := range last {
		above := t.Row(row)
		for i, cell := range above[:min(len(above), len(cells))] {
			if v := table.Parse(cell); v.IsNumber() {
				sums[i][0] += v.Under(table.DecimalPoint)
				sums[i][1] += v.Under(table.DecimalComma)
			}
		}
	}
	near := func(a, b float64) bool { return a != 0 && a/b > 0.995 && a/b < 1.005 }
	for i, cell := range cells {
		for j, d := range []table.Decimal{table.DecimalPoint, table.DecimalComma} {
			if v := table.Parse(cell).Under(d); near(v, sums[i][j]) || near(v, sums[i][j]/float64(last)) {
				t.Notes = append(t.Notes, fmt.Sprintf("The last row, %q, sums up the others and was left out.", cells[word]))
				t.Starts = t.Starts[:last+1]
				t.Text = t.Text[:t.Starts[last]]
				return
			}
		}
	}
}
