package reader

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/parallel"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// index finds the data rows, and moves them together over the blank lines and
// comments between them.
func index(t *table.Table, text []byte, l layout, o Options) error {
	line := 1 + bytes.Count(text[:l.start], []byte("\n"))
	text = text[l.start:]
	if plain, err := indexPlain(t, text, o.Progress); plain || err != nil {
		return err
	}
	t.Starts = make([]uint32, 1, min(table.MaxRows, bytes.Count(text, []byte("\n")))+1)
	kept, dropped, markedRows, fullComments := 0, 0, 0, 0
	for at := 0; at < len(text); {
		n, marked, err := nextRow(text[at:], t.Separator)
		row := text[at : at+n]
		keep := err == nil && !isBlank(row, t.Separator)
		if keep && marked {
			cells := t.Separator.Split(row)
			failed, full := table.IsErrorCell(cells[0]), l.labelled && len(cells) >= l.width
			keep = failed || full && mayBeData(cells)
			if keep {
				_, err = t.Separator.RowLength(row)
				markedRows += boolInt(!failed)
			} else if full && !t.Separator.Loose() && cells[0][0] == '%' {
				fullComments += boolInt(newRow(cells).numbers >= 2)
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
			t.Starts = append(t.Starts, uint32(kept))
			if t.Len()%progressRows == 0 {
				if err := o.Progress.Now(float64(at) / float64(len(text))); err != nil {
					return err
				}
			}
		} else {
			dropped++
		}
		at += n
	}
	if markedRows > 0 {
		t.Notes = append(t.Notes, "Rows that start with #, % or // and have every column were read as data. A comment needs a space after its mark.")
	}
	if fullComments > 0 {
		t.Notes = append(t.Notes, fmt.Sprintf("%s with %% and a space at the start passed for comments. For data, put the first cell in quotes.", words.Count(fullComments, "full row")))
	}
	t.Text = text[:kept]
	return nil
}

// partSize is how many bytes a processor takes at a time. They stay in its cache.
const partSize = 1 << 18

// indexPlain is index on every processor, for the usual large file, in which each
// line is a data row. It reports whether the text is such.
func indexPlain(t *table.Table, text []byte, report pace.Func) (bool, error) {
	if len(text) < 2*partSize {
		return false, nil
	}
	// A part has the lines whose line feed lies in it.
	type part struct{ from, to, lines, before int }
	parts, err := parallel.Map(len(text), partSize, report.Part(0, 0.2), func(from, to int) part {
		return part{from: from, to: to, lines: bytes.Count(text[from:to], []byte("\n"))}
	})
	rows := 0
	for i := range parts {
		parts[i].before = rows
		rows += parts[i].lines
	}
	if err != nil || rows > table.MaxRows {
		return false, err
	}
	starts := parallel.Make[uint32](rows + 1)
	plain, err := parallel.Map(len(parts), 1, report.Part(0.2, 1), func(i, _ int) bool {
		p := parts[i]
		return p.lines == 0 || plainEnds(text[:p.to], bytes.LastIndexByte(text[:p.from], '\n')+1, t.Separator, starts[1+p.before:][:p.lines])
	})
	if err != nil || slices.Contains(plain, false) {
		return false, err
	}
	t.Text, t.Starts = text, starts
	return true, nil
}

// plainEnds fills ends with those of the lines from text[at] on, and reports
// whether each is a whole data row.
func plainEnds(text []byte, at int, sep table.Separator, ends []uint32) bool {
	quoted := bytes.IndexByte(text[at:], '"') >= 0
	for i := range ends {
		line := text[at : at+bytes.IndexByte(text[at:], '\n')+1]
		if quoted {
			if _, err := sep.RowLength(line); err != nil {
				return false
			}
		}
		if len(line) > table.MaxLine || startsComment(line) || isBlank(line, sep) {
			return false
		}
		at += len(line)
		ends[i] = uint32(at)
	}
	return true
}
