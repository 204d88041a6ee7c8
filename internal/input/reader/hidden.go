package reader

import (
	"fmt"
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// SetAside keeps the columns that a file hides from being defaults.
func SetAside(t *table.Table, hidden func(column int) bool) {
	var names []string
	for i := range t.Columns {
		c := &t.Columns[i]
		c.Aside = hidden(i)
		if c.Aside && c.Kind != table.Empty {
			names = append(names, c.Name)
		}
	}
	if len(names) > 0 {
		t.Notes = append(t.Notes, fmt.Sprintf("Hidden columns are plotted only on request, or for want of others: %s.", table.Quoted(names)))
	}
}

// MarkHidden adds a column that says which rows a file hides, if it hides any. The rows
// are comma-separated, and noun says what holds them: a sheet or a table.
func MarkHidden(t *table.Table, hidden []bool, noun string) error {
	if !slices.Contains(hidden, true) || len(t.Columns) == table.MaxColumns {
		return nil
	}
	var text []byte
	starts, count := []uint32{0}, 0
	for row := range t.Len() {
		mark := "no"
		if hidden[row] {
			mark = table.HiddenMark
			count++
		}
		text = table.AppendRow(text, slices.Insert(t.Row(row), len(t.Columns), mark))
		if len(text) > table.MaxBytes {
			return ErrTooLarge
		}
		starts = append(starts, uint32(len(text)))
	}
	t.Text, t.Starts = text, starts
	t.Columns = append(t.Columns, table.Column{Name: table.HiddenColumn, Kind: table.Text, Aside: true})
	t.Notes = append(t.Notes, fmt.Sprintf("The %s has %s, which %s used. The added column %q marks them.",
		noun, words.Count(count, "hidden row"), words.Agree(count, "is", "are"), table.HiddenColumn))
	return nil
}
