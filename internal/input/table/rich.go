package table

import (
	"slices"
	"strings"
)

// A Grammar is a set of spellings of numbers. A table keeps its grammar when it is
// stored, along with its columns' kinds and units. A grammar changes only to correct a
// reading: further spellings, which would bring skipped rows into a scene, make a new one.
type Grammar string

// The grammars.
const (
	Basic Grammar = ""     // what Parse reads, in one unit to a column
	Rich  Grammar = "rich" // also what publications print, in mixed units
)

// maxRich is the length past which a cell is taken for prose. A link can be long.
const maxRich = 1000

// Parse reads a cell. A long word after a number, as in "10 iterations", is as likely a
// name, so only a column of such cells makes numbers of them.
func (g Grammar) Parse(cell string) Value {
	v := g.parse(cell)
	if isLongUnit(v.Unit) && !strings.Contains(v.Unit, "/") {
		return notNumber
	}
	return v
}

func (g Grammar) parse(cell string) Value {
	if v, ok := parsePlain(cell); ok {
		return v
	}
	v := parseTyped(cell)
	switch {
	case g == Basic || v.Missing:
		return v
	case endsInDash(cell) && v.IsNumber():
		return notNumber
	// What passes for a unit may be a footnote's mark, as in 5², or LaTeX, as in $-$5.
	case v.IsText() || strings.ContainsFunc(v.Unit, isSuperscript) || strings.ContainsAny(v.Unit, `\-`) || strings.ContainsFunc(cell, isLineBreak):
		return parseRich(cell)
	}
	return v
}

// parseRich takes a cell's markup, lines, remarks, footnotes and spread off in turn. Each
// step fails where it cannot account for a part, or where what it leaves would join.
func parseRich(cell string) Value {
	if isProse(cell) {
		return notNumber
	}
	s, ok := joinLines(unmark(strings.Map(asciiLines, cell)))
	if ok {
		s, ok = dropRemarks(s)
	}
	powered := false
	if ok {
		s, powered, ok = dropFootnotes(s)
	}
	if !ok {
		return notNumber
	}
	s, percent := dropSpread(dropMarks(strings.TrimRight(s, ", ")))
	v := spelled(s)
	if v.IsNumber() && strings.HasSuffix(s, "-") { // a minus comes last only in a bare number
		return notNumber
	}
	v.mayBePercent, v.powered = percent, powered
	return v
}

// isProse is a quick test for most of the cells that are no number.
func isProse(cell string) bool {
	first := strings.IndexFunc(cell, isDigit)
	if first < 0 || len(cell) > maxRich {
		return true
	}
	word := strings.TrimSpace(cell[:first])
	return cell[0]|0x20 >= 'a' && cell[0]|0x20 <= 'z' && !isCurrency(word) && !slices.Contains(approximations, word) && word != "P" && word != "PT"
}

// spelled reads a number that has nothing around it but its unit.
func spelled(s string) Value {
	if v := power(s); v.IsNumber() {
		return v
	}
	if v := Parse(s); !v.IsText() {
		return v
	}
	for _, spelling := range []func(string) Value{duration, fortran, wordyUnit} {
		if v := spelling(s); v.IsNumber() {
			return v
		}
	}
	return notNumber
}

// wordyUnit reads the units that Parse takes for text: 3 milliseconds, 2.5×, $1.2M, 7 allocs/op.
func wordyUnit(s string) Value {
	end := strings.LastIndexFunc(s, isDigit) + 1
	v, unit := Parse(s[:end]), strings.TrimSpace(s[end:])
	switch {
	case isCurrency(v.Unit) && counts.factor(unit) > 0:
		return v.scaled(counts.factor(unit), 1)
	case v.Unit != "":
	case unit == "×":
		v.Unit = "x"
		return v
	case IsKnownUnit(unit), isLongUnit(unit):
		v.Unit = unit
		return v
	}
	return notNumber
}

// isLongUnit reports whether a unit is neither short nor one that can be converted.
func isLongUnit(unit string) bool {
	return len(unit) > maxShortUnit && !isUnit(unit, maxShortUnit) && isUnit(unit, maxLongUnit) && !IsKnownUnit(unit)
}
