package workbook

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// markHidden adds a column that says which of the table's rows the sheet hides, if
// it hides any. sheet is the text that the table was read from, and hidden says
// where in it the hidden rows start.
func markHidden(t *table.Table, sheet []byte, hidden map[int]bool) error {
	if len(hidden) == 0 || len(t.Columns) == table.MaxColumns {
		return nil
	}
	var text []byte
	starts, count, at := []uint32{0}, 0, 0
	for row := range t.Len() {
		// The table's rows are some of the sheet's, unchanged and in order.
		line := t.Text[t.Starts[row]:t.Starts[row+1]]
		for at < len(sheet) && !bytes.HasPrefix(sheet[at:], line) {
			n, err := table.Comma.RowLength(sheet[at:])
			if err != nil {
				return err
			}
			at += n
		}
		mark := "no"
		if hidden[at] {
			mark = table.HiddenMark
			count++
		}
		at += len(line)
		cells := t.Row(row)
		text = table.AppendRow(text, slices.Insert(cells, len(t.Columns), mark))
		if len(text) > table.MaxBytes {
			return reader.ErrTooLarge
		}
		starts = append(starts, uint32(len(text)))
	}
	if count > 0 {
		t.Text, t.Starts = text, starts
		t.Columns = append(t.Columns, table.Column{Name: table.HiddenColumn, Kind: table.Text, Aside: true})
		t.Notes = append(t.Notes, fmt.Sprintf("The sheet has %s, which %s used. The added column %q marks them.",
			words.Count(count, "hidden row"), words.Agree(count, "is", "are"), table.HiddenColumn))
	}
	return nil
}
