package workbook

import (
	"bytes"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// markHidden marks the table's rows that the sheet hides. sheet is the text that the
// table was read from, and starts says where in it the hidden rows start.
func markHidden(t *table.Table, sheet []byte, starts map[int]bool) error {
	if len(starts) == 0 {
		return nil
	}
	hidden, at := make([]bool, t.Len()), 0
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
		hidden[row] = starts[at]
		at += len(line)
	}
	return reader.MarkHidden(t, hidden, "sheet")
}
