package reader

import (
	"bytes"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// startsComment reports whether a line starts with #, % or //. The line must end
// in a line feed.
func startsComment(line []byte) bool {
	i := 0
	for line[i] == ' ' {
		i++
	}
	return line[i] == '#' || line[i] == '%' || line[i] == '/' && line[i+1] == '/'
}

// nextRow measures the next row and says whether it starts as a comment does.
// Quotes mean nothing in such a line.
func nextRow(text []byte, sep table.Separator) (n int, marked bool, err error) {
	if !startsComment(text) {
		n, err = sep.RowLength(text)
		return n, false, err
	}
	n = bytes.IndexByte(text, '\n') + 1
	if n > table.MaxLine {
		return 0, true, table.ErrLine
	}
	return n, true, nil
}

// mayBeData reports whether a row that starts as a comment does could be more: its
// first cell is #N/A or the like, or a label such as #12, #f80 or //host/run.
func mayBeData(cells []string) bool {
	if table.IsErrorCell(cells[0]) {
		return true
	}
	label := strings.TrimPrefix(cells[0], "/")
	return len(cells) >= 3 && len(label) >= 2 && label[1] != ' ' && label[1] != label[0] && newRow(cells[1:]).numbers >= 2
}

// freePercentHeader turns a comment back into a row if it is a header such as
// %CPU,%MEM: it stands first, has only words, and fits the row below, which is no header.
func freePercentHeader(rows []row, sep table.Separator) {
	if len(rows) < 2 {
		return
	}
	r, below := rows[0], rows[1]
	if strings.HasPrefix(r.cells[0], "%") && (r.cells[0] != "%" || !sep.Loose()) && r.numbers == 0 &&
		len(r.cells) == len(below.cells) && len(r.cells) >= 2 && (below.numbers > 0 || strings.ContainsAny(strings.Join(below.cells, ""), "([")) {
		rows[0].comment = false
	}
}

// commentedNames returns the names in a comment just above the data, as
// numpy.savetxt writes them, if it has one for each column.
func commentedNames(f fit, start int) []string {
	i := slices.IndexFunc(f.rows, func(r row) bool { return r.comment && r.end == start })
	if i < 0 || f.rows[i].numbers > 0 {
		return nil
	}
	names := slices.Clone(f.rows[i].cells)
	switch bare := strings.TrimLeft(names[0], "#%/ "); {
	case bare != "":
		names[0] = bare
	case f.sep.Loose():
		names = names[1:]
	}
	if len(names) != f.width {
		return nil
	}
	return names
}
