package reader

import (
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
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

// isLevel reports whether rows[0] goes on naming the columns. It takes two signs
// together, since each alone also occurs in data.
func isLevel(header []string, rows []row, numeric []bool) bool {
	r, data := rows[0], rows[1:]
	if len(r.filled()) == 0 || isIndexName(r, numeric) {
		return false
	}
	shared := sharedNames(header)
	named := isIndexName(data[0], numeric)
	labelled := !slices.ContainsFunc(data[min(maxHeadings, len(data)-1):], func(d row) bool { return d.cells[0] == "" })
	unlabelled := r.cells[0] == "" && (named || labelled)
	if len(shared) == 0 {
		var columns []int
		for i, isNumeric := range numeric {
			if isNumeric && i < len(r.cells) && r.cells[i] != "" {
				columns = append(columns, i)
			}
		}
		return unlabelled && (header[0] == "" || len(columns) >= 2 && isWholeAbove(r, data, columns))
	}
	wordy := numeric[0] && table.Rich.Parse(r.cells[0]).IsText() || r.numbers == 0 && r.words(numeric) >= 2
	return named || unlabelled || len(r.cells) > shared[len(shared)-1] && (wordy || isWholeAbove(r, data, shared))
}

// isWholeAbove reports whether r has whole numbers in columns where all the data
// has fractions. If they start with 0, as positions do, most of it is enough.
func isWholeAbove(r row, data []row, columns []int) bool {
	needed := len(data)
	if r.cells[columns[0]] == "0" {
		needed = (needed + 1) / 2
	}
	for _, i := range columns {
		fractions := 0
		for _, d := range data {
			fractions += boolInt(i < len(d.cells) && strings.ContainsAny(d.cells[i], ".,"))
		}
		if _, err := strconv.Atoi(r.cells[i]); err != nil || fractions < max(2, needed) {
			return false
		}
	}
	return true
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
		_, isShared := slices.BinarySearch(shared, i)
		mergedToTheEnd := i == len(names)-1 && len(trimEmpty(level)) > len(names)
		if cell != "" && (isShared || extended[i] == "" || mergedToTheEnd) {
			extended[i] = strings.TrimSpace(above + " " + cell)
		}
	}
	return extended
}
