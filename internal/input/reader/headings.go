package reader

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/grid"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// maxHeadings bounds the rows of headings.
const maxHeadings = 5

// headings returns how many of a grid's first rows name the columns. header is
// "yes", "no" or "".
func headings(g *grid.Grid, l language, header string) int {
	if header == "no" || len(g.Rows) == 0 {
		return 0
	}
	rows := make([]row, min(len(g.Rows), sampleRows))
	width := 0
	for i := range rows {
		rows[i] = newRow(texts(g.Rows[i], false))
		width = max(width, len(rows[i].cells))
	}
	numeric := numericColumns(rows, width)
	most := min(maxHeadings, max(1, len(rows)-1))

	// First the rows that the document sets apart. But Markdown must have a header,
	// and a line in LaTeX may as well stand under the first group of data rows.
	n := 0
	for ; n < min(g.Header, most); n++ {
		r := rows[n]
		numbersOnly := n == 0 && r.numbers == width && strings.Contains(strings.Join(r.cells, ""), ".")
		firstGroup := n > 0 && l == inLaTeX && r.numbers > 0 && r.numbers >= r.words(numeric) && !isGrouping(g.Rows[n-1], numeric)
		if numbersOnly || firstGroup {
			break
		}
	}
	if n == 0 && (header == "yes" || rows[0].words(numeric) > rows[0].numbers || isBanner(g.Rows[0])) {
		n = 1
	}
	// Then those that complete them.
	for ; n > 0 && n < most; n++ {
		r, above := rows[n], g.Rows[n-1]
		wordy := r.numbers == 0 && r.words(numeric) >= 2
		unlabelled := len(r.cells) > 0 && r.cells[0] == "" || len(above) > 0 && above[0].Rows > 1
		grouped := isGrouping(above, numeric)
		units := n == 1 && isUnitsRow(r, numeric)
		completes := units || wordy && (unlabelled || grouped || isBanner(above)) || unlabelled && grouped
		if !completes {
			break
		}
	}
	return n
}

// isGrouping reports whether a row has a heading over several columns of numbers.
func isGrouping(r []grid.Cell, numeric []bool) bool {
	for i, c := range r {
		if c.Continued && numeric[i] && numeric[i-1] {
			return true
		}
	}
	return false
}

// joinHeadings names each column by its lowest heading. It adds those above where
// that alone is shared with another column, or is a number or a unit.
func joinHeadings(rows [][]string) []string {
	var names []string
	for _, r := range slices.Backward(rows) {
		count := map[string]int{}
		for _, name := range names {
			count[name]++
		}
		for i, heading := range r {
			if i == len(names) {
				names = append(names, "")
			}
			name := names[i]
			vague := name == "" || count[name] > 1 || strings.ContainsAny(name[:1], "([") || table.Parse(name).IsNumber() || isUnit(name)
			if vague && heading != name {
				names[i] = strings.TrimSpace(heading + " " + name)
			}
		}
	}
	return names
}

// isUnit reports whether a heading is no more than a unit such as ms or %.
func isUnit(name string) bool {
	return name == "%" || name == "s" || len(name) > 1 && table.IsKnownUnit(name)
}
