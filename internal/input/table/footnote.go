package table

import (
	"strings"
	"unicode"
)

var approximations = []string{"approx.", "approx", "ca."}

// dropMarks removes the signs of approximation before a number, and the stars,
// daggers, arrows and medals on either side of it.
func dropMarks(s string) string {
	s = strings.TrimPrefix(s, "^")
	for _, word := range approximations {
		s = strings.TrimPrefix(s, word)
	}
	s = strings.TrimLeftFunc(s, func(r rune) bool { return isMark(r) || strings.ContainsRune("~∼≈≃≅", r) })
	return strings.TrimRightFunc(s, func(r rune) bool { return isMark(r) || r == '^' })
}

func isMark(r rune) bool {
	return strings.ContainsRune(" *∗⋆†‡§¶‖↑↓\ufe0f", r) || unicode.Is(unicode.So, r) && r != '°' && r != '℃'
}

// dropRemarks removes what stands in brackets after a number's start: a
// reference, a deviation, an interval, a gain, a word. A unit there is kept.
func dropRemarks(s string) string {
	start := max(0, strings.IndexFunc(s, isDigit))
	end := start + strings.IndexAny(s[start:], ")]")
	if end < start {
		return s
	}
	open := strings.LastIndexAny(s[:end], "([") // the innermost goes first
	if open < start {
		return s[:end+1] + dropRemarks(s[end+1:])
	}
	remark := s[open+1 : end]
	if remark != "s" && (len(remark) < 2 || !IsKnownUnit(remark)) { // (b) and (d) are footnotes
		remark = ""
	}
	return dropRemarks(strings.TrimRight(s[:open], " ") + remark + s[end+1:])
}

// dropSuperscript removes a footnote's raised letters or digits.
func dropSuperscript(s string) string {
	s, _, _ = strings.Cut(s, "^")
	return strings.TrimRightFunc(s, func(r rune) bool { return isSuperscript(r) || r == ',' })
}

func isSuperscript(r rune) bool {
	return r == '¹' || r == '²' || r == '³' || r >= '⁰' && r <= 'ⁿ' || r >= 'ʰ' && r <= 'ˣ' || r >= 'ᴬ' && r <= 'ᶿ'
}

// isArea reports whether a unit's ² or ³ is a power of a length.
func isArea(unit string) bool {
	length := strings.TrimRight(unit, "²³")
	return strings.HasSuffix(length, "m") || length == "ft" || length == "in" || strings.Contains(length, "/")
}
