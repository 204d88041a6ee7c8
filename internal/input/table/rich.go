package table

import (
	"slices"
	"strings"
)

// A Grammar is a set of spellings of numbers. A table keeps its grammar when it
// is stored, so that no cell changes its meaning in a scene. A grammar therefore
// never grows: further spellings make a new one.
type Grammar string

// The grammars.
const (
	Basic Grammar = ""     // what Parse reads, in one unit to a column
	Rich  Grammar = "rich" // also what publications print, in mixed units
)

// maxRich is the length past which a cell is taken for prose. A link can be long.
const maxRich = 1000

// Parse reads a cell.
func (g Grammar) Parse(cell string) Value {
	v := Parse(cell)
	// What passes for a unit may be a footnote's mark, as in 5², or LaTeX, as in $-$5.
	suspect := strings.ContainsFunc(v.Unit, isSuperscript) || strings.ContainsAny(v.Unit, `\-`)
	if g == Basic || !v.IsText() && !suspect || isProse(cell) {
		return v
	}
	s := dropMarks(dropRemarks(unmark(strings.Map(ascii, cell))))
	s, percent := dropSpread(s)
	v = spelled(s)
	if !v.IsNumber() || strings.ContainsFunc(v.Unit, isSuperscript) && !isArea(v.Unit) {
		v = spelled(dropMarks(dropSuperscript(s)))
	}
	v.mayBePercent = percent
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

// wordyUnit reads the units that Parse takes for text: 3 milliseconds, 2.5×, $1.2M.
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
	case IsKnownUnit(unit):
		v.Unit = unit
		return v
	}
	return notNumber
}
