package latex

import (
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/grid"
)

// decimalMarks reads a table's preamble, such as "l r@{.}l". For each column it returns
// the decimal mark that is printed before it, or "".
func decimalMarks(preamble string, depth int) []string {
	var marks []string
	mark := ""
	for s := preamble; s != "" && len(marks) < grid.MaxSpan && depth <= maxNesting; {
		var args []string
		first, rest := token(s)
		switch {
		case first == "@":
			args, rest = arguments(rest, 1)
			mark = strings.Trim(strings.Join(args, ""), "${} ")
			if mark != "." && mark != "," {
				mark = ""
			}
		case first == "*":
			args, rest = arguments(rest, 2)
			args = append(args, "", "")
			count, _ := strconv.Atoi(args[0]) // none is 0
			repeated := decimalMarks(args[1], depth+1)
			for i := 0; i < min(count, grid.MaxSpan) && len(marks) < grid.MaxSpan; i++ {
				marks = append(marks, repeated...)
			}
		case first == "{":
			_, rest = group(s)
		case first == "[":
			_, rest, _ = strings.Cut(rest, "]")
		case first == "": // a stray closing brace
			rest = s[1:]
		case isWord(first):
			marks, mark = append(marks, mark), ""
		}
		s = rest
	}
	return marks
}

// joinDecimals makes one cell of a number whose decimals stand in the next column.
func joinDecimals(cells []grid.Cell, marks []string) []grid.Cell {
	joined, column := cells[:0], 0
	for _, c := range cells {
		if last := len(joined) - 1; last >= 0 && column < len(marks) && marks[column] != "" && c.Text != "" && max(c.Columns, joined[last].Columns) <= 1 {
			joined[last].Text += marks[column] + c.Text
			joined[last].Columns = 2
		} else {
			joined = append(joined, c)
		}
		column += min(max(1, c.Columns), grid.MaxSpan)
	}
	return joined
}
