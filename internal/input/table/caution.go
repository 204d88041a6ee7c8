package table

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

// The column that a workbook's table gains if its sheet hides rows, and the
// cell that marks one of them.
const (
	HiddenColumn = "hidden_row"
	HiddenMark   = "yes"
)

// A Caution says that rows on the front may not belong there. Leaving out the
// rows whose cell in Column is one of Values removes its cause.
type Caution struct {
	Text   string // a sentence without its full stop
	Column int
	Values []string // as the cells spell them
}

// Cautions returns what there is to say against the front's rows, counted from
// 0: that a state column calls them unfinished, or that their sheet hides them.
// Ids beyond the table, of points added by hand, are passed over. n is the number
// of rows, for the reports of progress.
func (t *Table) Cautions(front iter.Seq[int], n int, report pace.Func) ([]Caution, error) {
	var cautions []Caution
	for column, c := range t.Columns {
		if c.Name != HiddenColumn && (c.Numeric() || !hasWord(c.Name, "state", "status", "outcome")) {
			continue
		}
		caution, count, seen := Caution{Column: column}, 0, 0
		for row := range front {
			if err := report.At(seen, n); err != nil {
				return nil, err
			}
			seen++
			if row >= t.Len() {
				continue
			}
			if cell := t.Cell(row, column); c.Name == HiddenColumn && cell == HiddenMark || isUnfinished(cell) {
				count++
				if len(caution.Values) < maxStates && !slices.Contains(caution.Values, cell) {
					caution.Values = append(caution.Values, cell)
				}
			}
		}
		if count == 0 {
			continue
		}
		rows := words.Count(count, "row") + " on the front"
		caution.Text = fmt.Sprintf("%s did not finish: column %q says %s", rows, c.Name, Quoted(caution.Values))
		if c.Name == HiddenColumn {
			caution.Text = fmt.Sprintf("%s %s hidden in the sheet: column %q says %q", rows, words.Agree(count, "is", "are"), c.Name, HiddenMark)
		}
		cautions = append(cautions, caution)
	}
	return cautions, nil
}

// maxStates bounds a caution's values, where each failure has its own message.
const maxStates = 12

var unfinished = strings.Fields(`pruned fail failed failure crash crashed killed running error errored aborted abandoned
	cancelled canceled stopped interrupted preempted timeout timed memout oom diverged waiting pending queued scheduled
	paused incomplete unfinished`)

func isUnfinished(state string) bool { return hasWord(state, unfinished...) && !hasWord(state, "no") }
