package reader

import (
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/table"
)

// levels returns how many rows after rows[0], the header, belong to it. A data
// frame whose columns have several levels of names writes a row for each, and
// then may write one with the name of its index. A level can be all numbers.
func levels(rows []row, numeric []bool) int {
	header := trimEmpty(rows[0].cells)
	n := 0
	for n+2 < len(rows) && n < maxHeadings && isLevel(header, rows[n+1:], numeric) {
		header = trimEmpty(extendNames(header, rows[n+1].cells))
		n++
	}
	if n > 0 && n+2 < len(rows) && isIndexName(rows[n+1], numeric) {
		n++
	}
	return n
}

// isLevel reports whether rows[0] goes on naming the columns. It takes two signs:
// one that the header is incomplete, and one that the row is unlike the data.
func isLevel(header []string, rows []row, numeric []bool) bool {
	r, data := rows[0], rows[1:]
	shared := sharedNames(header)
	if len(r.filled()) == 0 || isIndexName(r, numeric) || len(shared) == 0 && header[0] != "" {
		return false
	}
	if isIndexName(data[0], numeric) && (len(shared) > 0 || r.cells[0] == "") {
		return true
	}
	indexed := !slices.ContainsFunc(data[min(maxHeadings, len(data)-1):], func(r row) bool { return r.cells[0] == "" })
	if indexed && r.cells[0] == "" {
		return true
	}
	if len(shared) == 0 || len(r.cells) <= shared[len(shared)-1] {
		return false
	}
	if numeric[0] && table.Rich.Parse(r.cells[0]).IsText() || r.numbers == 0 && r.words(numeric) >= 2 {
		return true
	}
	// Whole numbers under the shared names, where all the data has fractions.
	return len(data) >= 2 && !slices.ContainsFunc(shared, func(i int) bool {
		_, err := strconv.Atoi(r.cells[i])
		fractions := 0
		for _, d := range data {
			fractions += boolInt(i < len(d.cells) && strings.ContainsAny(d.cells[i], ".,"))
		}
		return err != nil || fractions < len(data) && (r.cells[shared[0]] != "0" || 2*fractions < len(data))
	})
}

// sharedNames returns the columns whose name is also their neighbour's. An empty
// name continues the one before it, as a merged cell does.
func sharedNames(header []string) []int {
	var shared []int
	for i := 1; i < len(header); i++ {
		if header[i] == header[i-1] && header[i] != "" || header[i] == "" && strings.Join(header[:i], "") != "" {
			shared = append(shared, i-1, i)
		}
	}
	return slices.Compact(shared)
}

// isIndexName reports whether a row has only words, in its first cells.
func isIndexName(r row, numeric []bool) bool {
	names := trimEmpty(r.cells)
	return r.numbers == 0 && len(names) > 0 && len(names) < len(numeric)-1 && !slices.Contains(names, "") &&
		!slices.Contains(numeric[1:len(names)], true)
}

// extendNames adds a level's cells to the names that are shared or empty.
func extendNames(names, level []string) []string {
	shared := sharedNames(names)
	extended := slices.Clone(names)
	above := ""
	for i, cell := range level {
		if i == len(extended) {
			extended = append(extended, "")
		}
		if extended[i] != "" {
			above = extended[i]
		}
		if _, isShared := slices.BinarySearch(shared, i); cell != "" && (isShared || extended[i] == "" || i == len(names)-1 && len(trimEmpty(level)) > len(names)) {
			extended[i] = strings.TrimSpace(above + " " + cell)
		}
	}
	return extended
}
