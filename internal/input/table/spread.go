package table

import "strings"

// dropSpread turns "a ± b" into a, with b's unit if a has none. A percent sign
// on b alone may be a's unit or may make b relative, and percent reports it.
func dropSpread(s string) (value string, percent bool) {
	value, spread, ok := cutSpread(s)
	if !ok {
		return s, false
	}
	if inner, ok := strings.CutPrefix(value, "("); ok { // (a ± b) ms
		_, unit, _ := strings.Cut(spread, ")")
		if continuesNumber(unit) {
			return s, false
		}
		return inner + unit, false
	}
	b := spelled(dropMarks(spread))
	switch {
	case b.IsText(), strings.Contains(spread, "10^") && !strings.Contains(value, "^"): // 1.5 ± 0.2 × 10³ may scale both
		return s, false
	case spelled(value).Unit != "" || isClock(b.Unit):
		return value, false
	case b.Unit == "%":
		return value, true
	}
	return value + b.Unit, false
}

func cutSpread(s string) (value, spread string, ok bool) {
	for _, sign := range []string{"±", "+/-", "-/+", "+-", "∓"} {
		if value, spread, ok := strings.Cut(s, sign); ok {
			return dropMarks(strings.TrimRight(value, "_ ")), spread, true
		}
	}
	// An uneven spread: 12.3 +0.4/-0.2
	value, rest, _ := strings.Cut(s, " +")
	up, spread, ok := strings.Cut(rest, "-")
	return dropMarks(value), spread, ok && Parse(strings.Trim(up, "/, ")).IsNumber()
}
