package table

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// dropFootnotes removes the raised parts that only mark a number or its unit, and leaves
// the exponents of 10 and 2 for power. It fails if one may be anything else. powered
// says that a unit lost its exponent, as in 5 s^-1.
func dropFootnotes(s string) (kept string, powered, ok bool) {
	for {
		before, raised, after, found := cutRaised(s)
		kept += before
		if !found {
			return kept, powered, true
		}
		base := strings.TrimRight(kept, " ")
		last, _ := utf8.DecodeLastRuneInString(base)
		text := lowered.Replace(strings.TrimPrefix(raised, "^"))
		digits := strings.TrimLeft(text, "+-")
		numeric := digits != "" && isDigit(rune(digits[0]))
		negative := numeric && text[0] == '-' && !strings.Contains(text, ".")
		switch {
		case numeric && isPowerBase(base):
			kept += "^" + text
		case numeric && (last == 'e' || last == 'E') && !strings.ContainsFunc(base[:len(base)-1], unicode.IsLetter): // 1e^-3
			return "", false, false
		case unicode.IsLetter(last) && (raised == "²" || raised == "³") && isArea(base):
			kept += raised
		case unicode.IsLetter(last) && (negative || (text == "2" || text == "3") && isArea(base)):
			powered = true
		case negative, !isFootnote(text, base), continuesNumber(after):
			return "", false, false
		}
		s = after
	}
}

// cutRaised finds the first raised part: from a caret to a space, or a run of raised characters.
func cutRaised(s string) (before, raised, after string, found bool) {
	i := strings.IndexFunc(s, func(r rune) bool { return r == '^' || isSuperscript(r) })
	if i < 0 {
		return s, "", "", false
	}
	after = strings.TrimLeftFunc(s[i:], func(r rune) bool { return isSuperscript(r) || r == ',' || r == '˒' })
	if s[i] == '^' {
		after = strings.TrimLeftFunc(s[i:], func(r rune) bool { return r != ' ' })
	}
	return s[:i], s[i : len(s)-len(after)], after, true
}

// isPowerBase reports whether s ends in a number whose raised digits are an exponent.
func isPowerBase(s string) bool {
	number := s[len(strings.TrimRight(s, "0123456789.,")):]
	return number == "10" || number == "2"
}

// isFootnote reports whether raised text can only be a mark, a gain or a spread.
func isFootnote(text, base string) bool {
	if !strings.ContainsFunc(base, isDigit) {
		return dropMarks(text) == "" // only a star or the like may come first
	}
	cents := len(text) == 2 && strings.TrimFunc(text, isDigit) == "" && !strings.ContainsAny(base, ".,") &&
		strings.ContainsFunc(base, func(r rune) bool { return unicode.Is(unicode.Sc, r) })
	unit := len(text) > 1 && IsKnownUnit(strings.TrimLeft(text, "0123456789"))
	return !cents && !unit && !strings.ContainsAny(text, "/⁄=×") && !(isPowerBase(base) && strings.Contains(text, "^"))
}

func isSuperscript(r rune) bool {
	return r == '¹' || r == '²' || r == '³' || r >= '⁰' && r <= 'ⁿ' || r >= 'ʰ' && r <= 'ˣ' || r >= 'ᴬ' && r <= 'ᶿ'
}

// isArea reports whether a ² or ³ after a unit is a power of a length.
func isArea(unit string) bool {
	return strings.HasSuffix(unit, "m") || strings.HasSuffix(unit, "ft") || strings.HasSuffix(unit, "in") && !strings.HasSuffix(unit, "min") ||
		strings.Contains(unit, "/")
}
