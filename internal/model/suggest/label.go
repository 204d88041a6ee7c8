package suggest

import (
	"strings"
	"unicode"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// Label returns the column that best tells rows apart, or −1 if there is none. Names
// come before ids, and those before text that many rows share. Times, states and hidden
// columns are never offered.
func Label(t *table.Table) int {
	const mostColumns = 64
	t = Sample(t)
	best, most := -1, 0.0
	for i, c := range t.Columns[:min(len(t.Columns), mostColumns)] {
		parts := wordsOf(c.Name)
		if c.Kind != table.Text && c.Kind != table.ID || c.Aside || c.Name == table.HiddenColumn ||
			hasAny(parts, "status", "feasible") || HoldsTimes(t, i) {
			continue
		}
		distinct := map[string]bool{}
		for row := range t.Len() {
			if cell := t.Cell(row, i); cell != "" {
				distinct[cell] = true
			}
		}
		score := float64(len(distinct)) / float64(t.Len())
		switch {
		case len(distinct) < min(2, t.Len()), score < 0.9 && (c.Kind == table.ID || hasAny(parts, "state")):
			continue
		case c.Kind == table.ID && hasAny(parts, "trial", "number", "run", "id"):
			score *= 0.6
		case c.Kind == table.ID:
			score *= 0.4
		case hasAny(parts, "name", "model", "label", "title", "method"):
			score *= 1.5
		}
		if score > most {
			best, most = i, score
		}
	}
	return best
}

// HoldsTimes reports whether a column holds dates, times or durations, by its name or its first rows.
func HoldsTimes(t *table.Table, column int) bool {
	name, rows, times := t.Columns[column].Name, min(t.Len(), 100), 0
	for row := range rows {
		if isTime(t.Cell(row, column)) {
			times++
		}
	}
	return 2*times > rows || isMoment(name) || hasAny(wordsOf(name), "time")
}

var calendarWords = strings.Fields(`t z am pm utc gmt cet cest est edt pst pdt day days st nd rd th at mon tue wed thu fri sat sun
	monday tuesday wednesday thursday friday saturday sunday jan feb mar apr may jun jul aug sep sept oct nov dec
	january february march april june july august september october november december`)

// isTime recognises dates, times and durations: several digits, no word but a calendar's,
// and a month, a colon, two of a date's marks, or a date's eight digits and more.
func isTime(cell string) bool {
	runs := strings.FieldsFunc(cell, func(r rune) bool { return !unicode.IsDigit(r) })
	names := strings.FieldsFunc(strings.ToLower(cell), func(r rune) bool { return !unicode.IsLetter(r) })
	marked := strings.Contains(cell, ":") || strings.Count(cell, "-") >= 2 || strings.Count(cell, "/") == 2 || strings.Count(cell, ".") == 2 ||
		len(runs) > 1 && len(runs[0]) == 8
	for _, name := range names {
		if !hasAny([]string{name}, calendarWords...) {
			return false
		}
		marked = marked || len(name) >= 3
	}
	return marked && len(strings.Join(runs, "")) >= 3
}
