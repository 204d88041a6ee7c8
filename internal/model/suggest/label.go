package suggest

import (
	"strings"
	"unicode"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// Label returns the column that best tells rows apart, or −1 if there is none. Names
// come before ids, and those before text that many rows share. Times are never offered.
func Label(t *table.Table) int {
	const mostColumns = 64
	t = Sample(t)
	best, most := -1, 0.0
	for i, c := range t.Columns[:min(len(t.Columns), mostColumns)] {
		if c.Kind != table.Text && c.Kind != table.ID {
			continue
		}
		distinct, times := map[string]bool{}, 0
		for row := range t.Len() {
			if cell := t.Cell(row, i); cell != "" {
				distinct[cell] = true
				if c.Kind == table.Text && isTime(cell) {
					times++
				}
			}
		}
		score := float64(len(distinct)) / float64(t.Len())
		switch {
		case 2*times > t.Len() || len(distinct) < min(2, t.Len()) || hasAny(wordsOf(c.Name), "date", "datetime", "time", "timestamp", "created"):
			continue
		case c.Kind == table.ID && score < 0.9:
			continue
		case c.Kind == table.ID:
			score *= 0.4
		case hasAny(wordsOf(c.Name), "name", "model", "label", "title", "method"):
			score *= 1.5
		}
		if score > most {
			best, most = i, score
		}
	}
	return best
}

// isTime recognises dates, times and durations: they start with a digit, and have a colon
// or two of a date's marks among several digits and few letters.
func isTime(cell string) bool {
	digits, letters := 0, 0
	for _, r := range cell {
		if unicode.IsDigit(r) {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
	}
	marked := strings.Contains(cell, ":") || strings.Count(cell, "-") == 2 || strings.Count(cell, "/") == 2 || strings.Count(cell, ".") == 2
	return marked && unicode.IsDigit(rune(cell[0])) && digits >= 3 && letters <= 4
}
