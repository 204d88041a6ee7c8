package table

import (
	"strings"
	"unicode"
)

func isLineBreak(r rune) bool {
	return r >= '\t' && r <= '\r' || r == '\u0085' || r == '\u2028' || r == '\u2029'
}

// asciiLines is ascii that keeps each break, or tab, as a line feed.
func asciiLines(r rune) rune {
	if isLineBreak(r) {
		return '\n'
	}
	return ascii(r)
}

// joinLines puts a cell on one line, and reports whether all that stands under its
// first line is about that: a spread, a remark in brackets, a unit or a mark.
func joinLines(s string) (joined string, ok bool) {
	for line := range strings.SplitSeq(s, "\n") {
		line = strings.TrimSpace(line)
		switch {
		case dropMarks(line) == "":
		case joined == "":
			joined = line
		case line[0] == '(' || line[0] == '[' || strings.HasPrefix(line, "±") || strings.HasPrefix(line, "+/-"),
			line == "%", len(line) > 1 && IsKnownUnit(line):
			joined += " " + line
		default:
			return "", false
		}
	}
	return joined, true
}

// OneLine returns a cell with spaces for its line feeds, unless its lines would then
// join into a number that it is not.
func OneLine(cell string) string {
	flat := strings.ReplaceAll(cell, "\n", " ")
	if flat != cell && Rich.parse(flat).IsNumber() && !Rich.parse(cell).IsNumber() {
		return cell
	}
	return flat
}

// endsInDash reports whether a cell ends in a dash that is no minus sign. Some
// accounting programs write 7-, but "7 -" and "7.-" and "7–" are something else.
func endsInDash(cell string) bool {
	cell = strings.TrimRightFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == ')' })
	before := strings.TrimRightFunc(cell, func(r rune) bool { return ascii(r) == '-' })
	dash := cell[len(before):]
	return dash != "" && before != "" && (dash != "-" && dash != "−" || !isDigit(rune(before[len(before)-1])))
}
