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

// A Caution says that rows on the front may not belong there. Keeping only the
// rows whose cell in Column compares with Values as Op says removes its cause.
type Caution struct {
	Text   string // a sentence without its full stop
	Column int
	Op     string   // as in a filter: !=, <= or >=
	Values []string // as the cells spell them
}

// A check is what one column may have to say against a row.
type check struct {
	fails     func(row int, cell string) bool
	one, many string // what is said of such rows
	keepZero  string // the comparison with 0 that the other rows pass, or "" to name the failing cells
}

// checksOf returns the checks that a column's name and kind call for.
func (t *Table) checksOf(column int, plotted Selection) (checks []check) {
	c := t.Columns[column]
	switch {
	case c.Name == HiddenColumn:
		return []check{{fails: func(_ int, cell string) bool { return cell == HiddenMark }, one: "is hidden in the file", many: "are hidden in the file"}}
	case column == plotted.X || column == plotted.Y: // a violation that is plotted is being traded off
		return nil
	}
	if feasibility := t.feasibilityCheck(column); feasibility.fails != nil {
		checks = append(checks, feasibility)
	}
	if !c.Numeric() && hasWord(c.Name, "state", "status", "outcome") {
		checks = append(checks, check{fails: func(_ int, cell string) bool { return isUnfinished(cell) }, one: "did not finish", many: "did not finish"})
	}
	if t.mayLabelDifferences(column) {
		fails := func(row int, cell string) bool { return t.isDifference(row, cell, plotted) }
		checks = append(checks, check{fails: fails, one: "seems to hold differences between others", many: "seem to hold differences between others"})
	}
	return checks
}

// Bounds on the warnings and the work, for a table with very many constraints.
const (
	maxCautions = 6
	maxChecks   = 100
)

// Cautions returns what there is to say against the front's rows, counted from 0: that
// they are unfinished, infeasible, hidden in their file, or differences between other
// rows. Ids beyond the table, of points added by hand, are passed over. n is the number
// of rows, for the reports of progress.
func (t *Table) Cautions(plotted Selection, front iter.Seq[int], n int, report pace.Func) ([]Caution, error) {
	var cautions []Caution
	checked := 0
	for column := range t.Columns {
		if (len(cautions) >= maxCautions || checked >= maxChecks) && t.Columns[column].Name != HiddenColumn {
			continue
		}
		for _, c := range t.checksOf(column, plotted) {
			checked++
			caution, err := t.caution(column, c, front, n, report)
			if err != nil {
				return nil, err
			}
			if caution.Values != nil {
				cautions = append(cautions, caution)
			}
		}
	}
	return cautions, nil
}

// DoubtfulRows returns the rows that would draw a caution on the front. It is meant for a sample.
func (t *Table) DoubtfulRows() []int {
	x, y, _ := t.Defaults()
	var rows []int
	for column := 0; column < min(len(t.Columns), maxChecks) && y >= 0; column++ {
		for _, c := range t.checksOf(column, Selection{X: x, Y: y}) {
			for row := range t.Len() {
				if c.fails(row, t.Cell(row, column)) {
					rows = append(rows, row)
				}
			}
		}
	}
	slices.Sort(rows)
	return slices.Compact(rows)
}

// caution runs one check. Its result has no values if every row passes.
func (t *Table) caution(column int, c check, front iter.Seq[int], n int, report pace.Func) (Caution, error) {
	var cells []string
	count, seen := 0, 0
	for row := range front {
		if err := report.At(seen, n); err != nil {
			return Caution{}, err
		}
		seen++
		if row >= t.Len() {
			continue
		}
		if cell := t.Cell(row, column); c.fails(row, cell) {
			count++
			if len(cells) < maxStates && !slices.Contains(cells, cell) {
				cells = append(cells, cell)
			}
		}
	}
	if count == 0 {
		return Caution{}, nil
	}
	caution := Caution{Column: column, Op: "!=", Values: cells}
	if c.keepZero != "" {
		caution.Op, caution.Values, cells = c.keepZero, []string{"0"}, cells[:min(len(cells), 3)]
	}
	caution.Text = fmt.Sprintf("%s on the front %s: column %q says %s", words.Count(count, "row"), words.Agree(count, c.one, c.many), t.Columns[column].Name, Quoted(cells))
	return caution, nil
}

// maxStates bounds a caution's values, where each failure has its own message.
const maxStates = 12

var unfinished = strings.Fields(`pruned fail failed failure crash crashed killed running error errored aborted abandoned
	cancelled canceled stopped interrupted preempted timeout timed memout oom diverged waiting pending queued scheduled
	paused incomplete unfinished`)

func isUnfinished(state string) bool { return hasWord(state, unfinished...) && !hasWord(state, "no") }
